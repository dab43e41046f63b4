package org.vitrine.source.sftp;

import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.openide.util.NbBundle.Messages;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.source.api.Locations;
import org.vitrine.source.spi.Connector;
import org.vitrine.source.spi.FormField;
import org.vitrine.source.spi.RemotePath;

/** The form for a server, a login and a folder. */
@ServiceProvider(service = Connector.class, position = 200)
@Messages({
    "SftpConnector.name=SFTP Server",
    "SftpConnector.server=&Server:",
    "SftpConnector.serverExample=nas.local, or nas.local:2222",
    "SftpConnector.user=&User name:",
    "SftpConnector.password=&Password, unless you have a key:",
    "SftpConnector.folder=&Folder:",
    "SftpConnector.folderHint=Empty for your home folder there"
})
public final class SftpConnector implements Connector {
    @Override
    public String displayName() {
        return Bundle.SftpConnector_name();
    }

    @Override
    public List<FormField> fields() {
        return List.of(
                FormField.text(Bundle.SftpConnector_server(), Bundle.SftpConnector_serverExample()),
                FormField.text(Bundle.SftpConnector_user(), ""),
                FormField.secret(Bundle.SftpConnector_password()),
                FormField.text(Bundle.SftpConnector_folder(), Bundle.SftpConnector_folderHint()));
    }

    @Override
    public URI connect(List<String> answers) throws IOException {
        String user = URLEncoder.encode(answers.get(1).strip(), StandardCharsets.UTF_8)
                .replace("+", "%20");
        String server = answers.get(0).strip().replaceFirst("(?i)^sftp://", "");
        RemotePath path = SftpSource.inOneSpelling(Locations.parse(
                "sftp://" + (user.isEmpty() || server.contains("@") ? "" : user + "@") + server + "/", Path.of("")));
        String folder = answers.get(3).strip();
        if (path.names().isEmpty() && !folder.startsWith("/") && !folder.startsWith("~")) {
            path = path.child("~");
        }
        for (String name : folder.split("/")) {
            path = RemotePath.isName(name) ? path.child(name) : path;
        }
        if (!answers.get(2).isEmpty()) {
            SftpServer.of(path).offer(answers.get(2));
        }
        return new SftpSource().resolve(path.location(true)).location();
    }
}
