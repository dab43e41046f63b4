package org.vitrine.catalog.store;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.URI;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.openide.util.RequestProcessor;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Sources;
import org.vitrine.storage.Cancellation;

/**
 * Takes the fingerprints and signatures of rows after they were stored. Those that an edit owes are recorded in its
 * transaction, so that another process takes them if this one ends first.
 */
final class Fingerprinter {
    private static final Logger LOG = Logger.getLogger(Fingerprinter.class.getName());
    private static final int AT_ONCE = 32;
    private static final int BATCH = 200;

    private final CatalogStore store;
    private final Set<Long> seen = ConcurrentHashMap.newKeySet();
    private final RequestProcessor.Task background;
    private volatile boolean decodesInBackground;

    private interface Step {
        FileIdentity take(Entry image, FileIdentity trace) throws IOException;
    }

    Fingerprinter(CatalogStore store) {
        this.store = store;
        background = store.backgroundTask(this::workInBackground);
    }

    /** With its fingerprint, for a call about so few images that it may as well be taken now. */
    static FileObservation completeIfFew(FileObservation observation, int images) throws InterruptedIOException {
        if (images > AT_ONCE || !observation.trace().lacksFingerprint()) {
            return observation;
        }
        FileIdentity trace = take(observation.key(), observation.trace(), Fingerprinter::addFingerprint);
        return new FileObservation(
                observation.image(), observation.known(), observation.facts(), trace, observation.xmp());
    }

    static boolean isIncomplete(ImageRow row) {
        return row.id() != 0 && (row.trace().lacksFingerprint() || row.trace().lacksSignature());
    }

    void completeLater(Collection<ImageRow> rows) {
        if (seen.addAll(rows.stream()
                .filter(Fingerprinter::isIncomplete)
                .map(ImageRow::id)
                .toList())) {
            background.schedule(0);
        }
    }

    /** For a process that stays. One that is about to exit should start no decoding that it will not wait for. */
    void decodeInBackground() {
        decodesInBackground = true;
        background.schedule(0);
    }

    /** The fingerprints come first, since they are quick and are all that a moved file needs. */
    void takeOwed() throws IOException {
        List<Long> owed = store.read(ImageTable::owingFingerprints);
        for (List<Long> batch : MarksAccess.batches(owed, BATCH)) {
            complete(batch, FileIdentity::lacksFingerprint, Fingerprinter::addFingerprint);
        }
        for (List<Long> batch : MarksAccess.batches(owed, BATCH)) {
            complete(batch, FileIdentity::lacksSignature, Fingerprinter::addSignature);
            // What could not be reached is tried again when it is next seen.
            store.update(rows -> rows.settleFingerprints(batch));
        }
    }

    private void workInBackground() {
        try {
            while (!seen.isEmpty() && !store.isClosed()) {
                List<Long> batch = seen.stream().limit(BATCH).toList();
                batch.forEach(seen::remove);
                complete(batch, FileIdentity::lacksFingerprint, Fingerprinter::addFingerprint);
                if (decodesInBackground) {
                    complete(batch, FileIdentity::lacksSignature, Fingerprinter::addSignature);
                }
            }
            if (decodesInBackground) {
                takeOwed();
            }
        } catch (IOException e) {
            LOG.log(Level.FINE, "They are taken when their images are next seen", e);
        }
    }

    private void complete(List<Long> ids, Predicate<FileIdentity> lacking, Step step) throws IOException {
        Map<ImageRow, FileIdentity> taken = new HashMap<>();
        for (long id : ids) {
            Cancellation.check();
            Optional<ImageRow> row = store.read(rows -> rows.byId(id))
                    .filter(found -> found.displacedBy() == null && lacking.test(found.trace()));
            if (row.isPresent()) {
                taken.put(row.get(), take(row.get().location(), row.get().trace(), step));
            }
        }
        taken.values().removeIf(lacking);
        if (taken.isEmpty()) {
            return;
        }
        store.update(rows -> {
            for (Map.Entry<ImageRow, FileIdentity> one : taken.entrySet()) {
                ImageRow row = rows.byId(one.getKey().id()).orElse(null);
                if (row != null && row.trace().equals(one.getKey().trace())) {
                    rows.put(row.seenAs(row.facts(), one.getValue()));
                }
            }
        });
    }

    /** Leaves the trace as it is if the file has gone or changed since. */
    private static FileIdentity take(String key, FileIdentity trace, Step step) throws InterruptedIOException {
        try {
            URI location = URI.create(key);
            FileIdentity taken = step.take(Sources.resolve(location), trace);
            return OutsideChangeObserver.versionOf(Sources.resolve(location)).equals(trace.version()) ? taken : trace;
        } catch (IOException e) {
            Cancellation.check();
            LOG.log(Level.FINE, "It has gone meanwhile", e);
            return trace;
        }
    }

    private static FileIdentity addFingerprint(Entry image, FileIdentity trace) {
        return trace.withFingerprint(Fingerprints.of(image));
    }

    private static FileIdentity addSignature(Entry image, FileIdentity trace) throws InterruptedIOException {
        return trace.withSignature(PictureSignature.of(image));
    }
}
