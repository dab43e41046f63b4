package org.vitrine.decoder.builtin.png;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.zip.InflaterInputStream;
import javax.imageio.IIOException;
import org.jspecify.annotations.Nullable;
import org.vitrine.containers.chunks.Chunk;
import org.vitrine.containers.chunks.PngChunks;
import org.vitrine.decoder.builtin.ifd.ExifBlock;
import org.vitrine.decoder.builtin.input.DamageLog;
import org.vitrine.decoder.builtin.samples.Alpha;
import org.vitrine.decoder.builtin.samples.DirectLayout;
import org.vitrine.decoder.builtin.samples.IccProfiles;
import org.vitrine.decoder.builtin.samples.PackedBits;
import org.vitrine.decoder.builtin.samples.PaletteLayout;
import org.vitrine.decoder.builtin.samples.PixelLayout;
import org.vitrine.decoder.builtin.samples.PixelSamples;
import org.vitrine.decoder.builtin.samples.SampleType;
import org.vitrine.image.api.Size;
import org.vitrine.source.api.Bytes;

/** The chunks of a PNG before its image data. */
final class PngHeader {
    private static final int GREY = 0;
    private static final int RGB = 2;
    private static final int PALETTE = 3;
    private static final int GREY_ALPHA = 4;
    private static final int RGB_ALPHA = 6;
    private static final int MAX_CHUNK = 16 << 20;
    private static final Set<String> WANTED = Set.of("IHDR", "PLTE", "tRNS", "iCCP", "eXIf");

    private final Map<String, byte[]> chunks = new HashMap<>();
    private final ByteBuffer fields;
    private final long dataStart;

    PngHeader(Bytes bytes) throws IOException {
        PngChunks walker = new PngChunks(bytes);
        Chunk chunk = walker.nextRequired();
        while (!chunk.type().equals("IDAT")) {
            if (WANTED.contains(chunk.type()) && chunk.length() <= MAX_CHUNK && !chunks.containsKey(chunk.type())) {
                chunks.put(chunk.type(), chunk.read(MAX_CHUNK));
            }
            chunk = walker.nextRequired();
        }
        dataStart = chunk.offset();
        fields = ByteBuffer.wrap(chunk("IHDR"));
        if (fields.capacity() < 13 || size().width() <= 0 || size().height() <= 0 || !isValidDepth()) {
            throw new IIOException("Invalid PNG header");
        }
    }

    Size size() {
        return new Size(fields.getInt(0), fields.getInt(4));
    }

    int bits() {
        return fields.get(8);
    }

    boolean isInterlaced() {
        return fields.get(12) != 0;
    }

    /** Where the first chunk of image data starts. */
    long dataStart() {
        return dataStart;
    }

    int samplesPerPixel() {
        return switch (colourType()) {
            case RGB -> 3;
            case GREY_ALPHA -> 2;
            case RGB_ALPHA -> 4;
            default -> 1;
        };
    }

    /** What a sample is multiplied by when it is widened to a byte. */
    int widening() {
        return colourType() == PALETTE ? 1 : PackedBits.toFullByte(bits());
    }

    ExifBlock exif() {
        return new ExifBlock(chunk("eXIf"));
    }

    byte @Nullable [] profile() throws IOException {
        ByteArrayInputStream body = new ByteArrayInputStream(chunk("iCCP"));
        while (body.read() > 0) {
            // Passes over the profile's name.
        }
        if (body.read() != 0) {
            return null;
        }
        try (InputStream inflated = new InflaterInputStream(body)) {
            Optional<byte[]> profile = DamageLog.optional(() -> Optional.of(inflated.readNBytes(MAX_CHUNK)));
            return IccProfiles.matching(profile.orElse(null), colours());
        }
    }

    PixelLayout layout() {
        boolean hasAlpha = colourType() == GREY_ALPHA || colourType() == RGB_ALPHA;
        SampleType type = bits() == 16 ? SampleType.UINT16 : SampleType.UINT8;
        PixelSamples samples =
                new PixelSamples(type, ByteOrder.BIG_ENDIAN, samplesPerPixel(), hasAlpha ? Alpha.STRAIGHT : Alpha.NONE);
        if (colourType() == PALETTE) {
            return new PaletteLayout(samples, palette());
        }
        boolean keyed = !hasAlpha && chunk("tRNS").length == 2 * colours();
        return keyed ? new KeyedLayout(samples, key()) : new DirectLayout(samples, colours());
    }

    private int colours() {
        return colourType() == GREY || colourType() == GREY_ALPHA ? 1 : 3;
    }

    private int[] palette() {
        byte[] rgb = chunk("PLTE");
        byte[] alpha = chunk("tRNS");
        int[] argb = new int[rgb.length / 3];
        for (int i = 0, at = 0; i < argb.length; i++, at += 3) {
            int colour = (rgb[at] & 0xff) << 16 | (rgb[at + 1] & 0xff) << 8 | (rgb[at + 2] & 0xff);
            argb[i] = (i < alpha.length ? alpha[i] : 0xff) << 24 | colour;
        }
        return argb;
    }

    /** The transparent colour, as a widened pixel holds it. */
    private byte[] key() {
        byte[] stored = chunk("tRNS");
        if (bits() == 16) {
            return stored;
        }
        byte[] key = new byte[colours()];
        for (int i = 0; i < key.length; i++) {
            key[i] = (byte) (stored[2 * i + 1] * widening());
        }
        return key;
    }

    private boolean isValidDepth() {
        boolean whole = bits() == 8 || bits() == 16;
        boolean packed = bits() == 1 || bits() == 2 || bits() == 4;
        return switch (colourType()) {
            case GREY -> whole || packed;
            case PALETTE -> (packed || bits() == 8) && chunks.containsKey("PLTE");
            case RGB, GREY_ALPHA, RGB_ALPHA -> whole;
            default -> false;
        };
    }

    private int colourType() {
        return fields.get(9);
    }

    private byte[] chunk(String name) {
        return chunks.getOrDefault(name, new byte[0]);
    }
}
