package org.vitrine.explorer.browser;

import java.awt.event.ActionEvent;
import java.io.Closeable;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.swing.AbstractAction;
import org.netbeans.api.progress.ProgressHandle;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.openide.awt.StatusDisplayer;
import org.openide.util.NbBundle.Messages;
import org.vitrine.explorer.model.BrowserModel;
import org.vitrine.explorer.model.CurrentFolder;
import org.vitrine.http.OfflineCopies;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.EntrySink;
import org.vitrine.source.api.Listing;
import org.vitrine.source.api.Locations;
import org.vitrine.source.api.Problem;
import org.vitrine.source.api.Sources;
import org.vitrine.widgets.BackgroundJob;
import org.vitrine.widgets.Failures;
import org.vitrine.widgets.PlainText;

/** Fetches all of the current remote folder or gallery, with its subfolders, for use without the network. */
@ActionID(category = "File", id = "org.vitrine.explorer.keepOffline")
@ActionRegistration(displayName = "#KeepOfflineAction.name", lazy = false)
@ActionReference(path = "Menu/File", position = 900, separatorBefore = 890)
@Messages({
    "KeepOfflineAction.name=Make Available O&ffline",
    "# {0} - gallery",
    "KeepOfflineAction.progress=Fetching {0}",
    "# {0} - gallery",
    "KeepOfflineAction.done={0} is available offline."
})
public final class KeepOfflineAction extends AbstractAction {
    private final CurrentFolder folder = BrowserModel.get().folder();

    public KeepOfflineAction() {
        super(Bundle.KeepOfflineAction_name());
        folder.onChange(() -> setEnabled(gallery().isPresent()));
        setEnabled(gallery().isPresent());
    }

    @Override
    public void actionPerformed(ActionEvent event) {
        // The trail has the title by which the gallery's parent lists it.
        String title = BrowserModel.get()
                .navigation()
                .trail()
                .map(trail -> trail.end().name())
                .orElse("");
        gallery()
                .ifPresent(gallery -> BackgroundJob.start(Bundle.KeepOfflineAction_progress(title), title, progress -> {
                    Closeable recording = OfflineCopies.ofUser().record(gallery.location(), title);
                    try (recording) {
                        fetch(gallery, title, progress);
                    }
                }));
    }

    private Optional<Entry> gallery() {
        return folder.rows().contents().folder().filter(OfflineCopies::canKeep);
    }

    private static void fetch(Entry gallery, String title, ProgressHandle progress) throws IOException {
        List<Entry> entries = new ArrayList<>(List.of(gallery));
        List<Problem> problems = new ArrayList<>();
        if (gallery.location().getRawFragment() != null) {
            entries.add(Sources.resolve(URI.create(gallery.location().toString().split("#", 2)[0])));
        }
        if (gallery.isFolder()) {
            Listing.of(gallery).videos(true).recursive(true).stream(new EntrySink() {
                @Override
                public void accept(Entry entry) {
                    entries.add(entry);
                }

                @Override
                public void problem(Problem problem) {
                    problems.add(problem);
                }
            });
        }
        Map<Optional<URI>, List<URI>> byFolder =
                entries.stream().map(Entry::location).collect(Collectors.groupingBy(Locations::parent));
        progress.switchToDeterminate(entries.size());
        for (int done = 0; done < entries.size() && !Thread.currentThread().isInterrupted(); done++) {
            Entry entry = entries.get(done);
            progress.progress(PlainText.of(entry.displayName()), done);
            try {
                OfflineCopies.ofUser().keep(entry, byFolder.getOrDefault(Optional.of(entry.location()), List.of()));
            } catch (IOException e) {
                problems.add(Problem.of(entry, e));
            }
        }
        if (Thread.currentThread().isInterrupted()) {
            return;
        }
        if (problems.isEmpty()) {
            StatusDisplayer.getDefault().setStatusText(PlainText.of(Bundle.KeepOfflineAction_done(title)));
        } else {
            Failures.show(problems);
        }
    }
}
