package org.vitrine.catalog.store;

import java.io.IOException;
import java.net.URI;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Sources;

/** Works out which marks belong to a file that was renamed or moved outside Vitrine. For one call. */
final class Follower {
    private final Store store;
    private final Disk disk = new Disk();
    private final Map<String, List<Row>> rowsByContent = new HashMap<>();

    Follower(Store store) {
        this.store = store;
    }

    /** For an image that has no marks where it is, and the size of one that has. */
    Optional<Relocation> forNewcomer(Entry image, String key) throws IOException {
        List<Row> twins =
                twinsOf(image).stream().filter(row -> !hasOwnPlace(row, key)).toList();
        Optional<Relocation> renamed = renamedTo(key, twins);
        if (renamed.isPresent()) {
            return renamed;
        }
        return twins.stream()
                .filter(Row::isListed)
                .filter(row -> hasName(row, image) || !row.trace().fingerprint().isEmpty())
                .filter(row -> disk.isVacated(row.location()))
                .filter(row -> ownFileBeside(key, row).isEmpty()
                        && ownFileBeside(row.location(), row).isEmpty())
                .max(Comparator.comparing(row -> hasName(row, image)))
                .map(row -> new Relocation(
                        row, key, Disk.isOnline(row) ? Relocation.Kind.SUCCEEDED : Relocation.Kind.ECHOED));
    }

    /** For a row whose file has changed. Unless other files explain it, it was edited in place and keeps its marks. */
    List<Relocation> forChanged(Entry image, Row row) throws IOException {
        String key = row.location();
        String identity = row.trace().identity();
        if (identity.isEmpty() || identity.equals(Disk.identityAt(key))) {
            return List.of();
        }
        List<Row> twins = twinsOf(image);
        Optional<Relocation> arrived = renamedTo(key, twins);
        if (arrived.isEmpty() && row.trace().fingerprint().equals(Fingerprints.of(image))) {
            return List.of();
        }
        Optional<Relocation> left = ownFileBeside(key, row)
                .filter(target -> !isBackupOf(key, target))
                .map(target -> new Relocation(row, target, Relocation.Kind.RENAMED));
        return Stream.concat(left.stream(), arrived.stream()).toList();
    }

    private Optional<Relocation> renamedTo(String key, List<Row> twins) {
        String identity = twins.isEmpty() ? "" : Disk.identityAt(key);
        return twins.stream()
                .filter(row ->
                        !identity.isEmpty() && identity.equals(row.trace().identity()))
                .filter(row -> row.displacedBy() != null || hasLeft(row, key))
                .max(Comparator.comparing((Row row) -> row.displacedBy() == null)
                        .thenComparingLong(Row::id))
                .map(row -> new Relocation(row, key, Relocation.Kind.RENAMED));
    }

    /** A second hard link is no rename. */
    private boolean hasLeft(Row row, String key) {
        return disk.isVacated(row.location())
                || (!Disk.identityAt(row.location()).equals(row.trace().identity())
                        && !isBackupOf(row.location(), key));
    }

    /** A file system uses an identity again, so the content must agree too. */
    private Optional<String> ownFileBeside(String key, Row row) {
        String fingerprint = row.trace().fingerprint();
        return disk.findBeside(key, row)
                .filter(found ->
                        fingerprint.isEmpty() ? looksLike(found, row) : fingerprint.equals(Fingerprints.at(found)));
    }

    private static boolean looksLike(String key, Row row) {
        try {
            Facts facts = Facts.of(Sources.resolve(URI.create(key)));
            return facts.size() == row.facts().size()
                    && Objects.equals(facts.modified(), row.facts().modified());
        } catch (IOException gone) {
            return false;
        }
    }

    /** Editors save by renaming photo.jpg to photo.jpg~ or photo.jpg_original, and writing a new file. */
    private static boolean isBackupOf(String original, String other) {
        return Keys.outerOf(other).startsWith(Keys.outerOf(original));
    }

    private List<Row> twinsOf(Entry image) throws IOException {
        String fingerprint = Fingerprints.of(image);
        if (fingerprint.isEmpty()) {
            return List.of();
        }
        Facts facts = Facts.of(image);
        // Until a row has its fingerprint, its time stands in. These come first, since they may get one meanwhile.
        Stream<Row> likely = rowsWith(facts.size(), "").stream()
                .filter(row -> Objects.equals(row.facts().modified(), facts.modified()));
        return Stream.concat(likely, rowsWith(facts.size(), fingerprint).stream())
                .toList();
    }

    private List<Row> rowsWith(long size, String fingerprint) throws IOException {
        String content = size + " " + fingerprint;
        List<Row> found = rowsByContent.get(content);
        if (found == null) {
            found = store.read(rows -> rows.withFingerprint(size, fingerprint));
            rowsByContent.put(content, found);
        }
        return found;
    }

    /** Of an archive's identical members, each keeps to its own path if that is still there. */
    private boolean hasOwnPlace(Row row, String key) {
        String inner = innerOf(row.location());
        return !inner.equals(innerOf(key)) && !disk.isVacated(Keys.outerOf(key) + inner);
    }

    private static boolean hasName(Row row, Entry image) {
        return row.facts().name().equals(image.name());
    }

    private static String innerOf(String key) {
        return key.substring(Keys.outerOf(key).length());
    }
}
