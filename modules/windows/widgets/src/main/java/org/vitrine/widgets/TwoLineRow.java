package org.vitrine.widgets;

import java.awt.BorderLayout;
import java.awt.Component;
import java.util.function.Function;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.ListCellRenderer;

/** Shows an item of a list by its name, with a quiet line under it and a note at its end. */
public final class TwoLineRow<T> extends JPanel implements ListCellRenderer<T> {
    public record Texts(String name, String detail, String note, boolean enabled) {}

    private final transient Function<T, Texts> texts;
    private final JLabel name = new JLabel();
    private final JLabel detail = TextStyle.SMALL.on(new JLabel());
    private final JLabel note = TextStyle.SMALL.on(new JLabel());

    public TwoLineRow(Function<T, Texts> texts) {
        super(new BorderLayout(12, 0));
        this.texts = texts;
        setBorder(BorderFactory.createEmptyBorder(4, 8, 4, 8));
        add(name, BorderLayout.CENTER);
        add(note, BorderLayout.LINE_END);
        add(detail, BorderLayout.PAGE_END);
    }

    @Override
    public Component getListCellRendererComponent(
            JList<? extends T> list, T item, int index, boolean selected, boolean focused) {
        Texts shown = texts.apply(item);
        name.setText(PlainText.of(shown.name()));
        name.setEnabled(shown.enabled());
        detail.setText(shown.detail().isEmpty() ? " " : PlainText.of(shown.detail()));
        note.setText(PlainText.of(shown.note()));
        setBackground(selected ? list.getSelectionBackground() : list.getBackground());
        getAccessibleContext().setAccessibleName(shown.name());
        return this;
    }
}
