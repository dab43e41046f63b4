package org.vitrine.source.webdav;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.openide.util.NbBundle.Messages;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.source.api.Locations;
import org.vitrine.source.spi.Connector;
import org.vitrine.source.spi.FormField;
import org.vitrine.source.spi.RemotePath;

/** The form for a server's address and login. */
@ServiceProvider(service = Connector.class, position = 100)
@Messages({
    "WebDavConnector.name=WebDAV Server",
    "WebDavConnector.address=&Address:",
    "WebDavConnector.example=https://cloud.example.org/remote.php/dav/files/NAME",
    "WebDavConnector.user=&User name:",
    "WebDavConnector.password=&Password:",
    "WebDavConnector.noAddress=the address is missing"
})
public final class WebDavConnector implements Connector {

    @Override
    public String displayName() {
        return Bundle.WebDavConnector_name();
    }

    @Override
    public List<FormField> fields() {
        return List.of(
                FormField.text(Bundle.WebDavConnector_address(), Bundle.WebDavConnector_example()),
                FormField.text(Bundle.WebDavConnector_user(), ""),
                FormField.secret(Bundle.WebDavConnector_password()));
    }

    @Override
    public URI connect(List<String> answers) throws IOException {
        String typed = answers.get(0).strip();
        if (typed.isEmpty()) {
            throw new IOException(Bundle.WebDavConnector_noAddress());
        }
        RemotePath path =
                DavAddresses.pathOf(Locations.parse(typed.contains("://") ? typed : "https://" + typed, Path.of("")));
        if (!answers.get(1).isBlank()) {
            DavAddresses.web(path, true).logIn(answers.get(1).strip(), answers.get(2));
        }
        return new WebDavSource().resolve(path.location(true)).location();
    }
}
