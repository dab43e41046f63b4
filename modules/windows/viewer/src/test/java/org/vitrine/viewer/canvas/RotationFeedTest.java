package org.vitrine.viewer.canvas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vitrine.viewer.TestImages.image;
import static org.vitrine.viewer.canvas.Arrivals.arrive;

import java.awt.EventQueue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.vitrine.image.api.Size;
import org.vitrine.image.provider.api.Rotation;
import org.vitrine.source.api.Entry;
import org.vitrine.widgets.ImageRotations;

class RotationFeedTest {
    private static final Size PHOTO = new Size(4000, 3000);

    private final ViewState state = new ViewState();
    private final Semaphore changes = new Semaphore(0);
    private final RotationFeed feed = new RotationFeed(state, changes::release);
    private final Map<String, Rotation> known = new HashMap<>();
    private final List<String> asked = new ArrayList<>();

    @BeforeEach
    void followKnownRotations() {
        state.setCanvas(new Size(800, 600));
        feed.follow(new ImageRotations() {
            @Override
            public Optional<Rotation> peek(Entry image) {
                asked.add(image.name());
                return Optional.ofNullable(known.get(image.name()));
            }

            @Override
            public Rotation read(Entry image) {
                throw new AssertionError("The view must not block");
            }

            @Override
            public void onChange(Runnable listener) {}
        });
        changes.drainPermits();
    }

    @Test
    void aFirstPictureDoesNotWaitAndNeighboursAreAskedForAhead() {
        state.show(image("a"), List.of(image("b")));

        assertThat(feed.update()).isTrue();
        assertThat(asked).containsExactly("a", "b");
    }

    @Test
    void aLaterPictureWaitsForItsRotation() {
        pageTo("a");
        assertThat(pageTo("b")).isFalse();

        known.put("b", Rotation.ofDegrees(90));

        assertThat(feed.update()).isTrue();
        assertThat(state.overviewBounds()).isEqualTo(new Size(600, 800));
    }

    @Test
    void slowRotationsHoldUpOnlyOnePicture() throws Exception {
        pageTo("a");
        EventQueue.invokeAndWait(() -> pageTo("b"));

        changes.acquire();

        assertThat(feed.update()).isTrue();
        assertThat(pageTo("c")).isTrue();
    }

    @Test
    void theViewTurnsOnTopOfItAndOnlyThatTurnIsKeptWhilePaging() {
        known.putAll(Map.of("a", Rotation.ofDegrees(90), "b", Rotation.NONE));
        state.setKeepsZoom(true);
        pageTo("a");
        arrive(state, PHOTO, false);

        state.turn(ViewOrientation::flippedHorizontally);
        assertThat(shownTurn()).isEqualTo(ViewOrientation.NONE.rotated(1).flippedHorizontally());

        pageTo("b");
        arrive(state, PHOTO, false);
        assertThat(shownTurn()).isEqualTo(ViewOrientation.NONE.flippedHorizontally());
    }

    private boolean pageTo(String name) {
        state.show(image(name), List.of());
        return feed.update();
    }

    private ViewOrientation shownTurn() {
        return state.viewport().orElseThrow().turn();
    }
}
