package org.vitrine.widgets;

import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import javax.swing.AbstractButton;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSpinner;
import org.openide.DialogDescriptor;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.awt.Actions;
import org.openide.awt.Mnemonics;

/** A modal dialog of fields, one under the other. */
public final class Form {
    private final JPanel panel = new JPanel(new GridBagLayout());
    private final DialogDescriptor dialog;

    public Form(String title) {
        panel.setBorder(BorderFactory.createEmptyBorder(8, 16, 4, 16));
        dialog = new DialogDescriptor(panel, title);
    }

    /** @param label with an ampersand before its mnemonic */
    public <C extends JComponent> C add(String label, C field) {
        if (field instanceof AbstractButton button) {
            Mnemonics.setLocalizedText(button, label);
            return add(field);
        }
        JLabel caption = new JLabel();
        Mnemonics.setLocalizedText(caption, label);
        caption.setLabelFor(field);
        name(field, label);
        add(caption);
        return place(field, 3);
    }

    public <C extends JComponent> C add(C part) {
        return place(part, 10);
    }

    /** Gives a spinner an accessible name, and its text field too, which is what takes the keyboard. */
    public static void name(JComponent field, String label) {
        if (field instanceof JSpinner spinner && spinner.getEditor() instanceof JSpinner.DefaultEditor editor) {
            spinner.getAccessibleContext().setAccessibleName(Actions.cutAmpersand(label));
            editor.getTextField().getAccessibleContext().setAccessibleName(Actions.cutAmpersand(label));
        }
    }

    /** Enables or disables OK. */
    public void setValid(boolean valid) {
        dialog.setValid(valid);
    }

    /** Shows the form, and tells whether the user chose OK. */
    public boolean ask() {
        return NotifyDescriptor.OK_OPTION.equals(DialogDisplayer.getDefault().notify(dialog));
    }

    private <C extends JComponent> C place(C part, int above) {
        GridBagConstraints row = new GridBagConstraints();
        row.gridx = 0;
        row.weightx = 1;
        row.weighty = part instanceof JScrollPane ? 1 : 0;
        row.fill = GridBagConstraints.BOTH;
        row.insets = new Insets(above, 0, 0, 0);
        panel.add(part, row);
        return part;
    }
}
