package org.vitrine.widgets;

import java.awt.Font;
import javax.swing.JComponent;
import javax.swing.UIManager;

/** The one scale of type, in steps from the system's own size. */
public enum TextStyle {
    TITLE(Font.BOLD, 1.1f),
    BODY(Font.PLAIN, 1),
    SMALL(Font.PLAIN, 0.9f),
    HEADING(Font.BOLD, 0.9f);

    private final int weight;
    private final float scale;

    TextStyle(int weight, float scale) {
        this.weight = weight;
        this.scale = scale;
    }

    public Font font() {
        Font system = UIManager.getFont("Label.font");
        return system.deriveFont(weight, Math.round(system.getSize2D() * scale));
    }

    /** The small styles are quiet too. */
    public <C extends JComponent> C on(C component) {
        component.setFont(font());
        component.setForeground(scale < 1 ? ThemeColours.quietText() : ThemeColours.text());
        return component;
    }
}
