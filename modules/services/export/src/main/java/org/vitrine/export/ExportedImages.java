package org.vitrine.export;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.openide.util.NbBundle.Messages;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.EntrySink;
import org.vitrine.source.api.Listing;
import org.vitrine.source.api.Problem;
import org.vitrine.storage.Cancellation;

/** The images that an export's items stand for, each once, and what listing them had to report. */
final class ExportedImages implements EntrySink {
    private final Map<URI, Entry> images = new LinkedHashMap<>();
    private final List<Problem> problems = new ArrayList<>();
    private final Set<String> notices = new LinkedHashSet<>();

    private ExportedImages() {}

    @Messages("ExportedImages.notImage=it is not an image")
    static ExportedImages of(List<Entry> items) throws InterruptedIOException {
        ExportedImages selection = new ExportedImages();
        for (Entry item : items) {
            try {
                switch (item.kind()) {
                    case IMAGE -> selection.accept(item);
                    case FOLDER -> Listing.of(item).recursive(true).sortedByDefault(false).stream(selection);
                    case FILE -> throw new IOException(Bundle.ExportedImages_notImage());
                }
            } catch (IOException e) {
                selection.problem(Problem.of(item, e));
            }
            Cancellation.check();
        }
        return selection;
    }

    List<Entry> images() {
        return List.copyOf(images.values());
    }

    List<Problem> problems() {
        return List.copyOf(problems);
    }

    List<String> notices() {
        return List.copyOf(notices);
    }

    @Override
    public void accept(Entry entry) {
        if (entry.kind() == Entry.Kind.IMAGE) {
            images.putIfAbsent(entry.location(), entry);
        }
    }

    @Override
    public void problem(Problem problem) {
        problems.add(problem);
    }

    @Override
    public void notice(String text) {
        notices.add(text);
    }
}
