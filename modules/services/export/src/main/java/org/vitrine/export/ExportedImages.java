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

    @Messages("ExportedImages.notImage=it is not an image or a video")
    static ExportedImages of(List<Entry> items) throws InterruptedIOException {
        ExportedImages selection = new ExportedImages();
        for (Entry item : items) {
            try {
                if (item.isFolder()) {
                    Listing.of(item).videos(true).recursive(true).sortedByDefault(false).stream(selection);
                } else if (item.isMedia()) {
                    selection.accept(item);
                } else {
                    throw new IOException(Bundle.ExportedImages_notImage());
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
        if (entry.isMedia()) {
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
