package org.vitrine.explorer.open;

import java.awt.EventQueue;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import javax.swing.JLabel;
import javax.swing.JPasswordField;
import javax.swing.JTextField;
import javax.swing.SwingConstants;
import org.vitrine.source.api.Problem;
import org.vitrine.source.spi.Connector;
import org.vitrine.source.spi.FormField;
import org.vitrine.widgets.BackgroundJob;
import org.vitrine.widgets.Form;
import org.vitrine.widgets.Icons;
import org.vitrine.widgets.PlainText;

/** A connector's form. After a failure it comes back with the cause and with what was typed. */
final class ConnectForm {
    private final Connector connector;
    private final String title;
    private final List<FormField> fields;
    private final List<JTextField> inputs;

    ConnectForm(Connector connector, String title, List<FormField> fields) {
        this.connector = connector;
        this.title = title;
        this.fields = fields;
        inputs = fields.stream().map(ConnectForm::inputFor).toList();
    }

    void show(String failure) {
        Form form = new Form(title);
        for (int index = 0; index < fields.size(); index++) {
            form.add(fields.get(index).label(), inputs.get(index));
        }
        if (!failure.isEmpty()) {
            form.add(new JLabel(PlainText.of(failure), Icons.get("warning"), SwingConstants.LEADING));
        }
        if (form.ask()) {
            List<String> answers = inputs.stream().map(JTextField::getText).toList();
            BackgroundJob.start(title, title, progress -> connect(answers));
        }
    }

    private static JTextField inputFor(FormField field) {
        JTextField input = field.isSecret() ? new JPasswordField(40) : new JTextField(40);
        input.putClientProperty("JTextField.placeholderText", field.hint());
        return input;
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
