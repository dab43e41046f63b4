package org.vitrine.catalog.store;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.vitrine.catalog.xmp.MarkField;
import org.vitrine.catalog.xmp.MarkLayer.Dialect;
import org.vitrine.catalog.xmp.StatedMarks;
import org.vitrine.marks.api.Annotation;
import org.vitrine.marks.api.Marks;

/**
 * What another program meant by rewriting one file.
 *
 * @param before the file's layers, the weakest first
 * @param after likewise
 * @param below what the weaker files say, and so what the program saw where this one was silent
 */
record FileChange(Map<Dialect, StatedMarks> before, Map<Dialect, StatedMarks> after, Marks below) {
    private static final List<Dialect> STRONGEST_FIRST =
            Stream.of(Dialect.values()).sorted(Comparator.reverseOrder()).toList();

    MarksDifference difference() {
        Marks from = Marks.NONE;
        Marks to = Marks.NONE;
        for (MarkField field : MarkField.values()) {
            Optional<MarksDifference> change = changeOf(field);
            if (change.isPresent()) {
                from = field.copy(change.get().before(), from);
                to = field.copy(change.get().after(), to);
            }
        }
        return new MarksDifference(from, to);
    }

    /** The difference, but for what it would clear or remove. */
    MarksDifference additions() {
        MarksDifference whole = difference();
        Marks from = whole.before();
        Marks to = whole.after();
        for (MarkField field : MarkField.values()) {
            from = field.differs(to, Marks.NONE) ? from : field.copy(to, from);
        }
        List<String> ids = to.regions().stream().map(Annotation::id).toList();
        return new MarksDifference(
                from.withTags(from.tags().stream().filter(to::hasTag).toList())
                        .withRegions(from.regions().stream()
                                .filter(region -> ids.contains(region.id()))
                                .toList()),
                to);
    }

    /** A program writes one change in several dialects, of which the strongest tells it best. */
    private Optional<MarksDifference> changeOf(MarkField field) {
        boolean restated = false;
        for (Dialect dialect : STRONGEST_FIRST) {
            StatedMarks now = in(after, dialect);
            if (now.states(field) && !now.agreesOn(field, in(before, dialect))) {
                Marks seen = upTo(dialect, before);
                if (field.differs(seen, now.marks())) {
                    return Optional.of(new MarksDifference(seen, now.marks()));
                }
                restated = true;
            }
        }
        // A program that drops a favourite does so because it does not know the property.
        if (restated || field == MarkField.FAVOURITE) {
            return Optional.empty();
        }
        for (Dialect dialect : List.of(Dialect.STANDARD, Dialect.DARKTABLE)) {
            if (isWithdrawn(field, dialect)) {
                return Optional.of(new MarksDifference(upTo(dialect, before), below));
            }
        }
        return Optional.of(new MarksDifference(upTo(Dialect.STANDARD, before), upTo(Dialect.STANDARD, after)));
    }

    private boolean isWithdrawn(MarkField field, Dialect dialect) {
        return in(before, dialect).states(field) && !in(after, dialect).states(field);
    }

    private Marks upTo(Dialect strongest, Map<Dialect, StatedMarks> layers) {
        return StatedMarks.stack(
                layers.entrySet().stream()
                        .filter(layer -> layer.getKey().compareTo(strongest) <= 0)
                        .map(Map.Entry::getValue)
                        .toList(),
                below);
    }

    private static StatedMarks in(Map<Dialect, StatedMarks> layers, Dialect dialect) {
        return layers.getOrDefault(dialect, StatedMarks.NOTHING);
    }
}
