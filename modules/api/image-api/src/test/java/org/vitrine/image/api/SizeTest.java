package org.vitrine.image.api;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SizeTest {

    @Test
    void fitsByTheTighterSide() {
        assertThat(new Size(6000, 4000).fitInto(new Size(1920, 1080))).isEqualTo(new Size(1620, 1080));
        assertThat(new Size(6000, 1000).fitInto(new Size(1920, 1080))).isEqualTo(new Size(1920, 320));
    }

    @Test
    void neverGrows() {
        assertThat(new Size(30, 20).fitInto(new Size(256, 256))).isEqualTo(new Size(30, 20));
    }

    @Test
    void keepsOnePixelOfAThinImage() {
        assertThat(new Size(1, 1_000_000).fitInto(new Size(256, 256))).isEqualTo(new Size(1, 256));
    }

    @Test
    void countsAnAreaPastTheRangeOfAnInt() {
        assertThat(new Size(100_000, 100_000).area()).isEqualTo(10_000_000_000L);
    }
}
