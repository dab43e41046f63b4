package org.vitrine.library.ui;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.KeyboardFocusManager;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.prefs.Preferences;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.ButtonGroup;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import javax.swing.JToggleButton;
import javax.swing.JToolBar;
import javax.swing.ScrollPaneConstants;
import javax.swing.SwingUtilities;
import org.openide.util.NbBundle;
import org.openide.util.NbBundle.Messages;
import org.openide.util.NbPreferences;
import org.vitrine.library.api.QueryText;
import org.vitrine.library.ui.grid.GridPane;
import org.vitrine.library.ui.map.MatchMap;
import org.vitrine.library.ui.model.LiveSearch;
import org.vitrine.library.ui.model.PictureSelection;
import org.vitrine.shell.api.SidePanels;
import org.vitrine.widgets.DynamicMenu;
import org.vitrine.widgets.Icons;
import org.vitrine.widgets.RunnableAction;
import org.vitrine.widgets.TextFields;
import org.vitrine.widgets.ThemeColours;
import org.vitrine.widgets.ToolBars;

/** All that the Library window holds: the search box, the facets, and the matches in one of three ways. */
final class LibraryView extends JPanel {
    private static final String MODE = "view";
    private static final int FACETS_WIDTH = 190;
    private static final double ZOOM_STEP = 1.25;

    @Messages({"Mode.GRID=Grid", "Mode.TIMELINE=Timeline", "Mode.MAP=Map"})
    enum Mode {
        GRID,
        TIMELINE,
        MAP;

        String displayName() {
            return NbBundle.getMessage(Mode.class, "Mode." + name());
        }
    }

    private final transient Preferences preferences = NbPreferences.forModule(LibraryView.class);
    private final transient LiveSearch search;
    private final transient PictureSelection selection;
    private final transient LibraryStatus status;
    private final JTextField box = new JTextField();
    private final Map<Mode, JToggleButton> modeButtons = new EnumMap<>(Mode.class);
    private final JPanel middle = new JPanel(new BorderLayout());
    private final JScrollPane facets;
    private final GridPane grid;
    private final MatchMap map;
    private Mode mode = Mode.TIMELINE;
    private boolean entersWhenAnswered;
    private boolean fillingBox;

    LibraryView(LiveSearch search, PictureSelection selection) {
        super(new BorderLayout());
        this.search = search;
        this.selection = selection;
        status = new LibraryStatus(search, selection);
        grid = new GridPane(search, selection);
        map = new MatchMap(search, this::openCluster);
        facets = new JScrollPane(
                new FacetList(search),
                ScrollPaneConstants.VERTICAL_SCROLLBAR_AS_NEEDED,
                ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
        facets.setBorder(BorderFactory.createEmptyBorder());
        facets.setPreferredSize(new Dimension(FACETS_WIDTH, 0));
        middle.setBackground(ThemeColours.surround());
        JPanel top = new JPanel(new BorderLayout());
        top.add(createBar(), BorderLayout.PAGE_START);
        top.add(status.banner(), BorderLayout.PAGE_END);
        add(top, BorderLayout.PAGE_START);
        add(facets, BorderLayout.LINE_START);
        add(middle, BorderLayout.CENTER);
        add(status.bar(), BorderLayout.PAGE_END);
        RunnableAction.bindWithin(this, "ESCAPE", this::widen);
        search.onChange(this::followSearch);
        String stored = preferences.get(MODE, "");
        setMode(Stream.of(Mode.values())
                .filter(known -> known.name().equals(stored))
                .findFirst()
                .orElse(mode));
    }

    @Messages({
        "LibraryView.box=Search the library",
        "LibraryView.boxTip=Words, or filters such as taken:2021-06, camera:canon, place:lisbon, tag:birds and -is:rejected",
        "LibraryView.searches=Saved ▾",
        "LibraryView.folders=Library Folders"
    })
    private JToolBar createBar() {
        TextFields.dressForSearch(box, Bundle.LibraryView_box());
        box.setToolTipText(Bundle.LibraryView_boxTip());
        TextFields.onEdit(box, text -> {
            if (!fillingBox) {
                search.setQuery(text);
            }
        });
        RunnableAction.bind(box, "ENTER", this::enterMatches);
        RunnableAction.bind(box, "DOWN", this::enterMatches);
        JToolBar bar = ToolBars.create();
        bar.add(box);
        bar.add(new DynamicMenu(Bundle.LibraryView_searches(), SavedSearches::fill))
                .setFocusable(false);
        bar.add(Box.createHorizontalStrut(10));
        ButtonGroup group = new ButtonGroup();
        for (Mode choice : Mode.values()) {
            JToggleButton button = new JToggleButton(new RunnableAction(choice.displayName(), () -> showAs(choice)));
            button.setIcon(Icons.forButton(choice.name().toLowerCase(Locale.ROOT)));
            button.setFocusable(false);
            group.add(button);
            modeButtons.put(choice, button);
            bar.add(button);
        }
        bar.add(Box.createHorizontalStrut(10));
        bar.add(ToolBars.button(
                new JButton(), new RunnableAction(Bundle.LibraryView_folders(), FoldersForm::ask), "opened"));
        bar.add(SidePanels.button());
        return bar;
    }

    void showAs(Mode choice) {
        setMode(choice);
        focusMatches();
    }

    void setQuery(String query) {
        search.setQuery(query);
    }

    void focusBox() {
        box.selectAll();
        box.requestFocusInWindow();
    }

    /** Leaves the keyboard where it is, if that is in here. */
    void takeFocus() {
        if (!holdsFocus(this)) {
            focusMatches();
        }
    }

    void revealLead() {
        grid.revealLead();
    }

    void zoom(int steps) {
        if (mode == Mode.MAP) {
            map.zoom(steps);
        } else {
            grid.zoom(Math.pow(ZOOM_STEP, steps));
        }
    }

    private void setMode(Mode choice) {
        mode = choice;
        preferences.put(MODE, choice.name());
        Objects.requireNonNull(modeButtons.get(choice)).setSelected(true);
        grid.setByDay(choice == Mode.TIMELINE);
        if (choice == Mode.MAP) {
            selection.clear();
        }
        showMiddle();
    }

    private void focusMatches() {
        if (map.isShowing()) {
            map.focus();
        } else if (grid.isShowing()) {
            grid.focus();
        } else if (search.query().isBlank() && status.emptyState().button().isShowing()) {
            status.emptyState().button().requestFocusInWindow();
        } else {
            box.requestFocusInWindow();
        }
    }

    void enterMatches() {
        entersWhenAnswered = true;
        followSearch();
    }

    private void openCluster(String filter) {
        search.setQuery(QueryText.toggled(
                QueryText.without(search.query(), part -> part.filter().equals("tile")), filter));
        showAs(Mode.GRID);
    }

    /** Goes back to the map from a cluster that was opened, and otherwise to the whole library. */
    private void widen() {
        String wider = QueryText.without(search.query(), part -> part.filter().equals("tile"));
        boolean fromCluster = QueryText.partsOf(wider).size()
                < QueryText.partsOf(search.query()).size();
        search.setQuery(fromCluster ? wider : "");
        if (fromCluster) {
            showAs(Mode.MAP);
        }
    }

    private void followSearch() {
        if (!box.getText().equals(search.query())) {
            fillingBox = true;
            box.setText(search.query());
            fillingBox = false;
        }
        showMiddle();
        if (entersWhenAnswered && search.isAnswered()) {
            entersWhenAnswered = false;
            if (search.count() > 0 && mode != Mode.MAP && selection.lead() < 0) {
                selection.selectOnly(0);
            }
            focusMatches();
        }
    }

    private static boolean holdsFocus(JComponent part) {
        Component owner = KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner();
        return owner != null && SwingUtilities.isDescendingFrom(owner, part);
    }

    private void showMiddle() {
        boolean empty = search.count() == 0 || search.failure().isPresent();
        JComponent wanted = empty ? status.emptyState() : mode == Mode.MAP ? map : grid;
        // The facets stay while a query finds nothing, so that the pictures do not jump as one types.
        facets.setVisible(!empty || !search.query().isBlank());
        if (!middle.equals(wanted.getParent())) {
            boolean hadFocus = holdsFocus(middle);
            if (hadFocus) {
                box.requestFocusInWindow();
            }
            middle.removeAll();
            middle.add(wanted);
            middle.revalidate();
            middle.repaint();
            if (hadFocus) {
                focusMatches();
            }
        }
    }
}
