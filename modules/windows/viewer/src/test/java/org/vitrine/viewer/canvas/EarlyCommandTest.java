package org.vitrine.viewer.canvas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vitrine.viewer.TestImages.image;
import static org.vitrine.viewer.canvas.Arrivals.arrive;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vitrine.image.api.Size;

/** Commands that need true values, given before the picture is there. */
class EarlyCommandTest {
    private static final Size PHOTO = new Size(4000, 3000);

    private final ViewState state = new ViewState();
    private final List<Size> served = new ArrayList<>();

    @Test
    void itWaitsForTheSharpPictureAndRunsOnce() {
        state.show(image("a"), List.of());
        command();
        arrive(state, new Size(160, 120), true);
        assertThat(served).isEmpty();

        arrive(state, PHOTO, false);
        arrive(state, PHOTO, false);

        assertThat(served).containsExactly(PHOTO);
    }

    @Test
    void itRunsAtOnceOnASharpPicture() {
        state.show(image("a"), List.of());
        arrive(state, PHOTO, false);

        command();

        assertThat(served).containsExactly(PHOTO);
    }

    @Test
    void itNeverReachesTheNextImage() {
        state.show(image("a"), List.of());
        command();

        state.show(image("b"), List.of());
        arrive(state, PHOTO, false);

        assertThat(served).isEmpty();
    }

    private void command() {
        state.whenSharp(whole -> served.add(whole.description().size()));
    }
}
