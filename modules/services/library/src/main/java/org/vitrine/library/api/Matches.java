package org.vitrine.library.api;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** What a search found, as numbers and not as objects. It never changes. Only {@link #pictures} does I/O. */
public interface Matches {
    /** A search with {@code like:} has the most alike first, whichever is asked for. */
    enum Ordering {
        NEWEST_INSTANT_FIRST,
        /** By the clock where each was taken, which keeps days together. */
        NEWEST_CLOCK_FIRST
    }

    /**
     * The matches of one day, which follow each other.
     *
     * @param date empty for those that have none
     */
    record Day(Optional<LocalDate> date, int first, int count) {}

    /**
     * Matches that lie close together on the map.
     *
     * @param x in {@link Mercator}'s square, as is y
     * @param cover the index of the first of them
     * @param filter finds exactly them among the matches
     */
    record Cluster(double x, double y, int count, int cover, String filter) {}

    /** Tells one index from the next, whose ids mean other pictures. */
    String indexName();

    /** Sentences about parts of the query that look like filters and are none. */
    List<String> hints();

    int count();

    int idAt(int index);

    /** -1 if it is not among them. */
    int indexOf(int id);

    /** The pictures with these ids, in this order, but for any that have left the index since. */
    List<FoundPicture> pictures(int[] ids) throws IOException;

    default List<FoundPicture> pictures(int from, int to) throws IOException {
        return pictures(
                IntStream.range(from, Math.min(to, count())).map(this::idAt).toArray());
    }

    /** The values of each facet that occur: years and ratings from the highest down, the rest by their counts. */
    Map<Facet, List<Facet.Value>> facets();

    /** A new array of each one's width over its height, as the user has turned it; 0 where that is unknown. */
    float[] shapes();

    /** Empty unless they are ordered by the clock. */
    List<Day> days();

    /** The smallest part of {@link Mercator}'s square that holds all their positions; empty if none has one. */
    Optional<Rectangle2D> extent();

    /**
     * The clusters within a part of {@link Mercator}'s square.
     *
     * @param level a cluster spans about the 2^level-th part of the world's width
     */
    List<Cluster> clusters(Rectangle2D view, int level);
}
