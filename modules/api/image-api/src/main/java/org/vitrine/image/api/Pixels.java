package org.vitrine.image.api;

import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import java.util.List;

/**
 * A block of an image at its true depth, held by ImageJ. It is either one {@link ColorProcessor} of ARGB, or one 8-bit,
 * 16-bit or float processor for each channel. One channel is grey and three are red, green and blue; alpha, never
 * premultiplied, is one more after them. Blocks are shared between threads, so nobody changes a processor or its
 * settings: work on a duplicate.
 */
public final class Pixels {
    private final List<ImageProcessor> channels;
    private final boolean alpha;

    private Pixels(List<ImageProcessor> channels, boolean alpha) {
        this.channels = channels;
        this.alpha = alpha;
    }

    /** Takes over an array of 8-bit ARGB. Where there is no alpha, its byte is ignored. */
    public static Pixels ofArgb(int width, int height, int[] argb, boolean hasAlpha) {
        return new Pixels(List.of(new ColorProcessor(width, height, argb)), hasAlpha);
    }

    /**
     * Takes over processors of one size and type.
     *
     * @throws IllegalArgumentException if they differ, or their number is none of those above
     */
    public static Pixels ofChannels(List<? extends ImageProcessor> channels, boolean hasAlpha) {
        ImageProcessor first = channels.get(0);
        int colours = channels.size() - (hasAlpha ? 1 : 0);
        boolean counted = first instanceof ColorProcessor ? channels.size() == 1 : colours == 1 || colours == 3;
        boolean alike = channels.stream()
                .allMatch(channel -> channel.getBitDepth() == first.getBitDepth()
                        && channel.getWidth() == first.getWidth()
                        && channel.getHeight() == first.getHeight());
        if (!counted || !alike) {
            throw new IllegalArgumentException("Expected packed colour, or one or three like channels and any alpha");
        }
        return new Pixels(List.copyOf(channels), hasAlpha);
    }

    public int width() {
        return channels.get(0).getWidth();
    }

    public int height() {
        return channels.get(0).getHeight();
    }

    public Size size() {
        return new Size(width(), height());
    }

    public List<ImageProcessor> channels() {
        return channels;
    }

    public boolean hasAlpha() {
        return alpha;
    }

    /** Whether this is one {@link ColorProcessor}. */
    public boolean isPacked() {
        return channels.get(0) instanceof ColorProcessor;
    }

    /** Whether there are red, green and blue rather than grey. */
    public boolean isColour() {
        return isPacked() || channels.size() >= 3;
    }

    /** The bits of one sample: 8, 16, or 32 for float. */
    public int bitDepth() {
        return isPacked() ? 8 : channels.get(0).getBitDepth();
    }
}
