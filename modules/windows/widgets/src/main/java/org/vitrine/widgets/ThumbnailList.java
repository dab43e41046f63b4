package org.vitrine.widgets;

import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.MouseEvent;
import javax.swing.JList;
import javax.swing.text.Position;
import org.jspecify.annotations.Nullable;
import org.vitrine.source.api.Entry;

/** Entries as cells of one size. Only the cells on screen are laid out, painted or fetched. */
public class ThumbnailList extends JList<Entry> {
    private final EntryListModel model;
    private final Thumbnails thumbnails;
    private final ThumbnailCell cell;

    /** @param captions whether names show under the pictures, which otherwise fill their cells */
    @SuppressWarnings("this-escape")
    public ThumbnailList(EntryListModel model, int side, boolean captions) {
        super(model);
        this.model = model;
        thumbnails = new Thumbnails(this, side);
        cell = new ThumbnailCell(thumbnails, captions);
        setCellRenderer(cell);
        setLayoutOrientation(HORIZONTAL_WRAP);
        setVisibleRowCount(0);
        setBackground(ThemeColours.surround());
        setSide(side);
        setTransferHandler(null);
    }

    public final void setSide(int side) {
        thumbnails.setSide(side);
        Dimension size = cell.getPreferredSize();
        setFixedCellWidth(size.width);
        setFixedCellHeight(size.height);
    }

    public final void showFoldersBy(FolderPreviews previews) {
        thumbnails.showFoldersBy(previews);
    }

    /** The width that a cell needs; a grid may give it more. */
    protected final int narrowestCell() {
        return cell.getPreferredSize().width;
    }

    /** The index of the cell under a point, or -1 where there is none. */
    public final int indexAt(Point point) {
        int index = locationToIndex(point);
        return index >= 0 && getCellBounds(index, index).contains(point) ? index : -1;
    }

    @Override
    protected void paintComponent(Graphics g) {
        // JList's own last visible index gives up on a row that is not full.
        Rectangle view = getVisibleRect();
        int first = locationToIndex(view.getLocation());
        int last = locationToIndex(new Point(view.x + view.width - 1, view.y + view.height - 1));
        int columns = Math.max(1, getWidth() / getFixedCellWidth());
        thumbnails.want(model.entries(), first, getVisibleRowCount() == 1 ? last : last - last % columns + columns - 1);
        super.paintComponent(g);
    }

    @Override
    public @Nullable String getToolTipText(MouseEvent event) {
        int index = indexAt(event.getPoint());
        return index < 0 ? null : thumbnails.toolTipOf(model.getElementAt(index));
    }

    /** Typing filters or marks here, and JList's own search would read every name. */
    @Override
    public int getNextMatch(String prefix, int startIndex, Position.Bias bias) {
        return -1;
    }
}
