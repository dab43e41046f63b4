package org.vitrine.viewer.adjust;

import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import java.util.List;
import java.util.stream.IntStream;
import org.vitrine.image.api.Pixels;

/** A block's colour channels as ImageJ processors of their own, free to be changed. */
final class Channels {
    private Channels() {}

    /** The channels that the adjustments leave showing: one or three. */
    static List<ImageProcessor> shown(Pixels pixels, Adjustments adjustments) {
        IntStream indices = !pixels.isColour()
                ? IntStream.of(0)
                : adjustments.channel().isPresent() ? adjustments.channel().stream() : IntStream.range(0, 3);
        return indices.mapToObj(index -> copyOf(pixels, index)).toList();
    }

    private static ImageProcessor copyOf(Pixels pixels, int index) {
        return pixels.channels().get(0) instanceof ColorProcessor packed
                ? packed.getChannel(index + 1, null)
                : pixels.channels().get(index).duplicate();
    }
}
