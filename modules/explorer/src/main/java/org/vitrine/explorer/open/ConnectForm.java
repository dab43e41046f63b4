package org.vitrine.explorer.open;

import java.awt.BorderLayout;
import java.awt.EventQueue;
import java.awt.GridLayout;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JPasswordField;
import javax.swing.JTextField;
import javax.swing.SwingConstants;
import org.openide.DialogDescriptor;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.awt.Mnemonics;
import org.vitrine.shell.api.BackgroundJob;
import org.vitrine.shell.api.Icons;
import org.vitrine.shell.api.PlainText;
import org.vitrine.source.api.Problem;
import org.vitrine.source.spi.Connector;
import org.vitrine.source.spi.FormField;

/** A connector's form. After a failure it comes back with the cause and with what was typed. */
final class ConnectForm {
    private final Connector connector;
    private final String title;
    private final JPanel rows = new JPanel(new GridLayout(0, 1, 0, 2));
    private final List<JTextField> inputs = new ArrayList<>();

    ConnectForm(Connector connector, String title, List<FormField> fields) {
        this.connector = connector;
        this.title = title;
        rows.setBorder(BorderFactory.createEmptyBorder(10, 16, 4, 16));
        for (FormField field : fields) {
            JTextField input = field.isSecret() ? new JPasswordField(40) : new JTextField(40);
            input.putClientProperty("JTextField.placeholderText", field.hint());
            JLabel label = new JLabel();
            Mnemonics.setLocalizedText(label, field.label());
            label.setLabelFor(input);
            rows.add(label);
            rows.add(input);
            inputs.add(input);
        }
    }

    void show(String failure) {
        JPanel form = new JPanel(new BorderLayout());
        form.add(rows);
        if (!failure.isEmpty()) {
            JLabel cause = new JLabel(PlainText.of(failure), Icons.get("warning"), SwingConstants.LEADING);
            cause.setBorder(BorderFactory.createEmptyBorder(6, 16, 4, 16));
            form.add(cause, BorderLayout.SOUTH);
        }
        if (NotifyDescriptor.OK_OPTION.equals(DialogDisplayer.getDefault().notify(new DialogDescriptor(form, title)))) {
            List<String> answers = inputs.stream().map(JTextField::getText).toList();
            BackgroundJob.start(title, title, progress -> connect(answers));
        }
    }

    private void connect(List<String> answers) {
        try {
            URI location = connector.connect(answers);
            EventQueue.invokeLater(() -> Opener.open(location));
        } catch (IOException | RuntimeException | LinkageError e) {
            if (!Thread.currentThread().isInterrupted()) {
                EventQueue.invokeLater(() -> show(Problem.of(title, e).message()));
            }
        }
    }
}
