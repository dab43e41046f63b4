package org.vitrine.decoder.vips;

import com.sun.jna.Callback;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.vitrine.source.api.Bytes;
import org.vitrine.storage.Cancellation;

/**
 * Lets libvips read {@link Bytes}. Local files come this way too, since then no name is parsed or encoded, a file that
 * shrinks cannot fault a memory map, and an interrupt reaches a loader in the middle of a long call.
 */
final class BytesSource implements AutoCloseable {

    interface ReadHandler extends Callback {
        long invoke(Pointer source, Pointer target, long length, Pointer key);
    }

    interface SeekHandler extends Callback {
        long invoke(Pointer source, long offset, int whence, Pointer key);
    }

    private static final int FAILED = -1;
    private static final int SEEK_SET = 0;
    private static final int SEEK_CUR = 1;
    private static final int READ_AHEAD = 64 * 1024;

    // The handlers are never collected and find their source by key, so a late call from C fails harmlessly.
    private static final Map<Long, BytesSource> OPEN = new ConcurrentHashMap<>();
    private static final AtomicLong KEYS = new AtomicLong();
    private static final ReadHandler READ = (source, target, length, key) -> {
        BytesSource open = OPEN.get(Pointer.nativeValue(key));
        return open == null ? FAILED : open.read(target, length);
    };
    private static final SeekHandler SEEK = (source, offset, whence, key) -> {
        BytesSource open = OPEN.get(Pointer.nativeValue(key));
        return open == null ? FAILED : open.seek(offset, whence);
    };

    private final Vips vips;
    private final Bytes bytes;
    private final Pointer source;
    private final long key = KEYS.incrementAndGet();
    private final byte[] buffer;
    private long bufferStart;
    private long bufferEnd;
    private long position;
    private volatile @Nullable IOException failure;

    BytesSource(Vips vips, Bytes bytes) {
        this.vips = vips;
        this.bytes = bytes;
        buffer = new byte[(int) Math.min(READ_AHEAD, bytes.size())];
        source = vips.lib().vips_source_custom_new();
        vips.gobject().g_signal_connect_data(source, "read", READ, new Pointer(key), null, 0);
        vips.gobject().g_signal_connect_data(source, "seek", SEEK, new Pointer(key), null, 0);
        OPEN.put(key, this);
    }

    Pointer pointer() {
        return source;
    }

    /** Throws what stopped a read. Loaders take a failed read for the end of the file, and may carry on. */
    void rethrowFailure() throws IOException {
        IOException thrown = failure;
        if (thrown != null) {
            throw thrown;
        }
    }

    /** Fills the request unless the file ends, because libtiff takes a short read for an error. */
    private synchronized long read(Pointer target, long length) {
        try {
            long copied = 0;
            while (copied < length && (isBuffered() || fill())) {
                int count = (int) Math.min(length - copied, bufferEnd - position);
                target.write(copied, buffer, (int) (position - bufferStart), count);
                copied += count;
                position += count;
            }
            return copied;
        } catch (IOException e) {
            failure = e;
        } catch (RuntimeException e) {
            failure = new IOException(e.getMessage(), e);
        }
        return FAILED;
    }

    private boolean isBuffered() {
        return position >= bufferStart && position < bufferEnd;
    }

    private boolean fill() throws IOException {
        Cancellation.check();
        bufferStart = position;
        bufferEnd = position;
        if (position < bytes.size()) {
            bufferEnd += Math.max(0, bytes.read(ByteBuffer.wrap(buffer), position));
        }
        return isBuffered();
    }

    private synchronized long seek(long offset, int whence) {
        long target = offset
                + switch (whence) {
                    case SEEK_SET -> 0;
                    case SEEK_CUR -> position;
                    default -> bytes.size();
                };
        if (target < 0) {
            return FAILED;
        }
        position = target;
        return position;
    }

    @Override
    public void close() {
        vips.gobject().g_object_unref(source);
        OPEN.remove(key);
    }
}
