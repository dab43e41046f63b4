package org.vitrine.platform.patches;

import java.awt.Dimension;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.Point;
import java.awt.Polygon;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseListener;
import java.awt.image.BufferedImage;
import java.util.Objects;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import javax.swing.event.ChangeListener;
import javax.swing.plaf.ComponentUI;
import org.jspecify.annotations.Nullable;
import org.netbeans.swing.tabcontrol.TabDisplayer;
import org.netbeans.swing.tabcontrol.plaf.AbstractTabDisplayerUI;
import org.netbeans.swing.tabcontrol.plaf.TabLayoutModel;
import org.openide.awt.GraphicsUtils;
import org.vitrine.widgets.PlainText;
import org.vitrine.widgets.TextStyle;
import org.vitrine.widgets.ThemeColours;

/** The window system's tabs as plain words, without frames, scroll arrows or buttons. A lone tab reads as a heading. */
public final class PlainTabsUI extends AbstractTabDisplayerUI {
    private static final int HEIGHT = 30;
    private static final int UNDERLINE = 2;
    private static final int CROSS = 3;

    private final PlainTabsLayout layout;
    private int pointed = -1;

    private PlainTabsUI(TabDisplayer displayer) {
        super(displayer);
        layout = new PlainTabsLayout(displayer);
    }

    public static ComponentUI createUI(JComponent tabs) {
        return new PlainTabsUI((TabDisplayer) tabs);
    }

    @Override
    public Dimension getPreferredSize(JComponent tabs) {
        return new Dimension(0, Math.max(HEIGHT, 2 * TextStyle.HEADING.font().getSize()));
    }

    @Override
    public Dimension getMinimumSize(JComponent tabs) {
        return getPreferredSize(tabs);
    }

    @Override
    public void paint(Graphics graphics, JComponent tabs) {
        Graphics2D g = (Graphics2D) graphics.create();
        GraphicsUtils.configureDefaultRenderingHints(g);
        g.setColor(UIManager.getColor("Panel.background"));
        g.fillRect(0, 0, tabs.getWidth(), tabs.getHeight());
        g.setFont(TextStyle.HEADING.font());
        for (int index = 0; index < displayer.getModel().size(); index++) {
            paintTab(g, index, getTabRect(index, null));
        }
        g.dispose();
    }

    private void paintTab(Graphics2D g, int index, Rectangle tab) {
        boolean lone = displayer.getModel().size() == 1;
        boolean front = index == selectionModel.getSelectedIndex();
        int room = tab.width - 2 * PlainTabsLayout.PADDING - (layout.canClose(index) ? PlainTabsLayout.CLOSE_WIDTH : 0);
        FontMetrics metrics = g.getFontMetrics();
        String text = PlainText.fitted(layout.textOf(index), metrics, room);
        int left = tab.x + PlainTabsLayout.PADDING;
        g.setColor(
                index == pointed || (front && (!lone || displayer.isActive()))
                        ? ThemeColours.text()
                        : ThemeColours.quietText());
        g.drawString(text, left, (tab.height - metrics.getHeight()) / 2 + metrics.getAscent());
        if (index == pointed && layout.canClose(index)) {
            int x = (int) closeButtonOf(index).getCenterX();
            int y = tab.height / 2;
            g.drawLine(x - CROSS, y - CROSS, x + CROSS, y + CROSS);
            g.drawLine(x - CROSS, y + CROSS, x + CROSS, y - CROSS);
        }
        if (front && (!lone || displayer.isActive())) {
            g.setColor(displayer.isActive() ? ThemeColours.accent() : ThemeColours.quietText());
            g.fillRect(left, tab.height - 2 * UNDERLINE, metrics.stringWidth(text), UNDERLINE);
        }
    }

    private Rectangle closeButtonOf(int index) {
        Rectangle tab = getTabRect(index, null);
        int width = PlainTabsLayout.CLOSE_WIDTH + PlainTabsLayout.PADDING / 2;
        return new Rectangle(tab.x + tab.width - width - 2, tab.y, width, tab.height);
    }

    @Override
    public Rectangle getTabRect(int index, @Nullable Rectangle destination) {
        Rectangle tab = Objects.requireNonNullElseGet(destination, Rectangle::new);
        if (index < 0 || index >= displayer.getModel().size()) {
            tab.setBounds(0, 0, 0, 0);
        } else {
            tab.setBounds(layout.getX(index), 0, layout.getW(index), layout.getH(index));
        }
        return tab;
    }

    @Override
    public int tabForCoordinate(Point point) {
        return layout.indexOfPoint(point.x, point.y);
    }

    @Override
    public Polygon getExactTabIndication(int index) {
        return outlineOf(getTabRect(index, null));
    }

    @Override
    public Polygon getInsertTabIndication(int index) {
        int x = layout.getX(Math.min(index, displayer.getModel().size()));
        return outlineOf(new Rectangle(Math.max(0, x - HEIGHT), 0, 2 * HEIGHT, displayer.getHeight()));
    }

    @Override
    public Image createImageOfTab(int index) {
        Rectangle tab = getTabRect(index, null);
        BufferedImage image =
                new BufferedImage(Math.max(1, tab.width), Math.max(1, tab.height), BufferedImage.TYPE_INT_RGB);
        Graphics2D g = image.createGraphics();
        g.translate(-tab.x, 0);
        paint(g, displayer);
        g.dispose();
        return image;
    }

    /** The window system reads four corners from it. */
    private static Polygon outlineOf(Rectangle area) {
        int right = area.x + area.width;
        return new Polygon(new int[] {area.x, right, right, area.x}, new int[] {0, 0, area.height, area.height}, 4);
    }

    @Override
    protected TabLayoutModel createLayoutModel() {
        return layout;
    }

    @Override
    protected ChangeListener createSelectionListener() {
        return event -> displayer.repaint();
    }

    @Override
    protected MouseListener createMouseListener() {
        return new Mouse();
    }

    @Override
    protected void requestAttention(int index) {
        point(index);
    }

    @Override
    protected void cancelRequestAttention(int index) {
        point(-1);
    }

    private void point(int index) {
        pointed = index;
        displayer.repaint();
    }

    private final class Mouse extends MouseAdapter {
        @Override
        public void mouseMoved(MouseEvent event) {
            point(tabForCoordinate(event.getPoint()));
        }

        @Override
        public void mouseExited(MouseEvent event) {
            point(-1);
        }

        @Override
        public void mousePressed(MouseEvent event) {
            int index = tabForCoordinate(event.getPoint());
            if (index >= 0 && !closes(index, event) && shouldPerformAction(TabDisplayer.COMMAND_SELECT, index, event)) {
                selectionModel.setSelectedIndex(index);
            }
            mouseReleased(event);
        }

        @Override
        public void mouseReleased(MouseEvent event) {
            if (event.isPopupTrigger()) {
                shouldPerformAction(TabDisplayer.COMMAND_POPUP_REQUEST, tabForCoordinate(event.getPoint()), event);
            }
        }

        @Override
        public void mouseClicked(MouseEvent event) {
            int index = tabForCoordinate(event.getPoint());
            if (index >= 0 && closes(index, event)) {
                if (shouldPerformAction(TabDisplayer.COMMAND_CLOSE, index, event)) {
                    displayer.getModel().removeTab(index);
                }
            } else if (index >= 0 && SwingUtilities.isLeftMouseButton(event) && event.getClickCount() == 2) {
                shouldPerformAction(TabDisplayer.COMMAND_MAXIMIZE, index, event);
            }
        }

        private boolean closes(int index, MouseEvent event) {
            return layout.canClose(index)
                    && (SwingUtilities.isMiddleMouseButton(event)
                            || (SwingUtilities.isLeftMouseButton(event)
                                    && closeButtonOf(index).contains(event.getPoint())));
        }
    }
}
