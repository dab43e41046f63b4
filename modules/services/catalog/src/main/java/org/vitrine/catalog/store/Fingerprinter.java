package org.vitrine.catalog.store;

import java.io.IOException;
import java.net.URI;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.openide.util.RequestProcessor;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Sources;

/**
 * Gives rows their fingerprints after they were stored: a few at once, many in the background. One that is missed,
 * because the process ended, is taken when its image is next seen.
 */
final class Fingerprinter {
    private static final Logger LOG = Logger.getLogger(Fingerprinter.class.getName());
    private static final int AT_ONCE = 32;
    private static final int BATCH = 200;

    private final CatalogStore store;
    private final Set<Long> waiting = ConcurrentHashMap.newKeySet();
    private final RequestProcessor.Task background;

    Fingerprinter(CatalogStore store) {
        this.store = store;
        background = store.backgroundTask(this::drain);
    }

    /** The trace with its fingerprint, for a call about so few images that it may as well be taken now. */
    static FileObservation completeIfFew(FileObservation observation, int images) {
        FileIdentity trace = observation.trace();
        if (images > AT_ONCE || !lacksFingerprint(trace)) {
            return observation;
        }
        return new FileObservation(
                observation.image(),
                observation.known(),
                observation.facts(),
                complete(observation.key(), trace),
                observation.xmp());
    }

    void completeLater(Collection<ImageRow> rows) {
        if (waiting.addAll(rows.stream()
                .filter(row -> row.id() != 0 && lacksFingerprint(row.trace()))
                .map(ImageRow::id)
                .toList())) {
            background.schedule(0);
        }
    }

    private static boolean lacksFingerprint(FileIdentity trace) {
        return trace.fingerprint().isEmpty() && !trace.version().isEmpty();
    }

    /** Leaves the trace as it is if the file has changed since. */
    private static FileIdentity complete(String key, FileIdentity trace) {
        try {
            Entry image = Sources.resolve(URI.create(key));
            String fingerprint = Fingerprints.of(image);
            return OutsideChangeObserver.versionOf(image).equals(trace.version())
                    ? new FileIdentity(trace.version(), trace.identity(), fingerprint)
                    : trace;
        } catch (IOException e) {
            LOG.log(Level.FINE, "It has gone meanwhile", e);
            return trace;
        }
    }

    private void drain() {
        try {
            while (!waiting.isEmpty() && !store.isClosed()) {
                List<Long> ids = waiting.stream().limit(BATCH).toList();
                ids.forEach(waiting::remove);
                completeBatch(ids);
            }
        } catch (IOException e) {
            LOG.log(Level.FINE, "Fingerprints are taken again at the next sighting", e);
        }
    }

    private void completeBatch(List<Long> ids) throws IOException {
        Map<Long, FileIdentity> traces = new HashMap<>();
        for (long id : ids) {
            store.read(rows -> rows.byId(id))
                    .map(row -> complete(row.location(), row.trace()))
                    .filter(trace -> !lacksFingerprint(trace))
                    .ifPresent(trace -> traces.put(id, trace));
        }
        if (traces.isEmpty()) {
            return;
        }
        store.update(rows -> {
            for (Map.Entry<Long, FileIdentity> taken : traces.entrySet()) {
                ImageRow row = rows.byId(taken.getKey()).orElse(null);
                if (row != null && row.trace().version().equals(taken.getValue().version())) {
                    rows.put(row.seenAs(row.facts(), taken.getValue()));
                }
            }
        });
    }
}
