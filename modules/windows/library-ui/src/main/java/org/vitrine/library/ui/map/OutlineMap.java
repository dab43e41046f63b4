package org.vitrine.library.ui.map;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.vitrine.places.CountryOutlines;
import org.vitrine.places.Gazetteer;
import org.vitrine.places.Mercator;
import org.vitrine.places.Town;

/** Draws the countries and the largest towns of a view. It blocks, and is for any thread. */
record OutlineMap(boolean dark, Font font) {
    private static final int PIXELS_PER_TOWN = 16_000;

    Color sea() {
        return new Color(dark ? 0x1C2630 : 0xC9DDEB);
    }

    /** @param pixelRatio the screen's pixels to one of the view's */
    BufferedImage draw(MapView view, double pixelRatio) throws IOException {
        BufferedImage image = new BufferedImage(
                (int) Math.ceil(view.width() * pixelRatio),
                (int) Math.ceil(view.height() * pixelRatio),
                BufferedImage.TYPE_INT_RGB);
        Graphics2D g = image.createGraphics();
        g.scale(pixelRatio, pixelRatio);
        g.setColor(sea());
        g.fillRect(0, 0, view.width() + 1, view.height() + 1);
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        drawCountries(g, view);
        if (view.zoom() > 2) {
            drawTowns(g, view);
        }
        g.dispose();
        return image;
    }

    private void drawCountries(Graphics2D g, MapView view) throws IOException {
        CountryOutlines.Detail detail = view.zoom() < 3
                ? CountryOutlines.Detail.COARSE
                : view.zoom() < 7 ? CountryOutlines.Detail.MEDIUM : CountryOutlines.Detail.FINE;
        List<Shape> shapes = new ArrayList<>();
        Rectangle2D area = view.area();
        for (int world = -1; world <= 1; world++) {
            Point2D origin = view.toScreen(world, 0);
            AffineTransform toScreen =
                    new AffineTransform(view.scale(), 0, 0, view.scale(), origin.getX(), origin.getY());
            for (CountryOutlines.Ring ring : CountryOutlines.in(detail)) {
                if (ring.bounds().intersects(area.getX() - world, area.getY(), area.getWidth(), area.getHeight())) {
                    shapes.add(toScreen.createTransformedShape(ring.path()));
                }
            }
        }
        g.setColor(new Color(dark ? 0x383C3F : 0xF4F2EC));
        shapes.forEach(g::fill);
        g.setColor(new Color(dark ? 0x5A6066 : 0xB4B0A6));
        g.setStroke(new BasicStroke(0.7f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL));
        shapes.forEach(g::draw);
    }

    private void drawTowns(Graphics2D g, MapView view) throws IOException {
        Rectangle2D area = view.area();
        int room = Math.max(3, view.width() * view.height() / PIXELS_PER_TOWN);
        List<Town> towns = Gazetteer.get()
                .largestWithin(
                        Mercator.latitude(area.getMaxY()),
                        Mercator.longitude(area.getMinX()),
                        Mercator.latitude(area.getMinY()),
                        Mercator.longitude(area.getMaxX()),
                        3 * room);
        g.setFont(font);
        g.setColor(new Color(dark ? 0xA9AFB5 : 0x5C6066));
        FontMetrics metrics = g.getFontMetrics();
        List<Rectangle2D> taken = new ArrayList<>();
        for (Town town : towns) {
            Point2D at = view.toScreen(Mercator.x(town.longitude()), Mercator.y(town.latitude()));
            Rectangle2D label = new Rectangle2D.Double(
                    at.getX() - 10,
                    at.getY() - metrics.getHeight(),
                    metrics.stringWidth(town.name()) + 26,
                    2 * metrics.getHeight());
            if (taken.size() < room
                    && label.getMaxX() - 8 < view.width()
                    && taken.stream().noneMatch(label::intersects)) {
                taken.add(label);
                g.fill(new Ellipse2D.Double(at.getX() - 1.5, at.getY() - 1.5, 3, 3));
                g.drawString(town.name(), (float) at.getX() + 8, (float) at.getY() + metrics.getAscent() / 2f - 1);
            }
        }
    }
}
