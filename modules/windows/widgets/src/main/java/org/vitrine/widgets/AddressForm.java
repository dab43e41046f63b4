package org.vitrine.widgets;

import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import javax.swing.JTextField;
import org.openide.util.NbBundle.Messages;
import org.vitrine.source.api.Locations;
import org.vitrine.source.api.Problem;

/** Asks for an address or a path. */
public final class AddressForm {
    private AddressForm() {}

    /** Empty after Cancel, and for what is no location, of which the user is told. */
    @Messages("AddressForm.prompt=&Address or path of a gallery, an archive or an image:")
    public static Optional<URI> ask(String title) {
        Form form = new Form(title);
        JTextField address = form.add(Bundle.AddressForm_prompt(), new JTextField(48));
        if (!form.ask() || address.getText().isBlank()) {
            return Optional.empty();
        }
        try {
            return Optional.of(locationOf(address.getText()));
        } catch (IOException e) {
            Failures.show(List.of(Problem.of(address.getText(), e)));
            return Optional.empty();
        }
    }

    /** People leave out the scheme, as they do in a web browser. */
    static URI locationOf(String typed) throws IOException {
        String text = typed.strip();
        boolean bare = text.matches("[\\w-]+(\\.[\\w-]+)+(:\\d+)?/.*");
        return Locations.parse(bare ? "https://" + text : text, LocalFiles.home());
    }
}
