package org.vitrine.image.provider;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.vitrine.source.api.Entry;
import org.vitrine.storage.DiskCache;

/** Decides where pyramids go: into a share of the heap while they fit, and otherwise into a disk cache. */
final class PyramidStore {
    private static final Logger LOG = Logger.getLogger(PyramidStore.class.getName());
    private static final String FORMAT_VERSION = "2";

    private final DiskCache cache;
    private final long maxBytesInMemory;
    private long bytesInMemory;

    PyramidStore(DiskCache cache, long maxBytesInMemory) {
        this.cache = cache;
        this.maxBytesInMemory = maxBytesInMemory;
    }

    /** Empty if nothing may be kept: of a confidential image, or where the source cannot tell when the file changes. */
    static Optional<String> keyOf(Entry image, int page) throws IOException {
        return image.version()
                .filter(version -> !image.isConfidential())
                .map(version -> FORMAT_VERSION + " " + image.location() + " " + version + " " + page);
    }

    DiskCache disk() {
        return cache;
    }

    Optional<Pyramid> find(String key) throws IOException {
        Optional<Path> file = cache.find(key);
        if (file.isEmpty()) {
            return Optional.empty();
        }
        ChunkStore.OnDisk store = new ChunkStore.OnDisk();
        try {
            store.attach(file.get(), "r");
            return Optional.of(Pyramid.read(store));
        } catch (IOException | RuntimeException e) {
            LOG.log(Level.FINE, "An unreadable pyramid is built again", e);
            store.close();
            return Optional.empty();
        }
    }

    /** Whether a pyramid of this size may be in memory. One never takes all the room. */
    synchronized boolean reserve(long bytes) {
        if (bytes > maxBytesInMemory * 2 / 3 || bytesInMemory + bytes > maxBytesInMemory) {
            return false;
        }
        bytesInMemory += bytes;
        return true;
    }

    synchronized void release(long bytes) {
        bytesInMemory -= bytes;
    }
}
