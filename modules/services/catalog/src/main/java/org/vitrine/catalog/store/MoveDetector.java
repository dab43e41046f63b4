package org.vitrine.catalog.store;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Sources;

/** Works out which marks belong to a file that was renamed or moved outside Vitrine. For one call. */
final class MoveDetector {
    private final CatalogStore store;
    private final FileLocator disk = new FileLocator();
    private final Map<String, List<ImageRow>> rowsByContent = new HashMap<>();

    MoveDetector(CatalogStore store) {
        this.store = store;
    }

    /** For an image that has no marks where it is, and the size of one that has. */
    List<Relocation> forNewcomer(Entry image, String key) throws IOException {
        List<ImageRow> twins =
                twinsOf(image).stream().filter(row -> !hasOwnPlace(row, key)).toList();
        // A row that has handed its marks on is out of date, and a file system soon uses an identity again.
        Map<Boolean, List<ImageRow>> current =
                twins.stream().collect(Collectors.partitioningBy(row -> row.displacedBy() == null || row.isReplaced()));
        List<ImageRow> live = Objects.requireNonNull(current.get(true));
        List<ImageRow> handedOn = Objects.requireNonNull(current.get(false));
        Optional<Relocation> found =
                backAt(key, live).or(() -> renamedTo(key, live)).or(() -> copiedTo(key, image, live));
        if (found.isPresent()) {
            return List.of(found.get());
        }
        List<Relocation> replaced = new ArrayList<>();
        for (ImageRow twin : live) {
            if (twin.isListed() && holdsStranger(twin)) {
                replaced.add(Relocation.replaced(twin));
            }
        }
        return replaced.isEmpty()
                ? backAt(key, handedOn).or(() -> renamedTo(key, handedOn)).stream()
                        .toList()
                : replaced;
    }

    /** For an image at a place that a stranger had taken from marked pictures. It may be one of them, edited meanwhile. */
    static List<Relocation> forReturned(Entry image, List<ImageRow> replaced) throws InterruptedIOException {
        if (replaced.isEmpty()) {
            return List.of();
        }
        Optional<PictureSignature> seen = PictureSignature.of(image);
        return replaced.stream()
                .filter(row -> row.trace()
                        .signature()
                        .flatMap(own -> seen.filter(own::isSamePictureAs))
                        .isPresent())
                .limit(1)
                .map(row -> new Relocation(row, row.location(), Relocation.Kind.RENAMED))
                .toList();
    }

    /** For a row whose file has changed. It keeps its marks unless other files explain the change, or it is another picture now. */
    List<Relocation> forChanged(Entry image, ImageRow row) throws IOException {
        String key = row.location();
        String identity = row.trace().identity();
        boolean anotherFile = !identity.isEmpty() && !identity.equals(FileLocator.identityAt(key));
        Optional<Relocation> arrived = anotherFile
                ? renamedTo(
                        key,
                        twinsOf(image).stream()
                                .filter(twin -> twin.displacedBy() == null || twin.isReplaced())
                                .toList())
                : Optional.empty();
        if (arrived.isEmpty() && row.trace().fingerprint().equals(Fingerprints.of(image))) {
            return List.of();
        }
        Optional<Relocation> left = (anotherFile ? ownFileBeside(key, row) : Optional.<String>empty())
                .filter(target -> !isBackupOf(key, target))
                .map(target -> new Relocation(row, target, Relocation.Kind.RENAMED));
        if (left.isEmpty() && arrived.isEmpty()) {
            return isStranger(image, row) ? List.of(Relocation.replaced(row)) : List.of();
        }
        return Stream.concat(left.stream(), arrived.stream()).toList();
    }

    /** Whether a file is certainly another picture than a row's. In doubt it is not, and so keeps the marks. */
    static boolean isStranger(Entry image, ImageRow row) throws InterruptedIOException {
        Optional<PictureSignature> own = row.trace().signature();
        return own.isPresent()
                && !row.trace().fingerprint().equals(Fingerprints.of(image))
                && PictureSignature.of(image)
                        .filter(seen -> !own.get().isSamePictureAs(seen))
                        .isPresent();
    }

    /** Whether another picture is now where a row's own was. */
    static boolean holdsStranger(ImageRow row) throws InterruptedIOException {
        Optional<Entry> changed = LocationKeys.isLocal(row.location())
                ? OutsideChangeObserver.changedFile(row.entry(), row)
                : Optional.empty();
        return changed.isPresent() && isStranger(changed.get(), row);
    }

    /** The content is back where it was, as when two cards take turns in one slot. */
    private static Optional<Relocation> backAt(String key, List<ImageRow> twins) {
        return twins.stream()
                .filter(row -> row.location().equals(key))
                .max(Comparator.comparingLong(ImageRow::id))
                .map(row -> new Relocation(row, key, Relocation.Kind.RENAMED));
    }

    private Optional<Relocation> copiedTo(String key, Entry image, List<ImageRow> twins) {
        return twins.stream()
                .filter(row -> hasName(row, image) || !row.trace().fingerprint().isEmpty())
                .filter(row -> row.isReplaced() || (row.isListed() && disk.isVacated(row.location())))
                .filter(row -> ownFileBeside(key, row).isEmpty()
                        && ownFileBeside(row.location(), row).isEmpty())
                .max(Comparator.comparing(row -> hasName(row, image)))
                .map(row -> new Relocation(
                        row,
                        key,
                        row.isReplaced() || FileLocator.isOnline(row)
                                ? Relocation.Kind.SUCCEEDED
                                : Relocation.Kind.ECHOED));
    }

    private Optional<Relocation> renamedTo(String key, List<ImageRow> twins) {
        String identity = twins.isEmpty() ? "" : FileLocator.identityAt(key);
        return twins.stream()
                .filter(row ->
                        !identity.isEmpty() && identity.equals(row.trace().identity()))
                .filter(row -> row.displacedBy() != null || hasLeft(row, key))
                .max(Comparator.comparing((ImageRow row) -> row.displacedBy() == null)
                        .thenComparingLong(ImageRow::id))
                .map(row -> new Relocation(row, key, Relocation.Kind.RENAMED));
    }

    /** A second hard link is no rename. */
    private boolean hasLeft(ImageRow row, String key) {
        return disk.isVacated(row.location())
                || (!FileLocator.identityAt(row.location()).equals(row.trace().identity())
                        && !isBackupOf(row.location(), key));
    }

    /** A file system uses an identity again, so the content must agree too. */
    private Optional<String> ownFileBeside(String key, ImageRow row) {
        String fingerprint = row.trace().fingerprint();
        return disk.findBeside(key, row)
                .filter(found ->
                        fingerprint.isEmpty() ? looksLike(found, row) : fingerprint.equals(Fingerprints.at(found)));
    }

    private static boolean looksLike(String key, ImageRow row) {
        try {
            ListedFacts facts = ListedFacts.of(Sources.resolve(URI.create(key)));
            return facts.size() == row.facts().size()
                    && Objects.equals(facts.modified(), row.facts().modified());
        } catch (IOException gone) {
            return false;
        }
    }

    /** Editors save by renaming photo.jpg to photo.jpg~ or photo.jpg_original, and writing a new file. */
    private static boolean isBackupOf(String original, String other) {
        return LocationKeys.outerOf(other).startsWith(LocationKeys.outerOf(original));
    }

    private List<ImageRow> twinsOf(Entry image) throws IOException {
        String fingerprint = Fingerprints.of(image);
        if (fingerprint.isEmpty()) {
            return List.of();
        }
        ListedFacts facts = ListedFacts.of(image);
        // Until a row has its fingerprint, its time stands in. These come first, since they may get one meanwhile.
        Stream<ImageRow> likely = rowsWith(facts.size(), "").stream()
                .filter(row -> Objects.equals(row.facts().modified(), facts.modified()));
        return Stream.concat(likely, rowsWith(facts.size(), fingerprint).stream())
                .toList();
    }

    private List<ImageRow> rowsWith(long size, String fingerprint) throws IOException {
        String content = size + " " + fingerprint;
        List<ImageRow> found = rowsByContent.get(content);
        if (found == null) {
            found = store.read(rows -> rows.withFingerprint(size, fingerprint));
            rowsByContent.put(content, found);
        }
        return found;
    }

    /** Of an archive's identical members, each keeps to its own path if that is still there. */
    private boolean hasOwnPlace(ImageRow row, String key) {
        String inner = innerOf(row.location());
        return !inner.equals(innerOf(key)) && !disk.isVacated(LocationKeys.outerOf(key) + inner);
    }

    private static boolean hasName(ImageRow row, Entry image) {
        return row.facts().name().equals(image.name());
    }

    private static String innerOf(String key) {
        return key.substring(LocationKeys.outerOf(key).length());
    }
}
