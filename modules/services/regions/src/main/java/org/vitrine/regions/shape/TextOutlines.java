package org.vitrine.regions.shape;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;

/**
 * Words as outlines, which scale to any box.
 *
 * @param glyphs from the origin to {@code width} and {@code height}
 */
public record TextOutlines(Path2D glyphs, double width, double height) {
    private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 100);
    private static final FontRenderContext CONTEXT = new FontRenderContext(null, true, true);
    private static final double UPENDED_RATIO = 1.5;

    public static TextOutlines of(String words) {
        Path2D glyphs = new Path2D.Double();
        double width = 1;
        double height = 0;
        for (String line : words.split("\\R", -1)) {
            TextLayout layout = new TextLayout(line.isEmpty() ? " " : line, FONT, CONTEXT);
            glyphs.append(
                    layout.getOutline(AffineTransform.getTranslateInstance(0, height + layout.getAscent())), false);
            width = Math.max(width, layout.getAdvance());
            height += layout.getAscent() + layout.getDescent();
        }
        return new TextOutlines(glyphs, width, height);
    }

    Font fontToFill(Rectangle2D box) {
        return FONT.deriveFont((float)
                Math.max(1, Math.floor(FONT.getSize() * scaleFor(box.getWidth(), box.getHeight()))));
    }

    /** As large as fits, never mirrored, and running upwards in a box that stands on end. */
    public java.awt.Shape filling(Rectangle2D box) {
        boolean upended = width > height && box.getHeight() > UPENDED_RATIO * box.getWidth();
        double scale = upended ? scaleFor(box.getHeight(), box.getWidth()) : scaleFor(box.getWidth(), box.getHeight());
        AffineTransform place = AffineTransform.getTranslateInstance(box.getCenterX(), box.getCenterY());
        place.quadrantRotate(upended ? -1 : 0);
        place.scale(scale, scale);
        place.translate(-width / 2, -height / 2);
        return glyphs.createTransformedShape(place);
    }

    private double scaleFor(double boxWidth, double boxHeight) {
        return Math.min(boxWidth / width, boxHeight / height);
    }
}
