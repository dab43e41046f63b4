package org.vitrine.regions.ui.edit;

import java.awt.geom.Point2D;
import java.util.function.Function;
import org.vitrine.image.api.Size;
import org.vitrine.marks.api.Annotation;
import org.vitrine.marks.api.Annotation.Point;
import org.vitrine.regions.shape.RegionGeometry;

/** Moves or reshapes a region. */
final class RegionDrag implements Gesture {
    /** A click that slips by less than this changes nothing. */
    private static final double SLACK = 3;

    private final RegionEditor editor;
    private final String name;
    private final Annotation original;
    private final Point from;
    private final Function<Point, Annotation> byOffset;
    private Annotation dragged;
    private boolean begun;

    private RegionDrag(
            RegionEditor editor, String name, Annotation original, Point from, Function<Point, Annotation> byOffset) {
        this.editor = editor;
        this.name = name;
        this.original = original;
        this.from = from;
        this.byOffset = byOffset;
        dragged = original;
    }

    static RegionDrag moving(RegionEditor editor, Annotation region, Point from, Size image) {
        return new RegionDrag(
                editor,
                Bundle.RegionEditor_move(),
                region,
                from,
                offset -> RegionGeometry.moved(region, offset.x(), offset.y(), image));
    }

    static RegionDrag reshaping(RegionEditor editor, Annotation region, ReshapeHandle handle, Point from, Size image) {
        return new RegionDrag(editor, Bundle.RegionEditor_reshape(), region, from, offset -> {
            Point to = new Point(handle.at().x() + offset.x(), handle.at().y() + offset.y());
            return handle.dragTo().apply(RegionGeometry.snapped(to, region.shape(), image));
        });
    }

    @Override
    public Annotation preview() {
        return dragged;
    }

    @Override
    public void moveTo(Point2D pointer, CanvasGeometry view) {
        begun |= view.distance(from, pointer) >= SLACK;
        if (begun) {
            Point to = view.toImage(pointer);
            Annotation next = byOffset.apply(new Point(to.x() - from.x(), to.y() - from.y()));
            if (RegionGeometry.hasExtent(next)) {
                dragged = next;
            }
        }
    }

    @Override
    public boolean release(Point2D pointer, CanvasGeometry view) {
        moveTo(pointer, view);
        if (!dragged.equals(original)) {
            editor.place(name, dragged);
        }
        return true;
    }
}
