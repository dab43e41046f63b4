package org.vitrine.catalog.ui;

import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Insets;
import java.awt.Polygon;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Area;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.Icon;
import javax.swing.JToggleButton;
import org.vitrine.widgets.ThemeColours;

/** The small symbols of marks, each drawn in a square of 16. */
record MarkSymbol(Shape shape, Color colour) {
    private static final int GRID = 16;
    private static final Color PLAIN = new Color(0xDDDDDD);

    static final MarkSymbol HEART = new MarkSymbol(heart(), new Color(0xFF6B81));
    static final MarkSymbol STAR = new MarkSymbol(star(), new Color(0xF5B731));
    static final MarkSymbol CROSS = new MarkSymbol(
            stroked(3, new Line2D.Double(3.5, 3.5, 12.5, 12.5), new Line2D.Double(12.5, 3.5, 3.5, 12.5)),
            new Color(0xF0584F));
    static final MarkSymbol TAG =
            new MarkSymbol(new Polygon(new int[] {1, 10, 15, 10, 1}, new int[] {4, 4, 8, 12, 12}, 5), PLAIN);
    static final MarkSymbol NOTE = new MarkSymbol(
            stroked(
                    1.8f,
                    new Line2D.Double(2.5, 4, 13.5, 4),
                    new Line2D.Double(2.5, 8, 13.5, 8),
                    new Line2D.Double(2.5, 12, 9, 12)),
            PLAIN);
    static final MarkSymbol REGION = new MarkSymbol(stroked(1.8f, new Rectangle2D.Double(2.5, 3.5, 11, 9)), PLAIN);

    static MarkSymbol dot(Color colour) {
        return new MarkSymbol(new Ellipse2D.Double(2, 2, 12, 12), colour);
    }

    void paint(Graphics2D graphics, double x, double y, double side) {
        Graphics2D g = placed(graphics, x, y, side);
        g.setColor(colour);
        g.fill(shape);
        g.dispose();
    }

    /** A button that shows this filled while selected, and as an outline otherwise. */
    JToggleButton button(String name, Runnable code) {
        JToggleButton button = new JToggleButton(new ButtonIcon(this));
        button.putClientProperty("JButton.buttonType", "toolBarButton");
        button.putClientProperty(
                "FlatLaf.style",
                "toolbar.selectedBackground: #00000000; toolbar.margin: 3,1,3,1; toolbar.spacingInsets: 0,0,0,0");
        button.setMargin(new Insets(3, 2, 3, 2));
        button.setToolTipText(name);
        button.getAccessibleContext().setAccessibleName(name);
        button.addActionListener(event -> code.run());
        return button;
    }

    private static Graphics2D placed(Graphics graphics, double x, double y, double side) {
        Graphics2D g = (Graphics2D) graphics.create();
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        g.translate(x, y);
        g.scale(side / GRID, side / GRID);
        return g;
    }

    private static Shape heart() {
        Path2D heart = new Path2D.Double();
        heart.moveTo(8, 14);
        heart.curveTo(-4, 6, 4, -1.5, 8, 4.5);
        heart.curveTo(12, -1.5, 20, 6, 8, 14);
        heart.closePath();
        return heart;
    }

    private static Shape star() {
        Path2D star = new Path2D.Double();
        star.moveTo(8, 1.2);
        for (int point = 1; point < 10; point++) {
            double radius = point % 2 == 0 ? 7.4 : 3.3;
            star.lineTo(8 + radius * Math.sin(point * Math.PI / 5), 8.6 - radius * Math.cos(point * Math.PI / 5));
        }
        star.closePath();
        return star;
    }

    private static Shape stroked(float width, Shape... lines) {
        Area area = new Area();
        Stroke stroke = new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
        Stream.of(lines).forEach(line -> area.add(new Area(stroke.createStrokedShape(line))));
        return area;
    }

    private record ButtonIcon(MarkSymbol glyph) implements Icon {
        @Override
        public void paintIcon(Component component, Graphics graphics, int x, int y) {
            if (component instanceof AbstractButton button && button.isSelected()) {
                glyph.paint((Graphics2D) graphics, x, y, GRID);
                return;
            }
            Graphics2D g = placed(graphics, x, y, GRID);
            // A label has nothing but its colour to tell it by.
            g.setColor(glyph.shape() instanceof Ellipse2D ? glyph.colour() : ThemeColours.quietText());
            g.setComposite(AlphaComposite.SrcOver.derive(component.isEnabled() ? 1 : 0.35f));
            g.draw(glyph.shape());
            g.dispose();
        }

        @Override
        public int getIconWidth() {
            return GRID;
        }

        @Override
        public int getIconHeight() {
            return GRID;
        }
    }
}
