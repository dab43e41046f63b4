package org.vitrine.source.api;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

final class FileBytes implements Bytes {
    private final Path file;
    private final long size;
    private FileChannel channel;
    private boolean closed;

    FileBytes(Path file) throws IOException {
        this.file = file;
        channel = FileChannel.open(file);
        size = Files.size(file);
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public int read(ByteBuffer target, long position) throws IOException {
        int start = target.position();
        while (true) {
            Interrupts.check();
            FileChannel open = openChannel();
            try {
                return open.read(target, position);
            } catch (ClosedChannelException interruptedReader) {
                // An interrupt closes a FileChannel for every thread, so the others take a new one.
                target.position(start);
            }
        }
    }

    private synchronized FileChannel openChannel() throws IOException {
        if (closed) {
            throw new ClosedChannelException();
        }
        if (!channel.isOpen()) {
            channel = FileChannel.open(file);
        }
        return channel;
    }

    @Override
    public Optional<Path> file() {
        return Optional.of(file);
    }

    @Override
    public synchronized void close() throws IOException {
        closed = true;
        channel.close();
    }
}
