package org.vitrine.viewer.canvas;

import java.awt.Graphics2D;
import java.awt.GraphicsDevice;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vitrine.image.api.Size;
import org.vitrine.image.provider.api.Picture;
import org.vitrine.image.provider.api.Request;
import org.vitrine.source.api.Entry;
import org.vitrine.viewer.adjust.AdjustedPictures;
import org.vitrine.viewer.adjust.Adjustments;
import org.vitrine.viewer.canvas.CellPainter.Spot;

/**
 * Paints a zoomed view as square cells that are fixed to the picture, so that panning only copies finished cells. A
 * painting smooths as many as fit into a frame and drafts the others, which later paintings improve.
 */
final class ZoomedPainter {
    private static final long SMOOTHING_NANOS = TimeUnit.MILLISECONDS.toNanos(4);
    private static final int CELLS_PER_IMPROVEMENT = 6;

    /** All that a cell's pixels depend on, apart from which tiles have arrived. */
    record Scene(
            Entry image,
            int page,
            Picture whole,
            boolean tiled,
            Adjustments adjustments,
            double scale,
            ViewOrientation turn) {}

    /** How soon the cells are likely to be replaced, and so which are worth smoothing. */
    enum Pace {
        /** None is. */
        ZOOMING,
        /** Those that have all their tiles are. */
        MOVING,
        RESTING
    }

    private record Place(long column, long row) {
        Rectangle boundsIn(Viewport view) {
            return new Rectangle(
                    (int) ((long) view.left() + column * CellPainter.SIDE),
                    (int) ((long) view.top() + row * CellPainter.SIDE),
                    CellPainter.SIDE,
                    CellPainter.SIDE);
        }
    }

    /** @param missing its tiles that had not arrived. Those under a part that is out of view are not even asked for. */
    private record Cell(BufferedImage image, List<Request.Tile> missing, boolean smooth) {
        boolean isFinishedIn(Viewport view) {
            return smooth && !TileFinder.isAnyInView(missing, view);
        }
    }

    private enum Work {
        NONE,
        DRAFT,
        COPY,
        SMOOTH
    }

    private final CellPainter painter;
    private final Deque<BufferedImage> spare = new ArrayDeque<>();
    private Map<Place, Cell> cells = new HashMap<>();
    private @Nullable Scene painted;
    private @Nullable BufferedImage draft;

    ZoomedPainter(Function<Request, Optional<Picture>> cache, AdjustedPictures adjusted) {
        painter = new CellPainter(cache, adjusted);
    }

    void release() {
        cells.clear();
        spare.clear();
        draft = null;
        painted = null;
    }

    void paint(Graphics2D g, Scene scene, Viewport view, Pace pace) {
        if (!scene.equals(painted)) {
            recycle();
            painted = scene;
        }
        g.clip(view.covered());
        if (isDraftedWhole(scene, pace)) {
            paintDraft(g, scene, view);
            return;
        }
        Rectangle clip = g.getClipBounds();
        long deadline = System.nanoTime() + SMOOTHING_NANOS;
        boolean smoothedAny = false;
        Map<Place, Cell> shown = new HashMap<>();
        for (Place place : placesIn(view)) {
            Rectangle bounds = place.boundsIn(view);
            Cell cell = cells.remove(place);
            if (bounds.intersects(clip)) {
                Cell old = cell;
                cell = upToDate(old, scene, view, bounds, pace, !smoothedAny || System.nanoTime() < deadline);
                smoothedAny |= !cell.equals(old) && cell.smooth();
                g.drawImage(cell.image(), bounds.x, bounds.y, null);
            }
            if (cell != null) {
                shown.put(place, cell);
            }
        }
        recycle();
        cells = shown;
    }

    /** A part of the canvas that would look better if it were painted again, small enough for one frame. */
    Optional<Rectangle> improvable(Scene scene, Viewport view, Pace pace) {
        if (isDraftedWhole(scene, pace)) {
            return Optional.empty();
        }
        return placesIn(view).stream()
                .filter(place -> canImprove(scene.equals(painted) ? cells.get(place) : null, scene, view, place, pace))
                .limit(CELLS_PER_IMPROVEMENT)
                .map(place -> place.boundsIn(view))
                .reduce(Rectangle::union);
    }

    /** Whether the view was painted with all the detail that its zoom calls for. */
    boolean isFinished(Scene scene, Viewport view) {
        return scene.equals(painted)
                && placesIn(view).stream().map(cells::get).allMatch(cell -> cell != null && cell.isFinishedIn(view));
    }

    /** No cell outlasts a frame while the zoom changes. */
    private static boolean isDraftedWhole(Scene scene, Pace pace) {
        return pace == Pace.ZOOMING && !scene.whole().pixels().hasAlpha();
    }

    private void paintDraft(Graphics2D g, Scene scene, Viewport view) {
        Size canvas = view.canvas();
        Spot all = Spot.at(scene, view, new Rectangle(canvas.width(), canvas.height()));
        if (g.getDeviceConfiguration().getDevice().getType() == GraphicsDevice.TYPE_IMAGE_BUFFER) {
            painter.draft(all, g);
            return;
        }
        // A graphics card would be sent every tile again, so they are put together first.
        if (draft == null || draft.getWidth() != canvas.width() || draft.getHeight() != canvas.height()) {
            draft = new BufferedImage(canvas.width(), canvas.height(), BufferedImage.TYPE_INT_RGB);
        }
        painter.draft(all, draft);
        g.drawImage(draft, 0, 0, null);
    }

    private boolean canImprove(@Nullable Cell cell, Scene scene, Viewport view, Place place, Pace pace) {
        if (cell == null || cell.isFinishedIn(view)) {
            return cell == null;
        }
        Rectangle bounds = place.boundsIn(view);
        Spot spot = Spot.at(scene, view, bounds);
        return workFor(cell, spot, painter.missingTiles(spot), pace) != Work.NONE;
    }

    private static Work workFor(@Nullable Cell old, Spot spot, List<Request.Tile> missing, Pace pace) {
        boolean complete = !TileFinder.isAnyInView(missing, spot.view());
        if (complete && spot.isCopy()) {
            return Work.COPY;
        }
        if (pace == Pace.RESTING || (pace == Pace.MOVING && complete)) {
            return old != null && old.smooth() && old.missing().equals(missing) ? Work.NONE : Work.SMOOTH;
        }
        return old == null ? Work.DRAFT : Work.NONE;
    }

    private Cell upToDate(@Nullable Cell old, Scene scene, Viewport view, Rectangle bounds, Pace pace, boolean inTime) {
        if (old != null && old.isFinishedIn(view)) {
            return old;
        }
        Spot spot = Spot.at(scene, view, bounds);
        List<Request.Tile> missing = painter.missingTiles(spot);
        Work work = workFor(old, spot, missing, pace);
        boolean smooths = work == Work.SMOOTH && inTime;
        if (old != null && !smooths && work != Work.COPY) {
            return old;
        }
        BufferedImage image = old != null ? old.image() : blank();
        if (smooths) {
            painter.smooth(spot, image);
        } else {
            painter.draft(spot, image);
        }
        return new Cell(image, missing, smooths || work == Work.COPY);
    }

    private BufferedImage blank() {
        return spare.isEmpty()
                ? new BufferedImage(CellPainter.SIDE, CellPainter.SIDE, BufferedImage.TYPE_INT_RGB)
                : spare.pop();
    }

    private void recycle() {
        cells.values().forEach(cell -> spare.push(cell.image()));
        cells.clear();
    }

    private static List<Place> placesIn(Viewport view) {
        Rectangle covered = view.covered();
        long left = (long) view.left();
        long top = (long) view.top();
        int side = CellPainter.SIDE;
        List<Place> places = new ArrayList<>();
        for (long row = (covered.y - top) / side; top + row * side < covered.getMaxY(); row++) {
            for (long column = (covered.x - left) / side; left + column * side < covered.getMaxX(); column++) {
                places.add(new Place(column, row));
            }
        }
        return places;
    }
}
