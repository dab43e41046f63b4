package org.vitrine.viewer.canvas;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.NoninvertibleTransformException;
import java.awt.geom.Point2D;
import org.vitrine.image.api.Region;
import org.vitrine.image.api.Size;

/** Which part of an image shows where. It never zooms out past the fit, nor pans past an edge. Immutable. */
public final class Viewport {
    public static final double MAX_SCALE = 32;

    private final Size image;
    private final Size canvas;
    private final ViewOrientation turn;
    private final double scale;
    /** The point of the turned image that is in the middle of the canvas. */
    private final double centreX;

    private final double centreY;

    private Viewport(Size image, Size canvas, ViewOrientation turn, double scale, double centreX, double centreY) {
        this.image = image;
        this.canvas = canvas;
        this.turn = turn;
        this.scale = Math.max(fitScale(), Math.min(MAX_SCALE, scale));
        Size turned = turn.apply(image);
        this.centreX = withinEdges(centreX, turned.width(), canvas.width() / this.scale);
        this.centreY = withinEdges(centreY, turned.height(), canvas.height() / this.scale);
    }

    /** The scale may be below the fit, which for the coarser image it was not. */
    private Viewport(Viewport coarser, Size finer) {
        double across = (double) finer.width() / coarser.image.width();
        image = finer;
        canvas = coarser.canvas;
        turn = coarser.turn;
        scale = coarser.scale / across;
        Size from = turn.apply(coarser.image);
        Size to = turn.apply(finer);
        centreX = coarser.centreX * to.width() / from.width();
        centreY = coarser.centreY * to.height() / from.height();
    }

    /** The same view in the pixels of a larger version of the image. It is only for painting. */
    Viewport ofFiner(Size finer) {
        return new Viewport(this, finer);
    }

    public static Viewport fit(Size image, Size canvas, ViewOrientation turn) {
        return new Viewport(image, canvas, turn, 0, 0, 0);
    }

    public Size image() {
        return image;
    }

    public Size canvas() {
        return canvas;
    }

    public ViewOrientation turn() {
        return turn;
    }

    /** Device pixels for each pixel of the image. */
    public double scale() {
        return scale;
    }

    public boolean isFit() {
        return scale <= fitScale();
    }

    /** Keeps the point of the image that is under the anchor there, as far as the edges allow. */
    public Viewport zoomed(double wanted, Point2D anchor) {
        double next = Math.max(fitScale(), Math.min(MAX_SCALE, wanted));
        double change = 1 / scale - 1 / next;
        return new Viewport(
                image,
                canvas,
                turn,
                next,
                centreX + (anchor.getX() - canvas.width() / 2.0) * change,
                centreY + (anchor.getY() - canvas.height() / 2.0) * change);
    }

    /** The next scale up or down in a ladder of half octaves, which has 50%, 100% and 200% among its rungs. */
    public double nextScale(boolean larger) {
        double rung = 2 * Math.log(scale) / Math.log(2);
        return Math.pow(2, (larger ? Math.floor(rung + 1.2) : Math.ceil(rung - 1.2)) / 2);
    }

    /** Moves the picture by this many device pixels. */
    public Viewport panned(double dx, double dy) {
        return new Viewport(image, canvas, turn, scale, centreX - dx / scale, centreY - dy / scale);
    }

    public Viewport centredOn(Point2D imagePoint) {
        Point2D centre = turn.transform(image).transform(imagePoint, null);
        return new Viewport(image, canvas, turn, scale, centre.getX(), centre.getY());
    }

    /** The same spot at the same scale, or still fitted, after the canvas, the turn or the image's size changes. */
    public Viewport reshaped(Size newImage, Size newCanvas, ViewOrientation newTurn) {
        if (isFit()) {
            return fit(newImage, newCanvas, newTurn);
        }
        Point2D centre = inverse(turn.transform(image)).transform(new Point2D.Double(centreX, centreY), null);
        Point2D same = new Point2D.Double(
                centre.getX() * newImage.width() / image.width(), centre.getY() * newImage.height() / image.height());
        return new Viewport(newImage, newCanvas, newTurn, scale, 0, 0).centredOn(same);
    }

    /** The spot that another view has in its middle, by shares of width and height, at that view's scale. */
    public Viewport atScaleOf(Viewport other) {
        return like(other, other.scale);
    }

    /** The same part of the subject as another view shows, however many pixels each image has. */
    public Viewport onSamePartAs(Viewport other) {
        return like(other, other.scale * Math.sqrt((double) other.image.area() / image.area()));
    }

    /** From the image's pixels to the canvas. */
    public AffineTransform toScreen() {
        AffineTransform transform = AffineTransform.getTranslateInstance(left(), top());
        transform.scale(scale, scale);
        transform.concatenate(turn.transform(image));
        return transform;
    }

    public Point2D toImage(Point2D screen) {
        return inverse(toScreen()).transform(screen, null);
    }

    /** The pixels of the image that are on the canvas. */
    public Region visibleRegion() {
        Rectangle seen = inverse(toScreen())
                .createTransformedShape(new Rectangle(canvas.width(), canvas.height()))
                .getBounds()
                .intersection(new Rectangle(image.width(), image.height()));
        return new Region(seen.x, seen.y, seen.width, seen.height);
    }

    /** Where the image's corner is on the canvas: a whole number, so that panning only moves pixels. */
    double left() {
        return Math.floor(canvas.width() / 2.0 - centreX * scale + 0.5);
    }

    double top() {
        return Math.floor(canvas.height() / 2.0 - centreY * scale + 0.5);
    }

    /** The part of the canvas that the image covers. */
    Rectangle covered() {
        Size turned = turn.apply(image);
        int x = (int) Math.max(0, left());
        int y = (int) Math.max(0, top());
        return new Rectangle(
                x,
                y,
                (int) Math.min(canvas.width(), left() + Math.max(1, Math.round(turned.width() * scale))) - x,
                (int) Math.min(canvas.height(), top() + Math.max(1, Math.round(turned.height() * scale))) - y);
    }

    /** The coarsest level that still has a pixel for each pixel of the screen. */
    int level() {
        return Math.max(0, (int) Math.floor(-Math.log(scale) / Math.log(2) + 1e-9));
    }

    /** The level whose pixels are closest in size to the screen's. It may have a quarter of the pixels of {@link #level}. */
    int nearestLevel() {
        return Math.max(0, (int) Math.round(-Math.log(scale) / Math.log(2)));
    }

    static AffineTransform inverse(AffineTransform transform) {
        try {
            return transform.createInverse();
        } catch (NoninvertibleTransformException e) {
            throw new IllegalStateException("A scale is never 0", e);
        }
    }

    private Viewport like(Viewport other, double newScale) {
        Size own = turn.apply(image);
        Size theirs = other.turn.apply(other.image);
        return new Viewport(
                image,
                canvas,
                turn,
                other.isFit() ? 0 : newScale,
                other.centreX / theirs.width() * own.width(),
                other.centreY / theirs.height() * own.height());
    }

    private double fitScale() {
        Size turned = turn.apply(image);
        return Math.min(
                1, Math.min((double) canvas.width() / turned.width(), (double) canvas.height() / turned.height()));
    }

    private static double withinEdges(double centre, int length, double visible) {
        return visible >= length ? length / 2.0 : Math.max(visible / 2, Math.min(length - visible / 2, centre));
    }
}
