package org.vitrine.files;

import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.openide.util.NbBundle.Messages;
import org.vitrine.files.disk.AnyLocation;
import org.vitrine.files.journal.OperationLog;
import org.vitrine.files.spi.FileAction;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Problem;
import org.vitrine.storage.Cancellation;

/** Takes back one operation, if all of it can be. */
final class OperationUndo {
    private final OperationContext session;
    /** Where each item was when the undo began, by where it is now: a swap takes it by way of another name. */
    private final Map<URI, Optional<URI>> origins = new LinkedHashMap<>();

    OperationUndo(OperationContext session) {
        this.session = session;
    }

    @Messages({"# {0} - an operation", "# {1} - the cause", "OperationUndo.refused={1}, so {0} cannot be undone"})
    void run() throws IOException {
        OperationRun run = session.run();
        OperationLog log = session.log();
        Optional<Problem> obstacle = session.reversal().obstacle(0);
        if (obstacle.isPresent()) {
            run.addFailure(new Problem(
                    obstacle.get().input(),
                    Bundle.OperationUndo_refused(log.title(), obstacle.get().cause())));
            return;
        }
        double steps = log.depth();
        try {
            while (log.depth() > 0) {
                Cancellation.check();
                // A group that fails halfway is put together again, so its steps count only once all are taken back.
                List<Runnable> reports = new ArrayList<>();
                session.reversal().backOneGroup((from, to, work) -> {
                    run.progress(AnyLocation.nameOf(to.or(() -> from).orElseThrow()), 1 - log.depth() / steps);
                    Optional<Entry> item = from.map(OperableEntries::at);
                    work.run();
                    Entry moved = item.orElseGet(() -> OperableEntries.at(to.orElseThrow()));
                    reports.add(() -> report(moved, from, to));
                });
                reports.forEach(Runnable::run);
            }
        } finally {
            origins.forEach((place, origin) -> run.addDone(origin.orElse(null), place));
        }
    }

    private void report(Entry item, Optional<URI> from, Optional<URI> to) {
        Optional<URI> origin =
                from.flatMap(place -> Objects.requireNonNullElse(origins.remove(place), Optional.of(item.location())));
        if (to.isPresent()) {
            origins.put(to.get(), origin);
            session.run().announce(FileAction.of(FileAction.Kind.UNDO, item, to.get()));
        } else {
            session.run().addDone(origin.orElse(null), null);
            session.run().announce(FileAction.of(FileAction.Kind.UNDO, item));
        }
    }
}
