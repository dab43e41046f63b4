package org.vitrine.widgets;

import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.util.function.IntUnaryOperator;

/** A word in a top corner of a picture. */
public final class TextBadge {
    /** The table's previews are smaller, and it says the same in words. */
    private static final int SMALLEST_PICTURE = 60;

    private static final float CELL_TEXT = 9.5f;

    private TextBadge() {}

    public static void paintOnCell(Graphics2D g, String text, Rectangle picture) {
        int side = Math.max(picture.width, picture.height);
        if (side >= SMALLEST_PICTURE) {
            paint(g, text, picture.x + picture.width - 2, picture.y + 2, Math.min(CELL_TEXT, side / 9f));
        }
    }

    /** In the top left corner. */
    public static void paintAtStartOfCell(Graphics2D g, String text, Rectangle picture) {
        int side = Math.max(picture.width, picture.height);
        if (side >= SMALLEST_PICTURE) {
            paint(g, text, width -> picture.x + 2, picture.y + 2, Math.min(CELL_TEXT, side / 9f));
        }
    }

    public static void paint(Graphics2D g, String text, int right, int top, float textSize) {
        paint(g, text, width -> right - width, top, textSize);
    }

    private static void paint(
            Graphics2D graphics, String text, IntUnaryOperator leftForWidth, int top, float textSize) {
        Graphics2D g = (Graphics2D) graphics.create();
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        g.setFont(g.getFont().deriveFont(Font.BOLD, textSize));
        FontMetrics metrics = g.getFontMetrics();
        int padding = Math.round(textSize / 3);
        int width = metrics.stringWidth(text) + 2 * padding;
        int left = leftForWidth.applyAsInt(width);
        g.setColor(ThemeColours.badgeGround());
        g.fillRoundRect(left, top, width, metrics.getHeight() + 2, 2 * padding, 2 * padding);
        g.setColor(Color.WHITE);
        g.drawString(text, left + padding, top + 1 + metrics.getAscent());
        g.dispose();
    }
}
