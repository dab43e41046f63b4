package org.vitrine.regions.ui.edit;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import org.vitrine.marks.api.Annotation;
import org.vitrine.marks.api.Annotation.Point;
import org.vitrine.regions.shape.RegionGeometry;
import org.vitrine.regions.shape.TextOutlines;
import org.vitrine.widgets.PlainText;

/** Draws regions with strokes that keep their width at any zoom, each edged so that it shows on any picture. */
public final class RegionPainter {
    private static final float STROKE = 2;
    private static final float EDGE = 1;
    private static final double POINT_RADIUS = 5;
    private static final double HEAD_LENGTH = 14;
    private static final double HEAD_HALF_WIDTH = 6;
    private static final double HANDLE_SIDE = 7;
    private static final int LABEL_WIDTH = 240;
    private static final int LABEL_PADDING = 4;
    private static final int DARKEST_ON_BLACK = 90;
    private static final Font LABEL_FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
    private static final Color DARK_EDGE = new Color(0, 0, 0, 190);
    private static final Color LIGHT_EDGE = new Color(255, 255, 255, 210);

    private final Graphics2D g;
    private final AffineTransform toSurface;
    private final Rectangle2D surface;

    /** @param surface the part of {@code g} that can be seen */
    public RegionPainter(Graphics2D g, AffineTransform toSurface, Rectangle2D surface) {
        this.g = g;
        this.toSurface = toSurface;
        this.surface = surface;
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        g.setFont(LABEL_FONT);
    }

    public void paint(Annotation region) {
        Rectangle2D box = toSurface.createTransformedShape(region.bounds()).getBounds2D();
        if (!isNearSurface(box, LABEL_WIDTH)) {
            return;
        }
        Color colour = new Color(region.colour());
        switch (region.shape()) {
            case TEXT -> {
                if (region.name().isBlank()) {
                    stroke(box, colour);
                } else {
                    fill(TextOutlines.of(region.name()).filling(box), colour);
                }
                return;
            }
            case POINT -> region.points().forEach(point -> stroke(ring(place(point)), colour));
            case ARROW -> fill(arrow(region.points()), colour);
            default -> stroke(RegionGeometry.outline(region).createTransformedShape(toSurface), colour);
        }
        if (!region.name().isBlank()) {
            label(region, box, colour);
        }
    }

    public void paintHandles(Annotation region) {
        g.setStroke(new BasicStroke(EDGE));
        for (ReshapeHandle handle : ReshapeHandle.of(region)) {
            Point2D at = place(handle.at());
            Rectangle2D square = new Rectangle2D.Double(
                    Math.floor(at.getX()) - (HANDLE_SIDE - 1) / 2,
                    Math.floor(at.getY()) - (HANDLE_SIDE - 1) / 2,
                    HANDLE_SIDE,
                    HANDLE_SIDE);
            if (isNearSurface(square, 0)) {
                g.setColor(Color.BLACK);
                g.fill(grown(square, EDGE));
                g.setColor(Color.WHITE);
                g.fill(square);
            }
        }
    }

    private void stroke(Shape outline, Color colour) {
        draw(outline, edgeFor(colour), STROKE + 2 * EDGE);
        draw(outline, colour, STROKE);
    }

    private void fill(Shape shape, Color colour) {
        draw(shape, edgeFor(colour), 2 * EDGE);
        g.setColor(colour);
        g.fill(shape);
    }

    private void draw(Shape outline, Color colour, float width) {
        g.setColor(colour);
        g.setStroke(new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        g.draw(outline);
    }

    /** Above a box's corner, or else above the region's top point, or an arrow's tail. */
    private void label(Annotation region, Rectangle2D box, Color colour) {
        Point2D anchor = RegionGeometry.isBox(region.shape())
                ? new Point2D.Double(box.getX(), box.getY())
                : region.points().stream()
                        .limit(region.shape() == Annotation.Shape.ARROW ? 1 : Long.MAX_VALUE)
                        .map(this::place)
                        .min(Comparator.comparingDouble(Point2D::getY))
                        .orElseThrow();
        FontMetrics metrics = g.getFontMetrics();
        String text = PlainText.fitted(region.name().replaceAll("\\s+", " "), metrics, LABEL_WIDTH);
        Rectangle plate = new Rectangle(metrics.stringWidth(text) + 2 * LABEL_PADDING, metrics.getHeight() + 2);
        plate.setLocation((int) anchor.getX(), (int) (anchor.getY() - POINT_RADIUS - 2) - plate.height);
        if (surface.contains(anchor)) {
            plate.x = (int) Math.min(plate.x, surface.getMaxX() - plate.width);
            plate.y = (int) Math.max(plate.y, surface.getMinY());
        }
        g.setColor(edgeFor(colour));
        g.fillRoundRect(plate.x, plate.y, plate.width, plate.height, LABEL_PADDING, LABEL_PADDING);
        g.setColor(colour);
        g.drawString(text, plate.x + LABEL_PADDING, plate.y + 1 + metrics.getAscent());
    }

    private Shape arrow(List<Point> points) {
        Point2D tail = place(points.get(0));
        Point2D head = place(points.get(points.size() - 1));
        double length = Math.max(HEAD_LENGTH, tail.distance(head));
        Path2D arrow = new Path2D.Double();
        arrow.moveTo(0, 0);
        arrow.lineTo(-HEAD_LENGTH, HEAD_HALF_WIDTH);
        arrow.lineTo(-HEAD_LENGTH, STROKE / 2);
        arrow.lineTo(-length, STROKE / 2);
        arrow.lineTo(-length, -STROKE / 2);
        arrow.lineTo(-HEAD_LENGTH, -STROKE / 2);
        arrow.lineTo(-HEAD_LENGTH, -HEAD_HALF_WIDTH);
        arrow.closePath();
        AffineTransform aim = AffineTransform.getTranslateInstance(head.getX(), head.getY());
        aim.rotate(head.getX() - tail.getX(), head.getY() - tail.getY());
        return arrow.createTransformedShape(aim);
    }

    private Point2D place(Point point) {
        return toSurface.transform(new Point2D.Double(point.x(), point.y()), null);
    }

    private boolean isNearSurface(Rectangle2D box, double margin) {
        return grown(box, margin).intersects(surface);
    }

    private static Shape ring(Point2D centre) {
        return new Ellipse2D.Double(
                centre.getX() - POINT_RADIUS, centre.getY() - POINT_RADIUS, 2 * POINT_RADIUS, 2 * POINT_RADIUS);
    }

    private static Rectangle2D grown(Rectangle2D box, double by) {
        return new Rectangle2D.Double(
                box.getX() - by, box.getY() - by, box.getWidth() + 2 * by, box.getHeight() + 2 * by);
    }

    private static Color edgeFor(Color colour) {
        double brightness = 0.3 * colour.getRed() + 0.59 * colour.getGreen() + 0.11 * colour.getBlue();
        return brightness < DARKEST_ON_BLACK ? LIGHT_EDGE : DARK_EDGE;
    }
}
