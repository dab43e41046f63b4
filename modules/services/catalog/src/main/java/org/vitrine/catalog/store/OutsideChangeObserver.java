package org.vitrine.catalog.store;

import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.vitrine.catalog.xmp.XmpReader;
import org.vitrine.catalog.xmp.XmpReading;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Problem;
import org.vitrine.source.api.Sources;
import org.vitrine.storage.Cancellation;

/** Looks at local images for what happened outside Vitrine: moves, edits and XMP. Remote ones are never touched. */
final class OutsideChangeObserver {
    private static final Logger LOG = Logger.getLogger(OutsideChangeObserver.class.getName());

    /** An image with its row, which has no id if it is unmarked. */
    private record Listed(Entry image, ImageRow row, boolean sizeIsKnown) {}

    private final CatalogStore store;
    private final XmpReader xmp;

    OutsideChangeObserver(CatalogStore store, XmpReader xmp) {
        this.store = store;
        this.xmp = xmp;
    }

    /** @param editing whether unmarked images are about to get a row */
    List<FileObservation> look(List<Entry> images, boolean editing) throws IOException {
        LocationKeys keys = new LocationKeys();
        List<String> locations = images.stream().map(keys::of).toList();
        List<Listed> listed = lookUp(images, locations);
        List<Relocation> relocations = plan(listed);
        if (!relocations.isEmpty()) {
            store.updateOrWarn(rows -> {
                for (Relocation relocation : relocations) {
                    relocation.apply(rows);
                }
            });
            listed = lookUp(images, locations);
        }
        List<FileObservation> observations = new ArrayList<>();
        List<Problem> problems = new ArrayList<>();
        for (Listed one : listed) {
            Cancellation.check();
            observations.add(look(one.image(), one.row(), editing, problems::add));
        }
        store.listeners().warnOfAll(problems);
        return observations;
    }

    private List<Listed> lookUp(List<Entry> images, List<String> keys) throws IOException {
        return store.read(rows -> {
            List<Listed> listed = new ArrayList<>();
            for (int i = 0; i < images.size(); i++) {
                String key = keys.get(i);
                ListedFacts facts = ListedFacts.of(images.get(i));
                ImageRow row = rows.at(key).orElse(ImageRow.unmarked(key, facts));
                listed.add(new Listed(
                        images.get(i), row, row.id() == 0 && facts.size() > 0 && rows.anyOfSize(facts.size())));
            }
            return listed;
        });
    }

    private List<Relocation> plan(List<Listed> listed) throws IOException {
        MoveDetector moves = new MoveDetector(store);
        List<Relocation> relocations = new ArrayList<>();
        for (Listed one : listed) {
            Cancellation.check();
            ImageRow row = one.row();
            if (!isLocal(one.image(), row)) {
                continue;
            }
            if (one.sizeIsKnown()) {
                moves.forNewcomer(one.image(), row.location()).ifPresent(relocations::add);
            } else if (row.id() != 0) {
                Optional<Entry> changed = changedFile(one.image(), row);
                if (changed.isPresent()) {
                    relocations.addAll(moves.forChanged(changed.get(), row));
                }
            }
        }
        Cancellation.check();
        // Where two files have a claim on one row, the surer one comes first.
        relocations.sort(Comparator.comparing(Relocation::kind)
                .thenComparing(move -> !LocationKeys.nameOf(move.target())
                        .equals(move.source().facts().name())));
        return relocations;
    }

    private FileObservation look(Entry image, ImageRow row, boolean editing, Consumer<Problem> problems)
            throws IOException {
        if (!isLocal(image, row)) {
            boolean fresh = editing && image.abilities().lookup(StoredContent.class) == null;
            return new FileObservation(
                    image, row, fresh ? ListedFacts.of(image) : row.facts(), row.trace(), Optional.empty());
        }
        Optional<XmpReading> reading = Optional.empty();
        try {
            reading = xmp.readIfChanged(
                    image, URI.create(row.location()), row.xmp().stamp(), problems);
        } catch (IOException e) {
            Cancellation.check();
            LOG.log(Level.FINE, "An image that cannot be read keeps the marks that it has", e);
        }
        FileObservation observation = new FileObservation(image, row, row.facts(), row.trace(), reading);
        Optional<Entry> changed =
                row.id() != 0 || editing || observation.isNews() ? changedFile(image, row) : Optional.empty();
        if (changed.isEmpty()) {
            return observation;
        }
        FileIdentity trace = new FileIdentity(versionOf(changed.get()), FileLocator.identityAt(row.location()), "");
        return new FileObservation(image, row, ListedFacts.of(changed.get()), trace, reading);
    }

    /** The image as it is now, if it can be reached and is not as its row last saw it. */
    private static Optional<Entry> changedFile(Entry image, ImageRow row) {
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

    private static boolean isLocal(Entry image, ImageRow row) {
        return !image.isRemote() && image.hasContent() && LocationKeys.isLocal(row.location());
    }
}
