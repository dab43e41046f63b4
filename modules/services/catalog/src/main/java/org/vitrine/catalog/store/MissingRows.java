package org.vitrine.catalog.store;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.vitrine.catalog.api.MissingImages;
import org.vitrine.catalog.api.StoredContent;
import org.vitrine.image.provider.api.Outcome;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Sources;
import org.vitrine.storage.Cancellation;

/** Finds, relinks and forgets the rows of missing images. Files are looked at before each transaction. */
final class MissingRows implements MissingImages {
    private static final int PAGE = 1000;

    private final CatalogStore store;
    private final AbsenceProbe probe = new AbsenceProbe();

    MissingRows(CatalogStore store) {
        this.store = store;
    }

    @Override
    public List<Group> find() throws IOException {
        Map<Path, List<ImageRow>> byPlace = new TreeMap<>();
        Map<Path, Path> places = new HashMap<>();
        for (List<ImageRow> page = pageAfter(0);
                !page.isEmpty();
                page = pageAfter(page.get(page.size() - 1).id())) {
            for (ImageRow row : page) {
                Cancellation.check();
                Optional<Path> folder = folderOf(row);
                if (folder.isPresent() && (row.isReplaced() || (row.isListed() && probe.isMissing(row)))) {
                    byPlace.computeIfAbsent(
                                    places.computeIfAbsent(folder.get(), MissingRows::topOfWhatIsGone),
                                    place -> new ArrayList<>())
                            .add(row);
                }
            }
        }
        return byPlace.values().stream().map(MissingRows::groupOf).toList();
    }

    @Override
    public boolean isSearchResult(Entry image) {
        return image.abilities().lookup(StoredContent.class) != null;
    }

    @Override
    public boolean isMissing(Entry found) throws IOException {
        Optional<ImageRow> row = found.isRemote()
                ? Optional.empty()
                : store.read(rows -> rows.at(found.location().toString()));
        return row.isPresent()
                ? probe.isMissing(row.get())
                : !absentAmong(List.of(found)).isEmpty();
    }

    @Override
    public Set<Entry> absentAmong(List<Entry> found) throws IOException {
        return probe.absentAmong(found);
    }

    @Override
    public Outcome relink(URI from, URI to) throws IOException {
        String source = LocationKeys.throughAllLinks(from);
        String target = LocationKeys.throughAllLinks(to);
        Map<ImageRow, String> targets = new LinkedHashMap<>();
        for (ImageRow row : rowsWithin(source)) {
            Cancellation.check();
            String key = target + row.location().substring(source.length());
            if (!source.equals(target) && (row.isListed() || row.isReplaced()) && !holdsStrangerTo(row, key)) {
                targets.put(row, key);
            }
        }
        return relink(targets);
    }

    @Override
    public Outcome relink(Group group, URI folder) throws IOException {
        String source = LocationKeys.withoutClosingSlash(group.folder().toString());
        String target = LocationKeys.throughAllLinks(folder);
        Map<ImageRow, String> targets = new LinkedHashMap<>();
        for (ImageRow row : rowsOf(group)) {
            Cancellation.check();
            newPlaceOf(row, source, target).ifPresent(key -> targets.put(row, key));
        }
        return relink(targets);
    }

    @Override
    public Outcome forget(URI location) throws IOException {
        return forget(rowsWithin(LocationKeys.throughAllLinks(location)));
    }

    @Override
    public Outcome forget(Group group) throws IOException {
        return forget(rowsOf(group));
    }

    /** The same path beneath the new folder is believed. Any other ending of the old path needs the picture to agree. */
    private static Optional<String> newPlaceOf(ImageRow row, String oldFolder, String newFolder) throws IOException {
        String location = row.location();
        String samePath = newFolder + location.substring(Math.min(location.length(), oldFolder.length()));
        if (fileAt(samePath).isPresent() && !holdsStrangerTo(row, samePath)) {
            return Optional.of(samePath);
        }
        String outer = LocationKeys.outerOf(location);
        for (int slash = outer.indexOf('/', "file://".length()); slash >= 0; slash = outer.indexOf('/', slash + 1)) {
            String key = newFolder + location.substring(slash);
            Optional<Entry> file = fileAt(key);
            if (file.isPresent() && isOwnPicture(file.get(), row)) {
                return Optional.of(key);
            }
        }
        return Optional.empty();
    }

    private static boolean isOwnPicture(Entry file, ImageRow row) throws IOException {
        String fingerprint = row.trace().fingerprint();
        return (!fingerprint.isEmpty() && fingerprint.equals(Fingerprints.of(file)))
                || !MoveDetector.forReturned(file, List.of(row)).isEmpty();
    }

    private static boolean holdsStrangerTo(ImageRow row, String key) throws IOException {
        Optional<Entry> file = fileAt(key);
        return file.isPresent() && MoveDetector.isStranger(file.get(), row);
    }

    private static Optional<Entry> fileAt(String key) throws InterruptedIOException {
        try {
            return LocationKeys.isLocal(key) ? Optional.of(Sources.resolve(URI.create(key))) : Optional.empty();
        } catch (IOException absent) {
            Cancellation.check();
            return Optional.empty();
        }
    }

    private Outcome relink(Map<ImageRow, String> targets) throws IOException {
        return store.write(rows -> {
            RowEdits edits = new RowEdits(store);
            for (Map.Entry<ImageRow, String> target : targets.entrySet()) {
                Optional<ImageRow> row = stillThere(rows, target.getKey());
                if (row.isPresent()) {
                    edits.relink(rows, row.get(), target.getValue());
                }
            }
            return edits;
        });
    }

    private Outcome forget(List<ImageRow> chosen) throws IOException {
        Set<ImageRow> present = new HashSet<>();
        for (ImageRow row : chosen) {
            if (row.displacedBy() == null && LocationKeys.isLocal(row.location()) && !probe.isMissing(row)) {
                present.add(row);
            }
        }
        return store.write(rows -> {
            RowEdits edits = new RowEdits(store);
            for (ImageRow seen : chosen) {
                Optional<ImageRow> row = stillThere(rows, seen);
                if (row.isPresent()) {
                    edits.forget(rows, row.get(), present.contains(seen));
                }
            }
            return edits;
        });
    }

    private static Optional<ImageRow> stillThere(ImageTable rows, ImageRow seen) throws SQLException {
        return rows.byId(seen.id()).filter(row -> row.location().equals(seen.location()));
    }

    private List<ImageRow> rowsWithin(String key) throws IOException {
        return store.read(rows -> Stream.concat(rows.within(key).stream(), rows.displacedWithin(key).stream())
                .toList());
    }

    /** Without those that have turned up since the group was found. */
    private List<ImageRow> rowsOf(Group group) throws IOException {
        List<ImageRow> missing = new ArrayList<>();
        for (int i = 0; i < group.ids().size(); i++) {
            long id = group.ids().get(i);
            String location = group.images().get(i).location().toString();
            ImageRow row = store.read(rows -> rows.byId(id))
                    .filter(found -> found.location().equals(location))
                    .orElse(null);
            if (row != null && (row.isReplaced() || (row.isListed() && probe.isMissing(row)))) {
                missing.add(row);
            }
        }
        return missing;
    }

    private List<ImageRow> pageAfter(long id) throws IOException {
        return store.read(rows -> rows.after(id, PAGE));
    }

    private static Group groupOf(List<ImageRow> rows) {
        List<ImageRow> sorted =
                rows.stream().sorted(Comparator.comparing(ImageRow::location)).toList();
        Path shared = sorted.stream()
                .flatMap(row -> folderOf(row).stream())
                .reduce((one, other) -> {
                    Path common = one;
                    while (!other.startsWith(common)) {
                        common = Objects.requireNonNull(common.getParent());
                    }
                    return common;
                })
                .orElseThrow();
        return new Group(
                shared.toUri(),
                sorted.stream().map(ImageRow::entry).toList(),
                sorted.stream().map(ImageRow::id).toList());
    }

    private static Optional<Path> folderOf(ImageRow row) {
        return LocationKeys.fileOf(row.location()).map(Path::getParent);
    }

    /** The highest folder on a path that has gone, or the empty one above it, which an unmounted disk leaves. */
    private static Path topOfWhatIsGone(Path folder) {
        Path top = folder;
        for (Path above = top.getParent(); above != null && !Files.exists(top); above = top.getParent()) {
            if (Files.exists(above) && !isEmpty(above)) {
                break;
            }
            top = above;
        }
        return top;
    }

    private static boolean isEmpty(Path folder) {
        try (Stream<Path> children = Files.list(folder)) {
            return children.findAny().isEmpty();
        } catch (IOException unreadable) {
            return false;
        }
    }
}
