package org.vitrine.image.testkit;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.vitrine.image.api.ImageFormat;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Region;
import org.vitrine.image.api.Size;
import org.vitrine.image.spi.Decoder;
import org.vitrine.image.spi.TiledImage;
import org.vitrine.source.api.Bytes;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Problem;

/** What every decoder must do. Extend it, and implement {@link #decoder} and {@link #encode}. */
public abstract class DecoderContract {
    /** Odd, so that nothing divides evenly. */
    private static final Size SIZE = new Size(203, 131);

    private static final long MOST_CLAIMED_PIXELS = 16 << 20;

    /** For subclasses. */
    protected DecoderContract() {}

    protected abstract Decoder decoder();

    /** An opaque RGB picture as a file of the decoder's format, upright and of one page. */
    protected abstract byte[] encode(BufferedImage picture) throws IOException;

    /** By how much of 255 a sample may be off. Override it for a lossy format. */
    protected int tolerance() {
        return 0;
    }

    @Test
    final void knowsItsFilesByContentAlone() throws IOException {
        byte[] header = entryOf(encode(picture())).readHeader();
        assertTrue(decoder()
                .identify(header, "")
                .filter(decoder().formats()::contains)
                .isPresent());
        assertEquals(decoder().identify(header, ""), decoder().identify(header, "txt"));
    }

    @Test
    final void claimsNoOtherFileWhateverItsName() {
        for (ImageFormat format : decoder().formats()) {
            for (String text : List.of("", "x", "Just some words, which no decoder should take for a picture.")) {
                assertEquals(
                        Optional.empty(),
                        decoder()
                                .identify(
                                        text.getBytes(StandardCharsets.UTF_8),
                                        format.extensions().get(0)));
            }
        }
    }

    @Test
    final void givesAnyRegionInAnyOrder() throws IOException {
        try (TiledImage image = open(encode(picture()))) {
            assertEquals(SIZE, image.info(0).size());
            for (Region region : List.of(new Region(190, 120, 13, 11), Region.of(SIZE), new Region(7, 3, 1, 50))) {
                check(image.read(0, 0, region), region);
            }
        }
    }

    @Test
    final void aDamagedFileGivesPixelsOrAnIoException() throws IOException {
        byte[] whole = encode(picture());
        Random random = new Random(1);
        for (int round = 0; round < 200; round++) {
            byte[] damaged = Arrays.copyOf(whole, round % 2 == 0 ? whole.length : 1 + random.nextInt(whole.length));
            damaged[random.nextInt(Math.min(damaged.length, 64))] = (byte) random.nextInt();
            assertDoesNotThrow(() -> readCorner(damaged), "round " + round);
        }
    }

    private void readCorner(byte[] file) {
        try (TiledImage image = open(file)) {
            // A header that claims a vast picture is the image provider's to refuse.
            if (image.info(0).size().area() <= MOST_CLAIMED_PIXELS) {
                assertEquals(
                        new Size(1, 1), image.read(0, 0, new Region(0, 0, 1, 1)).size());
            }
        } catch (IOException refusal) {
            assertFalse(Problem.of("", refusal).cause().isBlank());
        }
    }

    private TiledImage open(byte[] file) throws IOException {
        Entry entry = entryOf(file);
        ImageFormat format =
                decoder().identify(entry.readHeader(), "").orElseThrow(() -> new IOException("not identified"));
        return decoder().open(entry, Bytes.of(file), format);
    }

    private void check(Pixels pixels, Region region) {
        assertEquals(region.size(), pixels.size());
        BufferedImage expected = picture();
        for (int y = 0; y < region.height(); y++) {
            for (int x = 0; x < region.width(); x++) {
                for (int channel = 0; channel < 3; channel++) {
                    int shift = 16 - 8 * channel;
                    int actual = pixels.isPacked()
                            ? (pixels.channels().get(0).get(x, y) >> shift) & 0xFF
                            : pixels.channels().get(channel).get(x, y) >> (pixels.bitDepth() - 8);
                    assertEquals(
                            (expected.getRGB(region.x() + x, region.y() + y) >> shift) & 0xFF, actual, tolerance());
                }
            }
        }
    }

    private static Entry entryOf(byte[] file) {
        return Entry.builder(URI.create("test:/picture"), "picture")
                .size(file.length)
                .content(() -> new ByteArrayInputStream(file))
                .build();
    }

    /** Red grows to the right and green downwards, so a misplaced pixel shows. */
    private static BufferedImage picture() {
        BufferedImage picture = new BufferedImage(SIZE.width(), SIZE.height(), BufferedImage.TYPE_INT_RGB);
        for (int y = 0; y < SIZE.height(); y++) {
            for (int x = 0; x < SIZE.width(); x++) {
                picture.setRGB(x, y, (x << 16) | (y << 8) | 90);
            }
        }
        return picture;
    }
}
