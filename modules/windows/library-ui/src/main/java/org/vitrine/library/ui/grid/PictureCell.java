package org.vitrine.library.ui.grid;

import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import javax.accessibility.Accessible;
import javax.accessibility.AccessibleContext;
import javax.accessibility.AccessibleRole;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;
import org.vitrine.source.api.Entry;
import org.vitrine.widgets.Thumbnails;
import org.vitrine.widgets.Tiles;

/** One picture of a {@link PictureGrid}. There are only as many as fit on the screen, and each shows many in turn. */
final class PictureCell extends JComponent implements Accessible {
    private final transient Thumbnails thumbnails;
    private final transient Tiles tiles;
    private transient @Nullable Entry entry;
    private boolean selected;
    private boolean focused;

    PictureCell(Thumbnails thumbnails) {
        this.thumbnails = thumbnails;
        tiles = new Tiles(this, thumbnails);
    }

    /** @param shown null while it is on its way */
    void show(@Nullable Entry shown, boolean isSelected, boolean isFocused) {
        entry = shown;
        selected = isSelected;
        focused = isFocused;
    }

    @Override
    public AccessibleContext getAccessibleContext() {
        if (accessibleContext == null) {
            accessibleContext = new AccessibleJComponent() {
                @Override
                public String getAccessibleName() {
                    return entry == null ? "" : thumbnails.spokenName(entry);
                }

                @Override
                public AccessibleRole getAccessibleRole() {
                    return AccessibleRole.LIST_ITEM;
                }
            };
        }
        return accessibleContext;
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        Rectangle tile = new Rectangle(getSize());
        tiles.paint((Graphics2D) graphics, entry, tile);
        Tiles.paintSelection((Graphics2D) graphics, tile, selected, focused);
    }
}
