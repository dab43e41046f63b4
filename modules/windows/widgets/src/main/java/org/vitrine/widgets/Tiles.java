package org.vitrine.widgets;

import java.awt.Color;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.Optional;
import javax.swing.Icon;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;
import org.openide.awt.GraphicsUtils;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Problem;

/** Paints entries as tiles that lie edge to edge: a picture fills its own, and anything else has words on it. */
public final class Tiles {
    /** Between two tiles. */
    public static final int GAP = 3;

    private static final int PADDING = 8;
    private static final int FRAME = 3;
    private static final int ICON = 28;

    /** Below this height there is no room for words. */
    private static final int LOWEST_WITH_WORDS = 80;

    private final JComponent owner;
    private final Thumbnails thumbnails;

    public Tiles(JComponent owner, Thumbnails thumbnails) {
        this.owner = owner;
        this.thumbnails = thumbnails;
    }

    /** @param entry null while it is on its way */
    public void paint(Graphics2D graphics, @Nullable Entry entry, Rectangle tile) {
        Graphics2D g = (Graphics2D) graphics.create();
        g.clip(tile);
        if (entry == null || !thumbnails.paintFilling(g, entry, tile)) {
            g.setColor(ThemeColours.tile());
            g.fill(tile);
            GraphicsUtils.configureDefaultRenderingHints(g);
            if (entry != null && entry.isFolder()) {
                paintFolder(g, entry, tile);
            } else if (entry != null) {
                paintFile(g, entry, tile);
            }
        }
        if (entry != null) {
            thumbnails.decorate(g, entry, tile);
        }
        g.dispose();
    }

    /** A frame in two tones, so that it shows on any picture. */
    public static void paintSelection(Graphics2D g, Rectangle tile, boolean selected, boolean focused) {
        if (selected) {
            g.setColor(ThemeColours.accent());
            paintFrame(g, tile, 0, FRAME);
            g.setColor(focused ? Color.WHITE : ThemeColours.surround());
            paintFrame(g, tile, FRAME, 1);
        } else if (focused) {
            g.setColor(ThemeColours.text());
            paintFrame(g, tile, 0, 1);
        }
    }

    private static void paintFrame(Graphics2D g, Rectangle tile, int inset, int width) {
        Rectangle outer = new Rectangle(tile);
        outer.grow(-inset, -inset);
        g.fillRect(outer.x, outer.y, outer.width, width);
        g.fillRect(outer.x, outer.y + outer.height - width, outer.width, width);
        g.fillRect(outer.x, outer.y, width, outer.height);
        g.fillRect(outer.x + outer.width - width, outer.y, width, outer.height);
    }

    private void paintFolder(Graphics2D g, Entry folder, Rectangle tile) {
        FontMetrics small = g.getFontMetrics(TextStyle.SMALL.font());
        boolean withCount = tile.height >= LOWEST_WITH_WORDS;
        int caption = withCount ? 2 * small.getHeight() + PADDING : small.getHeight();
        Rectangle above = new Rectangle(tile.x, tile.y, tile.width, tile.height - caption);
        String icon = Icons.nameFor(folder.location(), Icons.nameFor(folder));
        if (!thumbnails.paintMosaic(g, folder, above)) {
            paintIcon(g, icon, above, Math.min(above.height * 3 / 4, 2 * ICON));
        }
        int left = tile.x + PADDING;
        if (withCount) {
            Icon sign = Icons.get(icon);
            sign.paintIcon(owner, g, left, above.y + above.height + (caption - sign.getIconHeight()) / 2);
            left += sign.getIconWidth() + PADDING;
        }
        int room = tile.x + tile.width - PADDING - left;
        int baseline = above.y + above.height + (withCount ? PADDING / 2 : 0) + small.getAscent();
        g.setFont(TextStyle.HEADING.font());
        g.setColor(ThemeColours.text());
        g.drawString(PlainText.fitted(thumbnails.titleOf(folder), g.getFontMetrics(), room), left, baseline);
        g.setFont(small.getFont());
        g.setColor(ThemeColours.quietText());
        g.drawString(PlainText.fitted(thumbnails.contentsOf(folder), small, room), left, baseline + small.getHeight());
    }

    /** A picture that is still to come has its name, so that a slow server's tiles can be told apart. */
    private void paintFile(Graphics2D g, Entry file, Rectangle tile) {
        Optional<Problem> failure = thumbnails.failure(file);
        String icon = failure.isPresent() ? "warning" : Icons.nameFor(file);
        boolean awaited = file.isMedia() && failure.isEmpty() && !file.isLocked();
        if (tile.height < LOWEST_WITH_WORDS) {
            paintIcon(g, icon, tile, ICON * 3 / 4);
        } else if (!awaited || file.isRemote()) {
            g.setFont(TextStyle.SMALL.font());
            int line = g.getFontMetrics().getHeight();
            int top = tile.y + Math.max(PADDING, (tile.height - ICON - (failure.isPresent() ? 4 : 1) * line) / 2);
            paintIcon(g, icon, new Rectangle(tile.x, top, tile.width, ICON), ICON);
            Rectangle words = new Rectangle(tile.x + PADDING, top + ICON + 2, tile.width - 2 * PADDING, line);
            g.setColor(awaited ? ThemeColours.quietText() : ThemeColours.text());
            CentredText.paint(g, file.displayName(), words);
            words.translate(0, line);
            words.height = tile.y + tile.height - words.y;
            g.setColor(ThemeColours.quietText());
            failure.ifPresent(problem -> CentredText.paint(g, problem.plainCause(), words));
        }
    }

    private void paintIcon(Graphics2D g, String icon, Rectangle area, int side) {
        Icons.scaled(icon, side)
                .paintIcon(owner, g, area.x + (area.width - side) / 2, area.y + (area.height - side) / 2);
    }
}
