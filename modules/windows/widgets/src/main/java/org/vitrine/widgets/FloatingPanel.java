package org.vitrine.widgets;

import java.awt.BorderLayout;
import java.awt.Container;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import javax.swing.BorderFactory;
import javax.swing.JFrame;
import javax.swing.JLayeredPane;
import javax.swing.JPanel;
import javax.swing.UIManager;

/** A small panel over the lower part of a window. It takes no room, so nothing moves when it comes and goes. */
public class FloatingPanel extends JPanel {
    private static final int CORNER = 12;
    private static final int MARGIN = 12;

    /** Clear of the bars along a window's bottom. */
    private static final int LIFT = 44;

    private final transient ComponentAdapter following = new ComponentAdapter() {
        @Override
        public void componentResized(ComponentEvent event) {
            place();
        }
    };

    @SuppressWarnings("this-escape")
    public FloatingPanel() {
        super(new BorderLayout(MARGIN, 0));
        setOpaque(false);
        setBorder(BorderFactory.createEmptyBorder(8, MARGIN, 8, MARGIN));
    }

    public final void floatOver(JFrame frame) {
        frame.getLayeredPane().add(this, JLayeredPane.MODAL_LAYER);
        frame.getLayeredPane().addComponentListener(following);
        place();
    }

    /** Even a hidden panel would keep the lists beneath it from scrolling by copying. */
    public final void withdraw() {
        Container layers = getParent();
        if (layers != null) {
            layers.removeComponentListener(following);
            layers.remove(this);
            layers.repaint(getX(), getY(), getWidth(), getHeight());
        }
    }

    private void place() {
        Container layers = getParent();
        int width = Math.min(getPreferredSize().width, layers.getWidth() - 2 * MARGIN);
        int height = getPreferredSize().height;
        setBounds((layers.getWidth() - width) / 2, layers.getHeight() - height - LIFT, width, height);
        validate();
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        Graphics2D g = (Graphics2D) graphics.create();
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setColor(UIManager.getColor("Panel.background"));
        g.fillRoundRect(0, 0, getWidth() - 1, getHeight() - 1, CORNER, CORNER);
        g.setColor(UIManager.getColor("Component.borderColor"));
        g.drawRoundRect(0, 0, getWidth() - 1, getHeight() - 1, CORNER, CORNER);
        g.dispose();
    }
}
