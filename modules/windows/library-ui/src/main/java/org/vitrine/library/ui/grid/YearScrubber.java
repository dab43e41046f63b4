package org.vitrine.library.ui.grid;

import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import javax.swing.BoundedRangeModel;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbBundle.Messages;
import org.vitrine.library.api.Matches;
import org.vitrine.widgets.ThemeColours;

/** The timeline's scroll bar. Each year stands where its pictures start, and a click or a drag goes there. */
final class YearScrubber extends JPanel {
    private static final int BREADTH = 48;
    private static final int LINE = 17;

    private final PictureGrid grid;
    private transient @Nullable SectionLayout labelled;

    /** The years' labels, each with the height in the timeline that it stands for. */
    private final NavigableMap<Integer, Integer> timelineByLabelTop = new TreeMap<>();

    @Messages("YearScrubber.name=Years")
    YearScrubber(PictureGrid grid) {
        super(null);
        this.grid = grid;
        setBackground(ThemeColours.surround());
        setPreferredSize(new Dimension(BREADTH, 0));
        getAccessibleContext().setAccessibleName(Bundle.YearScrubber_name());
        grid.scroll().addChangeListener(event -> follow());
        MouseAdapter mouse = new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                Map.Entry<Integer, Integer> year = timelineByLabelTop.floorEntry(event.getY());
                boolean onLabel = year != null && event.getY() < year.getKey() + LINE;
                grid.scroll().setValue(year != null && onLabel ? year.getValue() : timelineAt(event.getY()));
            }

            @Override
            public void mouseDragged(MouseEvent event) {
                grid.scroll().setValue(timelineAt(event.getY()));
            }

            @Override
            public void mouseWheelMoved(MouseWheelEvent event) {
                grid.dispatchEvent(SwingUtilities.convertMouseEvent(YearScrubber.this, event, grid));
            }
        };
        addMouseListener(mouse);
        addMouseMotionListener(mouse);
        addMouseWheelListener(mouse);
    }

    void follow() {
        if (!grid.sections().equals(labelled)) {
            doLayout();
        }
        repaint();
    }

    /** A year whose label would cover the one before is left out, and can still be dragged to. */
    @Override
    public void doLayout() {
        labelled = grid.sections();
        removeAll();
        timelineByLabelTop.clear();
        int previous = Integer.MIN_VALUE;
        List<Matches.Day> days = grid.days();
        for (int section = 0; section < days.size(); section++) {
            int year = days.get(section).date().map(LocalDate::getYear).orElse(previous);
            int top = Math.min(scrubberAt(grid.sections().topOf(section)), getHeight() - LINE);
            if (year != previous && (timelineByLabelTop.isEmpty() || top >= timelineByLabelTop.lastKey() + LINE)) {
                JLabel label = new JLabel(Integer.toString(year), SwingConstants.CENTER);
                label.setForeground(ThemeColours.quietText());
                label.setBounds(0, top, BREADTH - 4, LINE);
                add(label);
                timelineByLabelTop.put(top, grid.sections().topOf(section));
            }
            previous = year;
        }
    }

    @Override
    protected void paintComponent(Graphics g) {
        super.paintComponent(g);
        BoundedRangeModel scroll = grid.scroll();
        int top = scrubberAt(scroll.getValue());
        g.setColor(ThemeColours.accent());
        g.fillRect(BREADTH - 4, top, 3, Math.max(LINE, scrubberAt(scroll.getValue() + scroll.getExtent()) - top));
    }

    private int scrubberAt(int timeline) {
        return (int) ((long) timeline
                * (getHeight() - LINE)
                / Math.max(1, grid.scroll().getMaximum()));
    }

    private int timelineAt(int y) {
        return (int) ((long) Math.max(0, Math.min(y, getHeight()))
                * grid.scroll().getMaximum()
                / Math.max(1, getHeight() - LINE));
    }
}
