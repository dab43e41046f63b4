package org.vitrine.catalog.store;

import java.util.Optional;
import org.vitrine.catalog.xmp.XmpReading;
import org.vitrine.marks.api.Marks;
import org.vitrine.marks.api.SourceMarks;
import org.vitrine.source.api.Entry;

/**
 * What a look at an image showed, taken outside any transaction.
 *
 * @param known the row before the look, which has no id if there was none
 * @param facts as the source has them now
 * @param trace likewise
 * @param xmp present if it differs from what the row knew
 */
record FileObservation(Entry image, ImageRow known, ListedFacts facts, FileIdentity trace, Optional<XmpReading> xmp) {

    String key() {
        return known.location();
    }

    /** What its source says of an image that has no row. Merely seeing a gallery stores none of that. */
    Optional<SourceMarks> stated() {
        return known.id() == 0 ? Optional.ofNullable(image.abilities().lookup(SourceMarks.class)) : Optional.empty();
    }

    /** The row as it should be. What somebody else has brought up to date meanwhile stays. */
    ImageRow update(ImageRow row) {
        ImageRow seen = row.id() == 0 || row.trace().equals(known.trace()) ? row.seenAs(facts, trace) : row;
        return xmp.filter(reading -> row.xmp().stamp().equals(known.xmp().stamp()))
                .map(reading -> row.xmp().merge(seen, reading))
                .orElse(seen);
    }

    /** Whether there is something to store even without an edit. */
    boolean isNews() {
        ImageRow updated = update(known);
        return known.id() == 0
                ? !updated.marks().equals(Marks.NONE) || !known.xmp().equals(XmpState.NONE)
                : !updated.equals(known);
    }
}
