package org.vitrine.marks.api;

import java.text.Normalizer;
import java.util.List;
import java.util.stream.Stream;

/**
 * All that is said about one image.
 *
 * @param rating 1 to 5 stars, {@link #UNRATED} or {@link #REJECTED}
 * @param label free text, by habit Red, Yellow, Green, Blue or Purple; empty for none
 * @param tags in the order given, without blanks or repeats; each may have {@linkplain TagPaths levels}
 * @param regions in the file's upright pixels, whatever the rotation
 * @param rotation 0, 90, 180 or 270 degrees clockwise, on top of the file's own orientation
 */
public record Marks(
        boolean favourite,
        int rating,
        String label,
        List<String> tags,
        String note,
        List<Annotation> regions,
        int rotation) {
    public static final int REJECTED = -1;
    public static final int UNRATED = 0;
    public static final int MOST_STARS = 5;
    public static final Marks NONE = new Marks(false, UNRATED, "", List.of(), "", List.of());

    public Marks {
        if (rating < REJECTED || rating > MOST_STARS) {
            throw new IllegalArgumentException("A rating is -1 to 5, not " + rating);
        }
        if (rotation < 0 || rotation >= 360 || rotation % 90 != 0) {
            throw new IllegalArgumentException("A rotation is 0, 90, 180 or 270, not " + rotation);
        }
        tags = tags.stream()
                .map(Marks::cleanTag)
                .filter(tag -> !tag.isEmpty())
                .distinct()
                .toList();
        regions = List.copyOf(regions);
    }

    /** The marks of an image that is not rotated. */
    public Marks(
            boolean favourite, int rating, String label, List<String> tags, String note, List<Annotation> regions) {
        this(favourite, rating, label, tags, note, regions, 0);
    }

    public Marks withFavourite(boolean newFavourite) {
        return new Marks(newFavourite, rating, label, tags, note, regions, rotation);
    }

    public Marks withRating(int newRating) {
        return new Marks(favourite, newRating, label, tags, note, regions, rotation);
    }

    public Marks withLabel(String newLabel) {
        return new Marks(favourite, rating, newLabel, tags, note, regions, rotation);
    }

    public Marks withTags(List<String> newTags) {
        return new Marks(favourite, rating, label, newTags, note, regions, rotation);
    }

    /** A tag that is there in another letter case stays as it is. */
    public Marks withTag(String tag) {
        return hasTag(tag)
                ? this
                : withTags(Stream.concat(tags.stream(), Stream.of(TagPaths.tidy(tag)))
                        .toList());
    }

    public Marks withoutTag(String tag) {
        return withTags(tags.stream()
                .filter(other -> !TagPaths.areSame(other, cleanTag(tag)))
                .toList());
    }

    /** Without the tags whose last level is this. */
    public Marks withoutLeaf(String leaf) {
        return withTags(tags.stream()
                .filter(tag -> !TagPaths.leaf(tag).equalsIgnoreCase(cleanTag(leaf)))
                .toList());
    }

    public boolean hasTag(String tag) {
        return tags.stream().anyMatch(other -> TagPaths.areSame(other, cleanTag(tag)));
    }

    public Marks withNote(String newNote) {
        return new Marks(favourite, rating, label, tags, newNote, regions, rotation);
    }

    public Marks withRegions(List<Annotation> newRegions) {
        return new Marks(favourite, rating, label, tags, note, newRegions, rotation);
    }

    public Marks withRotation(int newRotation) {
        return new Marks(favourite, rating, label, tags, note, regions, newRotation);
    }

    /** Turned further clockwise, or anticlockwise if the degrees are negative. */
    public Marks rotatedBy(int degrees) {
        return withRotation(Math.floorMod(rotation + degrees, 360));
    }

    private static String cleanTag(String tag) {
        return Normalizer.normalize(tag.strip(), Normalizer.Form.NFC);
    }
}
