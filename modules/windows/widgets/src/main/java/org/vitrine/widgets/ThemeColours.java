package org.vitrine.widgets;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.Rectangle;
import java.awt.TexturePaint;
import java.awt.image.BufferedImage;
import javax.swing.UIManager;

/** The colours that follow the theme. */
public final class ThemeColours {
    private static final int SQUARE = 8;
    private static final BufferedImage CHEQUERS = new BufferedImage(2 * SQUARE, 2 * SQUARE, BufferedImage.TYPE_INT_RGB);

    static {
        Graphics2D g = CHEQUERS.createGraphics();
        g.setColor(new Color(0xF0F0F0));
        g.fillRect(0, 0, 2 * SQUARE, 2 * SQUARE);
        g.setColor(new Color(0xC4C4C4));
        g.fillRect(0, 0, SQUARE, SQUARE);
        g.fillRect(SQUARE, SQUARE, SQUARE, SQUARE);
        g.dispose();
    }

    private ThemeColours() {}

    /** A grey with no tint, so that it does not shift how a picture's colours look. */
    public static Color surround() {
        return UIManager.getBoolean("nb.dark.theme") ? darkSurround() : new Color(0xE6E6E6);
    }

    /** That of the default theme, for what shows before any theme has loaded. */
    public static Color darkSurround() {
        return new Color(0x232323);
    }

    public static Color quietText() {
        return new Color(UIManager.getBoolean("nb.dark.theme") ? 0x9A9FA4 : 0x63686E);
    }

    /** Marks the part that the keys act on. */
    public static Color accent() {
        return new Color(UIManager.getBoolean("nb.dark.theme") ? 0x5B9BE6 : 0x2675BF);
    }

    /** Behind white words and signs that lie over a picture, in either theme. */
    public static Color badgeGround() {
        return new Color(0, 0, 0, 175);
    }

    static Color offerGround() {
        return new Color(UIManager.getBoolean("nb.dark.theme") ? 0x2B4057 : 0xDCEBFA);
    }

    static Color warningGround() {
        return new Color(UIManager.getBoolean("nb.dark.theme") ? 0x54462A : 0xFFF1C9);
    }

    /** What shows through transparent pixels, with a square's corner at the given point. */
    public static Paint chequerboard(int x, int y) {
        return new TexturePaint(CHEQUERS, new Rectangle(x, y, 2 * SQUARE, 2 * SQUARE));
    }
}
