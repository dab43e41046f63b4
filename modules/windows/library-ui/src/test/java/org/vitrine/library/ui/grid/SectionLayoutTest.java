package org.vitrine.library.ui.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SectionLayoutTest {
    private final SectionLayout days = new SectionLayout(new int[] {0, 4, 5, 11}, 3, new Dimension(10, 10), 5);

    @Test
    void eachSectionStartsARowUnderItsHeading() {
        assertThat(days.boundsOf(3)).isEqualTo(new Rectangle(0, 15, 10, 10));
        assertThat(days.boundsOf(4)).isEqualTo(new Rectangle(0, 30, 10, 10));
        assertThat(days.height()).isEqualTo(65);
        for (int index = 0; index < days.count(); index++) {
            assertThat(days.nearest(days.boundsOf(index).x + 9, days.boundsOf(index).y + 9))
                    .isEqualTo(index);
        }
    }

    @Test
    void arrowsCrossHeadingsAndShortRows() {
        assertThat(IntStream.of(2, 3, 4, 7, 10).map(days::below)).containsExactly(3, 4, 5, 10, 10);
        assertThat(IntStream.of(1, 3, 4, 7, 10).map(days::above)).containsExactly(1, 0, 3, 4, 7);
    }
}
