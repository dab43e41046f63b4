package org.vitrine.explorer.browser;

import java.awt.Point;
import java.awt.Rectangle;
import java.util.Objects;
import org.vitrine.explorer.model.BrowserModel;
import org.vitrine.explorer.rows.FolderPreviewReader;
import org.vitrine.explorer.rows.JustifiedList;

/** The folder in justified rows. */
final class RowsView extends JustifiedList implements EntryView {
    RowsView(BrowserModel browsing) {
        super(browsing.selection().list(), browsing.settings().thumbnailSide());
        showFoldersBy(new FolderPreviewReader(browsing.navigation(), this::repaint));
        ThumbnailGrid.connect(this, browsing);
        browsing.settings().onChange(() -> setSide(browsing.settings().thumbnailSide()));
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
        return Objects.requireNonNullElseGet(getCellBounds(row, row), Rectangle::new);
    }
}
