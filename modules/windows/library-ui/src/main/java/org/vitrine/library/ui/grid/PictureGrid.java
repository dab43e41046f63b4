package org.vitrine.library.ui.grid;

import java.awt.Graphics;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.MouseEvent;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.BoundedRangeModel;
import javax.swing.DefaultBoundedRangeModel;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbBundle.Messages;
import org.vitrine.library.api.FoundPicture;
import org.vitrine.library.api.Matches;
import org.vitrine.library.ui.model.LiveSearch;
import org.vitrine.library.ui.model.PictureSelection;
import org.vitrine.source.api.Problem;
import org.vitrine.widgets.LocalFiles;
import org.vitrine.widgets.PlainText;
import org.vitrine.widgets.TextStyle;
import org.vitrine.widgets.ThemeColours;
import org.vitrine.widgets.Thumbnails;
import org.vitrine.widgets.TileRow;
import org.vitrine.widgets.Tiles;

/** A search's matches in rows, under their days or not. It scrolls by itself, so a million cost no more than a screenful. */
final class PictureGrid extends JPanel {
    private static final int MARGIN = Tiles.GAP;
    private static final int HEADING = 38;
    private static final int USUAL_SIDE = 150;
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofLocalizedDate(FormatStyle.FULL);

    private final transient LiveSearch search;
    private final transient PictureSelection selection;
    private final transient Thumbnails thumbnails = new Thumbnails(this, USUAL_SIDE);
    private final transient BoundedRangeModel scroll = new DefaultBoundedRangeModel();
    private final List<PictureCell> cells = new ArrayList<>();
    private final List<JLabel> headings = new ArrayList<>();
    private transient SectionLayout sections = SectionLayout.EMPTY;
    private transient LiveSearch.@Nullable Outcome shown;
    private List<Matches.Day> days = List.of();
    private boolean byDay;
    private int wantedSide = USUAL_SIDE;

    @Messages("PictureGrid.name=Library pictures")
    PictureGrid(LiveSearch search, PictureSelection selection) {
        super(null);
        this.search = search;
        this.selection = selection;
        setBackground(ThemeColours.surround());
        setFocusable(true);
        setToolTipText("");
        getAccessibleContext().setAccessibleName(Bundle.PictureGrid_name());
        scroll.addChangeListener(event -> place());
        search.onChange(this::arrange);
        search.onArrival(this::place);
        selection.onChange(this::place);
        addFocusListener(new FocusAdapter() {
            @Override
            public void focusGained(FocusEvent event) {
                place();
            }
        });
    }

    BoundedRangeModel scroll() {
        return scroll;
    }

    SectionLayout sections() {
        return sections;
    }

    /** Empty unless it shows them. */
    List<Matches.Day> days() {
        return days;
    }

    void setByDay(boolean showsDays) {
        byDay = showsDays;
        arrange();
    }

    int side() {
        return wantedSide;
    }

    void setSide(int side) {
        wantedSide = side;
        arrange();
    }

    /** -1 where there is no picture. */
    int indexAt(Point point) {
        int index = sections.count() == 0 ? -1 : sections.nearest(point.x - MARGIN, point.y + scroll.getValue());
        return index >= 0 && boundsOf(index).contains(point) ? index : -1;
    }

    Rectangle boundsOf(int index) {
        Rectangle bounds = sections.boundsOf(index);
        bounds.translate(MARGIN, -scroll.getValue());
        return bounds;
    }

    void reveal(int index) {
        Rectangle bounds = sections.boundsOf(index);
        int top = bounds.y - (days.isEmpty() ? 0 : HEADING);
        scroll.setValue(Math.min(top, Math.max(scroll.getValue(), bounds.y + bounds.height - getHeight())));
    }

    @Override
    public void setBounds(int x, int y, int width, int height) {
        boolean resized = width != getWidth() || height != getHeight();
        super.setBounds(x, y, width, height);
        if (resized) {
            arrange();
        }
    }

    @Override
    public @Nullable String getToolTipText(MouseEvent event) {
        int index = indexAt(event.getPoint());
        return index < 0 ? null : search.pictureAt(index).map(this::describe).orElse(null);
    }

    private String describe(FoundPicture picture) {
        return Stream.of(
                        picture.clock()
                                .map(
                                        DateTimeFormatter.ofLocalizedDateTime(FormatStyle.MEDIUM, FormatStyle.SHORT)
                                                ::format)
                                .orElse(""),
                        picture.place(),
                        picture.camera(),
                        picture.lens(),
                        (picture.exposure() + (picture.iso() > 0 ? "  ISO " + picture.iso() : "")).strip(),
                        LocalFiles.shortened(picture.entry().location()),
                        thumbnails
                                .failure(picture.entry())
                                .map(Problem::plainCause)
                                .orElse(""))
                .filter(line -> !line.isEmpty())
                .map(PlainText::escaped)
                .collect(Collectors.joining(
                        "<br>", "<html><b>" + PlainText.escaped(picture.entry().displayName()) + "</b><br>", ""));
    }

    /** Keeps the first picture in sight where it is, unless the query is another. */
    private void arrange() {
        LiveSearch.Outcome before = shown;
        LiveSearch.Outcome now = search.outcome().orElse(null);
        if (now == null) {
            return;
        }
        boolean keepsPlace =
                before != null && before.query().equals(now.query()) && scroll.getValue() > 0 && sections.count() > 0;
        int first = keepsPlace ? sections.nearest(0, scroll.getValue()) : -1;
        int offset = keepsPlace ? scroll.getValue() - sections.boundsOf(first).y : 0;
        int moved = before != null && keepsPlace
                ? now.matches().indexOf(before.matches().idAt(first))
                : -1;
        int anchor = Math.min(moved >= 0 ? moved : first, now.matches().count() - 1);
        shown = now;
        days = byDay ? now.days() : List.of();
        thumbnails.setSide(TileRow.thumbnailSideFor(wantedSide));
        int[] firsts = IntStream.concat(
                        days.isEmpty() ? IntStream.of(0) : days.stream().mapToInt(Matches.Day::first),
                        IntStream.of(now.matches().count()))
                .toArray();
        sections = new SectionLayout(
                firsts,
                now.shapes(),
                Math.max(wantedSide, getWidth() - 2 * MARGIN),
                TileRow.heightFor(wantedSide),
                days.isEmpty() ? MARGIN : HEADING);
        int height = Math.max(getHeight(), sections.height());
        int top = anchor < 0 ? 0 : sections.boundsOf(anchor).y + offset;
        scroll.setRangeProperties(Math.max(0, Math.min(top, height - getHeight())), getHeight(), 0, height, false);
        place();
    }

    @SuppressWarnings("ReferenceEquality") // Each search gives a new outcome.
    private void place() {
        if (shown != search.outcome().orElse(null)) {
            return;
        }
        int top = scroll.getValue();
        int first = sections.count() == 0 ? 0 : sections.nearest(0, top);
        int count = sections.count() == 0 ? 0 : sections.nearest(getWidth(), top + getHeight()) - first + 1;
        fill(cells, count, () -> new PictureCell(thumbnails));
        for (int index = first; index < first + count; index++) {
            PictureCell cell = cells.get(index - first);
            cell.setBounds(boundsOf(index));
            cell.show(
                    search.pictureAt(index).map(FoundPicture::entry).orElse(null),
                    selection.has(index),
                    isFocusOwner() && index == selection.lead());
        }
        placeHeadings(top);
        repaint();
    }

    @Messages("PictureGrid.undated=No date")
    private void placeHeadings(int top) {
        int first = sections.sectionAt(top);
        int count = days.isEmpty() ? 0 : sections.sectionAt(top + getHeight()) - first + 1;
        fill(headings, count, this::newHeading);
        for (int section = first; section < first + count; section++) {
            JLabel heading = headings.get(section - first);
            heading.setText(days.get(section).date().map(DAY::format).orElse(Bundle.PictureGrid_undated()));
            // The first stays at the top until the next pushes it out.
            int y = Math.min(Math.max(0, sections.topOf(section) - top), sections.topOf(section + 1) - top - HEADING);
            heading.setBounds(0, y, getWidth(), HEADING);
        }
    }

    private JLabel newHeading() {
        JLabel heading = TextStyle.TITLE.on(new JLabel());
        heading.setBorder(BorderFactory.createEmptyBorder(8, 8, 0, 0));
        heading.setOpaque(true);
        heading.setBackground(getBackground());
        return heading;
    }

    private <C extends JComponent> void fill(List<C> pool, int count, Supplier<C> maker) {
        while (pool.size() < count) {
            C part = maker.get();
            pool.add(part);
            add(part, part instanceof JLabel ? 0 : -1);
        }
        for (int index = 0; index < pool.size(); index++) {
            pool.get(index).setVisible(index < count);
        }
    }

    /** The headings lie over the cells. */
    @Override
    public boolean isOptimizedDrawingEnabled() {
        return false;
    }

    @Override
    protected void paintComponent(Graphics g) {
        super.paintComponent(g);
        if (sections.count() > 0 && sections.count() == search.count()) {
            int top = scroll.getValue();
            thumbnails.want(
                    search.entries(), sections.nearest(0, top), sections.nearest(getWidth(), top + getHeight()));
        }
    }
}
