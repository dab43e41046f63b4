package org.vitrine.viewer.canvas;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.InputStream;
import java.net.URI;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vitrine.image.api.Calibration;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Range;
import org.vitrine.image.api.Region;
import org.vitrine.image.api.Size;
import org.vitrine.image.provider.api.Description;
import org.vitrine.image.provider.api.Picture;
import org.vitrine.image.provider.api.Request;
import org.vitrine.source.api.Entry;
import org.vitrine.viewer.adjust.AdjustedPictures;
import org.vitrine.viewer.adjust.Adjustments;
import org.vitrine.viewer.canvas.ZoomedPainter.Pace;

class ZoomedPainterTest {
    private static final Size SIZE = new Size(1100, 1100);
    private static final Size CANVAS = new Size(700, 600);
    private static final Entry IMAGE = Entry.builder(URI.create("test:/lines"), "lines")
            .content(InputStream::nullInputStream)
            .build();

    private final BufferedImage lines = diagonalLines();
    private final Map<Request, Picture> tiles = new HashMap<>();
    private final ZoomedPainter painter =
            new ZoomedPainter(request -> Optional.ofNullable(tiles.get(request)), new AdjustedPictures());
    private final Picture whole = picture(solid(Color.BLUE));

    @ParameterizedTest
    @ValueSource(doubles = {0.77, 1, 1.37, 8})
    void tilesJoinWithoutSeams(double scale) {
        loadTiles();
        Viewport view = viewAt(scale);
        BufferedImage expected = new BufferedImage(CANVAS.width(), CANVAS.height(), BufferedImage.TYPE_INT_RGB);
        Graphics2D g = expected.createGraphics();
        g.setRenderingHint(
                RenderingHints.KEY_INTERPOLATION,
                scale >= 2
                        ? RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR
                        : RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        g.drawImage(lines, view.toScreen(), null);

        BufferedImage painted = paint(view);

        int worst = 0;
        for (int y = 1; y < CANVAS.height() - 1; y++) {
            for (int x = 1; x < CANVAS.width() - 1; x++) {
                worst = Math.max(worst, Math.abs((expected.getRGB(x, y) & 0xFF) - (painted.getRGB(x, y) & 0xFF)));
            }
        }
        assertThat(worst).isLessThanOrEqualTo(2);
    }

    @Test
    void theWholePictureFillsInUntilTilesArrive() {
        assertThat(new Color(paint(viewAt(1)).getRGB(350, 300))).isEqualTo(Color.BLUE);

        loadTiles();

        assertThat(paint(viewAt(1)).getRGB(350, 300)).isEqualTo(lines.getRGB(512, 512));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.77, 1.37, 8})
    void aDraftHasNoGapsAndIsSmoothedOnceTheZoomStops(double scale) {
        loadTiles();
        Viewport view = viewAt(scale);

        BufferedImage draft = paint(view, Pace.ZOOMING);

        assertThat(IntStream.of(draft.getRGB(0, 0, CANVAS.width(), CANVAS.height(), null, 0, CANVAS.width()))
                        .distinct())
                .containsExactlyInAnyOrder(Color.BLACK.getRGB(), Color.WHITE.getRGB());
        assertThat(painter.isFinished(sceneOf(view), view)).isFalse();

        paint(view, Pace.MOVING);
        assertThat(painter.isFinished(sceneOf(view), view)).isTrue();
    }

    @Test
    void aViewIsFinishedWithTheTilesInIt() {
        loadTiles();
        tiles.keySet().removeIf(tile -> ((Request.Tile) tile).column() == 2);
        Viewport view = viewAt(1.37).centredOn(new Point(750, 512));
        Viewport further = view.panned(-100, 0);

        paint(view);
        assertThat(painter.isFinished(sceneOf(view), view)).isTrue();

        paint(further);
        assertThat(painter.isFinished(sceneOf(further), further)).isFalse();
        loadTiles();
        paint(further);
        assertThat(painter.isFinished(sceneOf(further), further)).isTrue();
    }

    private Viewport viewAt(double scale) {
        return Viewport.fit(SIZE, CANVAS, ViewOrientation.NONE)
                .zoomed(scale, new Point())
                .centredOn(new Point(512, 512));
    }

    private BufferedImage paint(Viewport view) {
        return paint(view, Pace.RESTING);
    }

    /** Paints, and then again where the painter asks for it, as the canvas does. */
    private BufferedImage paint(Viewport view, Pace pace) {
        BufferedImage screen = new BufferedImage(CANVAS.width(), CANVAS.height(), BufferedImage.TYPE_INT_RGB);
        Optional<Rectangle> part = Optional.of(view.covered());
        for (int paintings = 0; part.isPresent(); paintings++) {
            assertThat(paintings).isLessThan(20);
            Graphics2D g = screen.createGraphics();
            g.clip(part.get());
            painter.paint(g, sceneOf(view), view, pace);
            part = painter.improvable(sceneOf(view), view, pace);
        }
        return screen;
    }

    private ZoomedPainter.Scene sceneOf(Viewport view) {
        return new ZoomedPainter.Scene(IMAGE, 0, whole, true, Adjustments.NONE, view.scale(), view.turn());
    }

    private void loadTiles() {
        for (Request.Tile tile : TileFinder.covering(IMAGE, 0, 0, new Rectangle(SIZE.width(), SIZE.height()))) {
            Region region = tile.region(SIZE);
            tiles.put(tile, picture(lines.getSubimage(region.x(), region.y(), region.width(), region.height())));
        }
    }

    private static Picture picture(BufferedImage image) {
        int[] argb = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
        return new Picture(
                new Description("PNG", SIZE, 1, Calibration.NONE, Optional.empty(), false),
                Pixels.ofArgb(image.getWidth(), image.getHeight(), argb, false),
                image,
                new Range(0, 255),
                Optional.empty());
    }

    private static BufferedImage solid(Color colour) {
        BufferedImage image = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, colour.getRGB());
        return image;
    }

    private static BufferedImage diagonalLines() {
        BufferedImage image = new BufferedImage(SIZE.width(), SIZE.height(), BufferedImage.TYPE_INT_RGB);
        for (int y = 0; y < SIZE.height(); y++) {
            for (int x = 0; x < SIZE.width(); x++) {
                image.setRGB(x, y, (x + y) % 5 < 2 ? 0xFFFFFF : 0);
            }
        }
        return image;
    }
}
