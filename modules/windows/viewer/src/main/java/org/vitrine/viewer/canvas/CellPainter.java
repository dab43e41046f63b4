package org.vitrine.viewer.canvas;

import java.awt.AlphaComposite;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vitrine.image.api.Size;
import org.vitrine.image.provider.api.Picture;
import org.vitrine.image.provider.api.PixelShape;
import org.vitrine.image.provider.api.Request;
import org.vitrine.viewer.adjust.AdjustedPictures;
import org.vitrine.viewer.canvas.ZoomedPainter.Scene;
import org.vitrine.widgets.ThemeColours;

/** Draws one square of a zoomed view from the tiles that have arrived, as a quick draft or smoothly. */
final class CellPainter {
    static final int SIDE = 256;

    private static final double CRISP_FROM = 2;

    /** Counted from the view's own level, the best first. */
    private static final List<Integer> OTHER_LEVELS = List.of(-1, 1, 2, 3);

    /**
     * Where a cell lies.
     *
     * @param toCell from the image's pixels to the cell's
     * @param area in the image's pixels
     * @param source the pixels of the view's level that drawing it reads
     */
    record Spot(Scene scene, Viewport view, AffineTransform toCell, Rectangle2D area, Rectangle source) {
        static Spot at(Scene scene, Viewport view, Rectangle bounds) {
            AffineTransform toCell = AffineTransform.getTranslateInstance(-bounds.x, -bounds.y);
            toCell.concatenate(view.toScreen());
            Rectangle2D area = Viewport.inverse(toCell)
                    .createTransformedShape(new Rectangle(bounds.getSize()))
                    .getBounds2D();
            return new Spot(scene, view, toCell, area, TileFinder.atLevel(area, view.level(), view.image()));
        }

        /** The image's pixels along one of the level's. */
        double step() {
            return Math.scalb(1.0, view.level());
        }

        List<Request.Tile> tiles(int level, Rectangle2D part) {
            return TileFinder.covering(
                    scene.image(), scene.page(), level, TileFinder.atLevel(part, level, view.image()));
        }

        /** Whether the level's pixels are the screen's, so that there is nothing to smooth. */
        boolean isCopy() {
            return scene.tiled()
                    && view.scale() * step() == 1
                    && view.turn().shape().equals(PixelShape.SQUARE);
        }
    }

    private final Function<Request, Optional<Picture>> cache;
    private final AdjustedPictures adjusted;
    private @Nullable BufferedImage joined;

    CellPainter(Function<Request, Optional<Picture>> cache, AdjustedPictures adjusted) {
        this.cache = cache;
        this.adjusted = adjusted;
    }

    List<Request.Tile> missingTiles(Spot spot) {
        return spot.scene().tiled() ? missing(spot.tiles(spot.view().level(), spot.area())) : List.of();
    }

    private List<Request.Tile> missing(List<Request.Tile> tiles) {
        return tiles.stream().filter(tile -> cache.apply(tile).isEmpty()).toList();
    }

    /** Takes the nearest pixel, straight from the tiles. */
    void draft(Spot spot, BufferedImage cell) {
        if (hasAlpha(spot)) {
            // Tiles must replace what stands in for them before anything is blended.
            join(spot, RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR, cell);
            return;
        }
        Graphics2D g = onGround(spot, cell);
        draft(spot, g);
        g.dispose();
    }

    /** The same for an opaque image, onto any surface. */
    void draft(Spot spot, Graphics2D g) {
        g.transform(fromLevel(spot));
        drawLevel(g, spot);
    }

    /** Scales its tiles joined edge to edge, which is why no seam shows at any zoom. */
    void smooth(Spot spot, BufferedImage cell) {
        join(spot, RenderingHints.VALUE_INTERPOLATION_BILINEAR, cell);
    }

    private void join(Spot spot, Object interpolation, BufferedImage cell) {
        Rectangle source = spot.source();
        BufferedImage gathered = joined(hasAlpha(spot)).getSubimage(0, 0, source.width, source.height);
        Graphics2D gathering = gathered.createGraphics();
        gathering.setComposite(AlphaComposite.Src);
        gathering.setRenderingHint(RenderingHints.KEY_INTERPOLATION, interpolation);
        gathering.translate(-source.x, -source.y);
        drawLevel(gathering, spot);
        gathering.dispose();

        Graphics2D g = onGround(spot, cell);
        if (spot.view().scale() < CRISP_FROM) {
            g.setRenderingHint(RenderingHints.KEY_INTERPOLATION, interpolation);
        }
        AffineTransform place = fromLevel(spot);
        place.translate(source.x, source.y);
        g.drawImage(gathered, place, null);
        g.dispose();
    }

    private static Graphics2D onGround(Spot spot, BufferedImage cell) {
        Graphics2D g = cell.createGraphics();
        Size image = spot.view().image();
        if (hasAlpha(spot) || !new Rectangle(image.width(), image.height()).contains(spot.area())) {
            g.setPaint(hasAlpha(spot) ? ThemeColours.chequerboard(0, 0) : ThemeColours.surround());
            g.fillRect(0, 0, cell.getWidth(), cell.getHeight());
        }
        return g;
    }

    private BufferedImage joined(boolean alpha) {
        int type = alpha ? BufferedImage.TYPE_INT_ARGB_PRE : BufferedImage.TYPE_INT_RGB;
        if (joined == null || joined.getType() != type) {
            joined = new BufferedImage(2 * SIDE + 8, 2 * SIDE + 8, type);
        }
        return joined;
    }

    /** Draws in the level's pixels. */
    private void drawLevel(Graphics2D g, Spot spot) {
        if (!spot.scene().tiled()) {
            drawWhole(g, spot);
            return;
        }
        List<Request.Tile> tiles = spot.tiles(spot.view().level(), spot.area());
        for (Request.Tile tile : missing(tiles)) {
            // A pixel wider, so that rounding leaves no gap beside its neighbours.
            Rectangle hole = TileFinder.boundsOf(tile);
            hole.grow(1, 1);
            Graphics2D within = (Graphics2D) g.create();
            within.clip(hole);
            Rectangle2D area = AffineTransform.getScaleInstance(spot.step(), spot.step())
                    .createTransformedShape(hole)
                    .getBounds2D();
            fillHole(within, spot, area.createIntersection(spot.area()));
            within.dispose();
        }
        drawTiles(g, spot, tiles);
    }

    /** From the nearest other levels, and at last from the whole picture. */
    private void fillHole(Graphics2D g, Spot spot, Rectangle2D area) {
        Deque<List<Request.Tile>> layers = new ArrayDeque<>();
        boolean filled = false;
        for (int offset : OTHER_LEVELS) {
            int level = spot.view().level() + offset;
            if (!filled && level >= 0 && TileFinder.beats(spot.scene().whole(), spot.view(), level)) {
                layers.push(spot.tiles(level, area));
                filled = missing(layers.element()).isEmpty();
            }
        }
        if (!filled) {
            drawWhole(g, spot);
        }
        layers.forEach(tiles -> drawTiles(g, spot, tiles));
    }

    private void drawWhole(Graphics2D g, Spot spot) {
        Size size = Request.Tile.levelSize(spot.view().image(), spot.view().level());
        BufferedImage whole = adjusted.of(spot.scene().whole(), spot.scene().adjustments());
        g.drawImage(
                whole,
                AffineTransform.getScaleInstance(
                        (double) size.width() / whole.getWidth(), (double) size.height() / whole.getHeight()),
                null);
    }

    private void drawTiles(Graphics2D g, Spot spot, List<Request.Tile> tiles) {
        for (Request.Tile tile : tiles) {
            double factor = Math.scalb(1.0, tile.level() - spot.view().level());
            AffineTransform place = AffineTransform.getScaleInstance(factor, factor);
            place.translate((double) tile.column() * Request.Tile.SIDE, (double) tile.row() * Request.Tile.SIDE);
            cache.apply(tile)
                    .ifPresent(picture ->
                            g.drawImage(adjusted.of(picture, spot.scene().adjustments()), place, null));
        }
    }

    private static AffineTransform fromLevel(Spot spot) {

        AffineTransform transform = new AffineTransform(spot.toCell());
        transform.scale(spot.step(), spot.step());
        return transform;
    }

    private static boolean hasAlpha(Spot spot) {
        return spot.scene().whole().pixels().hasAlpha();
    }
}
