package org.vitrine.duplicates.ui;

import java.awt.EventQueue;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.openide.util.Lookup;
import org.openide.util.RequestProcessor;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.duplicates.api.Group;
import org.vitrine.files.spi.FileAction;
import org.vitrine.files.spi.FileGuard;
import org.vitrine.source.api.Entry;

/** Keeps a review up with the copies that leave or come back. As a guard it refuses nothing, and hears of every action. */
@ServiceProvider(service = FileGuard.class)
public final class MissingCopies implements FileGuard {
    private static final RequestProcessor LOOKING = new RequestProcessor("Vitrine duplicates check");
    private static final int PAUSE_MILLIS = 150;

    private final RequestProcessor.Task look = LOOKING.create(this::look);
    private volatile Watched watched = new Watched(List.of(), gone -> {});

    private record Watched(List<Group> groups, Consumer<Set<Entry>> listener) {}

    static MissingCopies get() {
        return Objects.requireNonNull(Lookup.getDefault().lookup(MissingCopies.class));
    }

    /** Looks now, and after every file operation, until this is called for other groups. */
    void watch(Review review) {
        List<Group> groups = review.groups();
        watched = new Watched(groups, gone -> {
            if (review.groups().equals(groups)) {
                review.setGone(gone);
            }
        });
        look.schedule(0);
    }

    @Override
    public void done(FileAction action) {
        if (!watched.groups().isEmpty()) {
            look.schedule(PAUSE_MILLIS);
        }
    }

    private void look() {
        Watched now = watched;
        Set<Entry> gone = now.groups().stream()
                .flatMap(group -> group.entries().stream())
                .filter(copy -> Review.canTrash(copy) && Files.notExists(Path.of(copy.location())))
                .collect(Collectors.toSet());
        EventQueue.invokeLater(() -> now.listener().accept(gone));
    }
}
