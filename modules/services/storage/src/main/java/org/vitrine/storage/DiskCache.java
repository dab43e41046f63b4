package org.vitrine.storage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * A folder of files by key, bounded in bytes, that drops the least recently used first. A file appears whole or not at
 * all. Threads and processes may share one folder, so a file can vanish between {@link #find} and its opening.
 */
public final class DiskCache {

    /** Fills a new cache file. */
    @FunctionalInterface
    public interface Filler {
        void fill(Path file) throws IOException;
    }

    private static final Logger LOG = Logger.getLogger(DiskCache.class.getName());
    private static final Duration ABANDONED_AFTER = Duration.ofHours(6);
    private static final long UNCOUNTED = -1;

    private final Path folder;
    private final LongSupplier bound;
    private long usedBytes = UNCOUNTED;

    public DiskCache(Path folder, long maxBytes) {
        this(folder, () -> maxBytes);
    }

    DiskCache(Path folder, LongSupplier bound) {
        this.folder = folder;
        this.bound = bound;
    }

    /** The key's file, which now counts as recently used. */
    public Optional<Path> find(String key) {
        Path file = fileOf(key);
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        try {
            Files.setLastModifiedTime(file, FileTime.from(Instant.now()));
        } catch (IOException e) {
            LOG.log(Level.FINE, "A read-only cache still serves", e);
        }
        return Optional.of(file);
    }

    /** Stores a file. The newest always stays, even if it alone is past the bound. A failed filler leaves nothing. */
    public Path put(String key, Filler filler) throws IOException {
        Path file = fileOf(key);
        try (AtomicFile pending = AtomicFile.privateBeside(file)) {
            filler.fill(pending.partial());
            long size = Files.size(pending.partial());
            pending.publishAs(file);
            account(file, size);
            return file;
        }
    }

    public void remove(String key) throws IOException {
        Files.deleteIfExists(fileOf(key));
    }

    /** The bytes that the files take now. */
    public long size() throws IOException {
        return scan().stream().mapToLong(Stored::size).sum();
    }

    /** Drops every finished file. */
    public synchronized void clear() throws IOException {
        scan().forEach(stored -> delete(stored.file()));
        usedBytes = UNCOUNTED;
    }

    /** Comes back within a bound that was lowered. */
    public synchronized void trim() throws IOException {
        trimAllBut(null);
    }

    private synchronized void account(Path newest, long size) throws IOException {
        if (usedBytes != UNCOUNTED && usedBytes + size <= bound.getAsLong()) {
            usedBytes += size;
        } else {
            trimAllBut(newest);
        }
    }

    private void trimAllBut(@Nullable Path newest) throws IOException {
        long maxBytes = bound.getAsLong();
        List<Stored> stored = scan();
        usedBytes = stored.stream().mapToLong(Stored::size).sum();
        if (usedBytes <= maxBytes) {
            return;
        }
        // Trimming below the bound keeps a full cache from being scanned at every write.
        long target = maxBytes - maxBytes / 5;
        stored.sort(Comparator.comparing(Stored::used));
        for (Stored oldest : stored) {
            if (usedBytes > target && !oldest.file().equals(newest) && delete(oldest.file())) {
                usedBytes -= oldest.size();
            }
        }
    }

    private List<Stored> scan() throws IOException {
        List<Stored> stored = new ArrayList<>();
        Instant abandoned = Instant.now().minus(ABANDONED_AFTER);
        Files.walkFileTree(folder, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                Instant used = attributes.lastModifiedTime().toInstant();
                if (!file.toString().endsWith(AtomicFile.PARTIAL_SUFFIX)) {
                    stored.add(new Stored(file, attributes.size(), used));
                } else if (used.isBefore(abandoned)) {
                    delete(file);
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException removedMeanwhile) {
                return FileVisitResult.CONTINUE;
            }
        });
        return stored;
    }

    private static boolean delete(Path file) {
        try {
            Files.deleteIfExists(file);
            return true;
        } catch (IOException e) {
            LOG.log(Level.FINE, "Windows keeps a file that is open", e);
            return false;
        }
    }

    private Path fileOf(String key) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(key.getBytes(StandardCharsets.UTF_8));
            String name = HexFormat.of().formatHex(digest, 0, 20);
            return folder.resolve(name.substring(0, 2)).resolve(name);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java runtime has SHA-256", e);
        }
    }

    private record Stored(Path file, long size, Instant used) {}
}
