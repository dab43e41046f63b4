package org.vitrine.source.spi;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.vitrine.source.api.Bytes;
import org.vitrine.storage.Cancellation;
import org.vitrine.storage.DiskCache;
import org.vitrine.storage.LruMap;
import org.vitrine.storage.UserCache;

/**
 * One version of a remote file, for a source that has a protocol of its own. What is read stays in the app's cache of
 * downloads. A photograph is fetched whole, and a larger file in the parts that are read.
 */
public final class CachedContent implements Content {
    /** Reads from the server. Several threads call it. */
    @FunctionalInterface
    public interface RangeReader {
        /** Exactly these bytes, or an exception, also if the file is no longer the version that was listed. */
        byte[] read(long position, int length) throws IOException;
    }

    private static final int WHOLE_UP_TO = 8 << 20;
    private static final int PART = 2 << 20;
    private static final int HEADER_PART = 64 << 10;
    private static final Map<String, Lock> FETCHING = new ConcurrentHashMap<>();

    private final URI location;
    private final long size;
    private final String version;
    private final RangeReader server;

    /** @param version any text that changes when the bytes do */
    public CachedContent(URI location, long size, String version, RangeReader server) {
        this.location = location;
        this.size = size;
        this.version = size + " " + version;
        this.server = server;
    }

    @Override
    public InputStream openStream() {
        return inParts().newStream();
    }

    @Override
    public Optional<Bytes> openBytes() {
        return Optional.of(inParts());
    }

    @Override
    public Optional<Bytes> openSparseBytes() {
        return Optional.of(new Parts(HEADER_PART, false));
    }

    @Override
    public Optional<String> version() {
        return Optional.of(version);
    }

    private Bytes inParts() {
        return new Parts(size <= WHOLE_UP_TO ? WHOLE_UP_TO : PART, true);
    }

    /** Threads that want one part wait for the first one's download. */
    private Path stored(long start, int length) throws IOException {
        DiskCache cache = UserCache.WEB.disk();
        String key = location + " " + version + " " + start;
        Lock turn = FETCHING.computeIfAbsent(key, same -> new ReentrantLock());
        Cancellation.lock(turn);
        try {
            Optional<Path> kept = cache.find(key);
            return kept.isPresent()
                    ? kept.get()
                    : cache.put(key, file -> Files.write(file, server.read(start, length)));
        } finally {
            FETCHING.remove(key, turn);
            turn.unlock();
        }
    }

    private final class Parts implements Bytes {
        private final int partLength;
        private final boolean cached;
        private final Map<Long, Path> files = new ConcurrentHashMap<>();
        private final Map<Long, Bytes> headers = Collections.synchronizedMap(new LruMap<>(PART / HEADER_PART));

        Parts(int partLength, boolean cached) {
            this.partLength = partLength;
            this.cached = cached;
        }

        @Override
        public long size() {
            return size;
        }

        @Override
        public int read(ByteBuffer target, long position) throws IOException {
            if (position >= size) {
                return -1;
            }
            long start = position - position % partLength;
            int length = (int) Math.min(partLength, size - start);
            if (!cached) {
                Bytes part = headers.get(start);
                if (part == null) {
                    part = Bytes.of(server.read(start, length));
                    headers.put(start, part);
                }
                return part.read(target, position - start);
            }
            Path part = files.get(start);
            if (part == null || !Files.exists(part)) {
                part = stored(start, length);
                files.put(start, part);
            }
            try (FileChannel file = FileChannel.open(part)) {
                return file.read(target, position - start);
            }
        }

        @Override
        public void close() {}
    }
}
