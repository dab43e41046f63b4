package org.vitrine.catalog.ui;

import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.util.List;
import org.openide.util.NbBundle.Messages;
import org.openide.util.lookup.ServiceProvider;
import org.openide.util.lookup.ServiceProviders;
import org.vitrine.shell.api.ShownPairs;
import org.vitrine.source.api.Entry;
import org.vitrine.viewer.api.ViewerExtension;
import org.vitrine.viewer.api.ViewerHost;
import org.vitrine.widgets.CellDecoration;
import org.vitrine.widgets.ThemeColours;

/** Says on a thumbnail, and in the viewer, that a JPEG stands for its RAW file too. */
@ServiceProviders({
    @ServiceProvider(service = CellDecoration.class, position = 200),
    @ServiceProvider(service = ViewerExtension.class, position = 110)
})
@Messages("PairBadge.text=RAW+JPG")
public final class PairBadge implements CellDecoration, ViewerExtension {
    /** The table's previews are smaller, and it says the same in words. */
    private static final int SMALLEST_PICTURE = 60;

    private static final float CELL_TEXT = 9.5f;
    private static final float VIEWER_TEXT = 12;
    private static final int VIEWER_MARGIN = 12;

    private final ShownPairs companions = ShownPairs.getDefault();

    @Override
    public void paint(Graphics2D g, Entry entry, Rectangle picture) {
        int side = Math.max(picture.width, picture.height);
        if (isPair(entry) && side >= SMALLEST_PICTURE) {
            paintBadge(g, picture.x + picture.width - 2, picture.y + 2, Math.min(CELL_TEXT, side / 9f));
        }
    }

    @Override
    public List<String> describe(Entry entry) {
        return isPair(entry) ? List.of(Bundle.PairBadge_text()) : List.of();
    }

    @Override
    public void onChange(Runnable listener) {
        companions.onChange(listener);
    }

    @Override
    public void attach(ViewerHost viewer) {
        viewer.addOverlay(g -> {
            if (viewer.image().filter(this::isPair).isPresent()) {
                paintBadge(g, viewer.canvas().getWidth() - VIEWER_MARGIN, VIEWER_MARGIN, VIEWER_TEXT);
            }
        });
        companions.onChange(viewer.canvas()::repaint);
    }

    private boolean isPair(Entry entry) {
        return !companions.of(entry).isEmpty();
    }

    private static void paintBadge(Graphics2D graphics, int right, int top, float textSize) {
        Graphics2D g = (Graphics2D) graphics.create();
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        g.setFont(g.getFont().deriveFont(Font.BOLD, textSize));
        FontMetrics metrics = g.getFontMetrics();
        int padding = Math.round(textSize / 3);
        int width = metrics.stringWidth(Bundle.PairBadge_text()) + 2 * padding;
        g.setColor(ThemeColours.badgeGround());
        g.fillRoundRect(right - width, top, width, metrics.getHeight() + 2, 2 * padding, 2 * padding);
        g.setColor(Color.WHITE);
        g.drawString(Bundle.PairBadge_text(), right - width + padding, top + 1 + metrics.getAscent());
        g.dispose();
    }
}
