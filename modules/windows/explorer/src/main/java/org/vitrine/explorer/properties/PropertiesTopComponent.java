package org.vitrine.explorer.properties;

import java.awt.BorderLayout;
import java.awt.EventQueue;
import java.io.InterruptedIOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.explorer.propertysheet.PropertySheet;
import org.openide.nodes.Node;
import org.openide.util.NbBundle.Messages;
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

/** Describes the lead of the {@link Selection}. */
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
@Messages({"PropertiesTopComponent.name=Properties", "PropertiesTopComponent.action=&Properties"})
public final class PropertiesTopComponent extends AppTopComponent {
    private static final RequestProcessor THREADS = new RequestProcessor("Vitrine properties", 100, true, false);
    /** Long enough to read nothing while a key is held down. */
    private static final int SETTLE_MILLIS = 150;

    private final FollowedSelection selection = new FollowedSelection();
    private final PropertySheet sheet = new PropertySheet();
    private final Decorations decorations = new Decorations();
    private Optional<Entry> subject = Optional.empty();
    private Optional<String> marksInWords = Optional.empty();
    private RequestProcessor.@Nullable Task reading;
    private boolean showing;

    public PropertiesTopComponent() {
        setName(Bundle.PropertiesTopComponent_name());
        setLayout(new BorderLayout());
        sheet.setDescriptionAreaVisible(false);
        sheet.setPopupEnabled(false);
        add(sheet);
        add(WindowPart.allAt(WindowPart.BELOW_PROPERTIES, selection), BorderLayout.PAGE_END);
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

    private void read() {
        if (reading != null) {
            reading.cancel();
        }
        if (subject.isEmpty()) {
            sheet.setNodes(new Node[0]);
        } else if (showing) {
            Entry entry = subject.get();
            reading = THREADS.post(
                    () -> {
                        // The listed facts come first, since the rest may wait for a download.
                        RequestProcessor.Task listedFacts =
                                THREADS.post(() -> show(entry, EntryNode.listed(entry)), SETTLE_MILLIS);
                        try {
                            Node whole = EntryNode.read(entry);
                            listedFacts.cancel();
                            show(entry, whole);
                        } catch (InterruptedIOException superseded) {
                            listedFacts.cancel();
                        }
                    },
                    SETTLE_MILLIS);
        }
    }

    private void show(Entry entry, Node node) {
        EventQueue.invokeLater(() -> {
            if (subject.equals(Optional.of(entry))) {
                sheet.setNodes(new Node[] {node});
            }
        });
    }
}
