package org.vitrine.widgets;

import java.awt.AlphaComposite;
import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.util.HashMap;
import java.util.Map;
import javax.swing.Icon;

/** An icon of one colour, drawn in that of the theme's text. */
final class ButtonIcon implements Icon {
    private record Look(int rgb, double scale) {}

    private final Icon outline;
    private final Map<Look, BufferedImage> drawn = new HashMap<>();

    ButtonIcon(Icon outline) {
        this.outline = outline;
    }

    @Override
    public void paintIcon(Component button, Graphics graphics, int x, int y) {
        Graphics2D g = (Graphics2D) graphics;
        Color colour = button.isEnabled() ? ThemeColours.text() : ThemeColours.named("Component.borderColor");
        Look look = new Look(colour.getRGB(), g.getTransform().getScaleX());
        AffineTransform place = AffineTransform.getTranslateInstance(x, y);
        place.scale(1 / look.scale(), 1 / look.scale());
        g.drawImage(drawn.computeIfAbsent(look, same -> draw(button, look)), place, null);
    }

    private BufferedImage draw(Component button, Look look) {
        BufferedImage image = new BufferedImage(
                (int) Math.ceil(getIconWidth() * look.scale()),
                (int) Math.ceil(getIconHeight() * look.scale()),
                BufferedImage.TYPE_INT_ARGB);
        Graphics2D g = image.createGraphics();
        g.scale(look.scale(), look.scale());
        outline.paintIcon(button, g, 0, 0);
        g.setComposite(AlphaComposite.SrcIn);
        g.setColor(new Color(look.rgb()));
        g.fillRect(0, 0, getIconWidth() + 1, getIconHeight() + 1);
        g.dispose();
        return image;
    }

    @Override
    public int getIconWidth() {
        return outline.getIconWidth();
    }

    @Override
    public int getIconHeight() {
        return outline.getIconHeight();
    }
}
