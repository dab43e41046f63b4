package org.vitrine.widgets;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Iterator;
import java.util.Map;
import javax.swing.JComponent;
import org.vitrine.image.api.Size;
import org.vitrine.image.provider.api.Description;
import org.vitrine.image.provider.api.Picture;
import org.vitrine.image.provider.api.Rotation;
import org.vitrine.image.provider.api.ScreenColours;
import org.vitrine.storage.LruMap;

/** Paints pictures so that they fill their cells, and keeps the last screenfuls at that size: scaling is most of a frame. */
final class FilledCells {
    private static final int KEPT_SCREENFULS = 2;

    private record Key(BufferedImage source, Rotation rotation, int width, int height) {
        long area() {
            return (long) width * height;
        }
    }

    private final JComponent owner;
    private final Map<Key, BufferedImage> scaled = new LruMap<>(Integer.MAX_VALUE);
    private long keptArea;

    FilledCells(JComponent owner) {
        this.owner = owner;
    }

    void clear() {
        scaled.clear();
        keptArea = 0;
    }

    /** What does not fit is cut off evenly on both sides. An image that is smaller than the cell is not enlarged. */
    void paint(Graphics2D g, Picture picture, Rotation rotation, Rectangle cell) {
        AffineTransform units = g.getTransform();
        Rectangle2D exact = units.createTransformedShape(cell).getBounds2D();
        Key key = new Key(
                ScreenColours.getDefault().of(picture.image()),
                rotation,
                (int) Math.max(1, Math.round(exact.getWidth())),
                (int) Math.max(1, Math.round(exact.getHeight())));
        BufferedImage image = scaled.get(key);
        if (image == null) {
            image = scale(key, picture.description(), units.getScaleX());
            keep(key, image, units.getScaleX());
        }
        if (image.getWidth() < key.width() || image.getHeight() < key.height()) {
            g.setColor(ThemeColours.tile());
            g.fill(cell);
        }
        g.setTransform(new AffineTransform());
        g.drawImage(
                image,
                (int) Math.round(exact.getX()) + (key.width() - image.getWidth()) / 2,
                (int) Math.round(exact.getY()) + (key.height() - image.getHeight()) / 2,
                null);
        g.setTransform(units);
    }

    private static BufferedImage scale(Key key, Description description, double screenScale) {
        Size upright = description.pixelShape().apply(description.size());
        Size turned = key.rotation().apply(upright);
        double covering = Math.max((double) key.width() / turned.width(), (double) key.height() / turned.height());
        boolean mayGrow = description.standIn() || description.basis() == Description.Basis.DRAWING;
        double scale = mayGrow ? covering : Math.min(screenScale, covering);
        BufferedImage image = new BufferedImage(
                (int) Math.max(1, Math.min(key.width(), Math.round(turned.width() * scale))),
                (int) Math.max(1, Math.min(key.height(), Math.round(turned.height() * scale))),
                BufferedImage.TYPE_INT_RGB);
        Graphics2D g = image.createGraphics();
        if (key.source().getColorModel().hasAlpha()) {
            g.setPaint(ThemeColours.chequerboard(0, 0));
            g.fillRect(0, 0, image.getWidth(), image.getHeight());
        }
        g.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        g.translate(image.getWidth() / 2.0, image.getHeight() / 2.0);
        g.scale(scale, scale);
        g.translate(-turned.width() / 2.0, -turned.height() / 2.0);
        g.transform(key.rotation().transform(upright));
        double longerSide = scale * Math.max(upright.width(), upright.height());
        g.drawImage(StepwiseReduction.towards(key.source(), longerSide), 0, 0, upright.width(), upright.height(), null);
        g.dispose();
        return image;
    }

    private void keep(Key key, BufferedImage image, double screenScale) {
        Rectangle view = owner.getVisibleRect();
        double room = KEPT_SCREENFULS * view.getWidth() * view.getHeight() * screenScale * screenScale;
        for (Iterator<Key> oldest = scaled.keySet().iterator(); keptArea > room && oldest.hasNext(); oldest.remove()) {
            keptArea -= oldest.next().area();
        }
        scaled.put(key, image);
        keptArea += key.area();
    }
}
