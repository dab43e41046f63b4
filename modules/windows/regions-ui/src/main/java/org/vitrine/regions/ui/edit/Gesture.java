package org.vitrine.regions.ui.edit;

import java.awt.geom.Point2D;
import org.vitrine.marks.api.Annotation;

/** A drawing or a drag that is under way. It keeps its points in the image's pixels, so the view may change meanwhile. */
sealed interface Gesture permits Sketch, PolygonSketch, RegionDrag {

    /** The region as it would be if the gesture ended now. */
    Annotation preview();

    void moveTo(Point2D pointer, CanvasGeometry view);

    /** @return whether the gesture is over */
    boolean release(Point2D pointer, CanvasGeometry view);
}
