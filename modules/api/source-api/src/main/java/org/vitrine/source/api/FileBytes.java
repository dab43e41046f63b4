package org.vitrine.source.api;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbBundle.Messages;
import org.vitrine.storage.Cancellation;

final class FileBytes implements Bytes {
    private final Path file;
    private final long size;
    private final @Nullable Object identity;
    private FileChannel channel;
    private boolean closed;

    FileBytes(Path file) throws IOException {
        this.file = file;
        BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
        size = attributes.size();
        identity = attributes.fileKey();
        channel = FileChannel.open(file);
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public int read(ByteBuffer target, long position) throws IOException {
        int start = target.position();
        while (true) {
            Cancellation.check();
            FileChannel open = openChannel();
            try {
                return open.read(target, position);
            } catch (ClosedChannelException interruptedReader) {
                // An interrupt closes a FileChannel for every thread, so the others take a new one.
                target.position(start);
            }
        }
    }

    @Messages("FileBytes.replaced=it was replaced while it was being read")
    private synchronized FileChannel openChannel() throws IOException {
        if (closed) {
            throw new ClosedChannelException();
        }
        if (!channel.isOpen()) {
            if (!Objects.equals(
                    identity,
                    Files.readAttributes(file, BasicFileAttributes.class).fileKey())) {
                throw new IOException(Bundle.FileBytes_replaced());
            }
            channel = FileChannel.open(file);
        }
        return channel;
    }

    @Override
    public Optional<Path> file() {
        // A name that is not valid text would reach a library as another name.
        return Optional.of(file).filter(path -> path.toString().indexOf('\uFFFD') < 0);
    }

    @Override
    public synchronized void close() throws IOException {
        closed = true;
        channel.close();
    }
}
