package org.vitrine.duplicates.ui;

import java.awt.BorderLayout;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.JScrollPane;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.Mnemonics;
import org.openide.util.NbBundle.Messages;
import org.openide.util.lookup.Lookups;
import org.openide.util.lookup.ProxyLookup;
import org.openide.windows.TopComponent;
import org.vitrine.duplicates.api.DuplicateFinder.Likeness;
import org.vitrine.duplicates.api.Group;
import org.vitrine.shell.api.AppTopComponent;
import org.vitrine.shell.api.Browser;
import org.vitrine.shell.api.Selection;
import org.vitrine.shell.api.SelectionLookup;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Problem;
import org.vitrine.widgets.Banner;
import org.vitrine.widgets.Failures;
import org.vitrine.widgets.Icons;
import org.vitrine.widgets.RunnableAction;
import org.vitrine.widgets.StatePanel;
import org.vitrine.widgets.ThemeColours;

/** Searches some locations for duplicates, and shows them for review. */
@TopComponent.Description(
        preferredID = DuplicatesTopComponent.ID,
        iconBase = Icons.BASE + "search.svg",
        persistenceType = TopComponent.PERSISTENCE_NEVER)
@TopComponent.Registration(mode = "editor", openAtStartup = false, position = 700)
@TopComponent.OpenActionRegistration(displayName = "#Duplicates.action", preferredID = DuplicatesTopComponent.ID)
@ActionID(category = "Tools", id = "org.vitrine.duplicates.find")
@ActionReferences({
    @ActionReference(path = "Menu/Tools", position = 20),
    @ActionReference(path = "Shortcuts", name = "DS-D")
})
@Messages({
    "Duplicates.name=Duplicates",
    "Duplicates.action=Find &Duplicates...",
    "Duplicates.similar=Also resi&zed or recompressed copies",
    "Duplicates.similarTip=Compare how the pictures look, not only their bytes",
    "Duplicates.find=Fin&d",
    "Duplicates.stop=Sto&p",
    "Duplicates.findTip=Start or stop the search",
    "Duplicates.progress=Progress of the search",
    "Duplicates.ready=Find duplicates",
    "Duplicates.readyHint=Add folders, archives or galleries above. Everything in them is compared, subfolders too.",
    "Duplicates.nowhere=There is nowhere to look",
    "# {0} - a count",
    "# {1} - a count, or 0",
    "Duplicates.count={0}{1,choice,0#|0< of {1}}",
    "Duplicates.stopped=The search was stopped",
    "Duplicates.none=No duplicates",
    "Duplicates.noneIdentical=No two files are identical. Resized or recompressed copies were not looked for.",
    "Duplicates.noneSimilar=No picture is there twice.",
    "Duplicates.noneReadable=There are none among what could be read.",
    "# {0} - count",
    "# {1} - the first problem",
    "Duplicates.problems={0,choice,1#1 item|1<{0} items} could not be compared. {1}",
    "Duplicates.showProblems=Show All"
})
public final class DuplicatesTopComponent extends AppTopComponent {
    static final String ID = "duplicates";
    private static final int PROGRESS_MILLIS = 150;

    private final DuplicateReview review = new DuplicateReview();
    private final MissingCopies missing = new MissingCopies(review);
    private final SelectionLookup selection = new SelectionLookup();
    private final PlacesPanel places = new PlacesPanel();
    private final JCheckBox similar = new JCheckBox();
    private final JProgressBar progress = new JProgressBar();
    private final JButton find = Buttons.of(Bundle.Duplicates_find(), Bundle.Duplicates_findTip(), this::findOrStop);
    private final Banner banner = new Banner();
    private final StatePanel state = new StatePanel();
    private final ReviewBar bar = new ReviewBar(review, this::focusContent);
    private final GroupTable table = new GroupTable(review, bar::trashChosen);
    private final JScrollPane tablePane = new JScrollPane(table);
    private final JPanel middle = new JPanel(new BorderLayout());
    private final Timer polling = new Timer(PROGRESS_MILLIS, event -> showProgress());
    private @Nullable DuplicateSearch search;

    public DuplicatesTopComponent() {
        setName(Bundle.Duplicates_name());
        tablePane.setBorder(BorderFactory.createEmptyBorder());
        middle.setBackground(ThemeColours.surround());
        JPanel top = new JPanel(new BorderLayout());
        top.add(controls(), BorderLayout.PAGE_START);
        top.add(banner, BorderLayout.PAGE_END);
        setLayout(new BorderLayout());
        add(top, BorderLayout.PAGE_START);
        add(middle, BorderLayout.CENTER);
        add(bar, BorderLayout.PAGE_END);
        associateLookup(new ProxyLookup(selection, Lookups.fixed(getActionMap(), this, missing)));
        table.getSelectionModel().addListSelectionListener(event -> publishSelection());
        table.getColumnModel().getSelectionModel().addListSelectionListener(event -> publishSelection());
    }

    @Override
    protected void componentOpened() {
        if (places.places().isEmpty()) {
            Browser.getDefault().folder().map(Entry::location).ifPresent(places::addPlace);
        }
        showState(Bundle.Duplicates_ready(), Bundle.Duplicates_readyHint());
    }

    @Override
    protected void componentActivated() {
        missing.check();
        focusContent();
    }

    @Override
    protected void componentClosed() {
        replaceSearch(null);
        showGroups(List.of(), List.of());
    }

    private void focusContent() {
        (table.isShowing() ? table : find).requestFocusInWindow();
    }

    private JComponent controls() {
        Mnemonics.setLocalizedText(similar, Bundle.Duplicates_similar());
        similar.setToolTipText(Bundle.Duplicates_similarTip());
        progress.getAccessibleContext().setAccessibleName(Bundle.Duplicates_progress());
        progress.setVisible(false);
        JPanel start = new JPanel(new BorderLayout(16, 0));
        start.add(similar, BorderLayout.LINE_START);
        start.add(progress, BorderLayout.CENTER);
        start.add(find, BorderLayout.LINE_END);
        JPanel controls = new JPanel(new BorderLayout(0, 6));
        controls.setBorder(BorderFactory.createEmptyBorder(8, 10, 8, 10));
        controls.add(places, BorderLayout.CENTER);
        controls.add(start, BorderLayout.PAGE_END);
        return controls;
    }

    private void findOrStop() {
        if (search != null) {
            replaceSearch(null);
            showState(Bundle.Duplicates_stopped(), "");
            return;
        }
        showGroups(List.of(), List.of());
        if (places.places().isEmpty()) {
            showState(Bundle.Duplicates_nowhere(), Bundle.Duplicates_readyHint());
            return;
        }
        Likeness likeness = similar.isSelected() ? Likeness.SIMILAR : Likeness.IDENTICAL;
        replaceSearch(new DuplicateSearch(places.places(), likeness, (groups, problems) -> {
            replaceSearch(null);
            showState(
                    Bundle.Duplicates_none(),
                    !problems.isEmpty()
                            ? Bundle.Duplicates_noneReadable()
                            : likeness == Likeness.SIMILAR
                                    ? Bundle.Duplicates_noneSimilar()
                                    : Bundle.Duplicates_noneIdentical());
            showGroups(groups, problems);
        }));
    }

    private void replaceSearch(@Nullable DuplicateSearch next) {
        if (search != null) {
            search.cancel();
        }
        search = next;
        Mnemonics.setLocalizedText(find, next == null ? Bundle.Duplicates_find() : Bundle.Duplicates_stop());
        progress.setVisible(next != null);
        if (next == null) {
            progress.setIndeterminate(false);
            polling.stop();
        } else {
            next.start();
            polling.start();
            showProgress();
        }
    }

    private void showProgress() {
        if (search != null) {
            DuplicateSearch.Progress now = search.progress();
            progress.setIndeterminate(now.total() == 0);
            progress.setMaximum(now.total());
            progress.setValue(now.done());
            showState(now.stage().displayName(), Bundle.Duplicates_count(now.done(), now.total()));
        }
    }

    private void showGroups(List<Group> groups, List<Problem> problems) {
        review.setGroups(groups);
        missing.check();
        banner.show(
                problems.isEmpty()
                        ? ""
                        : Bundle.Duplicates_problems(
                                problems.size(), problems.get(0).message()),
                List.of(new RunnableAction(Bundle.Duplicates_showProblems(), () -> Failures.show(problems))));
        if (!groups.isEmpty()) {
            showInMiddle(tablePane);
            if (equals(getRegistry().getActivated())) {
                table.requestFocusInWindow();
            }
        }
    }

    private void showState(String title, String detail) {
        state.show("search", title, detail, null);
        showInMiddle(state);
    }

    private void showInMiddle(JComponent wanted) {
        if (!middle.equals(wanted.getParent())) {
            if (table.isFocusOwner()) {
                find.requestFocusInWindow();
            }
            middle.removeAll();
            middle.add(wanted);
            middle.revalidate();
            middle.repaint();
        }
    }

    /** The copy is described, but not selected: the File menu could otherwise remove the last one of a group. */
    private void publishSelection() {
        selection.publish(
                table.current().map(copy -> new Selection(copy, List.of())).orElse(null));
    }
}
