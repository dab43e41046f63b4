package org.vitrine.catalog.store;

import java.net.URI;
import org.jspecify.annotations.Nullable;
import org.vitrine.marks.api.Marks;
import org.vitrine.source.api.Entry;

/**
 * All that the catalog holds of one image. A row outlives its marks, so that cleared marks do not come back from XMP
 * or from another file with the same content.
 *
 * @param id 0 until it is stored
 * @param location as {@link LocationKeys} spells it
 * @param displacedBy where the file came from that took this one's place; such a row is kept but not shown
 * @param cameFrom the location before the last move or copy; empty if there was none; see also {@link #reinstated}
 */
record ImageRow(
        long id,
        String location,
        @Nullable String displacedBy,
        String cameFrom,
        ListedFacts facts,
        FileIdentity trace,
        Marks marks,
        XmpState xmp) {
    /** In {@code displacedBy}: a stranger took its place outside Vitrine, as on a memory card that was used again. */
    static final String BY_ANOTHER_PICTURE = "another picture";

    private static final String BACK = "back ";

    static ImageRow unmarked(String location, ListedFacts facts) {
        return new ImageRow(0, location, null, "", facts, FileIdentity.NONE, Marks.NONE, XmpState.NONE);
    }

    /** Whether searches find it. */
    boolean isListed() {
        return displacedBy == null && !marks.equals(Marks.NONE);
    }

    /** Whether its marks are waiting for their picture to turn up. */
    boolean isReplaced() {
        return BY_ANOTHER_PICTURE.equals(displacedBy) && !marks.equals(Marks.NONE);
    }

    /** Whether it got its place back, and has not moved since. */
    boolean isReinstated() {
        return cameFrom.startsWith(BACK);
    }

    /** Whether it got its place back when the file that had taken it returned to this location. */
    boolean gotBackFrom(String other) {
        return cameFrom.equals(BACK + other);
    }

    ImageRow reinstated() {
        return new ImageRow(id, location, null, BACK + displacedBy, facts, trace, marks, xmp);
    }

    ImageRow withId(long newId) {
        return new ImageRow(newId, location, displacedBy, cameFrom, facts, trace, marks, xmp);
    }

    ImageRow withMarks(Marks newMarks) {
        return withMarks(newMarks, xmp);
    }

    ImageRow withMarks(Marks newMarks, XmpState newXmp) {
        return new ImageRow(id, location, displacedBy, cameFrom, facts, trace, newMarks, newXmp);
    }

    ImageRow seenAs(ListedFacts newFacts, FileIdentity newTrace) {
        return new ImageRow(id, location, displacedBy, cameFrom, newFacts, newTrace, marks, xmp);
    }

    ImageRow movedTo(String target) {
        String name = LocationKeys.nameOf(target);
        ListedFacts renamed = name.equals(LocationKeys.nameOf(location)) ? facts : facts.named(name);
        return new ImageRow(id, target, null, location, renamed, trace, marks, xmp);
    }

    ImageRow copiedTo(String target) {
        ImageRow copy = movedTo(target).withId(0);
        return copy.seenAs(copy.facts, trace.ofACopy());
    }

    ImageRow displaced(String by) {
        return new ImageRow(id, location, by, cameFrom, facts, trace, marks, xmp);
    }

    Entry entry() {
        return facts.entryAt(URI.create(location));
    }
}
