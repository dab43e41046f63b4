package org.vitrine.explorer.properties;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.EventQueue;
import java.io.InterruptedIOException;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.JToggleButton;
import javax.swing.JToolBar;
import org.jspecify.annotations.Nullable;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.util.NbBundle.Messages;
import org.openide.util.NbPreferences;
import org.openide.util.RequestProcessor;
import org.openide.util.lookup.Lookups;
import org.openide.util.lookup.ProxyLookup;
import org.openide.windows.TopComponent;
import org.vitrine.shell.api.AppTopComponent;
import org.vitrine.shell.api.FollowedSelection;
import org.vitrine.shell.api.Selection;
import org.vitrine.shell.api.WindowPart;
import org.vitrine.source.api.Entry;
import org.vitrine.widgets.Decorations;
import org.vitrine.widgets.Icons;
import org.vitrine.widgets.TextStyle;
import org.vitrine.widgets.ToggleAction;
import org.vitrine.widgets.ToolBars;

/** The Info panel, which describes the lead of the {@link Selection}. Stored layouts name this class. */
@TopComponent.Description(
        preferredID = "details",
        iconBase = Icons.BASE + "details.svg",
        persistenceType = TopComponent.PERSISTENCE_ALWAYS)
@TopComponent.Registration(mode = "properties", openAtStartup = true)
@TopComponent.OpenActionRegistration(displayName = "#PropertiesTopComponent.action", preferredID = "details")
@ActionID(category = "Window", id = "org.vitrine.explorer.properties")
@ActionReferences({
    @ActionReference(path = "Menu/Window", position = 40),
    @ActionReference(path = "Shortcuts", name = "O-4")
})
@Messages({
    "PropertiesTopComponent.name=Info",
    "PropertiesTopComponent.action=&Info",
    "PropertiesTopComponent.all=All Properties"
})
public final class PropertiesTopComponent extends AppTopComponent {
    private static final Logger LOG = Logger.getLogger(PropertiesTopComponent.class.getName());
    private static final RequestProcessor THREADS = new RequestProcessor("Vitrine properties", 100, true, false);
    /** Long enough to read nothing while a key is held down. */
    private static final int SETTLE_MILLIS = 150;

    private final FollowedSelection selection = new FollowedSelection();
    private final SummaryView summary = new SummaryView(WindowPart.allAt(WindowPart.BELOW_PROPERTIES, selection));
    private final JScrollPane summaryPane = new JScrollPane(summary);
    private final ToggleAction showsAll = new ToggleAction(
            Bundle.PropertiesTopComponent_all(),
            NbPreferences.forModule(PropertiesTopComponent.class),
            "allProperties",
            false);
    private final JToggleButton allButton = TextStyle.SMALL.on(new JToggleButton(showsAll));
    private final Decorations decorations = new Decorations();
    private Optional<Entry> subject = Optional.empty();
    private Optional<String> marksInWords = Optional.empty();
    private RequestProcessor.@Nullable Task reading;
    private @Nullable SheetView sheet;
    private boolean showing;

    public PropertiesTopComponent() {
        setName(Bundle.PropertiesTopComponent_name());
        setLayout(new BorderLayout());
        summaryPane.setBorder(BorderFactory.createEmptyBorder());
        JToolBar bar = ToolBars.create();
        allButton.setIcon(Icons.forButton("details"));
        bar.add(allButton);
        allButton.setFocusable(true);
        add(summaryPane, BorderLayout.CENTER);
        add(bar, BorderLayout.PAGE_END);
        showsAll.onChange(this::read);
        associateLookup(new ProxyLookup(selection, Lookups.fixed(getActionMap(), this)));
        selection.onChange(this::followSelection);
        decorations.onChange(this::followSelection);
        followSelection();
    }

    @Override
    protected void componentShowing() {
        showing = true;
        read();
    }

    @Override
    protected void componentHidden() {
        showing = false;
    }

    @Override
    protected void componentActivated() {
        allButton.requestFocusInWindow();
    }

    private void followSelection() {
        Optional<Entry> lead =
                Optional.ofNullable(selection.lookup(Selection.class)).map(Selection::lead);
        Optional<String> marks = lead.map(decorations::spokenName);
        if (!lead.equals(subject) || !marks.equals(marksInWords)) {
            marksInWords = marks;
            subject = lead;
            read();
        }
    }

    @FunctionalInterface
    private interface Reading<T> {
        T read(Entry entry) throws InterruptedIOException;
    }

    private void read() {
        if (reading != null) {
            reading.cancel();
        }
        if (!showing) {
            return;
        }
        Entry entry = subject.orElse(null);
        if (entry == null) {
            summary.showNothing();
            showInMiddle(summaryPane);
        } else if (showsAll.isOn()) {
            SheetView view = Objects.requireNonNullElseGet(sheet, SheetView::new);
            sheet = view;
            showInMiddle(view);
            read(entry, EntryNode::listed, EntryNode::read, view::show);
        } else {
            showInMiddle(summaryPane);
            read(
                    entry,
                    EntrySummary::listed,
                    EntrySummary::read,
                    known -> summary.show(entry, known, decorations.describe(entry)));
        }
    }

    /** The listed facts show meanwhile if the rest take long, as they do when they wait for a download. */
    private <T> void read(Entry entry, Function<Entry, T> listed, Reading<T> whole, Consumer<T> view) {
        Consumer<Supplier<T>> show = facts -> EventQueue.invokeLater(() -> {
            if (subject.equals(Optional.of(entry))) {
                view.accept(facts.get());
            }
        });
        reading = THREADS.post(
                () -> {
                    AtomicReference<T> best = new AtomicReference<>(listed.apply(entry));
                    Supplier<T> latest = () -> Objects.requireNonNull(best.get());
                    RequestProcessor.Task patience = THREADS.post(() -> show.accept(latest), SETTLE_MILLIS);
                    try {
                        best.set(whole.read(entry));
                        show.accept(latest);
                    } catch (InterruptedIOException superseded) {
                        LOG.log(Level.FINEST, "Another entry is selected", superseded);
                    } finally {
                        patience.cancel();
                    }
                },
                SETTLE_MILLIS);
    }

    private void showInMiddle(JComponent view) {
        Component shown = ((BorderLayout) getLayout()).getLayoutComponent(BorderLayout.CENTER);
        if (!view.equals(shown)) {
            remove(shown);
            add(view, BorderLayout.CENTER);
            revalidate();
            repaint();
        }
    }
}
