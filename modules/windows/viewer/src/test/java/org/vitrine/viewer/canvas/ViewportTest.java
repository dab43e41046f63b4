package org.vitrine.viewer.canvas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Point;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.vitrine.image.api.Region;
import org.vitrine.image.api.Size;

class ViewportTest {
    private static final Size CANVAS = new Size(800, 600);
    private static final Point2D MIDDLE = new Point2D.Double(400, 300);

    @Test
    void aLargeImageFitsAndASmallOneIsNotEnlarged() {
        assertThat(Viewport.fit(new Size(4000, 1000), CANVAS, ViewOrientation.NONE)
                        .covered())
                .isEqualTo(new Rectangle(0, 200, 800, 200));
        assertThat(Viewport.fit(new Size(100, 50), CANVAS, ViewOrientation.NONE).covered())
                .isEqualTo(new Rectangle(350, 275, 100, 50));
    }

    @Property(seed = "1", tries = 200)
    void zoomingKeepsThePointUnderThePointer(
            @ForAll @IntRange(min = 0, max = 799) int x,
            @ForAll @IntRange(min = 0, max = 599) int y,
            @ForAll @DoubleRange(min = 1, max = 32) double scale,
            @ForAll @IntRange(min = 0, max = 3) int quarters,
            @ForAll boolean mirrored) {
        Viewport before = Viewport.fit(new Size(900_000, 700_000), CANVAS, new ViewOrientation(quarters, mirrored))
                .zoomed(1, MIDDLE);
        Point2D pointer = new Point2D.Double(x, y);

        Point2D after = before.zoomed(scale, pointer).toScreen().transform(before.toImage(pointer), null);

        assertThat(after.distance(pointer)).isLessThan(1);
    }

    @Test
    void panningStopsAtTheCorners() {
        Viewport view = Viewport.fit(new Size(40_000, 25_000), CANVAS, ViewOrientation.NONE)
                .zoomed(1, MIDDLE);

        assertThat(view.panned(1e9, 1e9).visibleRegion()).isEqualTo(new Region(0, 0, 800, 600));
        assertThat(view.panned(-1e9, -1e9).visibleRegion()).isEqualTo(new Region(39_200, 24_400, 800, 600));
    }

    @Test
    void keysStepOntoActualSize() {
        Viewport view = Viewport.fit(new Size(1000, 750), CANVAS, ViewOrientation.NONE);

        assertThat(view.nextScale(true)).isEqualTo(1);
        assertThat(view.zoomed(2, MIDDLE).nextScale(false)).isCloseTo(Math.sqrt(2), within(1e-9));
    }

    @Test
    void theLevelNeverHasFewerPixelsThanTheScreen() {
        Viewport view = Viewport.fit(new Size(80_000, 60_000), CANVAS, ViewOrientation.NONE);

        assertThat(Stream.of(4.0, 1.0, 0.51, 0.5, 0.26, 0.25)
                        .map(scale -> view.zoomed(scale, MIDDLE).level()))
                .containsExactly(0, 0, 0, 1, 1, 2);
    }

    @Test
    void theNearestLevelMayBeEnlargedALittle() {
        Viewport view = Viewport.fit(new Size(80_000, 60_000), CANVAS, ViewOrientation.NONE);

        assertThat(Stream.of(4.0, 0.72, 0.7, 0.5, 0.36, 0.35)
                        .map(scale -> view.zoomed(scale, MIDDLE).nearestLevel()))
                .containsExactly(0, 0, 1, 1, 1, 2);
    }

    @Test
    void turningMovesTheTopLeftCornerAsPeopleExpect() {
        Size image = new Size(40, 20);
        Function<ViewOrientation, Point2D> corner =
                turn -> turn.transform(image).transform(new Point(), null);

        assertThat(corner.apply(ViewOrientation.NONE.rotated(1)).distance(20, 0))
                .isZero();
        assertThat(corner.apply(ViewOrientation.NONE.rotated(1).flippedHorizontally())
                        .distance(0, 0))
                .isZero();
        assertThat(corner.apply(ViewOrientation.NONE.flippedVertically()).distance(0, 20))
                .isZero();
    }

    @Test
    void aResizeKeepsTheSpotInTheMiddle() {
        Viewport view = Viewport.fit(new Size(4000, 3000), CANVAS, ViewOrientation.NONE)
                .zoomed(1, MIDDLE)
                .centredOn(new Point(1000, 2000));

        Viewport reshaped = view.reshaped(view.image(), new Size(400, 400), ViewOrientation.NONE.rotated(1));

        assertThat(reshaped.toImage(new Point(200, 200)).distance(1000, 2000)).isLessThan(1);
    }

    @Test
    void theScaleBarHasARoundLength() {
        assertThat(ScaleBar.label(ScaleBar.roundDown(0.037), "mm")).isEqualTo("0.02 mm");
        assertThat(ScaleBar.label(ScaleBar.roundDown(7300), "µm")).isEqualTo("5 mm");
    }
}
