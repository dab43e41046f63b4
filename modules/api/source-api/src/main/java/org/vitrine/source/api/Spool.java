package org.vitrine.source.api;

import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import org.openide.util.NbBundle.Messages;
import org.vitrine.storage.Cancellation;
import org.vitrine.storage.DiskCache;
import org.vitrine.storage.LruMap;
import org.vitrine.storage.UserCache;

/** Gives random access to content that only streams: a small file in memory, a large one through a disk cache. */
final class Spool {
    private static final int MAX_IN_MEMORY = 16 << 20;
    private static final long MAX_BYTES = 8L << 30;
    private static final DiskCache CACHE = UserCache.UNPACKED.disk();
    private static final Map<String, CountDownLatch> COPYING = new ConcurrentHashMap<>();

    private static final int KEPT_CONFIDENTIAL = 3;
    private static final Map<String, Bytes> CONFIDENTIAL = Collections.synchronizedMap(new LruMap<>(KEPT_CONFIDENTIAL));

    private Spool() {}

    static Bytes copy(Entry entry) throws IOException {
        long limit = entry.size().orElse(MAX_BYTES);
        checkSize(entry, limit);
        // An archive is opened again for each of its entries, so even a small one is worth keeping.
        Optional<String> version = limit > MAX_IN_MEMORY || entry.isFolder() ? entry.version() : Optional.empty();
        if (version.isEmpty()) {
            return read(entry, UUID.randomUUID().toString(), MAX_IN_MEMORY);
        }
        String key = entry.location() + " " + version.get();
        CountDownLatch turn = awaitTurn(key);
        try {
            if (entry.isConfidential()) {
                return confidentialCopy(entry, key);
            }
            Optional<Path> kept = CACHE.find(key);
            return kept.isPresent() ? Bytes.of(kept.get()) : read(entry, key, entry.isFolder() ? 0 : MAX_IN_MEMORY);
        } finally {
            COPYING.remove(key);
            turn.countDown();
        }
    }

    private static Bytes confidentialCopy(Entry entry, String key) throws IOException {
        // An earlier release may have left one there.
        CACHE.remove(key);
        Bytes copy = CONFIDENTIAL.get(key);
        if (copy == null) {
            copy = read(entry, key, MAX_IN_MEMORY);
            CONFIDENTIAL.put(key, copy);
        }
        return copy;
    }

    /** Threads that want one file wait for the first one's copy. */
    private static CountDownLatch awaitTurn(String key) throws IOException {
        CountDownLatch own = new CountDownLatch(1);
        while (true) {
            Cancellation.check();
            CountDownLatch other = COPYING.putIfAbsent(key, own);
            if (other == null) {
                return own;
            }
            try {
                other.await();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private static Bytes read(Entry entry, String key, int maxInMemory) throws IOException {
        try (InputStream in = entry.openStream()) {
            byte[] start = in.readNBytes((int) Math.min(entry.size().orElse(MAX_BYTES), maxInMemory) + 1);
            checkSize(entry, start.length);
            if (start.length <= maxInMemory) {
                return Bytes.of(start);
            }
            InputStream all =
                    new SequenceInputStream(new ByteArrayInputStream(start), bounded(entry, in, start.length));
            return entry.isConfidential()
                    ? Bytes.confidentialCopyOf(all)
                    : Bytes.of(CACHE.put(key, file -> {
                        try (OutputStream out = Files.newOutputStream(file)) {
                            all.transferTo(out);
                        }
                    }));
        }
    }

    private static InputStream bounded(Entry entry, InputStream rest, long readAlready) {
        return new FilterInputStream(rest) {
            private long total = readAlready;

            @Override
            public int read(byte[] target, int offset, int length) throws IOException {
                Cancellation.check();
                int count = in.read(target, offset, length);
                total += Math.max(0, count);
                checkSize(entry, total);
                return count;
            }
        };
    }

    @Messages({
        "Spool.tooLarge=it is larger than the limit of 8 GiB for one unpacked or downloaded file",
        "# {0} - a count of bytes",
        "Spool.pastDeclared=it holds more than the {0} bytes that it declares"
    })
    private static void checkSize(Entry entry, long size) throws IOException {
        if (size > MAX_BYTES) {
            throw new IOException(Bundle.Spool_tooLarge());
        }
        if (size > entry.size().orElse(MAX_BYTES)) {
            throw new IOException(Bundle.Spool_pastDeclared(entry.size().orElseThrow()));
        }
    }
}
