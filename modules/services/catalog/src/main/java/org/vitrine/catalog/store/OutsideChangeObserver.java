package org.vitrine.catalog.store;

import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.vitrine.catalog.api.StoredContent;
import org.vitrine.catalog.xmp.XmpReader;
import org.vitrine.catalog.xmp.XmpReading;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Problem;
import org.vitrine.source.api.Sources;
import org.vitrine.storage.Cancellation;

/** Looks at local images for what happened outside Vitrine: edits and XMP, once their moves have been followed. Remote ones are never touched. */
final class OutsideChangeObserver {
    private static final Logger LOG = Logger.getLogger(OutsideChangeObserver.class.getName());

    private final CatalogStore store;
    private final XmpReader xmp;

    OutsideChangeObserver(CatalogStore store, XmpReader xmp) {
        this.store = store;
        this.xmp = xmp;
    }

    /** @param editing whether unmarked images are about to get a row */
    List<FileObservation> look(List<Entry> images, boolean editing) throws IOException {
        List<MoveFollower.Listed> listed = new MoveFollower(store).follow(images);
        List<FileObservation> observations = new ArrayList<>();
        List<Problem> problems = new ArrayList<>();
        for (MoveFollower.Listed one : listed) {
            Cancellation.check();
            observations.add(look(one.image(), one.row(), editing, problems::add));
        }
        store.listeners().warnOfAll(problems);
        return observations;
    }

    private FileObservation look(Entry image, ImageRow stored, boolean editing, Consumer<Problem> problems)
            throws IOException {
        ImageRow row = stored;
        if (!isLocal(image, row)) {
            boolean fresh = editing && image.abilities().lookup(StoredContent.class) == null;
            return new FileObservation(
                    image, row, fresh ? ListedFacts.of(image) : row.facts(), row.trace(), Optional.empty());
        }
        Optional<XmpReading> reading = Optional.empty();
        try {
            // Showing its badges is no reason to ask for a password.
            if (editing || !image.isLocked()) {
                reading = xmp.readIfChanged(
                        image, URI.create(row.location()), row.xmp().stamp(), problems);
            }
        } catch (IOException e) {
            Cancellation.check();
            LOG.log(Level.FINE, "An image that cannot be read keeps the marks that it has", e);
        }
        if (row.id() == 0 && reading.isPresent()) {
            row = new LeftoverSidecars(store).disown(image, row, reading.get());
        }
        FileObservation observation = new FileObservation(image, row, row.facts(), row.trace(), reading);
        Optional<Entry> changed =
                row.id() != 0 || editing || observation.isNews() ? changedFile(image, row) : Optional.empty();
        if (changed.isEmpty()) {
            return observation;
        }
        FileIdentity trace = row.trace().changedTo(versionOf(changed.get()), FileLocator.identityAt(row.location()));
        return new FileObservation(image, row, ListedFacts.of(changed.get()), trace, reading);
    }

    /** The image as it is now, if it can be reached and is not as its row last saw it. */
    static Optional<Entry> changedFile(Entry image, ImageRow row) {
        try {
            boolean same = row.id() != 0
                    && image.version().equals(Optional.of(row.trace().version()))
                    // A member keeps its version when its archive is rewritten.
                    && (!LocationKeys.isInner(row.location())
                            || FileLocator.identityAt(row.location())
                                    .equals(row.trace().identity()));
            return same ? Optional.empty() : Optional.of(Sources.resolve(URI.create(row.location())));
        } catch (IOException e) {
            LOG.log(Level.FINE, "What is absent keeps its marks", e);
            return Optional.empty();
        }
    }

    static String versionOf(Entry image) {
        try {
            return image.version().orElse("");
        } catch (IOException e) {
            LOG.log(Level.FINE, "It has just gone", e);
            return "";
        }
    }

    static boolean isLocal(Entry image, ImageRow row) {
        return !image.isRemote() && image.hasContent() && LocationKeys.isLocal(row.location());
    }
}
