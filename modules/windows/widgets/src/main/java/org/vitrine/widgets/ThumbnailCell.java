package org.vitrine.widgets;

import java.awt.Color;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.ListCellRenderer;
import javax.swing.UIManager;
import org.jspecify.annotations.Nullable;
import org.openide.awt.GraphicsUtils;
import org.vitrine.source.api.Entry;

/** Paints one cell of a {@link ThumbnailList}. */
final class ThumbnailCell extends JPanel implements ListCellRenderer<Entry> {
    private static final int PADDING = 8;
    private static final int CORNER = 10;

    private final Thumbnails thumbnails;
    private final Tiles tiles;
    private final boolean captions;
    private @Nullable Entry entry;
    private boolean selected;
    private boolean focused;

    ThumbnailCell(Thumbnails thumbnails, boolean captions) {
        this.thumbnails = thumbnails;
        this.captions = captions;
        tiles = new Tiles(this, thumbnails);
        setOpaque(false);
    }

    @Override
    public Component getListCellRendererComponent(
            JList<? extends Entry> list, Entry value, int index, boolean isSelected, boolean hasFocus) {
        entry = value;
        JList.DropLocation drop = list.getDropLocation();
        selected = isSelected || (drop != null && drop.getIndex() == index);
        // A list keeps its lead when its selection is cleared, as on entering another folder.
        focused = hasFocus && !list.isSelectionEmpty();
        getAccessibleContext().setAccessibleName(thumbnails.spokenName(value));
        return this;
    }

    @Override
    public Dimension getPreferredSize() {
        int side = thumbnails.side() + 2 * PADDING;
        return captions
                ? new Dimension(side, side + getFontMetrics(getFont()).getHeight() + 2)
                : new Dimension(side, thumbnails.side());
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        if (entry == null) {
            return;
        }
        if (!captions) {
            Rectangle tile = new Rectangle(0, Tiles.GAP, getWidth() - Tiles.GAP, getHeight() - Tiles.GAP);
            tiles.paint((Graphics2D) graphics, entry, tile);
            Tiles.paintSelection((Graphics2D) graphics, tile, selected, focused);
            return;
        }
        Graphics2D g = (Graphics2D) graphics.create();
        GraphicsUtils.configureDefaultRenderingHints(g);
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        if (selected) {
            g.setColor(UIManager.getColor("List.selectionBackground"));
            g.fillRoundRect(2, 2, getWidth() - 4, getHeight() - 4, CORNER, CORNER);
        }
        if (focused) {
            g.setColor(ThemeColours.quietText());
            g.drawRoundRect(2, 2, getWidth() - 5, getHeight() - 5, CORNER, CORNER);
        }
        int side = thumbnails.side();
        Rectangle square = new Rectangle((getWidth() - side) / 2, PADDING, side, side);
        if (!thumbnails.paintMosaic(g, entry, square)) {
            thumbnails.paint(g, entry, square.x, square.y);
        }
        if (!thumbnails.contentsOf(entry).isEmpty()) {
            TextBadge.paint(g, thumbnails.contentsOf(entry), square, TextBadge.Corner.BOTTOM_RIGHT);
        }
        Color text = UIManager.getColor(selected ? "List.selectionForeground" : "List.foreground");
        int width = getWidth() - 2 * PADDING;
        g.setColor(text);
        CentredText.paint(
                g,
                thumbnails.titleOf(entry),
                new Rectangle(
                        PADDING, PADDING + side + 3, width, g.getFontMetrics().getHeight()));
        g.setColor(selected ? text : ThemeColours.quietText());
        thumbnails
                .failure(entry)
                .ifPresent(problem -> CentredText.paint(
                        g, problem.plainCause(), new Rectangle(PADDING, PADDING + side / 2, width, side / 2)));
        g.dispose();
    }
}
