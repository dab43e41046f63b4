package org.vitrine.library.search;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.Predicate;
import org.openide.util.NbBundle.Messages;
import org.vitrine.catalog.api.LibraryRecords;
import org.vitrine.catalog.api.SearchWords;
import org.vitrine.containers.RawFormat;
import org.vitrine.duplicates.api.DuplicateFinder;
import org.vitrine.library.api.Matches;
import org.vitrine.library.api.QueryText;
import org.vitrine.library.index.Column;
import org.vitrine.library.index.FolderRow;
import org.vitrine.library.index.IndexFile;
import org.vitrine.library.index.Label;
import org.vitrine.library.index.PictureQueries;
import org.vitrine.library.index.SharedMarks;
import org.vitrine.library.index.Snapshot;
import org.vitrine.marks.api.Marks;
import org.vitrine.marks.api.TagPaths;
import org.vitrine.source.api.Locations;
import org.vitrine.source.api.Problem;
import org.vitrine.source.api.Sources;
import org.vitrine.storage.Cancellation;

/** One query. Each of its parts gives a set of pictures, and the matches are in all of them. */
public final class Search {
    /** Of 63. Unrelated pictures differ in about 31, and copies of one picture in up to 8. */
    private static final int MOST_DIFFERING_BITS = 16;

    private static final List<Column> FOUND_BY_WORDS =
            List.of(Column.FOLDER, Column.TYPE, Column.CAMERA, Column.LENS, Column.PLACE, Column.MARKS);

    private static final Map<String, String> EXAMPLES = Map.of(
            "is", "is:favourite, is:rejected, is:marked, is:image or is:video",
            "rating", "rating:>=3",
            "taken", "taken:2021-06 or taken:2019..2021",
            "iso", "iso:>=1600",
            "width", "width:>=4000",
            "height", "height:>=3000",
            "near", "near:38.71,-9.14,5km");

    private final IndexFile index;
    private final Snapshot snapshot;
    private final LibraryRecords records;
    private final Path directory;
    private final List<String> hints = new ArrayList<>();
    private Map<Integer, Integer> likeness = Map.of();

    public Search(IndexFile index, Snapshot snapshot, LibraryRecords records, Path directory) {
        this.index = index;
        this.snapshot = snapshot;
        this.records = records;
        this.directory = directory;
    }

    public Matches run(String query, Matches.Ordering ordering) throws IOException {
        BitSet matches = snapshot.findable();
        boolean asksAnything = query.isBlank();
        for (QueryText.Part part : QueryText.partsOf(query)) {
            Cancellation.check();
            Optional<BitSet> filtered = part.filter().isEmpty() ? Optional.empty() : filter(part);
            Optional<BitSet> found = filtered.isPresent() ? filtered : words(part);
            found.ifPresent(part.negated() ? matches::andNot : matches::and);
            asksAnything |= found.isPresent();
        }
        int[] ids = snapshot.inOrder(asksAnything ? matches : new BitSet(), ordering);
        if (!likeness.isEmpty()) {
            ids = Arrays.stream(ids)
                    .boxed()
                    .sorted(Comparator.comparing(id -> likeness.getOrDefault(id, 0)))
                    .mapToInt(Integer::intValue)
                    .toArray();
        }
        boolean byDay = likeness.isEmpty() && ordering == Matches.Ordering.NEWEST_CLOCK_FIRST;
        return new SnapshotMatches(index, snapshot, ids, byDay, List.copyOf(hints));
    }

    /** Empty for a part with no letter or digit. */
    @Messages({
        "# {0} - a part of the query",
        "# {1} - an example",
        "Search.noFilter={0} is no filter, so it was searched for as words. Write it like {1}"
    })
    private Optional<BitSet> words(QueryText.Part part) throws IOException {
        if (EXAMPLES.containsKey(part.filter())) {
            hints.add(Bundle.Search_noFilter(part.text(), EXAMPLES.get(part.filter())));
        }
        List<String> prefixes = SearchWords.in(part.text());
        BitSet all = snapshot.findable();
        for (String prefix : prefixes) {
            BitSet found = index.read(sql -> new PictureQueries(sql).withWord(prefix));
            String start = " " + prefix;
            FOUND_BY_WORDS.forEach(kind ->
                    found.or(snapshot.whereLabel(kind, label -> label.words().contains(start))));
            all.and(found);
        }
        return prefixes.isEmpty() ? Optional.empty() : Optional.of(all);
    }

    private Optional<BitSet> filter(QueryText.Part part) throws IOException {
        String value = part.value();
        String folded = SearchWords.fold(value.strip());
        return switch (part.filter()) {
            case "is" -> kind(folded);
            case "tag" -> Optional.of(tagged(part));
            case "label" ->
                Optional.of(marked(marks -> !marks.label().isEmpty()
                        && SearchWords.fold(marks.label().strip()).equals(folded)));
            case "rating" -> IntRange.ofNumbers(value).map(range -> marked(marks -> range.contains(marks.rating())));
            case "taken" -> IntRange.ofDates(value).map(range -> snapshot.where(Column.DAY, range::contains));
            case "camera" -> Optional.of(named(Column.CAMERA, part));
            case "lens" -> Optional.of(named(Column.LENS, part));
            case "place" -> Optional.of(named(Column.PLACE, part));
            case "iso" -> known(Column.ISO, value);
            case "width" -> known(Column.WIDTH, value);
            case "height" -> known(Column.HEIGHT, value);
            case "type" -> Optional.of(ofType(folded));
            case "near" -> new PositionFilters(snapshot).near(value);
            case "tile" -> new PositionFilters(snapshot).tiles(value);
            case "in" -> Optional.of(within(value));
            default -> Optional.of(like(part));
        };
    }

    private Optional<BitSet> kind(String name) {
        return Optional.ofNullable(
                switch (name) {
                    case "favourite", "favorite" -> marked(SharedMarks::favourite);
                    case "rejected" -> marked(marks -> marks.rating() == Marks.REJECTED);
                    case "marked" -> snapshot.where(Column.MARKS, label -> label != 0);
                    case "video" -> snapshot.where(Column.FLAGS, flags -> (flags & Column.VIDEO) != 0);
                    case "image" -> snapshot.where(Column.FLAGS, flags -> (flags & Column.VIDEO) == 0);
                    default -> null;
                });
    }

    private BitSet marked(Predicate<SharedMarks> test) {
        return snapshot.whereLabel(Column.MARKS, label -> test.test(snapshot.marksIn(label)));
    }

    private BitSet tagged(QueryText.Part part) {
        Map<String, Boolean> answers = new HashMap<>();
        Function<String, Boolean> passes = tag ->
                part.exact() ? TagPaths.isAtOrBeneath(tag, part.value()) : SearchWords.hasLevels(tag, part.value());
        return marked(marks -> marks.tags().stream().anyMatch(tag -> answers.computeIfAbsent(tag, passes)));
    }

    /** A number must be the whole number, or 50mm would find a 500mm lens. */
    private BitSet named(Column kind, QueryText.Part part) {
        List<String> wanted = SearchWords.in(part.value()).stream()
                .map(word -> " " + word + (Character.isDigit(word.charAt(0)) ? " " : ""))
                .toList();
        return snapshot.whereLabel(
                kind,
                label -> part.exact()
                        ? label.text().equals(part.value())
                        : !wanted.isEmpty() && wanted.stream().allMatch((label.words() + " ")::contains));
    }

    private Optional<BitSet> known(Column column, String value) {
        return IntRange.ofNumbers(value)
                .map(range -> snapshot.where(column, number -> number != 0 && range.contains(number)));
    }

    private BitSet ofType(String name) {
        String type = Label.usualTypeName(name.replaceFirst("^(\\.|image/|video/)", ""));
        return snapshot.whereLabel(
                Column.TYPE,
                label -> label.text().equals(type) || (type.equals("raw") && RawFormat.isExtension(label.text())));
    }

    private BitSet within(String location) throws IOException {
        String key = records.keyOf(Locations.parse(location, directory));
        return snapshot.whereLabel(
                Column.FOLDER, label -> label.text().lines().anyMatch(folder -> FolderRow.isWithin(folder, key)));
    }

    @Messages({
        "# {0} - a location",
        "# {1} - the cause",
        "Search.noLikeness=Nothing can be compared with {0}: {1}",
        "Search.blank=it is blank"
    })
    private BitSet like(QueryText.Part part) throws IOException {
        URI picture = Locations.parse(part.value(), directory);
        String key = records.keyOf(picture);
        Optional<Long> stored = index.read(sql -> new PictureQueries(sql).hashAt(key));
        long hash;
        try {
            hash = stored.isPresent()
                    ? stored.get()
                    : hashOf(picture).orElseThrow(() -> new IOException(Bundle.Search_blank()));
        } catch (IOException e) {
            Cancellation.check();
            hints.add(Bundle.Search_noLikeness(
                    Locations.display(picture), Problem.of("", e).cause()));
            return new BitSet();
        }
        Map<Integer, Integer> distances = index.read(sql -> new PictureQueries(sql).near(hash, MOST_DIFFERING_BITS));
        likeness = part.negated() ? likeness : distances;
        BitSet alike = new BitSet();
        distances.keySet().forEach(alike::set);
        return alike;
    }

    /** Each key of a half-typed address would otherwise contact a host that nobody meant. */
    @Messages("Search.notLocal=it is neither on this computer nor among the pictures that the library has looked into")
    private static OptionalLong hashOf(URI picture) throws IOException {
        if (!"file".equals(picture.getScheme())) {
            throw new IOException(Bundle.Search_notLocal());
        }
        return DuplicateFinder.getDefault().hashOf(Sources.resolve(picture));
    }
}
