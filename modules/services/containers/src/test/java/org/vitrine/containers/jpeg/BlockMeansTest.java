package org.vitrine.containers.jpeg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.plugins.jpeg.JPEGImageWriteParam;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Size;
import org.vitrine.source.api.Bytes;

class BlockMeansTest {
    private static final Size ANY = new Size(1, 1);
    private static final String TREE = "javax_imageio_jpeg_image_1.0";

    private final List<Pixels> bands = new ArrayList<>();

    @ParameterizedTest
    @CsvSource({
        // grey, blocks across and down, units between restarts, own codes, quality
        "false, 1, 1, 0, false, 0.95",
        "false, 1, 1, 0, true, 1",
        "false, 2, 1, 7, false, 0.9",
        "false, 1, 2, 1, true, 0.9",
        "false, 2, 2, 0, false, 0.9",
        "false, 2, 2, 26, true, 1",
        "true, 1, 1, 0, true, 0.5",
        "true, 2, 2, 3, false, 1"
    })
    void eachPixelIsTheMeanOfItsBlock(boolean grey, int across, int down, int restarts, boolean ownCodes, float quality)
            throws IOException {
        BufferedImage photo = photo(403, 301, grey);

        assertThat(scan(jpeg(photo, across, down, restarts, settings(ownCodes, quality)), ANY))
                .isTrue();

        int y = 0;
        for (Pixels band : bands) {
            assertThat(band.width()).isEqualTo(50);
            for (int row = 0; row < band.height(); row++, y++) {
                for (int x = 0; x < band.width(); x++) {
                    for (int channel = 0; channel < (grey ? 1 : 3); channel++) {
                        int sample = (band.channels().get(0).get(x, row) >> (grey ? 0 : 16 - 8 * channel)) & 0xff;
                        assertThat((double) sample).isCloseTo(mean(photo, x, y, channel), within(3.0));
                    }
                }
            }
        }
        assertThat(y).isEqualTo(37);
    }

    @ParameterizedTest
    @CsvSource({"1, 2100, true", "1, 2101, false", "2, 525, true", "2, 526, false"})
    void itServesOnlySizesThatItIsSharpAt(int blocks, int width, boolean served) throws IOException {
        byte[] strip = jpeg(photo(16_800, 32, false), blocks, blocks, 0, settings(false, 0.5f));

        assertThat(scan(strip, new Size(width, 1))).isEqualTo(served);
    }

    @Test
    void halvedColourServesAThumbnailOfAboutItsOwnSize() throws IOException {
        byte[] strip = jpeg(photo(4000, 32, false), 2, 2, 0, settings(false, 0.5f));

        assertThat(scan(strip, new Size(256, 1))).isTrue();
        assertThat(scan(strip, new Size(280, 1))).isFalse();
    }

    @Test
    void aProgressiveFileIsLeftToALibrary() throws IOException {
        ImageWriteParam progressive = settings(true, 0.9f);
        progressive.setProgressiveMode(ImageWriteParam.MODE_DEFAULT);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        write(new IIOImage(photo(64, 64, false), null, null), progressive, file);

        assertThat(ImageIO.read(new ByteArrayInputStream(file.toByteArray())).getWidth())
                .isEqualTo(64);
        assertThat(scan(file.toByteArray(), ANY)).isFalse();
    }

    @Test
    void aFileThatIsCutAnywhereOrLacksAStretchIsLeftToALibrary() throws IOException {
        byte[] whole = jpeg(photo(32, 32, false), 1, 1, 4, settings(true, 0.8f));
        byte[] gapped = Arrays.copyOf(whole, whole.length - 40);
        System.arraycopy(whole, whole.length - 2, gapped, gapped.length - 2, 2);

        assertThat(scan(whole, ANY)).isTrue();
        assertThat(scan(gapped, ANY)).isFalse();
        for (int length = 0; length < whole.length; length++) {
            assertThat(scan(Arrays.copyOf(whole, length), ANY))
                    .as("%d bytes", length)
                    .isFalse();
        }
    }

    @Test
    void anyChangedByteGivesAWholePictureOrNone() throws IOException {
        byte[] whole = jpeg(photo(48, 32, false), 2, 1, 2, settings(true, 0.8f));
        Random random = new Random(1);
        int refused = 0;

        for (int round = 0; round < 3000; round++) {
            byte[] changed = whole.clone();
            changed[random.nextInt(changed.length)] = (byte) random.nextInt();
            List<Size> promised = new ArrayList<>();
            bands.clear();
            if (BlockMeans.scan(JpegSegments.header(Bytes.of(changed)), ANY, size -> {
                promised.add(size);
                return bands::add;
            })) {
                assertThat(bands.stream().mapToLong(band -> band.size().area()).sum())
                        .isEqualTo(promised.get(0).area());
            } else {
                refused++;
            }
        }

        assertThat(refused).isBetween(300, 2700);
    }

    @Test
    void anInterruptEndsIt() throws IOException {
        byte[] file = jpeg(photo(64, 64, false), 1, 1, 0, settings(false, 0.9f));

        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> scan(file, ANY)).isInstanceOf(InterruptedIOException.class);
        } finally {
            Thread.interrupted();
        }
    }

    private boolean scan(byte[] file, Size atLeast) throws IOException {
        return BlockMeans.scan(JpegSegments.header(Bytes.of(file)), atLeast, size -> bands::add);
    }

    /** A colour for each 16 pixels square, a brightness for each block, and grain that fills blocks to their end. */
    private static BufferedImage photo(int width, int height, boolean grey) {
        BufferedImage photo =
                new BufferedImage(width, height, grey ? BufferedImage.TYPE_BYTE_GRAY : BufferedImage.TYPE_INT_RGB);
        Random random = new Random(1);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                int light = (x / 8 * 13 + y / 8 * 29) % 50 + random.nextInt(1 + (x / 8 + y / 8) % 4 * 30);
                for (int channel = 0; channel < (grey ? 1 : 3); channel++) {
                    int colour = (x / 16 * 37 + y / 16 * 53) * (channel + 1) % 110;
                    photo.getRaster().setSample(x, y, channel, light + colour);
                }
            }
        }
        return photo;
    }

    private static double mean(BufferedImage photo, int column, int row, int channel) {
        return IntStream.of(photo.getRaster().getSamples(8 * column, 8 * row, 8, 8, channel, (int[]) null))
                .average()
                .orElseThrow();
    }

    private static ImageWriteParam settings(boolean ownCodes, float quality) {
        JPEGImageWriteParam settings = new JPEGImageWriteParam(null);
        settings.setOptimizeHuffmanTables(ownCodes);
        settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        settings.setCompressionQuality(quality);
        return settings;
    }

    private static byte[] jpeg(BufferedImage photo, int across, int down, int restarts, ImageWriteParam settings)
            throws IOException {
        IIOMetadata header = newWriter().getDefaultImageMetadata(new ImageTypeSpecifier(photo), settings);
        IIOMetadataNode tree = (IIOMetadataNode) header.getAsTree(TREE);
        IIOMetadataNode brightness =
                (IIOMetadataNode) tree.getElementsByTagName("componentSpec").item(0);
        brightness.setAttribute("HsamplingFactor", Integer.toString(across));
        brightness.setAttribute("VsamplingFactor", Integer.toString(down));
        IIOMetadataNode interval = new IIOMetadataNode("dri");
        interval.setAttribute("interval", Integer.toString(restarts));
        tree.getLastChild().insertBefore(interval, tree.getLastChild().getFirstChild());
        header.setFromTree(TREE, tree);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        write(new IIOImage(photo, null, header), settings, file);
        return file.toByteArray();
    }

    private static void write(IIOImage image, ImageWriteParam settings, ByteArrayOutputStream file) throws IOException {
        ImageWriter writer = newWriter();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(file)) {
            writer.setOutput(out);
            writer.write(null, image, settings);
        } finally {
            writer.dispose();
        }
    }

    private static ImageWriter newWriter() {
        return ImageIO.getImageWritersByFormatName("jpeg").next();
    }
}
