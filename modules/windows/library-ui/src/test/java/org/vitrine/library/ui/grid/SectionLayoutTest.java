package org.vitrine.library.ui.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Rectangle;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vitrine.widgets.Tiles;

class SectionLayoutTest {
    private static final int HEADING = 40;
    private final SectionLayout days = new SectionLayout(
            new int[] {0, 4, 5, 11},
            new float[] {1.5f, 0.5f, 1, 1, 1.5f, 1, 1, 1, 1, 1, 1},
            300 + 2 * Tiles.GAP,
            100,
            HEADING);

    @Test
    void picturesKeepTheirShapesAndEachSectionStartsARowUnderItsHeading() {
        assertThat(IntStream.range(0, 5).mapToObj(days::boundsOf))
                .containsExactly(
                        new Rectangle(0, HEADING, 150, 100),
                        new Rectangle(153, HEADING, 50, 100),
                        new Rectangle(206, HEADING, 100, 100),
                        new Rectangle(0, HEADING + 103, 100, 100),
                        new Rectangle(0, 2 * HEADING + 206, 150, 100));
        assertThat(days.height()).isEqualTo(3 * HEADING + 5 * 103);
        for (int index = 0; index < days.count(); index++) {
            assertThat(days.nearest(days.boundsOf(index).x + 49, days.boundsOf(index).y + 99))
                    .isEqualTo(index);
        }
        assertThat(days.nearest(0, days.topOf(1) + 1)).isEqualTo(4);
    }

    @Test
    void arrowsCrossHeadingsAndShortRows() {
        assertThat(IntStream.of(2, 3, 4, 7, 10).map(days::below)).containsExactly(3, 4, 5, 10, 10);
        assertThat(IntStream.of(1, 3, 4, 7, 10).map(days::above)).containsExactly(1, 0, 3, 4, 7);
    }
}
