package org.vitrine.catalog.xmp;

import java.util.Set;
import org.vitrine.marks.api.Marks;

/** The parts of an image's marks that a file can state one by one. The names are stored. */
public enum MarkField {
    FAVOURITE,
    RATING,
    LABEL,
    TAGS,
    NOTE,
    REGIONS,
    ROTATION;

    /** The target, with this field as the source has it. */
    public Marks copy(Marks source, Marks target) {
        return switch (this) {
            case FAVOURITE -> target.withFavourite(source.favourite());
            case RATING -> target.withRating(source.rating());
            case LABEL -> target.withLabel(source.label());
            case TAGS -> target.withTags(source.tags());
            case NOTE -> target.withNote(source.note());
            case REGIONS -> target.withRegions(source.regions());
            case ROTATION -> target.withRotation(source.rotation());
        };
    }

    /** The order of tags does not count, since programs sort them. */
    public boolean differs(Marks one, Marks other) {
        return this == TAGS
                ? !Set.copyOf(one.tags()).equals(Set.copyOf(other.tags()))
                : !copy(one, other).equals(other);
    }
}
