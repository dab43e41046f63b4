package org.vitrine.regions.ui.edit;

import java.awt.Cursor;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vitrine.image.api.Size;
import org.vitrine.marks.api.Annotation;
import org.vitrine.marks.api.Annotation.Shape;
import org.vitrine.source.api.Entry;
import org.vitrine.viewer.api.ViewerHost;

/** Paints regions on the canvas and gives them the mouse. A press that it has no use for is left to pan. */
public final class CanvasTool extends MouseAdapter {
    /** A region that covers more of the canvas moves by its outline only, so that the picture can still be dragged. */
    private static final double MOST_COVERED = 0.75;

    private final ViewerHost viewer;
    private final RegionEditor editor;
    private @Nullable Gesture gesture;
    private Optional<Entry> image = Optional.empty();
    private Optional<Shape> tool = Optional.empty();

    private CanvasTool(ViewerHost viewer, RegionEditor editor) {
        this.viewer = viewer;
        this.editor = editor;
    }

    public static void install(ViewerHost viewer, RegionEditor editor) {
        CanvasTool tool = new CanvasTool(viewer, editor);
        viewer.addTool(tool);
        viewer.addOverlay(tool::paint);
        viewer.canvas().addKeyListener(new CanvasKeys(tool, editor));
        editor.onChange(tool::follow);
        tool.follow();
    }

    @Override
    public void mousePressed(MouseEvent event) {
        if (event.getButton() == MouseEvent.BUTTON1) {
            if (gesture == null) {
                gesture = view().flatMap(view -> begin(event, view)).orElse(null);
            }
            if (gesture != null || tool.isPresent()) {
                event.consume();
            }
        }
    }

    @Override
    public void mouseDragged(MouseEvent event) {
        Gesture current = gesture;
        if (current != null) {
            view().ifPresent(view -> current.moveTo(event.getPoint(), view));
            repaint();
        }
    }

    @Override
    public void mouseMoved(MouseEvent event) {
        if (gesture instanceof PolygonSketch) {
            mouseDragged(event);
        }
        showCursor(view().map(view -> cursorAt(event.getPoint(), view)).orElse(Cursor.DEFAULT_CURSOR));
    }

    @Override
    public void mouseReleased(MouseEvent event) {
        Gesture current = gesture;
        if (current != null && event.getButton() == MouseEvent.BUTTON1) {
            if (view().map(view -> current.release(event.getPoint(), view)).orElse(true)) {
                gesture = null;
            }
            repaint();
        }
    }

    @Override
    public void mouseClicked(MouseEvent event) {
        if (tool.isPresent()) {
            event.consume();
        } else if (event.getButton() == MouseEvent.BUTTON1) {
            view().ifPresent(view -> editor.select(view.regionAt(editor.inSight(), event.getPoint(), editor.isOpen())
                    .orElse(null)));
        }
    }

    Optional<Gesture> gesture() {
        return Optional.ofNullable(gesture);
    }

    void endGesture() {
        gesture = null;
        repaint();
    }

    void repaint() {
        viewer.canvas().repaint();
    }

    private Optional<Gesture> begin(MouseEvent event, CanvasGeometry view) {
        Point2D pointer = event.getPoint();
        Annotation.Point start = view.toImage(pointer);
        Size size = editor.size().orElseThrow();
        Optional<Gesture> reshaping = editor.selectedInSight()
                .flatMap(region -> view.handleAt(region, pointer)
                        .map(handle -> RegionDrag.reshaping(editor, region, handle, start, size)));
        if (reshaping.isPresent()) {
            return reshaping;
        } else if (tool.isEmpty()) {
            return movableAt(pointer, view).map(region -> RegionDrag.moving(editor, region, start, size));
        }
        return Optional.of(
                tool.get() == Shape.POLYGON
                        ? new PolygonSketch(editor, start, size)
                        : new Sketch(editor, tool.get(), start, size));
    }

    private Optional<Annotation> movableAt(Point2D pointer, CanvasGeometry view) {
        return editor.selectedInSight()
                .filter(region -> view.isOnOutline(region, pointer)
                        || (!coversCanvas(view.boundsOf(region)) && view.isInside(region, pointer)));
    }

    private boolean coversCanvas(Rectangle2D box) {
        Rectangle canvas = new Rectangle(viewer.canvas().getSize());
        Rectangle2D covered = box.createIntersection(canvas);
        return covered.getWidth() * covered.getHeight() > MOST_COVERED * canvas.getWidth() * canvas.getHeight();
    }

    private int cursorAt(Point2D pointer, CanvasGeometry view) {
        if (gesture == null
                && editor.selectedInSight()
                        .flatMap(region -> view.handleAt(region, pointer))
                        .isPresent()) {
            return Cursor.HAND_CURSOR;
        } else if (tool.isPresent()) {
            return Cursor.CROSSHAIR_CURSOR;
        }
        return movableAt(pointer, view).isPresent() ? Cursor.MOVE_CURSOR : Cursor.DEFAULT_CURSOR;
    }

    private void showCursor(int type) {
        if (viewer.canvas().getCursor().getType() != type) {
            viewer.canvas().setCursor(type == Cursor.DEFAULT_CURSOR ? null : Cursor.getPredefinedCursor(type));
        }
    }

    private void paint(Graphics2D g) {
        viewer.toCanvas().ifPresent(toCanvas -> {
            RegionPainter painter =
                    new RegionPainter(g, toCanvas, new Rectangle(viewer.canvas().getSize()));
            Optional<Annotation> preview = gesture().map(Gesture::preview);
            String previewed = preview.map(Annotation::id).orElse("");
            editor.inSight().stream()
                    .filter(region -> !region.id().equals(previewed))
                    .forEach(painter::paint);
            preview.ifPresent(painter::paint);
            (gesture instanceof Sketch ? Optional.<Annotation>empty() : preview.or(editor::selectedInSight))
                    .ifPresent(painter::paintHandles);
        });
    }

    /** A gesture belongs to the image and the tool that it began with. */
    private void follow() {
        if (!image.equals(editor.image()) || !tool.equals(editor.tool())) {
            image = editor.image();
            tool = editor.tool();
            gesture = null;
            showCursor(tool.isPresent() ? Cursor.CROSSHAIR_CURSOR : Cursor.DEFAULT_CURSOR);
        }
        repaint();
    }

    private Optional<CanvasGeometry> view() {
        return viewer.toCanvas().map(CanvasGeometry::new);
    }
}
