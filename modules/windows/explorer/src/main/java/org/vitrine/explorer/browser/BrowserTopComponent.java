package org.vitrine.explorer.browser;

import java.awt.BorderLayout;
import java.awt.EventQueue;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.ActionMap;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.util.NbBundle.Messages;
import org.openide.util.lookup.Lookups;
import org.openide.util.lookup.ProxyLookup;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;
import org.vitrine.explorer.model.BrowserModel;
import org.vitrine.explorer.model.ServerChangeListener;
import org.vitrine.image.provider.api.ImageProvider;
import org.vitrine.shell.api.AppTopComponent;
import org.vitrine.shell.api.CurrentSequence;
import org.vitrine.shell.api.ImageViewer;
import org.vitrine.shell.api.Selection;
import org.vitrine.shell.api.SelectionLookup;
import org.vitrine.shell.api.SharedActions;
import org.vitrine.shell.api.WindowPart;
import org.vitrine.source.api.Entry;
import org.vitrine.widgets.Icons;
import org.vitrine.widgets.RunnableAction;
import org.vitrine.widgets.ThemeColours;

@TopComponent.Description(
        preferredID = BrowserTopComponent.ID,
        iconBase = Icons.BASE + "grid.svg",
        persistenceType = TopComponent.PERSISTENCE_ALWAYS)
@TopComponent.Registration(mode = "editor", openAtStartup = true, position = 100)
@TopComponent.OpenActionRegistration(displayName = "#BrowserTopComponent.action", preferredID = BrowserTopComponent.ID)
@ActionID(category = "Window", id = "org.vitrine.explorer.browser")
@ActionReferences({
    @ActionReference(path = "Menu/Window", position = 20),
    @ActionReference(path = "Shortcuts", name = "O-2")
})
@Messages({"BrowserTopComponent.name=Browser", "BrowserTopComponent.action=&Browser"})
public final class BrowserTopComponent extends AppTopComponent {
    static final String ID = "browser";
    private static final double ZOOM_STEP = 1.2;

    private final BrowserModel browsing = BrowserModel.get();
    private final SelectionLookup selection = new SelectionLookup();
    private final NavigationBar bar = new NavigationBar(browsing, this::focusEntries);
    private final FolderStatus status = new FolderStatus(browsing);
    private final WelcomePanel welcome = new WelcomePanel(browsing.navigation());
    private final RowsView rows = new RowsView(browsing);
    private final ThumbnailGrid grid = new ThumbnailGrid(browsing);
    private final DetailsTable table = new DetailsTable(browsing);
    private final JComponent rowsPane = EntryViews.install(rows, browsing, bar::typeIntoFilter);
    private final JComponent gridPane = EntryViews.install(grid, browsing, bar::typeIntoFilter);
    private final JComponent tablePane = EntryViews.install(table, browsing, bar::typeIntoFilter);
    private final JPanel middle = new JPanel(new BorderLayout());

    public BrowserTopComponent() {
        setName(Bundle.BrowserTopComponent_name());
        putClientProperty(PROP_CLOSING_DISABLED, true);
        setFocusable(true);
        // The platform gives the keyboard to the window itself, as when the tab in front of it closes.
        addFocusListener(new FocusAdapter() {
            @Override
            public void focusGained(FocusEvent event) {
                if (isFocusOwner()) {
                    focusEntries();
                }
            }
        });
        JPanel top = new JPanel(new BorderLayout());
        top.add(WindowPart.allAt(WindowPart.ABOVE_BROWSER, selection), BorderLayout.PAGE_START);
        top.add(bar, BorderLayout.CENTER);
        top.add(status.banner(), BorderLayout.PAGE_END);
        middle.setBackground(ThemeColours.surround());
        setLayout(new BorderLayout());
        add(top, BorderLayout.PAGE_START);
        add(middle, BorderLayout.CENTER);
        add(status.bar(), BorderLayout.PAGE_END);

        ActionMap actions = getActionMap();
        actions.put(
                SharedActions.ZOOM_IN,
                new RunnableAction(() -> browsing.settings().zoom(ZOOM_STEP)));
        actions.put(
                SharedActions.ZOOM_OUT,
                new RunnableAction(() -> browsing.settings().zoom(1 / ZOOM_STEP)));
        actions.put(
                SharedActions.FULL_SCREEN,
                new RunnableAction(() -> ImageViewer.getDefault().show(true)));
        actions.put(SharedActions.REFRESH, new RunnableAction(this::refresh));
        associateLookup(new ProxyLookup(
                selection,
                Lookups.fixed(
                        actions,
                        this,
                        new FileFollower(),
                        new ServerChangeListener(() -> browsing.folder().refresh()))));

        browsing.folder().onChange(this::update);
        browsing.settings().onChange(this::update);
        browsing.selection().onChange(this::publishSelection);
        update();
        publishSelection();
    }

    public static BrowserTopComponent find() {
        return (BrowserTopComponent) WindowManager.getDefault().findTopComponent(ID);
    }

    /** Opens the window and gives it the keyboard. */
    void activate() {
        open();
        requestActive();
    }

    void focusFilter() {
        activate();
        EventQueue.invokeLater(bar::focusFilter);
    }

    void selectAll() {
        int count = browsing.selection().list().getSize();
        if (count > 0) {
            browsing.selection().model().setSelectionInterval(count - 1, 0);
        }
    }

    @Override
    protected void componentShowing() {
        CurrentSequence.follow(CurrentSequence.ofBrowser());
    }

    @Override
    protected void componentActivated() {
        CurrentSequence.follow(CurrentSequence.ofBrowser());
        if (!bar.isFilterFocused()) {
            focusEntries();
        }
    }

    private void focusEntries() {
        Stream.<JComponent>of(rows, grid, table)
                .filter(JComponent::isShowing)
                .findFirst()
                .orElse(this)
                .requestFocusInWindow();
    }

    private void refresh() {
        ImageProvider provider = ImageProvider.getDefault();
        // A local change shows in the listing. A remote or a failed image has to be asked for again.
        for (Entry image : browsing.folder().rows().images()) {
            if (image.isRemote() || provider.peekWhole(image, 0).isEmpty()) {
                provider.retry(image);
            }
        }
        browsing.folder().refresh();
        repaint();
    }

    private void update() {
        boolean open = browsing.navigation().trail().isPresent();
        setSubject(
                browsing.navigation().trail().map(trail -> trail.end().name()).orElse(""));
        bar.setVisible(open);
        status.bar().setVisible(open);
        JComponent entries = browsing.settings().details().isOn()
                ? tablePane
                : browsing.settings().captions().isOn() ? gridPane : rowsPane;
        JComponent wanted =
                !open ? welcome : browsing.folder().rows().entries().isEmpty() ? status.emptyState() : entries;
        if (!middle.equals(wanted.getParent())) {
            boolean focus = equals(getRegistry().getActivated()) && !bar.isFilterFocused();
            if (focus) {
                requestFocusInWindow();
            }
            middle.removeAll();
            middle.add(wanted);
            middle.revalidate();
            middle.repaint();
            if (focus) {
                focusEntries();
            }
        }
    }

    private void publishSelection() {
        selection.publish(browsing.selection()
                .selection()
                .or(() ->
                        browsing.selection().rows().contents().folder().map(folder -> new Selection(folder, List.of())))
                .orElse(null));
    }
}
