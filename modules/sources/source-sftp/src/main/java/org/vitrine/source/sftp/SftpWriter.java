package org.vitrine.source.sftp;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.sshd.sftp.client.SftpClient;
import org.apache.sshd.sftp.client.extensions.openssh.OpenSSHFsyncExtension;
import org.apache.sshd.sftp.client.impl.AbstractSftpClient;
import org.apache.sshd.sftp.client.impl.SftpOutputStreamAsync;
import org.apache.sshd.sftp.common.SftpException;
import org.openide.util.NbBundle.Messages;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Listing;
import org.vitrine.source.spi.RemotePath;
import org.vitrine.source.spi.SourceWriter;

/** Uploads under a hidden name, and then renames in the protocol's own way, which replaces nothing. */
final class SftpWriter implements SourceWriter {
    private static final int PACKET_BYTES = 32 << 10;

    @Override
    public URI childOf(URI folder, String name, boolean isFolder) {
        return RemotePath.of(folder).child(name).location(isFolder);
    }

    @Override
    public Optional<Entry> find(URI location) throws IOException {
        return SftpEntries.find(RemotePath.of(location));
    }

    @Override
    public void createFolder(URI location) throws IOException {
        requireFree(location);
        change(location, SftpClient::mkdir);
    }

    @Override
    public void upload(Upload upload) throws IOException {
        URI partial = partial(upload.target(), upload.id());
        try (InputStream in = upload.openStream()) {
            change(partial, (channel, path) -> write(channel, path, in, upload.modified()));
            rename(partial, upload.target());
        } catch (FileSystemException refused) {
            discardUnfinished(upload.target(), upload.id());
            throw refused;
        }
    }

    private static void write(SftpClient channel, String path, InputStream in, Optional<Instant> modified)
            throws IOException {
        try (SftpClient.CloseableHandle handle = channel.open(
                path, SftpClient.OpenMode.Write, SftpClient.OpenMode.Create, SftpClient.OpenMode.Exclusive)) {
            try (OutputStream out =
                    new SftpOutputStreamAsync((AbstractSftpClient) channel, PACKET_BYTES, path, handle, false)) {
                in.transferTo(out);
            }
            OpenSSHFsyncExtension sync = channel.getExtension(OpenSSHFsyncExtension.class);
            if (sync.isSupported()) {
                sync.fsync(handle);
            }
            if (modified.isPresent()) {
                keepTime(channel, handle, FileTime.from(modified.get()));
            }
        }
    }

    private static void keepTime(SftpClient channel, SftpClient.Handle handle, FileTime time) throws IOException {
        try {
            channel.setStat(handle, new SftpClient.Attributes().modifyTime(time).accessTime(time));
        } catch (SftpException e) {
            Logger.getLogger(SftpWriter.class.getName()).log(Level.FINE, "The bytes matter more than their time", e);
        }
    }

    @Override
    public void discardUnfinished(URI target, String id) throws IOException {
        URI partial = partial(target, id);
        if (find(partial).isPresent()) {
            change(partial, SftpClient::remove);
        }
    }

    @Override
    public boolean canRename(URI from, URI to) {
        return RemotePath.of(from).root().equals(RemotePath.of(to).root());
    }

    @Override
    public void rename(Entry item, URI to) throws IOException {
        rename(item.location(), to);
    }

    /** Some servers do replace, so the name is looked at first too. */
    private void rename(URI from, URI to) throws IOException {
        requireFree(to);
        try {
            change(from, (channel, path) -> channel.rename(path, SftpServer.pathOnServer(RemotePath.of(to))));
        } catch (FileSystemException refused) {
            requireFree(to);
            throw refused;
        }
    }

    @Override
    @Messages("SftpWriter.changed=it has changed on the server meanwhile")
    public void remove(Entry item) throws IOException {
        Entry now = find(item.location()).orElseThrow(() -> new NoSuchFileException(item.name()));
        if (!item.hasContent() && !now.isLink()) {
            if (!Listing.of(now).hidden(true).otherFiles(true).toList().isEmpty()) {
                throw new DirectoryNotEmptyException(item.name());
            }
            change(item.location(), SftpClient::rmdir);
        } else if (now.equals(item)) {
            change(item.location(), SftpClient::remove);
        } else {
            throw new FileSystemException(null, null, Bundle.SftpWriter_changed());
        }
    }

    private void requireFree(URI location) throws IOException {
        if (find(location).isPresent()) {
            throw new FileAlreadyExistsException(location.toString());
        }
    }

    private URI partial(URI target, String id) {
        return RemotePath.of(target)
                .parent()
                .orElseThrow()
                .child(".vitrine-" + id + ".part")
                .location(false);
    }

    @FunctionalInterface
    private interface PathChange {
        void on(SftpClient channel, String path) throws IOException;
    }

    private static void change(URI location, PathChange change) throws IOException {
        RemotePath path = RemotePath.of(location);
        SftpServer.of(path).call(channel -> {
            change.on(channel, SftpServer.pathOnServer(path));
            return true;
        });
    }
}
