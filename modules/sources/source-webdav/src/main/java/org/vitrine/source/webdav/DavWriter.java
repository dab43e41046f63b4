package org.vitrine.source.webdav;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.URI;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.openide.util.NbBundle.Messages;
import org.vitrine.source.api.Entry;
import org.vitrine.source.spi.RemotePath;
import org.vitrine.source.spi.SourceWriter;
import org.vitrine.web.api.WebAnswer;

/** Uploads under a hidden name and then renames, since a server may keep the part of a PUT that broke off. */
final class DavWriter implements SourceWriter {
    private static final int PRECONDITION_FAILED = 412;
    private static final int WEAK_TAG_MILLIS = 1100;

    @Override
    public URI childOf(URI folder, String name, boolean isFolder) {
        return RemotePath.of(folder).child(name).location(isFolder);
    }

    @Override
    public Optional<Entry> find(URI location) throws IOException {
        RemotePath path = RemotePath.of(location);
        Optional<DavResource> found = describe(path, 0).stream().findFirst();
        return found.isEmpty() ? Optional.empty() : Optional.of(WebDavSource.entry(path, found.get()));
    }

    @Override
    public void createFolder(URI location) throws IOException {
        RemotePath path = RemotePath.of(location);
        WebAnswer answer = DavAddresses.web(path, true).send("MKCOL", Map.of());
        if (!answer.isSuccess() && find(location).isPresent()) {
            throw new FileAlreadyExistsException(path.name());
        }
        require(answer);
    }

    @Override
    public void upload(Upload upload) throws IOException {
        RemotePath partial = partial(upload.target(), upload.id());
        Map<String, String> headers =
                new HashMap<>(Map.of("Content-Type", upload.contentType().orElse("application/octet-stream")));
        // Nextcloud, ownCloud and lighttpd take the file's time from this.
        upload.modified().ifPresent(time -> headers.put("X-OC-Mtime", Long.toString(time.getEpochSecond())));
        try {
            require(DavAddresses.web(partial, false).send("PUT", headers, upload.size(), upload::openStream));
            move(partial, RemotePath.of(upload.target()), false);
        } catch (FileSystemException refused) {
            discardUnfinished(upload.target(), upload.id());
            throw refused;
        }
    }

    @Override
    public void discardUnfinished(URI target, String id) throws IOException {
        RemotePath partial = partial(target, id);
        if (!describe(partial, 0).isEmpty()) {
            require(DavAddresses.web(partial, false).send("DELETE", Map.of()));
        }
    }

    @Override
    public boolean canRename(URI from, URI to) {
        return RemotePath.of(from).root().equals(RemotePath.of(to).root());
    }

    @Override
    public void rename(Entry item, URI to) throws IOException {
        move(RemotePath.of(item.location()), RemotePath.of(to), !item.hasContent());
    }

    @Override
    public void remove(Entry item) throws IOException {
        RemotePath path = RemotePath.of(item.location());
        if (!item.hasContent()) {
            // DELETE would take all that is in it.
            if (describe(path, 1).size() > 1) {
                throw new DirectoryNotEmptyException(path.name());
            }
            require(DavAddresses.web(path, true).send("DELETE", Map.of()));
            return;
        }
        WebAnswer answer = removeUnchanged(path, item);
        if (answer.status() == PRECONDITION_FAILED) {
            awaitStrongTag();
            answer = removeUnchanged(path, item);
        }
        if (answer.status() == PRECONDITION_FAILED) {
            throw changed();
        }
        require(answer);
    }

    private static WebAnswer removeUnchanged(RemotePath path, Entry item) throws IOException {
        DavResource now =
                describe(path, 0).stream().findFirst().orElseThrow(() -> new NoSuchFileException(path.name()));
        if (!WebDavSource.entry(path, now).version().equals(item.version())) {
            throw changed();
        }
        return DavAddresses.web(path, false)
                .send(
                        "DELETE",
                        now.entityTag()
                                .filter(tag -> tag.startsWith("\""))
                                .map(tag -> Map.of("If-Match", tag))
                                .orElse(Map.of()));
    }

    /** Apache matches no tag of a file in its first second. */
    private static void awaitStrongTag() throws InterruptedIOException {
        try {
            Thread.sleep(WEAK_TAG_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        }
    }

    private static void move(RemotePath from, RemotePath to, boolean folder) throws IOException {
        WebAnswer answer = DavAddresses.web(from, folder)
                .send(
                        "MOVE",
                        Map.of(
                                "Destination",
                                DavAddresses.web(to, folder).address().toString(),
                                "Overwrite",
                                "F"));
        if (answer.status() == PRECONDITION_FAILED) {
            throw new FileAlreadyExistsException(to.name());
        }
        require(answer);
    }

    /** Empty if nothing is there. */
    private static List<DavResource> describe(RemotePath path, int depth) throws IOException {
        WebAnswer answer = Multistatus.requestAfresh(DavAddresses.web(path, depth > 0), depth);
        if (answer.status() / 100 == 3) {
            answer = Multistatus.requestAfresh(DavAddresses.web(path, true), depth);
        }
        List<DavResource> found = new ArrayList<>();
        if (answer.status() != 404) {
            if (answer.status() != 207) {
                require(answer);
            }
            Multistatus.read(answer.openStream(), found::add);
        }
        return found;
    }

    private static RemotePath partial(URI target, String id) {
        return RemotePath.of(target).parent().orElseThrow().child(".vitrine-" + id + ".part");
    }

    @Messages("DavWriter.changed=it has changed on the server meanwhile")
    private static FileSystemException changed() {
        return new FileSystemException(null, null, Bundle.DavWriter_changed());
    }

    /** 207 tells of parts that failed. After the server's own failure, nobody knows what it did. */
    @Messages({
        "# {0} - a status code",
        "DavWriter.forbidden=the server does not allow that (HTTP {0})",
        "DavWriter.locked=someone has locked it on the server (HTTP 423)",
        "DavWriter.full=the server has no room for it (HTTP 507)",
        "DavWriter.tooLarge=it is larger than the server accepts (HTTP 413)",
        "# {0} - a status code",
        "DavWriter.missing=it or its folder is not on the server (HTTP {0})",
        "# {0} - a status code",
        "DavWriter.failed=the server failed (HTTP {0})"
    })
    private static void require(WebAnswer answer) throws IOException {
        int status = answer.status();
        if (!answer.isSuccess() || status == 207) {
            throw switch (status) {
                case 403, 405, 501 -> new AccessDeniedException(null, null, Bundle.DavWriter_forbidden(status));
                case 404, 409 -> new NoSuchFileException(null, null, Bundle.DavWriter_missing(status));
                case 413 -> new FileSystemException(null, null, Bundle.DavWriter_tooLarge());
                case 423 -> new FileSystemException(null, null, Bundle.DavWriter_locked());
                case 507 -> new FileSystemException(null, null, Bundle.DavWriter_full());
                default -> new IOException(Bundle.DavWriter_failed(status));
            };
        }
    }
}
