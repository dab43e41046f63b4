package org.vitrine.duplicates;

import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Finds the 63-bit hashes near a given one, by multi-index hashing. Two hashes that differ in at most 8 bits differ in
 * at most 2 in one of their thirds, so a search looks into the 696 buckets that lie that near to its own thirds.
 */
final class HashIndex {
    static final int BITS = 63;
    static final int RADIUS = 8;

    private static final int PARTS = 3;
    private static final int PART_BITS = BITS / PARTS;
    private static final int NONE = -1;

    /** The ways to flip up to 2 bits of a part, fewest first. */
    private static final int[] FLIPS = IntStream.range(0, 1 << PART_BITS)
            .filter(flip -> Integer.bitCount(flip) <= RADIUS / PARTS)
            .boxed()
            .sorted(Comparator.comparingInt(Integer::bitCount))
            .mapToInt(Integer::intValue)
            .toArray();

    /** Most buckets are empty, and this tells so from the processor's cache. */
    private final BitSet filled = new BitSet(PARTS << PART_BITS);

    private final int[] newestInBucket = new int[PARTS << PART_BITS];
    private final int[][] olderInBucket;
    private final long[] hashes;
    private int size;

    HashIndex(int capacity) {
        hashes = new long[capacity];
        olderInBucket = new int[PARTS][capacity];
    }

    /** Hashes are numbered from 0 as they are added. */
    void add(long hash) {
        for (int part = 0; part < PARTS; part++) {
            int bucket = bucket(hash, part);
            olderInBucket[part][size] = filled.get(bucket) ? newestInBucket[bucket] : NONE;
            newestInBucket[bucket] = size;
            filled.set(bucket);
        }
        hashes[size++] = hash;
    }

    /**
     * The numbers of the hashes within the radius.
     *
     * @param effort how many to look at, nearest buckets first, so that a crowd of alike pictures has a bounded cost
     */
    Set<Integer> near(long hash, int effort) {
        Set<Integer> found = new LinkedHashSet<>();
        int left = effort;
        for (int flip : FLIPS) {
            for (int part = 0; part < PARTS; part++) {
                int bucket = bucket(hash, part) ^ flip;
                if (!filled.get(bucket)) {
                    continue;
                }
                for (int i = newestInBucket[bucket]; i != NONE; i = olderInBucket[part][i]) {
                    if (left-- == 0) {
                        return found;
                    } else if (Long.bitCount(hashes[i] ^ hash) <= RADIUS) {
                        found.add(i);
                    }
                }
            }
        }
        return found;
    }

    private static int bucket(long hash, int part) {
        return (part << PART_BITS) | ((int) (hash >>> (part * PART_BITS)) & ((1 << PART_BITS) - 1));
    }
}
