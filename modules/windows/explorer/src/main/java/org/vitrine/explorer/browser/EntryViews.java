package org.vitrine.explorer.browser;

import java.awt.EventQueue;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.HierarchyEvent;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.Action;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.JViewport;
import javax.swing.KeyStroke;
import javax.swing.ScrollPaneConstants;
import javax.swing.SwingUtilities;
import javax.swing.text.Keymap;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;
import org.openide.util.NbBundle.Messages;
import org.openide.util.Utilities;
import org.vitrine.explorer.model.BrowserModel;
import org.vitrine.explorer.model.Bursts;
import org.vitrine.explorer.model.RowSelection;
import org.vitrine.explorer.open.Opener;
import org.vitrine.image.provider.api.ImageProvider;
import org.vitrine.shell.api.EntryDrags;
import org.vitrine.shell.api.ImageViewer;
import org.vitrine.shell.api.Selection;
import org.vitrine.shell.api.SelectionMenu;
import org.vitrine.source.api.Entry;
import org.vitrine.widgets.RunnableAction;
import org.vitrine.widgets.ThemeColours;

/** What the grid and the table do alike: open, the context menu, typing to filter, and keeping the user's place. */
final class EntryViews<V extends JComponent & EntryView> extends MouseAdapter {
    private final V view;
    private final BrowserModel browsing;
    private final RowSelection selection;
    private final JScrollPane pane;
    private Optional<URI> revealed = Optional.empty();

    private EntryViews(V view, BrowserModel browsing) {
        this.view = view;
        this.browsing = browsing;
        selection = browsing.selection();
        pane = new JScrollPane(
                view, ScrollPaneConstants.VERTICAL_SCROLLBAR_ALWAYS, ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
        pane.setBorder(BorderFactory.createEmptyBorder());
        pane.getVerticalScrollBar().setBackground(ThemeColours.surround());
    }

    /** Wires a view up, and returns it in its scroll pane. */
    static <V extends JComponent & EntryView> JComponent install(
            V view, BrowserModel browsing, Consumer<Character> filter) {
        EntryViews<V> views = new EntryViews<>(view, browsing);
        view.addMouseListener(views);
        EntryDrags.handlerFor(
                        () -> views.selection
                                .selection()
                                .map(Selection::entries)
                                .orElse(List.of()),
                        views::entryAt)
                .ifPresent(handler -> EntryDrags.install(view, handler));
        view.addKeyListener(new KeyAdapter() {
            @Override
            public void keyPressed(KeyEvent event) {
                // Otherwise the platform takes the key for a shortcut that is disabled, and beeps.
                if (startsFilter(event)) {
                    event.consume();
                }
            }

            @Override
            public void keyTyped(KeyEvent event) {
                if (startsFilter(event)) {
                    filter.accept(event.getKeyChar());
                    event.consume();
                }
            }
        });
        RunnableAction.bind(view, "ENTER", views::openLead);
        RunnableAction.bind(view, "BACK_SPACE", browsing.navigation()::goUp);
        RunnableAction.bind(view, "ESCAPE", () -> browsing.folder().setFilter(""));
        RunnableAction.bind(view, "CONTEXT_MENU", views::showMenuAtLead);
        RunnableAction.bind(view, "shift F10", views::showMenuAtLead);
        views.selection.addRowsListener(views::keepPlace);
        views.selection.onChange(views::revealLead);
        view.addHierarchyListener(event -> {
            if ((event.getChangeFlags() & HierarchyEvent.SHOWING_CHANGED) != 0 && view.isShowing()) {
                EventQueue.invokeLater(views::revealLead);
            }
        });
        return views.pane;
    }

    /** A key that has a shortcut of its own keeps it. */
    private static boolean startsFilter(KeyEvent event) {
        char typed = event.getKeyChar();
        Keymap shortcuts = Lookup.getDefault().lookup(Keymap.class);
        KeyStroke key = KeyStroke.getKeyStroke(KeyEvent.getExtendedKeyCodeForChar(typed), event.getModifiersEx());
        Action bound = shortcuts == null ? null : shortcuts.getAction(key);
        return (Character.isLetterOrDigit(typed) || typed == '.' || typed == '_')
                && !event.isControlDown()
                && !event.isAltDown()
                && !event.isMetaDown()
                && (bound == null || !bound.isEnabled());
    }

    @Override
    public void mouseClicked(MouseEvent event) {
        if (SwingUtilities.isLeftMouseButton(event)
                && event.getClickCount() == 2
                && view.rowAt(event.getPoint()) >= 0) {
            openLead();
        }
    }

    @Override
    public void mousePressed(MouseEvent event) {
        int row = view.rowAt(event.getPoint());
        if (row < 0) {
            selection.model().clearSelection();
        } else if (SwingUtilities.isRightMouseButton(event)
                && !selection.model().isSelectedIndex(row)) {
            selection.model().setSelectionInterval(row, row);
        }
        mouseReleased(event);
    }

    @Override
    public void mouseReleased(MouseEvent event) {
        if (event.isPopupTrigger()) {
            showMenu(event.getX(), event.getY());
        }
    }

    private Optional<Entry> entryAt(Point point) {
        int row = view.rowAt(point);
        return row < 0
                ? Optional.empty()
                : Optional.of(selection.rows().entries().get(row));
    }

    private void openLead() {
        if (selection.leadRow() < 0 && selection.list().getSize() > 0) {
            selection.model().setSelectionInterval(0, 0);
        }
        selection.lead().ifPresent(entry -> {
            if (entry.isFolder()) {
                browsing.enter(entry);
                return;
            }
            Optional<Bursts.Burst> stack = selection.rows().bursts().of(entry).filter(burst -> !burst.spread());
            if (stack.isPresent()) {
                browsing.folder().toggle(stack.get());
            } else if (entry.kind() == Entry.Kind.FILE) {
                Opener.open(entry.location());
            } else {
                ImageViewer.getDefault().show(false);
            }
        });
    }

    private void showMenuAtLead() {
        Rectangle at = selection.leadRow() < 0 ? view.getVisibleRect() : view.boundsOf(selection.leadRow());
        showMenu((int) at.getCenterX(), (int) at.getCenterY());
    }

    @Messages({"EntryViews.open=Open", "EntryViews.retry=Retry"})
    private void showMenu(int x, int y) {
        view.requestFocusInWindow();
        List<@Nullable Action> actions = new ArrayList<>();
        selection.lead().ifPresent(entry -> {
            actions.add(new RunnableAction(Bundle.EntryViews_open(), this::openLead));
            if (entry.isMedia()
                    && ImageProvider.getDefault().peekWhole(entry, 0).isEmpty()) {
                actions.add(new RunnableAction(
                        Bundle.EntryViews_retry(),
                        () -> ImageProvider.getDefault().retry(entry)));
            }
            actions.add(null);
        });
        actions.addAll(SelectionMenu.actionsFor(
                selection.selection().map(Selection::entries).orElse(List.of())));
        Utilities.actionsToPopup(actions.toArray(Action[]::new), view).show(view, x, y);
    }

    /** Keeps the first entry in sight where it is on the screen while others come and go. */
    private Runnable keepPlace() {
        JViewport viewport = pane.getViewport();
        int row = view.firstVisibleRow();
        boolean leadInSight =
                selection.leadRow() >= 0 && view.boundsOf(selection.leadRow()).intersects(viewport.getViewRect());
        boolean wasLoading = selection.rows().contents().loading();
        if (leadInSight && wasLoading) {
            return () -> revealed = Optional.empty();
        }
        if (row < 0 || viewport.getViewPosition().y == 0) {
            return () -> {};
        }
        URI anchor = selection.rows().entries().get(row).location();
        int offset = viewport.getViewPosition().y - view.boundsOf(row).y;
        return () -> {
            int moved = selection.rows().rowOf(anchor);
            pane.validate();
            if (moved >= 0) {
                pane.getVerticalScrollBar().setValue(view.boundsOf(moved).y + offset);
            } else if (selection.rows().entries().isEmpty()) {
                viewport.setViewPosition(new Point());
            }
        };
    }

    private void revealLead() {
        Optional<URI> lead = selection.lead().map(Entry::location);
        if (view.isShowing() && !lead.equals(revealed)) {
            revealed = lead;
            if (lead.isPresent()) {
                pane.getParent().validate();
                view.scrollRectToVisible(view.boundsOf(selection.leadRow()));
            }
        }
    }
}
