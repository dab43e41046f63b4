package org.vitrine.library.index;

import java.time.Instant;
import org.vitrine.source.api.Entry;

/** 64-bit digests that tell whether something has changed. None is 0, which stands for "unknown". */
public final class Digests {
    private static final long ODD_MULTIPLIER = 0x9E3779B97F4A7C15L;

    private Digests() {}

    public static long of(String text) {
        long digest = text.length();
        for (int index = 0; index < text.length(); index++) {
            digest = (digest + text.charAt(index)) * ODD_MULTIPLIER;
        }
        return with(digest, 0);
    }

    /** Of what its listing says. */
    public static long of(Entry entry) {
        Instant modified = entry.modified().orElse(Instant.EPOCH);
        long named = with(of(entry.name()), entry.displayName().hashCode());
        return with(with(with(named, entry.size().orElse(-1)), modified.getEpochSecond()), modified.getNano());
    }

    public static long with(long digest, long more) {
        long mixed = (digest ^ (digest >>> 32)) * ODD_MULTIPLIER + more;
        return ((mixed ^ (mixed >>> 29)) * ODD_MULTIPLIER) | 1L << 62;
    }
}
