package org.vitrine.catalog.api;

import java.text.Normalizer;
import java.util.List;
import java.util.stream.Stream;

/**
 * All that is said about one image.
 *
 * @param rating 1 to 5 stars, {@link #UNRATED} or {@link #REJECTED}
 * @param label free text, by habit Red, Yellow, Green, Blue or Purple; empty for none
 * @param tags in the order given, without blanks or repeats
 */
public record Marks(
        boolean favourite, int rating, String label, List<String> tags, String note, List<Annotation> regions) {
    public static final int REJECTED = -1;
    public static final int UNRATED = 0;
    public static final int MOST_STARS = 5;
    public static final Marks NONE = new Marks(false, UNRATED, "", List.of(), "", List.of());

    public Marks {
        if (rating < REJECTED || rating > MOST_STARS) {
            throw new IllegalArgumentException("A rating is -1 to 5, not " + rating);
        }
        tags = tags.stream()
                .map(Marks::cleanTag)
                .filter(tag -> !tag.isEmpty())
                .distinct()
                .toList();
        regions = List.copyOf(regions);
    }

    public Marks withFavourite(boolean newFavourite) {
        return new Marks(newFavourite, rating, label, tags, note, regions);
    }

    public Marks withRating(int newRating) {
        return new Marks(favourite, newRating, label, tags, note, regions);
    }

    public Marks withLabel(String newLabel) {
        return new Marks(favourite, rating, newLabel, tags, note, regions);
    }

    public Marks withTags(List<String> newTags) {
        return new Marks(favourite, rating, label, newTags, note, regions);
    }

    /** A tag that is there in another letter case stays as it is. */
    public Marks withTag(String tag) {
        return hasTag(tag)
                ? this
                : withTags(Stream.concat(tags.stream(), Stream.of(tag)).toList());
    }

    public Marks withoutTag(String tag) {
        return withTags(tags.stream()
                .filter(other -> !other.equalsIgnoreCase(cleanTag(tag)))
                .toList());
    }

    public boolean hasTag(String tag) {
        return tags.stream().anyMatch(cleanTag(tag)::equalsIgnoreCase);
    }

    public Marks withNote(String newNote) {
        return new Marks(favourite, rating, label, tags, newNote, regions);
    }

    public Marks withRegions(List<Annotation> newRegions) {
        return new Marks(favourite, rating, label, tags, note, newRegions);
    }

    private static String cleanTag(String tag) {
        return Normalizer.normalize(tag.strip(), Normalizer.Form.NFC);
    }
}
