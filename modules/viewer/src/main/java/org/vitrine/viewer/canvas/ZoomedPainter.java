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
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vitrine.image.api.Region;
import org.vitrine.image.api.Size;
import org.vitrine.image.provider.api.Picture;
import org.vitrine.image.provider.api.Request;
import org.vitrine.shell.api.Palette;
import org.vitrine.source.api.Entry;
import org.vitrine.viewer.adjust.AdjustedPictures;
import org.vitrine.viewer.adjust.Adjustments;

/**
 * Paints a zoomed view as square cells that are fixed to the picture, so that panning only copies finished cells. Each
 * cell is scaled from its tiles joined edge to edge, which is why no seam shows at any zoom.
 */
final class ZoomedPainter {
    private static final int CELL = 256;
    private static final double CRISP_FROM = 2;
    private static final int COARSER_LEVELS_TRIED = 3;

    /** All that a cell's pixels depend on, apart from which tiles have arrived. */
    record Scene(
            Entry image, int page, Picture whole, boolean tiled, Adjustments adjustments, double scale, Turn turn) {}

    private record Place(long column, long row) {}

    /** @param missing how many of its tiles had not arrived */
    private record Cell(BufferedImage image, int missing) {}

    private final Function<Request, Optional<Picture>> cache;
    private final AdjustedPictures adjusted;
    private final BufferedImage joined = new BufferedImage(2 * CELL + 8, 2 * CELL + 8, BufferedImage.TYPE_INT_ARGB_PRE);
    private final Deque<BufferedImage> spare = new ArrayDeque<>();
    private Map<Place, Cell> cells = new HashMap<>();
    private @Nullable Scene painted;
    private @Nullable BufferedImage draft;

    ZoomedPainter(Function<Request, Optional<Picture>> cache, AdjustedPictures adjusted) {
        this.cache = cache;
        this.adjusted = adjusted;
    }

    void release() {
        cells.clear();
        spare.clear();
        draft = null;
        painted = null;
    }

    void paint(Graphics2D g, Scene scene, Viewport view) {
        if (!scene.equals(painted)) {
            recycle();
            painted = scene;
        }
        Rectangle covered = view.covered();
        g.clip(covered);
        Map<Place, Cell> shown = new HashMap<>();
        long left = (long) view.left();
        long top = (long) view.top();
        for (long row = (covered.y - top) / CELL; top + row * CELL < covered.getMaxY(); row++) {
            for (long column = (covered.x - left) / CELL; left + column * CELL < covered.getMaxX(); column++) {
                Place place = new Place(column, row);
                int x = (int) (left + column * CELL);
                int y = (int) (top + row * CELL);
                Cell cell = upToDate(cells.remove(place), scene, view, x, y);
                shown.put(place, cell);
                g.drawImage(cell.image(), x, y, null);
            }
        }
        recycle();
        cells = shown;
    }

    /** Unsmoothed and in one piece, for while the zoom changes and every cell would have to be made again. */
    void paintDraft(Graphics2D screen, Scene scene, Viewport view) {
        Size canvas = view.canvas();
        if (draft == null || draft.getWidth() != canvas.width() || draft.getHeight() != canvas.height()) {
            draft = new BufferedImage(canvas.width(), canvas.height(), BufferedImage.TYPE_INT_RGB);
        }
        Region seen = view.visibleRegion();
        Rectangle area = new Rectangle(seen.x(), seen.y(), seen.width(), seen.height());
        int level = view.level();
        Graphics2D g = draft.createGraphics();
        g.transform(view.toScreen());
        if (!scene.tiled() || missingTiles(scene, level, Tiles.atLevel(area, level, view.image())) > 0) {
            BufferedImage whole = adjusted.of(scene.whole(), scene.adjustments());
            g.drawImage(whole, 0, 0, view.image().width(), view.image().height(), null);
            drawTiles(g, scene, level + 1, 0, Tiles.atLevel(area, level + 1, view.image()));
        }
        drawTiles(g, scene, level, 0, Tiles.atLevel(area, level, view.image()));
        g.dispose();
        screen.clip(view.covered());
        screen.drawImage(draft, 0, 0, null);
    }

    private void recycle() {
        cells.values().forEach(cell -> spare.push(cell.image()));
        cells.clear();
    }

    private Cell upToDate(@Nullable Cell old, Scene scene, Viewport view, int x, int y) {
        if (old != null && old.missing() == 0) {
            return old;
        }
        AffineTransform toCell = AffineTransform.getTranslateInstance(-x, -y);
        toCell.concatenate(view.toScreen());
        Rectangle2D area = Viewport.inverse(toCell)
                .createTransformedShape(new Rectangle(CELL, CELL))
                .getBounds2D();
        int level = view.level();
        Rectangle source = Tiles.atLevel(area, level, view.image());
        int missing = scene.tiled() ? missingTiles(scene, level, source) : 0;
        if (old != null && old.missing() == missing) {
            return old;
        }
        BufferedImage image = old != null
                ? old.image()
                : spare.isEmpty() ? new BufferedImage(CELL, CELL, BufferedImage.TYPE_INT_RGB) : spare.pop();
        join(scene, view, area, source, missing > 0);
        Graphics2D g = image.createGraphics();
        g.setPaint(scene.whole().pixels().hasAlpha() ? Palette.chequerboard(0, 0) : Palette.surround());
        g.fillRect(0, 0, CELL, CELL);
        g.setRenderingHint(
                RenderingHints.KEY_INTERPOLATION,
                view.scale() >= CRISP_FROM
                        ? RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR
                        : RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        toCell.scale(Math.scalb(1.0, level), Math.scalb(1.0, level));
        toCell.translate(source.x, source.y);
        g.drawImage(joined.getSubimage(0, 0, source.width, source.height), toCell, null);
        g.dispose();
        return new Cell(image, missing);
    }

    private int missingTiles(Scene scene, int level, Rectangle source) {
        return (int) Tiles.covering(scene.image(), scene.page(), level, source).stream()
                .filter(tile -> cache.apply(tile).isEmpty())
                .count();
    }

    /** Gathers the level's pixels for one cell. Holes are filled from the whole picture and the nearest other levels. */
    private void join(Scene scene, Viewport view, Rectangle2D area, Rectangle source, boolean holes) {
        int level = view.level();
        Graphics2D g = joined.createGraphics();
        g.clipRect(0, 0, source.width, source.height);
        g.setComposite(AlphaComposite.Src);
        g.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        g.translate(-source.x, -source.y);
        if (holes || !scene.tiled()) {
            BufferedImage whole = adjusted.of(scene.whole(), scene.adjustments());
            Size size = Request.Tile.levelSize(view.image(), level);
            g.drawImage(
                    whole,
                    AffineTransform.getScaleInstance(
                            (double) size.width() / whole.getWidth(), (double) size.height() / whole.getHeight()),
                    null);
        }
        if (scene.tiled()) {
            for (int other = holes ? level + COARSER_LEVELS_TRIED : level; other > level; other--) {
                if (Request.Tile.levelSize(view.image(), other).width()
                        > scene.whole().pixels().width()) {
                    drawTiles(g, scene, other, level, Tiles.atLevel(area, other, view.image()));
                }
            }
            if (holes && level > 0) {
                drawTiles(g, scene, level - 1, level, Tiles.atLevel(area, level - 1, view.image()));
            }
            drawTiles(g, scene, level, level, source);
        }
        g.dispose();
    }

    private void drawTiles(Graphics2D g, Scene scene, int level, int targetLevel, Rectangle source) {
        double factor = Math.scalb(1.0, level - targetLevel);
        for (Request.Tile tile : Tiles.covering(scene.image(), scene.page(), level, source)) {
            AffineTransform place = AffineTransform.getScaleInstance(factor, factor);
            place.translate((double) tile.column() * Request.Tile.SIDE, (double) tile.row() * Request.Tile.SIDE);
            cache.apply(tile).ifPresent(picture -> g.drawImage(adjusted.of(picture, scene.adjustments()), place, null));
        }
    }
}
