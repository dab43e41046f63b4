package org.vitrine.image.provider;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.ClosedChannelException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vitrine.storage.Cancellation;

/** Where a pyramid keeps its chunks. One thread appends while others read. */
sealed interface ChunkStore extends Closeable {

    /** Returns the address to read the chunk from. */
    long append(byte[] chunk) throws IOException;

    byte[] read(long address, int length) throws IOException;

    final class InMemory implements ChunkStore {
        private final List<byte[]> chunks = new ArrayList<>();

        @Override
        public synchronized long append(byte[] chunk) {
            chunks.add(chunk);
            return chunks.size() - 1L;
        }

        @Override
        public synchronized byte[] read(long address, int length) throws IOException {
            if (address >= chunks.size()) {
                throw new ClosedChannelException();
            }
            return chunks.get((int) address);
        }

        @Override
        public synchronized void close() {
            chunks.clear();
        }
    }

    /** Not a FileChannel, which one reader's interrupt would close for all. */
    final class OnDisk implements ChunkStore {
        private @Nullable RandomAccessFile file;
        private long size;
        private boolean closed;

        void attach(Path path, String mode) throws IOException {
            attach(new RandomAccessFile(path.toFile(), mode));
        }

        synchronized void attach(RandomAccessFile opened) throws IOException {
            file = opened;
            size = file.length();
            notifyAll();
        }

        /** Lets go of the file, so that it can be renamed on Windows too. Readers wait until it is attached again. */
        synchronized void detach() throws IOException {
            RandomAccessFile open = file;
            file = null;
            if (open != null) {
                open.close();
            }
        }

        synchronized long size() {
            return size;
        }

        @Override
        public synchronized long append(byte[] chunk) throws IOException {
            long address = size;
            seek(address).write(chunk);
            size += chunk.length;
            return address;
        }

        @Override
        public synchronized byte[] read(long address, int length) throws IOException {
            byte[] chunk = new byte[length];
            seek(address).readFully(chunk);
            return chunk;
        }

        @Override
        public synchronized void close() throws IOException {
            closed = true;
            notifyAll();
            detach();
        }

        private RandomAccessFile seek(long address) throws IOException {
            while (file == null && !closed) {
                Cancellation.await(this);
            }
            if (file == null) {
                throw new ClosedChannelException();
            }
            file.seek(address);
            return file;
        }
    }
}
