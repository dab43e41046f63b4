package org.vitrine.widgets;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.Rectangle;
import java.awt.TexturePaint;
import java.awt.image.BufferedImage;
import java.util.Objects;
import javax.swing.UIManager;

/** The colours that follow the theme. The branding's FlatLaf properties hold the palette. */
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

    /** A colour of the palette that changes with the theme, also in a component that was given it long before. */
    public static Color named(String key) {
        return new Color(0) {
            @Override
            public int getRGB() {
                return Objects.requireNonNullElseGet(UIManager.getColor(key), ThemeColours::darkSurround)
                        .getRGB();
            }
        };
    }

    /** Around pictures. */
    public static Color surround() {
        return named("Vitrine.surround");
    }

    /** That of the dark theme, for what shows before any theme has loaded. */
    public static Color darkSurround() {
        return new Color(0x232323);
    }

    /** Where a picture is still to come, or there is none. */
    public static Color tile() {
        return named("Vitrine.tile");
    }

    public static Color text() {
        return named("Label.foreground");
    }

    public static Color quietText() {
        return named("Vitrine.quietText");
    }

    /** Marks the part that the keys act on. */
    public static Color accent() {
        return named("Vitrine.accent");
    }

    /** Between the parts of a window. */
    public static Color line() {
        return named("Vitrine.line");
    }

    /** Behind white words and signs that lie over a picture, in either theme. */
    public static Color badgeGround() {
        return new Color(0, 0, 0, 175);
    }

    static Color offerGround() {
        return named("Vitrine.offerGround");
    }

    static Color warningGround() {
        return named("Vitrine.warningGround");
    }

    public static boolean isDark() {
        return UIManager.getBoolean("nb.dark.theme");
    }

    /** What shows through transparent pixels, with a square's corner at the given point. */
    public static Paint chequerboard(int x, int y) {
        return new TexturePaint(CHEQUERS, new Rectangle(x, y, 2 * SQUARE, 2 * SQUARE));
    }
}
