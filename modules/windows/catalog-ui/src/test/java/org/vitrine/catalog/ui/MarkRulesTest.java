package org.vitrine.catalog.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vitrine.marks.api.Marks;

class MarkRulesTest {
    private static final Marks REJECTED = Marks.NONE.withRating(Marks.REJECTED);

    @Test
    void starsFilterAsALowerBoundAndRejectionOnItsOwn() {
        List<Marks> all = List.of(REJECTED, Marks.NONE, Marks.NONE.withRating(2), Marks.NONE.withRating(4));
        BiFunction<Marks, Boolean, Stream<Integer>> passing = (wanted, hide) -> all.stream()
                .filter(marks -> MarkFilter.passes(marks, wanted, hide))
                .map(Marks::rating);

        assertThat(passing.apply(Marks.NONE.withRating(2), false)).containsExactly(2, 4);
        assertThat(passing.apply(REJECTED, true)).containsExactly(-1);
        assertThat(passing.apply(Marks.NONE, true)).containsExactly(0, 2, 4);
        assertThat(passing.apply(Marks.NONE, false)).containsExactly(-1, 0, 2, 4);
    }

    @Test
    void aLabelFiltersInAnyLetterCase() {
        assertThat(MarkFilter.passes(Marks.NONE.withLabel("red"), Marks.NONE.withLabel("Red"), false))
                .isTrue();
        assertThat(MarkFilter.passes(Marks.NONE.withLabel("Blue"), Marks.NONE.withLabel("Red"), false))
                .isFalse();
    }

    @Test
    void severalImagesShowOnlyWhatTheyShare() {
        Marks first = Marks.NONE
                .withFavourite(true)
                .withRating(3)
                .withTags(List.of("sea", "Rome"))
                .withNote("a");
        Marks second = Marks.NONE
                .withFavourite(true)
                .withRating(4)
                .withTags(List.of("rome"))
                .withNote("b");

        assertThat(MarksTopComponent.shared(List.of(first, second)))
                .isEqualTo(Marks.NONE.withFavourite(true).withTag("Rome"));
    }

    @Test
    void completionIgnoresAccentsAndPutsPrefixesFirst() {
        assertThat(TagEditor.matching(" ete", List.of("Crete", "sea", "Été"))).containsExactly("Été", "Crete");
        assertThat(TagEditor.matching("", List.of("sea"))).isEmpty();
    }
}
