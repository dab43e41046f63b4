package org.vitrine.viewer.canvas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vitrine.viewer.TestImages.image;
import static org.vitrine.viewer.canvas.Arrivals.arrive;

import java.awt.Point;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vitrine.image.api.Region;
import org.vitrine.image.api.Size;

/** Views that take their zoom from the image before, or from the one beside. */
class SharedViewTest {
    private static final Size PHOTO = new Size(4000, 3000);
    private static final Region DETAIL = new Region(600, 1700, 800, 600);

    private final ViewState first = view();
    private final ViewState second = view();
    private final ViewLink link = new ViewLink(List.of(first, second));

    @Test
    void aLinkedImageOfAnotherSizeShowsTheSamePart() {
        open(first, "a", PHOTO);
        open(second, "b", new Size(2000, 1500));

        zoomToDetail(first);
        assertThat(seen(second)).isEqualTo(new Region(300, 850, 400, 300));

        second.move(view -> view.panned(-200, 0));
        assertThat(seen(first).x()).isEqualTo(800);

        second.zoom(view -> 0);
        assertThat(seen(first)).isEqualTo(Region.of(PHOTO));
    }

    @Test
    void anImageThatArrivesLaterJoinsTheOthers() {
        open(first, "a", PHOTO);
        zoomToDetail(first);

        second.show(image("b"), List.of());
        link.join(second);
        arrive(second, new Size(160, 120), true);
        arrive(second, PHOTO, false);

        assertThat(seen(second)).isEqualTo(DETAIL);
    }

    @Test
    void unlinkedViewsMoveAloneUntilTheyAreLinkedAgain() {
        open(first, "a", PHOTO);
        open(second, "b", PHOTO);
        link.setLinked(false, first);

        zoomToDetail(first);
        assertThat(seen(second)).isEqualTo(Region.of(PHOTO));

        link.setLinked(true, first);
        assertThat(seen(second)).isEqualTo(DETAIL);
    }

    @Test
    void aKeptZoomOutlastsSkippedAndSmallImages() {
        first.setKeepsZoom(true);
        open(first, "a", PHOTO);
        zoomToDetail(first);

        first.show(image("skipped"), List.of());
        open(first, "icon", new Size(32, 32));
        open(first, "b", PHOTO);

        assertThat(seen(first)).isEqualTo(DETAIL);
    }

    @Test
    void aKeptZoomKeepsTheSpotOfATurnedView() {
        first.setKeepsZoom(true);
        open(first, "a", PHOTO);
        zoomToDetail(first);
        first.turn(turn -> turn.rotated(1));

        open(first, "b", PHOTO);

        assertThat(seen(first)).isEqualTo(new Region(700, 1600, 600, 800));
    }

    @Test
    void otherwiseTheNextImageIsFitted() {
        open(first, "a", PHOTO);
        zoomToDetail(first);

        open(first, "b", PHOTO);

        assertThat(seen(first)).isEqualTo(Region.of(PHOTO));
    }

    private static ViewState view() {
        ViewState state = new ViewState();
        state.setCanvas(new Size(800, 600));
        return state;
    }

    private static void zoomToDetail(ViewState state) {
        state.move(view -> view.zoomed(1, new Point()).centredOn(new Point(1000, 2000)));
    }

    private static Region seen(ViewState state) {
        return state.viewport().orElseThrow().visibleRegion();
    }

    private static void open(ViewState state, String name, Size size) {
        state.show(image(name), List.of());
        arrive(state, size, false);
    }
}
