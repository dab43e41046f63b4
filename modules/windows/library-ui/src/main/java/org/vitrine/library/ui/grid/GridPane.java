package org.vitrine.library.ui.grid;

import java.awt.BorderLayout;
import java.util.prefs.Preferences;
import javax.swing.Box;
import javax.swing.JPanel;
import javax.swing.JScrollBar;
import org.openide.util.NbBundle.Messages;
import org.openide.util.NbPreferences;
import org.vitrine.library.ui.model.LiveSearch;
import org.vitrine.library.ui.model.PictureSelection;

/** A search's matches as a plain grid with a scroll bar, or as a timeline with its years. */
public final class GridPane extends JPanel {
    private static final String SIDE = "side";
    private static final int SMALLEST_SIDE = 64;
    private static final int LARGEST_SIDE = 400;

    private final transient Preferences preferences = NbPreferences.forModule(GridPane.class);
    private final transient PictureSelection selection;
    private final PictureGrid grid;
    private final YearScrubber years;
    private final JScrollBar bar = new JScrollBar();

    @Messages("GridPane.scroll=Scroll through the pictures")
    public GridPane(LiveSearch search, PictureSelection selection) {
        super(new BorderLayout());
        this.selection = selection;
        grid = new PictureGrid(search, selection);
        years = new YearScrubber(grid);
        GridInput.install(grid, selection);
        grid.setSide(preferences.getInt(SIDE, grid.side()));
        zoom(1);
        bar.setModel(grid.scroll());
        bar.setUnitIncrement(32);
        bar.getAccessibleContext().setAccessibleName(Bundle.GridPane_scroll());
        grid.scroll().addChangeListener(event -> bar.setBlockIncrement(grid.getHeight()));
        Box edge = Box.createHorizontalBox();
        edge.add(years);
        edge.add(bar);
        add(grid, BorderLayout.CENTER);
        add(edge, BorderLayout.LINE_END);
        search.onChange(this::showEdge);
    }

    public void setByDay(boolean byDay) {
        grid.setByDay(byDay);
        showEdge();
    }

    public void zoom(double factor) {
        grid.setSide(Math.max(SMALLEST_SIDE, Math.min(LARGEST_SIDE, (int) Math.round(grid.side() * factor))));
        preferences.putInt(SIDE, grid.side());
    }

    public void focus() {
        grid.requestFocusInWindow();
    }

    /** For when the viewer has paged on. */
    public void revealLead() {
        if (selection.lead() >= 0) {
            grid.reveal(selection.lead());
        }
    }

    private void showEdge() {
        years.setVisible(!grid.days().isEmpty());
        bar.setVisible(grid.days().isEmpty());
        years.follow();
    }
}
