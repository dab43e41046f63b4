package org.vitrine.source.api;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Path;
import java.util.Optional;

/** Random access to a file's bytes. Threads may read at once, and interrupting one does not disturb the others. */
public interface Bytes extends Closeable {

    static Bytes of(Path file) throws IOException {
        return new FileBytes(file);
    }

    /** A view of an array, which is not copied. */
    static Bytes of(byte[] array) {
        return new ArrayBytes(array);
    }

    /** The rest of a stream, copied to where no other program and no later run can find it. Closing it does nothing. */
    static Bytes confidentialCopyOf(InputStream in) throws IOException {
        return new NamelessBytes(in);
    }

    long size();

    /** Reads from a position into the buffer, and returns the count of bytes, or -1 at the end. */
    int read(ByteBuffer target, long position) throws IOException;

    /** The local file that holds exactly these bytes, for libraries that want a name. */
    default Optional<Path> file() {
        return Optional.empty();
    }

    /** A cursor for one thread. Closing it leaves these bytes open. */
    default SeekableByteChannel newChannel() {
        return new BytesChannel(this);
    }

    /** A buffered stream from the start. Closing it leaves these bytes open. */
    default InputStream newStream() {
        return new BufferedInputStream(
                Channels.newInputStream(newChannel()), (int) Math.max(1, Math.min(size(), 32 * 1024)));
    }
}
