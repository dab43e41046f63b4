package org.vitrine.source.archive;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import org.vitrine.source.api.Entry;
import org.vitrine.storage.Cancellation;

/** The recently used indexes, bounded in bytes. The newest always stays. Threads that want one index parse it once. */
final class IndexCache {
    private final long maxBytes;
    private final Map<Key, Slot> slots = new LinkedHashMap<>(16, 0.75f, true);
    private long usedBytes;

    private record Key(URI location, String version, Optional<Charset> chosen) {}

    private static final class Slot {
        final Lock parsing = new ReentrantLock();

        @Nullable
        ArchiveIndex index;

        /** Guarded by the cache. */
        long weight;
    }

    IndexCache(long maxBytes) {
        this.maxBytes = maxBytes;
    }

    ArchiveIndex get(Entry archive, String version, Optional<Charset> chosen) throws IOException {
        Key key = new Key(archive.location(), version, chosen);
        Slot slot = slot(key);
        Cancellation.lock(slot.parsing);
        try {
            if (slot.index == null) {
                try {
                    slot.index = ArchiveIndex.read(archive, Optional.of(version), chosen);
                } finally {
                    settle(key, slot, slot.index);
                }
            }
            return slot.index;
        } finally {
            slot.parsing.unlock();
        }
    }

    private synchronized Slot slot(Key key) {
        return slots.computeIfAbsent(key, absent -> new Slot());
    }

    private synchronized void settle(Key key, Slot slot, @Nullable ArchiveIndex index) {
        Slot replaced = slots.remove(key);
        usedBytes -= replaced == null ? 0 : replaced.weight;
        if (index == null) {
            return;
        }
        slot.weight = index.weight();
        usedBytes += slot.weight;
        for (Iterator<Slot> oldest = slots.values().iterator(); usedBytes > maxBytes && oldest.hasNext(); ) {
            usedBytes -= oldest.next().weight;
            oldest.remove();
        }
        slots.put(key, slot);
    }
}
