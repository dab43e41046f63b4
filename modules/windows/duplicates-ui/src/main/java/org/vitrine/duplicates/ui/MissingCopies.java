package org.vitrine.duplicates.ui;

import java.awt.EventQueue;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.openide.util.RequestProcessor;
import org.vitrine.duplicates.api.Group;
import org.vitrine.shell.api.FileOperationListener;
import org.vitrine.shell.api.ItemChange;
import org.vitrine.source.api.Entry;

/** Keeps a review up with the copies that leave or come back. */
final class MissingCopies implements FileOperationListener {
    private static final RequestProcessor LOOKING = new RequestProcessor("Vitrine duplicates check");
    private static final int PAUSE_MILLIS = 50;

    private final DuplicateReview review;
    private final RequestProcessor.Task task = LOOKING.create(this::look);
    private volatile List<Group> groups = List.of();

    MissingCopies(DuplicateReview review) {
        this.review = review;
    }

    @Override
    public void itemChanged(ItemChange change) {
        check();
    }

    /** Looks at the disk, once for all the calls of a moment. */
    void check() {
        groups = review.groups();
        task.schedule(PAUSE_MILLIS);
    }

    private void look() {
        List<Group> checked = groups;
        Set<Entry> gone = checked.stream()
                .flatMap(group -> group.entries().stream())
                .filter(copy -> DuplicateReview.canTrash(copy) && Files.notExists(Path.of(copy.location())))
                .collect(Collectors.toSet());
        EventQueue.invokeLater(() -> {
            if (review.groups().equals(checked)) {
                review.setGone(gone);
            }
        });
    }
}
