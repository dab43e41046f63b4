package org.vitrine.viewer.adjust;

import java.util.Optional;
import java.util.OptionalInt;
import org.vitrine.image.api.Range;

/**
 * How the user wants values turned into colours.
 *
 * @param range in stored samples; empty for the picture's own
 * @param channel the one colour channel to show; empty for all
 */
public record Adjustments(Optional<Range> range, Lut lut, OptionalInt channel) {
    public static final Adjustments NONE = new Adjustments(Optional.empty(), Lut.NONE, OptionalInt.empty());

    public Adjustments with(Range newRange) {
        return new Adjustments(Optional.of(newRange), lut, channel);
    }

    public Adjustments with(Lut newLut) {
        return new Adjustments(range, newLut, channel);
    }

    public Adjustments with(OptionalInt newChannel) {
        return new Adjustments(range, lut, newChannel);
    }
}
