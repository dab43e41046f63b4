package org.vitrine.regions.ui.panel;

import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics;
import javax.swing.Icon;

/** A patch of a colour, given as 0xRRGGBB. */
record Swatch(int colour) implements Icon {
    private static final int SIDE = 12;

    @Override
    public void paintIcon(Component component, Graphics graphics, int x, int y) {
        graphics.setColor(Color.GRAY);
        graphics.fillRect(x, y, SIDE, SIDE);
        graphics.setColor(new Color(colour));
        graphics.fillRect(x + 1, y + 1, SIDE - 2, SIDE - 2);
    }

    @Override
    public int getIconWidth() {
        return SIDE;
    }

    @Override
    public int getIconHeight() {
        return SIDE;
    }
}
