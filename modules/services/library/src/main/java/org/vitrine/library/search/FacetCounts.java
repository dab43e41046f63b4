package org.vitrine.library.search;

import java.time.LocalDate;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.openide.util.NbBundle.Messages;
import org.vitrine.library.api.Facet;
import org.vitrine.library.api.QueryText;
import org.vitrine.library.index.Column;
import org.vitrine.library.index.Label;
import org.vitrine.library.index.SharedMarks;
import org.vitrine.library.index.Snapshot;
import org.vitrine.marks.api.Marks;
import org.vitrine.marks.api.TagPaths;

/** Counts matches by their labels and days, and only then works out what those say. */
final class FacetCounts {
    private static final List<Column> COUNTED =
            List.of(Column.CAMERA, Column.LENS, Column.PLACE, Column.TYPE, Column.MARKS);

    /** The days of the years 1800 to 2199. Others are faults of a clock. */
    private static final int FIRST_DAY = (int) LocalDate.of(1800, 1, 1).toEpochDay();

    private static final int DAYS = 400 * 365;

    private final Snapshot snapshot;
    private final int[] byLabel;
    private final int[] byDay = new int[DAYS];
    private final Map<Facet, Map<String, Integer>> counts = new EnumMap<>(Facet.class);

    FacetCounts(Snapshot snapshot, int[] ids) {
        this.snapshot = snapshot;
        byLabel = new int[snapshot.labels().size()];
        // In the order of their ids, which is how they lie in memory.
        BitSet matches = new BitSet();
        for (int id : ids) {
            matches.set(id);
        }
        long[] bits = matches.toLongArray();
        COUNTED.forEach(column -> snapshot.tally(column, bits, 0, byLabel));
        snapshot.tally(Column.DAY, bits, FIRST_DAY, byDay);
    }

    Map<Facet, List<Facet.Value>> values() {
        for (int day = 0; day < DAYS; day++) {
            if (byDay[day] > 0) {
                add(
                        Facet.YEAR,
                        Integer.toString(
                                LocalDate.ofEpochDay((long) FIRST_DAY + day).getYear()),
                        byDay[day]);
            }
        }
        Map<String, List<String>> pathsOfTags = new HashMap<>();
        Map<String, String> spellings = new HashMap<>();
        for (int id = 1; id < byLabel.length; id++) {
            Label label = snapshot.labels().get(id);
            if (byLabel[id] > 0 && label.kind() != Column.MARKS) {
                add(Facet.valueOf(label.kind().name()), label.text(), byLabel[id]);
            } else if (byLabel[id] > 0) {
                addMarks(
                        snapshot.marksIn(label),
                        byLabel[id],
                        tag -> pathsOfTags.computeIfAbsent(
                                tag,
                                first -> TagPaths.withAncestors(List.of(tag)).stream()
                                        .map(path -> spellings.computeIfAbsent(
                                                path.toLowerCase(Locale.ROOT), unseen -> path))
                                        .toList()));
            }
        }
        Map<Facet, List<Facet.Value>> values = new EnumMap<>(Facet.class);
        counts.forEach((facet, byText) -> values.put(facet, sorted(facet, byText)));
        return values;
    }

    /** A picture counts once for a tag, however many of the tag's children it has. */
    private void addMarks(SharedMarks marks, int count, Function<String, List<String>> withAncestors) {
        if (marks.rating() != Marks.UNRATED) {
            add(Facet.RATING, Integer.toString(marks.rating()), count);
        }
        Set<String> paths = new HashSet<>();
        marks.tags().forEach(tag -> paths.addAll(withAncestors.apply(tag)));
        paths.forEach(path -> add(Facet.TAG, path, count));
    }

    private void add(Facet facet, String text, int count) {
        counts.computeIfAbsent(facet, first -> new HashMap<>()).merge(text, count, Integer::sum);
    }

    private static List<Facet.Value> sorted(Facet facet, Map<String, Integer> counts) {
        Comparator<Map.Entry<String, Integer>> byText = Map.Entry.comparingByKey();
        return counts.entrySet().stream()
                .sorted(
                        facet == Facet.YEAR || facet == Facet.RATING
                                ? byText.reversed()
                                : Map.Entry.<String, Integer>comparingByValue()
                                        .reversed()
                                        .thenComparing(byText))
                .map(value -> valueOf(facet, value.getKey(), value.getValue()))
                .toList();
    }

    @Messages("FacetCounts.rejected=Rejected")
    private static Facet.Value valueOf(Facet facet, String text, int count) {
        return switch (facet) {
            case YEAR -> new Facet.Value(text, count, QueryText.filter("taken", text));
            case TYPE -> new Facet.Value(text.toUpperCase(Locale.ROOT), count, QueryText.filter("type", text));
            case RATING ->
                text.startsWith("-")
                        ? new Facet.Value(Bundle.FacetCounts_rejected(), count, "is:rejected")
                        : new Facet.Value("★".repeat(Integer.parseInt(text)), count, QueryText.filter("rating", text));
            case TAG ->
                new Facet.Value(String.join(" › ", TagPaths.levels(text)), count, QueryText.exactFilter("tag", text));
            case CAMERA, LENS, PLACE ->
                new Facet.Value(text, count, QueryText.exactFilter(facet.name().toLowerCase(Locale.ROOT), text));
        };
    }
}
