package org.vitrine.viewer.compare;

import java.awt.BorderLayout;
import java.awt.EventQueue;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javax.swing.Action;
import javax.swing.ActionMap;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import javax.swing.JToolBar;
import org.jspecify.annotations.Nullable;
import org.openide.awt.StatusDisplayer;
import org.openide.util.NbBundle.Messages;
import org.openide.util.lookup.Lookups;
import org.openide.util.lookup.ProxyLookup;
import org.openide.windows.TopComponent;
import org.vitrine.shell.api.AppTopComponent;
import org.vitrine.shell.api.Browser;
import org.vitrine.shell.api.FileOperationListener;
import org.vitrine.shell.api.ImageSequence;
import org.vitrine.shell.api.ItemChange;
import org.vitrine.shell.api.Selection;
import org.vitrine.shell.api.SelectionLookup;
import org.vitrine.shell.api.SharedActions;
import org.vitrine.shell.api.SidePanels;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Locations;
import org.vitrine.source.api.Sources;
import org.vitrine.viewer.FullScreen;
import org.vitrine.viewer.ViewCommands;
import org.vitrine.viewer.ViewerActions;
import org.vitrine.widgets.BackgroundJob;
import org.vitrine.widgets.Icons;
import org.vitrine.widgets.RunnableAction;
import org.vitrine.widgets.StatePanel;
import org.vitrine.widgets.ThemeColours;
import org.vitrine.widgets.ToggleAction;
import org.vitrine.widgets.ToolBars;

/** Shows the {@link Comparison}. Its active image is the selection, so marks and file operations act on that. */
@Messages({
    "CompareWindow.name=Compare",
    "# {0} - count",
    "CompareWindow.counted=Compare ({0})",
    "CompareWindow.empty=Nothing to compare",
    "CompareWindow.emptyHint=Select two to four images and choose Image > Compare, or gather them from any folders with"
            + " Add to Compare.",
    "CompareWindow.browse=Go to the Browser",
    "CompareWindow.noCandidate=The folder has no further image in that direction."
})
@TopComponent.Description(
        preferredID = "compare",
        iconBase = Icons.BASE + "compare.svg",
        persistenceType = TopComponent.PERSISTENCE_NEVER)
public final class CompareWindow extends AppTopComponent implements FileOperationListener {
    private static @Nullable CompareWindow instance;

    private final Comparison comparison = new Comparison();
    private final Panes panes = new Panes(comparison);
    private final StatePanel empty = new StatePanel();
    private final JPanel middle = new JPanel(new BorderLayout());
    private final FullScreen fullScreen = new FullScreen(this, middle, this::keyboardOwner);
    private final SelectionLookup selection = new SelectionLookup();

    private CompareWindow() {
        ActionMap actions = getActionMap();
        putClientProperty(SidePanels.FOR_VIEWING, true);
        addCommands(actions);
        associateLookup(new ProxyLookup(selection, Lookups.fixed(actions, this)));

        setLayout(new BorderLayout());
        add(bar(actions), BorderLayout.PAGE_START);
        add(middle, BorderLayout.CENTER);
        middle.setBackground(ThemeColours.surround());
        RunnableAction.bindWithin(middle, "ESCAPE", this::leave);
        empty.show("compare", Bundle.CompareWindow_empty(), Bundle.CompareWindow_emptyHint(), browse());

        ToggleAction linked = CompareActions.linked();
        panes.setLinked(linked.isOn());
        linked.onChange(() -> panes.setLinked(linked.isOn()));
        comparison.onChange(this::update);

        update();
    }

    static CompareWindow get() {
        if (instance == null) {
            instance = new CompareWindow();
        }
        return instance;
    }

    @Override
    public void itemChanged(ItemChange change) {
        comparison.images().forEach(image -> follow(image.location(), change.whereIs(image.location())));
    }

    Comparison comparison() {
        return comparison;
    }

    void bringToFront() {
        open();
        requestActive();
    }

    @Override
    protected void componentActivated() {
        keyboardOwner().requestFocusInWindow();
    }

    @Override
    protected void componentShowing() {
        SidePanels.followMiddle();
    }

    @Override
    protected void componentHidden() {
        fullScreen.exit();
        SidePanels.followMiddle();
    }

    @Override
    protected void componentClosed() {
        comparison.clear();
    }

    private void addCommands(ActionMap actions) {
        new ViewCommands(() -> panes.active().state()).addTo(actions);
        BiConsumer<String, Runnable> on = (key, code) -> actions.put(key, new RunnableAction(code));
        on.accept(ViewerActions.NEXT, () -> comparison.activate(comparison.activeIndex() + 1));
        on.accept(ViewerActions.PREVIOUS, () -> comparison.activate(comparison.activeIndex() - 1));
        on.accept(ViewerActions.FIRST, () -> comparison.activate(0));
        on.accept(ViewerActions.LAST, () -> comparison.activate(Comparison.MOST));
        on.accept(ViewerActions.NEXT_PAGE, () -> stepPage(1));
        on.accept(ViewerActions.PREVIOUS_PAGE, () -> stepPage(-1));
        on.accept(CompareActions.NEXT_CANDIDATE, () -> swap(1));
        on.accept(CompareActions.PREVIOUS_CANDIDATE, () -> swap(-1));
        on.accept(
                CompareActions.REMOVE,
                () -> comparison.active().map(Entry::location).ifPresent(comparison::remove));
        on.accept(
                SharedActions.REFRESH,
                () -> panes.all().forEach(pane -> pane.canvas().retry()));
        on.accept(SharedActions.FULL_SCREEN, fullScreen::toggle);
    }

    private static JToolBar bar(ActionMap actions) {
        JToolBar bar = ToolBars.create();
        bar.add(ToolBars.button(new JButton(), browse(), "grid"));
        bar.addSeparator();
        Stream.of(CompareActions.PREVIOUS_CANDIDATE, CompareActions.NEXT_CANDIDATE, CompareActions.REMOVE)
                .forEach(key -> bar.add(ToolBars.button("Image", key, actions)));
        bar.add(Box.createHorizontalGlue());
        ViewCommands.addButtons(bar, actions, List.of());
        bar.add(ToolBars.button(new JToggleButton(), CompareActions.linked(), "link"));
        bar.add(ToolBars.button("View", SharedActions.FULL_SCREEN, actions));
        return bar;
    }

    private static Action browse() {
        return new RunnableAction(Bundle.CompareWindow_browse(), Browser.getDefault()::show);
    }

    private void update() {
        int count = comparison.images().size();
        setName(count == 0 ? Bundle.CompareWindow_name() : Bundle.CompareWindow_counted(count));
        JComponent content = count == 0 ? empty : panes;
        if (!middle.isAncestorOf(content)) {
            middle.removeAll();
            middle.add(content);
            middle.revalidate();
            middle.repaint();
        }
        selection.publish(comparison.active().map(Selection::of).orElse(null));
        if (equals(getRegistry().getActivated())) {
            componentActivated();
        }
    }

    private JComponent keyboardOwner() {
        return comparison.active().isPresent() ? panes.active().canvas() : empty.button();
    }

    private void stepPage(int by) {
        List<Pane> stepped = CompareActions.linked().isOn() ? panes.all() : List.of(panes.active());
        stepped.forEach(pane -> pane.state().setPage(pane.state().page() + by));
    }

    private void swap(int direction) {
        comparison
                .active()
                .ifPresent(old -> comparison
                        .candidate(ImageSequence.getDefault().images(), direction)
                        .ifPresentOrElse(
                                image -> comparison.replace(old.location(), image),
                                () -> StatusDisplayer.getDefault().setStatusText(Bundle.CompareWindow_noCandidate())));
    }

    private void follow(URI from, Optional<URI> to) {
        if (to.isEmpty()) {
            comparison.remove(from);
        } else if (!to.get().equals(from)) {
            BackgroundJob.start(Bundle.CompareWindow_name(), Locations.display(to.get()), progress -> {
                Entry moved = Sources.resolve(to.get());
                EventQueue.invokeLater(() -> comparison.replace(from, moved));
            });
        }
    }

    private void leave() {
        if (fullScreen.isOn()) {
            fullScreen.exit();
        } else {
            Browser.getDefault().show();
        }
    }
}
