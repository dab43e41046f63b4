package org.vitrine.duplicates;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class HashIndexTest {
    @Property(tries = 30, seed = "20261219", shrinking = ShrinkingMode.OFF)
    void findsExactlyWhatBruteForceFinds(@ForAll long seed) {
        Random random = new Random(seed);
        HashIndex index = new HashIndex(600);
        List<Long> added = new ArrayList<>();
        int matches = 0;
        for (int i = 0; i < 600; i++) {
            // Most hashes lie near an earlier one, on either side of the radius.
            long hash = i % 10 == 0
                    ? random.nextLong() >>> 1
                    : flipped(added.get(random.nextInt(i)), random.nextInt(HashIndex.RADIUS + 4), random);
            List<Integer> expected = IntStream.range(0, i)
                    .filter(other -> Long.bitCount(added.get(other) ^ hash) <= HashIndex.RADIUS)
                    .boxed()
                    .toList();
            assertThat(index.near(hash, Integer.MAX_VALUE)).containsExactlyInAnyOrderElementsOf(expected);
            matches += expected.size();
            index.add(hash);
            added.add(hash);
        }
        assertThat(matches).isGreaterThan(300);
    }

    @Test
    void aCrowdCostsNoMoreThanTheEffortAndTheNearestComeFirst() {
        HashIndex index = new HashIndex(501);
        index.add(0);
        for (int i = 0; i < 500; i++) {
            index.add(1L | (1L << 21) | (1L << 42));
        }
        assertThat(index.near(0, 50)).contains(0).hasSizeLessThanOrEqualTo(50);
    }

    private static long flipped(long hash, int bits, Random random) {
        long flips = 0;
        while (Long.bitCount(flips) < bits) {
            flips |= 1L << random.nextInt(HashIndex.BITS);
        }
        return hash ^ flips;
    }
}
