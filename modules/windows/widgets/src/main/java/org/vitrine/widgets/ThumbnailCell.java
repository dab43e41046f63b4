package org.vitrine.widgets;

import java.awt.Color;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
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
    private final boolean captions;
    private @Nullable Entry entry;
    private boolean selected;
    private boolean focused;

    ThumbnailCell(Thumbnails thumbnails, boolean captions) {
        this.thumbnails = thumbnails;
        this.captions = captions;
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
        return new Dimension(side, side + (captions ? getFontMetrics(getFont()).getHeight() + 2 : 0));
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        if (entry == null) {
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
        thumbnails.paint(g, entry, (getWidth() - side) / 2, PADDING);
        if (captions) {
            int lineHeight = g.getFontMetrics().getHeight();
            Color text = UIManager.getColor(selected ? "List.selectionForeground" : "List.foreground");
            g.setColor(text);
            paintCentred(g, entry.displayName(), PADDING + side + lineHeight);
            g.setColor(selected ? text : ThemeColours.quietText());
            thumbnails
                    .failure(entry)
                    .ifPresent(problem ->
                            paintWrapped(g, problem.plainCause(), PADDING + side / 2 + lineHeight, PADDING + side));
        }
        g.dispose();
    }

    private void paintWrapped(Graphics2D g, String text, int firstBaseline, int lastBaseline) {
        FontMetrics metrics = g.getFontMetrics();
        Deque<String> words = new ArrayDeque<>(List.of(text.split(" ")));
        for (int baseline = firstBaseline;
                !words.isEmpty() && baseline <= lastBaseline;
                baseline += metrics.getHeight()) {
            boolean last = baseline + metrics.getHeight() > lastBaseline;
            StringBuilder line = new StringBuilder(words.remove());
            while (!words.isEmpty()
                    && (last || metrics.stringWidth(line + " " + words.peek()) <= getWidth() - 2 * PADDING)) {
                line.append(' ').append(words.remove());
            }
            paintCentred(g, line.toString(), baseline);
        }
    }

    private void paintCentred(Graphics2D g, String text, int baseline) {
        String fitted = PlainText.fitted(text, g.getFontMetrics(), getWidth() - 2 * PADDING);
        g.drawString(fitted, (getWidth() - g.getFontMetrics().stringWidth(fitted)) / 2, baseline);
    }
}
