package org.vitrine.widgets;

import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;

/** A word in a corner of a picture. Every badge has one height, and a picture that is too small for it has none. */
public final class TextBadge {
    public static final int HEIGHT = 18;
    public static final int MARGIN = 4;
    private static final int PADDING = 5;
    private static final int CORNER = 8;
    private static final float TEXT = 10.5f;

    /** The table's previews are smaller, and it says the same in words. */
    private static final int SMALLEST_PICTURE = 56;

    /** Marks have the fourth. */
    public enum Corner {
        TOP_LEFT,
        TOP_RIGHT,
        BOTTOM_RIGHT
    }

    private TextBadge() {}

    public static boolean fitsOn(Rectangle picture) {
        return Math.max(picture.width, picture.height) >= SMALLEST_PICTURE;
    }

    public static void paint(Graphics2D graphics, String text, Rectangle picture, Corner corner) {
        if (fitsOn(picture)) {
            paintAlways(graphics, text, picture, corner);
        }
    }

    /** For a small picture whose badge is what it is there for. */
    public static void paintAlways(Graphics2D graphics, String text, Rectangle picture, Corner corner) {
        Graphics2D g = (Graphics2D) graphics.create();
        g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        g.setFont(g.getFont().deriveFont(Font.BOLD, TEXT));
        FontMetrics metrics = g.getFontMetrics();
        int width = metrics.stringWidth(text) + 2 * PADDING;
        int left = corner == Corner.TOP_LEFT ? picture.x + MARGIN : picture.x + picture.width - MARGIN - width;
        int top = corner == Corner.BOTTOM_RIGHT ? picture.y + picture.height - MARGIN - HEIGHT : picture.y + MARGIN;
        paintGround(g, left, top, width);
        g.setColor(Color.WHITE);
        g.drawString(text, left + PADDING, top + (HEIGHT - metrics.getHeight()) / 2 + metrics.getAscent());
        g.dispose();
    }

    public static void paintGround(Graphics2D g, int left, int top, int width) {
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setColor(ThemeColours.badgeGround());
        g.fillRoundRect(left, top, width, HEIGHT, CORNER, CORNER);
    }
}
