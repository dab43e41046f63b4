package org.vitrine.shell;

import java.awt.EventQueue;
import java.net.URI;
import java.util.Optional;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import javax.swing.JPasswordField;
import javax.swing.JTextField;
import javax.swing.SwingConstants;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbBundle.Messages;
import org.vitrine.source.spi.Authenticator;
import org.vitrine.widgets.Form;
import org.vitrine.widgets.Icons;
import org.vitrine.widgets.LocalFiles;
import org.vitrine.widgets.PlainText;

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
        Form form = new Form(Bundle.SecretForm_title());
        form.add(new JLabel(PlainText.of(Bundle.SecretForm_locked(LocalFiles.shortened(realm)))));
        if (refused != null) {
            form.add(new JLabel(Bundle.SecretForm_refused(), Icons.get("warning"), SwingConstants.LEADING));
        }
        JTextField user = new JTextField(refused == null ? "" : refused.user(), 28);
        if (kind == Authenticator.Kind.USER_AND_PASSWORD) {
            form.add(Bundle.SecretForm_user(), user);
        }
        JPasswordField secret = form.add(
                kind == Authenticator.Kind.TOKEN ? Bundle.SecretForm_token() : Bundle.SecretForm_password(),
                new JPasswordField(28));
        if (refused != null) {
            // The name is filled in, and a password that is typed at once must not show in its field.
            secret.addHierarchyListener(event -> {
                if (secret.isShowing()) {
                    EventQueue.invokeLater(secret::requestFocusInWindow);
                }
            });
        }
        JCheckBox remember = form.add(Bundle.SecretForm_remember(), new JCheckBox());
        if (!form.ask()) {
            return Optional.empty();
        }
        return Optional.of(new Answer(
                new Authenticator.Secret(user.getText(), new String(secret.getPassword())), remember.isSelected()));
    }
}
