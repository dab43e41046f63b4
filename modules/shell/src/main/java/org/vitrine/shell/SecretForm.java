package org.vitrine.shell;

import java.awt.GridLayout;
import java.net.URI;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JPasswordField;
import javax.swing.JTextField;
import javax.swing.SwingConstants;
import org.jspecify.annotations.Nullable;
import org.openide.DialogDescriptor;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.awt.Mnemonics;
import org.openide.util.NbBundle.Messages;
import org.vitrine.shell.api.Icons;
import org.vitrine.shell.api.PlainText;
import org.vitrine.source.api.Locations;
import org.vitrine.source.spi.Authenticator;

/** The dialog that asks for a password or a token. */
@Messages({
    "SecretForm.title=Password Needed",
    "# {0} - an archive or a server",
    "SecretForm.locked={0} is protected.",
    "SecretForm.refused=That was not accepted. Try again.",
    "SecretForm.user=&User name:",
    "SecretForm.password=&Password:",
    "SecretForm.token=&Token:",
    "SecretForm.remember=&Keep in the keyring"
})
final class SecretForm {
    record Answer(Authenticator.Secret secret, boolean remember) {}

    private SecretForm() {}

    static Optional<Answer> ask(URI realm, Authenticator.Kind kind, Authenticator.@Nullable Secret refused) {
        JTextField user = new JTextField(refused == null ? "" : refused.user(), 28);
        JPasswordField secret = new JPasswordField(28);
        JCheckBox remember = new JCheckBox();
        Mnemonics.setLocalizedText(remember, Bundle.SecretForm_remember());

        JPanel form = new JPanel(new GridLayout(0, 1, 0, 2));
        form.setBorder(BorderFactory.createEmptyBorder(12, 16, 4, 16));
        form.add(new JLabel(PlainText.of(Bundle.SecretForm_locked(Locations.display(realm)))));
        if (refused != null) {
            form.add(new JLabel(Bundle.SecretForm_refused(), Icons.get("warning"), SwingConstants.LEADING));
        }
        if (kind == Authenticator.Kind.USER_AND_PASSWORD) {
            addField(form, Bundle.SecretForm_user(), user);
        }
        addField(
                form,
                kind == Authenticator.Kind.TOKEN ? Bundle.SecretForm_token() : Bundle.SecretForm_password(),
                secret);
        form.add(remember);

        Object choice = DialogDisplayer.getDefault().notify(new DialogDescriptor(form, Bundle.SecretForm_title()));
        if (!NotifyDescriptor.OK_OPTION.equals(choice)) {
            return Optional.empty();
        }
        return Optional.of(new Answer(
                new Authenticator.Secret(user.getText(), new String(secret.getPassword())), remember.isSelected()));
    }

    private static void addField(JPanel form, String name, JTextField field) {
        JLabel label = new JLabel();
        Mnemonics.setLocalizedText(label, name);
        label.setLabelFor(field);
        form.add(label);
        form.add(field);
    }
}
