package org.vitrine.widgets;

import java.util.function.Consumer;
import javax.swing.JTextField;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import javax.swing.text.JTextComponent;

/** Behaviour that the app's text fields share. */
public final class TextFields {
    private TextFields() {}

    /** Makes it a field for searching, with a magnifier and a button that clears it. */
    public static void dressForSearch(JTextField field, String purpose) {
        field.putClientProperty("JTextField.placeholderText", purpose);
        field.putClientProperty("JTextField.leadingIcon", Icons.get("search"));
        field.putClientProperty("JTextField.showClearButton", true);
        field.getAccessibleContext().setAccessibleName(purpose);
    }

    /** Tells the text after each edit. */
    public static void onEdit(JTextComponent field, Consumer<String> listener) {
        field.getDocument().addDocumentListener(new DocumentListener() {
            @Override
            public void insertUpdate(DocumentEvent event) {
                listener.accept(field.getText());
            }

            @Override
            public void removeUpdate(DocumentEvent event) {
                listener.accept(field.getText());
            }

            @Override
            public void changedUpdate(DocumentEvent event) {}
        });
    }
}
