package org.vitrine.source.sftp;

import java.io.IOException;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.sshd.common.SshConstants;
import org.openide.util.NbBundle.Messages;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.source.api.Entry;
import org.vitrine.source.spi.RemotePath;
import org.vitrine.source.spi.SourceProvider;
import org.vitrine.source.spi.SourceWriter;

/** Opens {@code sftp://USER@HOST:PORT/PATH}. */
@ServiceProvider(service = SourceProvider.class)
public final class SftpSource implements SourceProvider {

    @Override
    @Messages("SftpSource.name=SFTP")
    public String displayName() {
        return Bundle.SftpSource_name();
    }

    @Override
    public Set<String> schemes() {
        return Set.of("sftp");
    }

    @Override
    public Entry resolve(URI location) throws IOException {
        RemotePath path = inOneSpelling(location);
        if (!path.names().isEmpty() && path.names().get(0).equals("~")) {
            String home = SftpServer.of(path).call(channel -> channel.canonicalPath("."));
            path = Stream.concat(
                            Stream.of(home.split("/")).filter(RemotePath::isName),
                            path.names().stream().skip(1))
                    .reduce(RemotePath.of(path.root()), RemotePath::child, (first, last) -> last);
        }
        return SftpEntries.find(path).orElseThrow(() -> new NoSuchFileException(location.getPath()));
    }

    @Override
    public Optional<URI> parentOf(URI location) {
        return RemotePath.of(location).parent().map(parent -> parent.location(true));
    }

    @Override
    public Optional<SourceWriter> writerFor(URI location) {
        return Optional.of(new SftpWriter());
    }

    /** A password in the address is taken out of it, and held in memory. */
    @Messages("SftpSource.noHost=the address names no valid host; it has the form sftp://USER@HOST/FOLDER/")
    static RemotePath inOneSpelling(URI location) throws IOException {
        if (location.getHost() == null) {
            throw new IOException(Bundle.SftpSource_noHost());
        }
        String[] login =
                Objects.requireNonNullElse(location.getRawUserInfo(), "").split(":", 2);
        RemotePath path = RemotePath.of(URI.create("sftp://" + (login[0].isEmpty() ? "" : login[0] + "@")
                + location.getHost().toLowerCase(Locale.ROOT)
                + (location.getPort() < 0 || location.getPort() == SshConstants.DEFAULT_PORT
                        ? ""
                        : ":" + location.getPort())
                + location.getRawPath()));
        if (login.length == 2) {
            SftpServer.of(path).offer(URLDecoder.decode(login[1].replace("+", "%2B"), StandardCharsets.UTF_8));
        }
        return path;
    }
}
