package org.vitrine.library.ui.grid;

import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import javax.accessibility.Accessible;
import javax.accessibility.AccessibleContext;
import javax.accessibility.AccessibleRole;
import javax.swing.JComponent;
import javax.swing.UIManager;
import org.jspecify.annotations.Nullable;
import org.openide.awt.GraphicsUtils;
import org.vitrine.source.api.Entry;
import org.vitrine.widgets.PlainText;
import org.vitrine.widgets.ThemeColours;
import org.vitrine.widgets.Thumbnails;

/** One picture of a {@link PictureGrid}. There are only as many as fit on the screen, and each shows many in turn. */
final class PictureCell extends JComponent implements Accessible {
    static final int PADDING = 5;
    private static final int CORNER = 8;

    private final transient Thumbnails thumbnails;
    private transient @Nullable Entry entry;
    private boolean selected;
    private boolean focused;
    private boolean captioned;

    PictureCell(Thumbnails thumbnails) {
        this.thumbnails = thumbnails;
    }

    /** @param shown null while it is on its way */
    void show(@Nullable Entry shown, boolean isSelected, boolean isFocused, boolean hasCaption) {
        entry = shown;
        selected = isSelected;
        focused = isFocused;
        captioned = hasCaption;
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
        Graphics2D g = (Graphics2D) graphics.create();
        GraphicsUtils.configureDefaultRenderingHints(g);
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        if (selected) {
            g.setColor(UIManager.getColor("List.selectionBackground"));
            g.fillRoundRect(1, 1, getWidth() - 2, getHeight() - 2, CORNER, CORNER);
        }
        if (focused) {
            g.setColor(ThemeColours.quietText());
            g.drawRoundRect(1, 1, getWidth() - 3, getHeight() - 3, CORNER, CORNER);
        }
        if (entry != null) {
            thumbnails.paint(g, entry, PADDING, PADDING);
        }
        if (entry != null && captioned) {
            FontMetrics metrics = g.getFontMetrics();
            String name = PlainText.fitted(entry.displayName(), metrics, getWidth() - 2 * PADDING);
            g.setColor(UIManager.getColor(selected ? "List.selectionForeground" : "List.foreground"));
            g.drawString(
                    name, (getWidth() - metrics.stringWidth(name)) / 2, getHeight() - PADDING - metrics.getDescent());
        }
        g.dispose();
    }
}
