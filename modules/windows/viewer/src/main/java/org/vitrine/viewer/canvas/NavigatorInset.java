package org.vitrine.viewer.canvas;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.util.function.Supplier;
import org.vitrine.image.api.Region;
import org.vitrine.image.api.Size;

/** The whole image in a corner, with the visible part outlined. It shows only while some of the image does not. */
final class NavigatorInset {
    private static final int SIDE = 170;
    private static final int THINNEST = 12;
    private static final int MARGIN = 12;
    private static final Color OUTLINE = new Color(0xFFC857);

    private final Viewport view;
    private final double unit;
    private final Viewport small;
    private final Rectangle bounds;

    NavigatorInset(Viewport view, double screenScale) {
        this.view = view;
        unit = screenScale;
        int side = (int) Math.max(
                1,
                Math.min(
                        SIDE * unit,
                        Math.min(view.canvas().width(), view.canvas().height()) / 3.0));
        Size fitted = view.turn().apply(view.image()).fitInto(new Size(side, side));
        Size size = new Size(
                (int) Math.max(THINNEST * unit, fitted.width()), (int) Math.max(THINNEST * unit, fitted.height()));
        small = Viewport.fit(view.image(), size, view.turn());
        int margin = (int) (MARGIN * unit);
        bounds = new Rectangle(
                view.canvas().width() - size.width() - margin,
                view.canvas().height() - size.height() - margin,
                size.width(),
                size.height());
    }

    boolean contains(Point2D point) {
        return isShown() && bounds.contains(point);
    }

    Point2D toImage(Point2D point) {
        return small.toImage(new Point2D.Double(point.getX() - bounds.x, point.getY() - bounds.y));
    }

    void paint(Graphics2D graphics, Supplier<BufferedImage> whole) {
        if (!isShown()) {
            return;
        }
        Graphics2D g = (Graphics2D) graphics.create();
        g.translate(bounds.x, bounds.y);
        int border = (int) Math.ceil(unit);
        g.setColor(Color.BLACK);
        g.fillRect(-2 * border, -2 * border, bounds.width + 4 * border, bounds.height + 4 * border);
        g.setColor(Color.LIGHT_GRAY);
        g.fillRect(-border, -border, bounds.width + 2 * border, bounds.height + 2 * border);
        ImageCanvas.paintWhole(g, whole.get(), small);
        Region seen = view.visibleRegion();
        Rectangle outline = small.toScreen()
                .createTransformedShape(new Rectangle(seen.x(), seen.y(), seen.width(), seen.height()))
                .getBounds();
        outline.grow(Math.max(0, 3 * border - outline.width / 2), Math.max(0, 3 * border - outline.height / 2));
        g.setColor(Color.BLACK);
        g.setStroke(new BasicStroke(4f * border));
        g.draw(outline);
        g.setColor(OUTLINE);
        g.setStroke(new BasicStroke(2f * border));
        g.draw(outline);
        g.dispose();
    }

    private boolean isShown() {
        return !view.isFit() && !view.visibleRegion().size().equals(view.image());
    }
}
