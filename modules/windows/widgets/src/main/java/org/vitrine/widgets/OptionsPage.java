package org.vitrine.widgets;

import java.awt.EventQueue;
import java.awt.Font;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.beans.PropertyChangeListener;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JFormattedTextField;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSpinner;
import javax.swing.SpinnerNumberModel;
import javax.swing.text.DefaultFormatter;
import org.jspecify.annotations.Nullable;
import org.netbeans.spi.options.OptionsPanelController;
import org.openide.awt.Mnemonics;
import org.openide.util.HelpCtx;
import org.openide.util.Lookup;
import org.openide.util.Mutex;
import org.openide.util.RequestProcessor;

/** A page of the Options window: settings one under the other, each bound to where it is kept. */
public abstract class OptionsPage extends OptionsPanelController {
    /** Readers may touch the disk. */
    protected static final RequestProcessor READING = new RequestProcessor("Vitrine options");

    private final List<Setting<?>> settings = new ArrayList<>();
    private final JScrollPane pane = new JScrollPane();
    private @Nullable JPanel rows;

    /** Adds the page's parts, when it is first shown. */
    protected abstract void build();

    @Override
    public final JComponent getComponent(Lookup masterLookup) {
        rows();
        return pane;
    }

    @Override
    public void update() {
        rows();
        settings.forEach(Setting::load);
    }

    @Override
    public final void applyChanges() {
        Mutex.EVENT.readAccess(() -> settings.forEach(Setting::store));
    }

    @Override
    public final boolean isChanged() {
        return settings.stream().anyMatch(Setting::isChanged);
    }

    @Override
    public final void cancel() {}

    @Override
    public final boolean isValid() {
        return true;
    }

    @Override
    public final @Nullable HelpCtx getHelpCtx() {
        return null;
    }

    /** The window polls {@link #isChanged}, and a page is never invalid. */
    @Override
    public final void addPropertyChangeListener(PropertyChangeListener listener) {}

    @Override
    public final void removePropertyChangeListener(PropertyChangeListener listener) {}

    protected final void heading(String text) {
        JLabel label = new JLabel(text);
        label.setFont(label.getFont().deriveFont(Font.BOLD));
        add(label, rows().getComponentCount() > 1 ? 18 : 0);
    }

    protected final JLabel note(String text) {
        JLabel label = new JLabel(wrapped(PlainText.escaped(text)));
        label.setForeground(ThemeColours.quietText());
        add(label, 4);
        return label;
    }

    /** HTML in lines of the page's width. */
    protected static String wrapped(String html) {
        return "<html><div style='width:480px'>" + html;
    }

    protected final void add(JComponent part, int above) {
        GridBagConstraints row = new GridBagConstraints();
        row.gridx = 0;
        row.gridy = rows().getComponentCount();
        row.anchor = GridBagConstraints.LINE_START;
        row.insets = new Insets(above, 0, 0, 0);
        rows().add(part, row);
    }

    /** @param label with an ampersand before its mnemonic */
    protected final void field(String label, JComponent field) {
        Box line = Box.createHorizontalBox();
        line.add(labelFor(field, label));
        line.add(Box.createHorizontalStrut(10));
        line.add(field);
        add(line, 8);
    }

    protected static JLabel labelFor(JComponent field, String text) {
        JLabel label = new JLabel();
        Mnemonics.setLocalizedText(label, text);
        label.setLabelFor(field);
        return label;
    }

    protected final void checkBox(String label, Supplier<Boolean> read, Consumer<Boolean> write) {
        JCheckBox box = new JCheckBox();
        Mnemonics.setLocalizedText(box, label);
        bind(box, read, box::setSelected, box::isSelected, write);
        add(box, 8);
    }

    protected final JSpinner spinner(
            String name, double least, double most, Supplier<Double> read, Consumer<Double> write) {
        SpinnerNumberModel model = new SpinnerNumberModel(least, least, most, 1);
        JSpinner spinner = new JSpinner(model);
        JFormattedTextField text = ((JSpinner.DefaultEditor) spinner.getEditor()).getTextField();
        text.setColumns(5);
        Form.name(spinner, name);
        ((DefaultFormatter) text.getFormatter()).setCommitsOnValidEdit(true);
        bind(spinner, read, model::setValue, () -> model.getNumber().doubleValue(), write);
        return spinner;
    }

    /** Only {@code read} runs off the event thread. The control is disabled until it has answered. */
    protected final <T> void bind(
            JComponent control, Supplier<T> read, Consumer<T> show, Supplier<T> shown, Consumer<T> write) {
        settings.add(new Setting<>(control, read, show, shown, write));
    }

    private JPanel rows() {
        if (rows == null) {
            rows = new JPanel(new GridBagLayout());
            rows.setBorder(BorderFactory.createEmptyBorder(10, 10, 10, 10));
            GridBagConstraints rest = new GridBagConstraints();
            rest.gridx = 0;
            rest.gridy = 99;
            rest.weightx = 1;
            rest.weighty = 1;
            rows.add(Box.createGlue(), rest);
            pane.setViewportView(rows);
            pane.setBorder(BorderFactory.createEmptyBorder());
            build();
        }
        return rows;
    }

    private static final class Setting<T> {
        private final JComponent control;
        private final Supplier<T> read;
        private final Consumer<T> show;
        private final Supplier<T> shown;
        private final Consumer<T> write;
        private @Nullable T stored;

        Setting(JComponent control, Supplier<T> read, Consumer<T> show, Supplier<T> shown, Consumer<T> write) {
            this.control = control;
            this.read = read;
            this.show = show;
            this.shown = shown;
            this.write = write;
        }

        void load() {
            stored = null;
            control.setEnabled(false);
            READING.execute(() -> {
                T value = read.get();
                EventQueue.invokeLater(() -> {
                    stored = value;
                    show.accept(value);
                    control.setEnabled(true);
                });
            });
        }

        boolean isChanged() {
            return stored != null && !stored.equals(shown.get());
        }

        void store() {
            if (isChanged()) {
                stored = shown.get();
                write.accept(stored);
            }
        }
    }
}
