package org.vitrine.viewer.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vitrine.viewer.TestImages.image;
import static org.vitrine.viewer.TestImages.images;

import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.vitrine.source.api.Entry;

class ComparisonTest {
    private final Comparison comparison = new Comparison();

    @Test
    void holdsFourAndEachOnce() {
        assertThat(comparison.add(images("abab"))).isTrue();
        assertThat(comparison.add(images("bcde"))).isFalse();
        assertThat(comparison.add(images("a"))).isTrue();

        assertThat(names()).isEqualTo("abcd");
    }

    @Test
    void theActiveImageStaysActiveWhenAnotherGoes() {
        comparison.add(images("abc"));
        comparison.activate(1);

        comparison.remove(image("a").location());

        assertThat(comparison.active().map(Entry::name)).contains("b");
    }

    @Test
    void removingTheLastActivatesTheOneBefore() {
        comparison.add(images("ab"));
        comparison.activate(9);

        comparison.remove(image("b").location());
        assertThat(comparison.active().map(Entry::name)).contains("a");

        comparison.remove(image("a").location());
        assertThat(comparison.active()).isEmpty();
    }

    @Test
    void candidatesSkipWhatIsBeingComparedAndStopAtTheEnds() {
        comparison.add(images("bc"));

        assertThat(comparison.candidate(images("abcd"), 1).map(Entry::name)).contains("d");
        assertThat(comparison.candidate(images("abcd"), -1).map(Entry::name)).contains("a");
        assertThat(comparison.candidate(images("abc"), 1)).isEmpty();
        assertThat(comparison.candidate(images("xyz"), -1).map(Entry::name)).contains("z");
    }

    @Test
    void aMovedImageKeepsItsPlaceUnlessItReplacedAnother() {
        comparison.add(images("abc"));

        comparison.replace(image("b").location(), image("x"));
        assertThat(names()).isEqualTo("axc");

        comparison.replace(image("a").location(), image("c"));
        assertThat(names()).isEqualTo("xc");
    }

    private String names() {
        return comparison.images().stream().map(Entry::name).collect(Collectors.joining());
    }
}
