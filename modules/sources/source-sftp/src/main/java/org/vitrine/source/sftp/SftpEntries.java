package org.vitrine.source.sftp;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import java.util.Optional;
import org.apache.sshd.sftp.client.SftpClient;
import org.apache.sshd.sftp.client.impl.AbstractSftpClient;
import org.apache.sshd.sftp.client.impl.SftpInputStreamAsync;
import org.openide.util.NbBundle.Messages;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.EntrySink;
import org.vitrine.source.spi.CachedContent;
import org.vitrine.source.spi.RemotePath;

/** Makes entries of what a server lists. */
final class SftpEntries {
    private static final int MAX_ENTRIES = 2_000_000;
    /** Every server answers a read of this length in full. */
    private static final int PACKET_BYTES = 32 << 10;

    private SftpEntries() {}

    static Optional<Entry> find(RemotePath path) throws IOException {
        try {
            return Optional.of(
                    entry(path, SftpServer.of(path).call(channel -> channel.lstat(SftpServer.pathOnServer(path)))));
        } catch (NoSuchFileException absent) {
            return Optional.empty();
        }
    }

    /** A link shows as what it leads to, and a broken one as an empty file. */
    private static Entry entry(RemotePath path, SftpClient.Attributes own) throws IOException {
        SftpClient.Attributes attributes = own.isSymbolicLink() ? targetOf(path).orElse(own) : own;
        Entry.Builder entry = Entry.builder(path.location(attributes.isDirectory()), path.name())
                .remote(true)
                .link(own.isSymbolicLink())
                .modified(
                        attributes.getModifyTime() == null
                                ? null
                                : attributes.getModifyTime().toInstant());
        if (attributes.isDirectory()) {
            return entry.folder(sink -> list(path, sink)).build();
        }
        long size = attributes.isRegularFile() ? attributes.getSize() : 0;
        return entry.size(size)
                .content(new CachedContent(
                        path.location(false),
                        size,
                        String.valueOf(attributes.getModifyTime()),
                        (position, length) -> read(path, attributes, position, length)))
                .build();
    }

    private static Optional<SftpClient.Attributes> targetOf(RemotePath link) throws IOException {
        try {
            return Optional.of(SftpServer.of(link).call(channel -> channel.stat(SftpServer.pathOnServer(link))));
        } catch (FileSystemException broken) {
            return Optional.empty();
        }
    }

    @Messages({"# {0} - the limit", "SftpEntries.tooMany=the folder is past the limit of {0} entries"})
    private static void list(RemotePath folder, EntrySink sink) throws IOException {
        SftpServer.of(folder).call(channel -> {
            int count = 0;
            try (SftpClient.CloseableHandle handle = channel.openDir(SftpServer.pathOnServer(folder))) {
                for (SftpClient.DirEntry child : channel.listDir(handle)) {
                    if (++count > MAX_ENTRIES) {
                        throw new IOException(Bundle.SftpEntries_tooMany(MAX_ENTRIES));
                    } else if (RemotePath.isName(child.getFilename())) {
                        sink.accept(entry(folder.child(child.getFilename()), child.getAttributes()));
                    }
                }
            }
            return count;
        });
    }

    @Messages("SftpEntries.changed=it has changed on the server since it was listed")
    private static byte[] read(RemotePath path, SftpClient.Attributes listed, long position, int length)
            throws IOException {
        String name = SftpServer.pathOnServer(path);
        return SftpServer.of(path).call(channel -> {
            SftpClient.CloseableHandle handle = channel.open(name, SftpClient.OpenMode.Read);
            // It sends all its requests at once, up to the end that it is given.
            try (InputStream in = new SftpInputStreamAsync(
                    (AbstractSftpClient) channel, PACKET_BYTES, position, position + length, name, handle)) {
                byte[] bytes = in.readNBytes(length);
                SftpClient.Attributes now = channel.stat(handle);
                if (bytes.length < length
                        || now.getSize() != listed.getSize()
                        || !Objects.equals(now.getModifyTime(), listed.getModifyTime())) {
                    throw new FileSystemException(null, null, Bundle.SftpEntries_changed());
                }
                return bytes;
            }
        });
    }
}
