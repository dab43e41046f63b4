package org.vitrine.explorer.browser;

import java.awt.Point;
import java.awt.Rectangle;
import javax.swing.DropMode;
import javax.swing.JList;
import javax.swing.SwingUtilities;
import org.openide.util.NbBundle.Messages;
import org.vitrine.explorer.model.BrowserModel;
import org.vitrine.explorer.rows.FolderPreviewReader;
import org.vitrine.source.api.Entry;
import org.vitrine.widgets.RunnableAction;
import org.vitrine.widgets.ThumbnailList;

/** Thumbnails with their names, in columns that share out the window's width. */
final class ThumbnailGrid extends ThumbnailList implements EntryView {
    private static final int SCROLL_UNIT = 32;

    ThumbnailGrid(BrowserModel browsing) {
        super(browsing.selection().list(), browsing.settings().thumbnailSide(), true);
        showFoldersBy(new FolderPreviewReader(browsing.navigation(), this::repaint));
        connect(this, browsing);
        browsing.settings().onChange(() -> {
            setSide(browsing.settings().thumbnailSide());
            spreadCells();
        });
        // JList stops at the end of a row, and people expect to read on.
        getActionMap().put("selectNextColumn", new RunnableAction(() -> step(1)));
        getActionMap().put("selectPreviousColumn", new RunnableAction(() -> step(-1)));
    }

    /** What any list of the folder's thumbnails needs. */
    @Messages("ThumbnailGrid.name=Thumbnails")
    static void connect(JList<Entry> list, BrowserModel browsing) {
        list.setSelectionModel(browsing.selection().model());
        list.setDragEnabled(true);
        list.setDropMode(DropMode.ON);
        list.getAccessibleContext().setAccessibleName(Bundle.ThumbnailGrid_name());
        list.addMouseWheelListener(event -> {
            if (event.isControlDown()) {
                browsing.settings().zoom(Math.pow(1.1, -event.getPreciseWheelRotation()));
            } else {
                list.getParent().dispatchEvent(SwingUtilities.convertMouseEvent(list, event, list.getParent()));
            }
        });
    }

    @Override
    public void setBounds(int x, int y, int width, int height) {
        super.setBounds(x, y, width, height);
        spreadCells();
    }

    @Override
    public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
        return SCROLL_UNIT;
    }

    @Override
    public int rowAt(Point point) {
        return indexAt(point);
    }

    @Override
    public int firstVisibleRow() {
        return locationToIndex(getVisibleRect().getLocation());
    }

    @Override
    public Rectangle boundsOf(int row) {
        return getCellBounds(row, row);
    }

    private void spreadCells() {
        int columns = Math.max(1, getWidth() / narrowestCell());
        setFixedCellWidth(Math.max(narrowestCell(), getWidth() / columns));
    }

    private void step(int by) {
        int from = isSelectionEmpty() ? -by : getLeadSelectionIndex();
        setSelectedIndex(Math.max(0, Math.min(getModel().getSize() - 1, from + by)));
        ensureIndexIsVisible(getSelectedIndex());
    }
}
