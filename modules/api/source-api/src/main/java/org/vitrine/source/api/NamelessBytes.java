package org.vitrine.source.api;

import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import org.vitrine.storage.Cancellation;
import org.vitrine.storage.NamelessFiles;

/** A copy in a file without a name. Its room is freed once nothing refers to it, so any number of readers may share it. */
final class NamelessBytes implements Bytes {
    private static final int LARGEST_READ = 256 << 10;

    private final RandomAccessFile file;
    private final long size;

    NamelessBytes(InputStream in) throws IOException {
        file = NamelessFiles.create();
        byte[] buffer = new byte[LARGEST_READ];
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            Cancellation.check();
            file.write(buffer, 0, count);
        }
        size = file.length();
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public synchronized int read(ByteBuffer target, long position) throws IOException {
        if (position >= size) {
            return -1;
        }
        byte[] part = new byte[(int) Math.min(Math.min(LARGEST_READ, target.remaining()), size - position)];
        file.seek(position);
        file.readFully(part);
        target.put(part);
        return part.length;
    }

    @Override
    public void close() {}
}
