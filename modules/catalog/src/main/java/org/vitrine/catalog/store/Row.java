package org.vitrine.catalog.store;

import java.net.URI;
import org.jspecify.annotations.Nullable;
import org.vitrine.catalog.api.Marks;
import org.vitrine.source.api.Entry;

/**
 * All that the catalog holds of one image. A row outlives its marks, so that cleared marks do not come back from XMP
 * or from another file with the same content.
 *
 * @param id 0 until it is stored
 * @param location as {@link Keys} spells it
 * @param displacedBy where the file came from that took this one's place; such a row is kept but not shown
 * @param cameFrom the location before the last move or copy; empty if there was none; see also {@link #reinstated}
 */
record Row(
        long id,
        String location,
        @Nullable String displacedBy,
        String cameFrom,
        Facts facts,
        Trace trace,
        Marks marks,
        XmpState xmp) {
    private static final String BACK = "back ";

    static Row unmarked(String location, Facts facts) {
        return new Row(0, location, null, "", facts, Trace.NONE, Marks.NONE, XmpState.NONE);
    }

    /** Whether searches find it. */
    boolean isListed() {
        return displacedBy == null && !marks.equals(Marks.NONE);
    }

    /** Whether it got its place back, and has not moved since. */
    boolean isReinstated() {
        return cameFrom.startsWith(BACK);
    }

    /** Whether it got its place back when the file that had taken it returned to this location. */
    boolean gotBackFrom(String other) {
        return cameFrom.equals(BACK + other);
    }

    Row reinstated() {
        return new Row(id, location, null, BACK + displacedBy, facts, trace, marks, xmp);
    }

    Row withId(long newId) {
        return new Row(newId, location, displacedBy, cameFrom, facts, trace, marks, xmp);
    }

    Row withMarks(Marks newMarks) {
        return withMarks(newMarks, xmp);
    }

    Row withMarks(Marks newMarks, XmpState newXmp) {
        return new Row(id, location, displacedBy, cameFrom, facts, trace, newMarks, newXmp);
    }

    Row seenAs(Facts newFacts, Trace newTrace) {
        return new Row(id, location, displacedBy, cameFrom, newFacts, newTrace, marks, xmp);
    }

    Row movedTo(String target) {
        String name = Keys.nameOf(target);
        Facts renamed = name.equals(Keys.nameOf(location)) ? facts : facts.named(name);
        return new Row(id, target, null, location, renamed, trace, marks, xmp);
    }

    Row copiedTo(String target) {
        Row copy = movedTo(target).withId(0);
        return copy.seenAs(copy.facts, new Trace("", "", trace.fingerprint()));
    }

    Row displaced(String by) {
        return new Row(id, location, by, cameFrom, facts, trace, marks, xmp);
    }

    Entry entry() {
        return facts.entryAt(URI.create(location));
    }
}
