package org.vitrine.catalog.ui;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.openide.util.NbBundle.Messages;
import org.openide.util.lookup.ServiceProvider;
import org.openide.util.lookup.ServiceProviders;
import org.vitrine.catalog.ui.api.LiveMarks;
import org.vitrine.marks.api.Marks;
import org.vitrine.source.api.Entry;
import org.vitrine.viewer.api.ViewerExtension;
import org.vitrine.viewer.api.ViewerHost;
import org.vitrine.widgets.CellDecoration;
import org.vitrine.widgets.TextBadge;

/** Shows marks on thumbnails, and in the corner of the viewer. */
@ServiceProviders({
    @ServiceProvider(service = CellDecoration.class, position = 100),
    @ServiceProvider(service = ViewerExtension.class, position = 100)
})
@Messages({
    "MarkBadges.favourite=favourite",
    "MarkBadges.rejected=rejected",
    "# {0} - count",
    "MarkBadges.stars={0,choice,1#1 star|1<{0} stars}",
    "# {0} - degrees",
    "MarkBadges.rotated=rotated by {0} degrees",
    "MarkBadges.note=has a note",
    "# {0} - count",
    "MarkBadges.regions={0,choice,1#1 region|1<{0} regions}"
})
public final class MarkBadges implements CellDecoration, ViewerExtension {
    private static final Color DIMMING = new Color(30, 30, 30, 150);
    private static final int GLYPH = 13;
    private static final int PADDING = 3;
    private static final int VIEWER_MARGIN = 12;
    private static final int MOST_GLYPHS = 11;

    private final LiveMarks marks = LiveMarks.get();

    @Override
    public void paint(Graphics2D g, Entry entry, Rectangle picture) {
        Marks known = marksOf(entry);
        if (known.rating() == Marks.REJECTED) {
            g.setColor(DIMMING);
            g.fill(picture);
        }
        List<MarkSymbol> glyphs = glyphsOf(known);
        int bottom = picture.y + picture.height;
        if (TextBadge.fitsOn(picture)) {
            paintStrip(
                    g,
                    glyphs,
                    picture.x + TextBadge.MARGIN,
                    bottom - TextBadge.MARGIN - TextBadge.HEIGHT,
                    picture.width - 2 * TextBadge.MARGIN);
        } else {
            paintStrip(g, glyphs, picture.x, bottom - TextBadge.HEIGHT, picture.width);
        }
    }

    @Override
    public List<String> describe(Entry entry) {
        Marks known = marksOf(entry);
        List<String> words = new ArrayList<>();
        addIf(known.favourite(), words, Bundle.MarkBadges_favourite());
        addIf(known.rating() == Marks.REJECTED, words, Bundle.MarkBadges_rejected());
        addIf(known.rating() > 0, words, Bundle.MarkBadges_stars(known.rating()));
        addIf(
                !known.label().isEmpty(),
                words,
                ColourLabel.of(known).map(ColourLabel::displayName).orElse(known.label()));
        addIf(known.rotation() != 0, words, Bundle.MarkBadges_rotated(known.rotation()));
        words.addAll(known.tags());
        addIf(!known.note().isEmpty(), words, Bundle.MarkBadges_note());
        addIf(
                !known.regions().isEmpty(),
                words,
                Bundle.MarkBadges_regions(known.regions().size()));
        return words;
    }

    @Override
    public void onChange(Runnable listener) {
        marks.onChange(listener);
    }

    @Override
    public void attach(ViewerHost viewer) {
        viewer.addOverlay(g -> viewer.image()
                .ifPresent(image ->
                        paintStrip(g, glyphsOf(marksOf(image)), VIEWER_MARGIN, VIEWER_MARGIN, MOST_GLYPHS * GLYPH)));
        marks.onChange(
                () -> viewer.canvas().repaint(VIEWER_MARGIN, VIEWER_MARGIN, MOST_GLYPHS * GLYPH, TextBadge.HEIGHT));
    }

    private Marks marksOf(Entry entry) {
        return entry.isMedia() ? marks.peek(entry).orElse(Marks.NONE) : Marks.NONE;
    }

    private static List<MarkSymbol> glyphsOf(Marks marks) {
        List<MarkSymbol> glyphs = new ArrayList<>();
        addIf(marks.favourite(), glyphs, MarkSymbol.HEART);
        addIf(marks.rating() == Marks.REJECTED, glyphs, MarkSymbol.CROSS);
        glyphs.addAll(Collections.nCopies(Math.max(0, marks.rating()), MarkSymbol.STAR));
        addIf(
                !marks.label().isEmpty(),
                glyphs,
                MarkSymbol.dot(ColourLabel.of(marks).map(ColourLabel::colour).orElse(Color.WHITE)));
        addIf(!marks.tags().isEmpty(), glyphs, MarkSymbol.TAG);
        addIf(!marks.note().isEmpty(), glyphs, MarkSymbol.NOTE);
        addIf(!marks.regions().isEmpty(), glyphs, MarkSymbol.REGION);
        return glyphs;
    }

    /** Where there is too little room, the signs overlap. */
    private static void paintStrip(Graphics2D g, List<MarkSymbol> glyphs, int x, int y, int room) {
        if (glyphs.isEmpty()) {
            return;
        }
        int width = Math.max(GLYPH + 2 * PADDING, Math.min(room, glyphs.size() * GLYPH + 2 * PADDING));
        double step = (width - GLYPH - 2.0 * PADDING) / Math.max(1, glyphs.size() - 1);
        TextBadge.paintGround(g, x, y, width);
        for (int i = 0; i < glyphs.size(); i++) {
            glyphs.get(i).paint(g, x + PADDING + i * step, y + (TextBadge.HEIGHT - GLYPH) / 2.0, GLYPH);
        }
    }

    private static <T> void addIf(boolean wanted, List<T> list, T item) {
        if (wanted) {
            list.add(item);
        }
    }
}
