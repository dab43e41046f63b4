package org.vitrine.decoder.builtin.psd;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import javax.imageio.IIOException;
import org.jspecify.annotations.Nullable;
import org.vitrine.decoder.builtin.input.BytesInput;
import org.vitrine.decoder.builtin.samples.Alpha;
import org.vitrine.decoder.builtin.samples.CmykLayout;
import org.vitrine.decoder.builtin.samples.DirectLayout;
import org.vitrine.decoder.builtin.samples.IccProfiles;
import org.vitrine.decoder.builtin.samples.LabLayout;
import org.vitrine.decoder.builtin.samples.PaletteLayout;
import org.vitrine.decoder.builtin.samples.PixelLayout;
import org.vitrine.decoder.builtin.samples.PixelSamples;
import org.vitrine.decoder.builtin.samples.SampleType;
import org.vitrine.image.api.Size;
import org.vitrine.source.api.Bytes;

/** The sections of a Photoshop document before its flattened picture. */
final class PsdHeader {
    private static final int BITMAP = 0;
    private static final int INDEXED = 2;
    private static final int RGB = 3;
    private static final int CMYK = 4;
    private static final int LAB = 9;
    private static final int ICC_RESOURCE = 1039;
    private static final int TRANSPARENT_INDEX_RESOURCE = 1047;
    private static final int PALETTE_LENGTH = 768;
    private static final int MAX_RESOURCE = 16 << 20;
    /** Longer than any file, and short enough that adding to it cannot overflow. */
    private static final long MAX_SECTION = 1L << 60;

    private final Map<Integer, byte[]> resources = new HashMap<>();
    private final boolean large;
    private final int channels;
    private final Size size;
    private final int bits;
    private final int mode;
    private final byte[] palette;
    private final boolean hasAlpha;
    private final long dataStart;

    PsdHeader(Bytes bytes) throws IOException {
        BytesInput input = new BytesInput(bytes);
        input.seek(4);
        large = input.readShort() == 2;
        input.skipBytes(6);
        channels = input.readUnsignedShort();
        int height = input.readInt();
        size = new Size(input.readInt(), height);
        bits = input.readShort();
        mode = input.readShort();
        boolean validDepth = mode == BITMAP ? bits == 1 : bits == 8 || (mode != INDEXED && (bits == 16 || bits == 32));
        if (size.width() <= 0 || height <= 0 || channels < colours() || !validDepth) {
            throw new IIOException("Invalid Photoshop header");
        }
        long paletteEnd = sectionEnd(input, false);
        palette = input.readBytes(mode == INDEXED ? PALETTE_LENGTH : 0);
        input.seek(paletteEnd);
        readResources(input, sectionEnd(input, false));
        dataStart = sectionEnd(input, large);
        // A negative count of layers says that the first spare channel is transparency, not a saved selection.
        hasAlpha = channels > colours()
                && input.getStreamPosition() < dataStart
                && sectionEnd(input, large) > input.getStreamPosition()
                && input.readShort() < 0;
    }

    /** Whether it is a PSB, whose lengths are twice as wide. */
    boolean isLarge() {
        return large;
    }

    int channels() {
        return channels;
    }

    Size size() {
        return size;
    }

    int bits() {
        return bits;
    }

    long dataStart() {
        return dataStart;
    }

    int colours() {
        return switch (mode) {
            case RGB, LAB -> 3;
            case CMYK -> 4;
            default -> 1;
        };
    }

    /** Whether the colour channels are stored as the complement of what {@link #layout} takes. */
    boolean isInverted() {
        return mode == BITMAP || mode == CMYK;
    }

    /** Whether the colours of transparent pixels were mixed with white. */
    boolean isMatted() {
        return hasAlpha && bits == 8 && mode != LAB && mode != INDEXED && mode != CMYK;
    }

    PixelSamples samples() {
        SampleType type = bits == 32 ? SampleType.FLOAT32 : bits == 16 ? SampleType.UINT16 : SampleType.UINT8;
        return new PixelSamples(
                type, ByteOrder.BIG_ENDIAN, colours() + (hasAlpha ? 1 : 0), hasAlpha ? Alpha.STRAIGHT : Alpha.NONE);
    }

    PixelLayout layout() {
        return switch (mode) {
            case INDEXED -> new PaletteLayout(samples(), argbPalette());
            case CMYK -> new CmykLayout(samples(), resources.get(ICC_RESOURCE));
            case LAB -> new LabLayout(samples(), false);
            default -> new DirectLayout(samples(), colours());
        };
    }

    byte @Nullable [] profile() {
        return mode == LAB ? null : IccProfiles.matching(resources.get(ICC_RESOURCE), mode == INDEXED ? 3 : colours());
    }

    private int[] argbPalette() {
        int[] argb = new int[256];
        Arrays.setAll(
                argb,
                i -> 0xff000000
                        | (palette[i] & 0xff) << 16
                        | (palette[256 + i] & 0xff) << 8
                        | (palette[512 + i] & 0xff));
        byte[] transparent = resources.get(TRANSPARENT_INDEX_RESOURCE);
        if (transparent != null && transparent.length == 2 && transparent[0] == 0) {
            argb[transparent[1] & 0xff] = 0;
        }
        return argb;
    }

    private void readResources(BytesInput input, long end) throws IOException {
        while (input.getStreamPosition() + 12 <= end) {
            input.skipBytes(4);
            int id = input.readUnsignedShort();
            input.skipBytes(input.readUnsignedByte() | 1);
            long length = input.readUnsignedInt();
            long next = input.getStreamPosition() + length + (length & 1);
            if ((id == ICC_RESOURCE || id == TRANSPARENT_INDEX_RESOURCE) && length <= MAX_RESOURCE) {
                resources.put(id, input.readBytes(length));
            }
            input.seek(next);
        }
        input.seek(end);
    }

    private static long sectionEnd(BytesInput input, boolean wide) throws IOException {
        long length = wide ? input.readLong() : input.readUnsignedInt();
        if (length < 0 || length > MAX_SECTION) {
            throw new IIOException("Invalid length of a section");
        }
        return input.getStreamPosition() + length;
    }
}
