package org.vitrine.platform.patches;

import java.awt.Dimension;
import java.util.Objects;
import java.util.stream.IntStream;
import org.netbeans.swing.tabcontrol.TabDisplayer;
import org.netbeans.swing.tabcontrol.WinsysInfoForTabbedContainer;
import org.netbeans.swing.tabcontrol.plaf.TabLayoutModel;
import org.openide.windows.TopComponent;
import org.vitrine.widgets.TextStyle;

/** Where the tabs of a {@link PlainTabsUI} lie. Where they do not fit they shrink, so none is ever out of sight. */
final class PlainTabsLayout implements TabLayoutModel {
    static final int PADDING = 12;
    static final int CLOSE_WIDTH = 14;

    private final TabDisplayer tabs;

    PlainTabsLayout(TabDisplayer tabs) {
        this.tabs = tabs;
    }

    /** The window system hands over a name as HTML if the window has one. */
    String textOf(int index) {
        String text = Objects.requireNonNullElse(tabs.getModel().getTab(index).getText(), "");
        return (text.startsWith("<html") ? text.replaceAll("<[^>]*>", "") : text).strip();
    }

    boolean canClose(int index) {
        WinsysInfoForTabbedContainer rules = tabs.getContainerWinsysInfo();
        return tabs.isShowCloseButton()
                && rules != null
                && tabs.getModel().getTab(index).getComponent() instanceof TopComponent window
                && rules.isTopComponentClosingEnabled(window);
    }

    @Override
    public int getX(int index) {
        return IntStream.range(0, index).map(this::getW).sum();
    }

    @Override
    public int getY(int index) {
        return 0;
    }

    @Override
    public int getW(int index) {
        int all = IntStream.range(0, tabs.getModel().size())
                .map(this::wantedWidth)
                .sum();
        return wantedWidth(index) * Math.min(all, tabs.getWidth()) / all;
    }

    @Override
    public int getH(int index) {
        return tabs.getHeight();
    }

    @Override
    public int indexOfPoint(int x, int y) {
        return IntStream.range(0, tabs.getModel().size())
                .filter(index -> y >= 0 && y < getH(index) && x >= getX(index) && x < getX(index + 1))
                .findFirst()
                .orElse(-1);
    }

    @Override
    public int dropIndexOfPoint(int x, int y) {
        return y < 0 || y >= tabs.getHeight()
                ? -1
                : (int) IntStream.range(0, tabs.getModel().size())
                        .filter(index -> x > getX(index) + getW(index) / 2)
                        .count();
    }

    @Override
    public void setPadding(Dimension padding) {}

    private int wantedWidth(int index) {
        return tabs.getFontMetrics(TextStyle.HEADING.font()).stringWidth(textOf(index))
                + 2 * PADDING
                + (canClose(index) ? CLOSE_WIDTH : 0);
    }
}
