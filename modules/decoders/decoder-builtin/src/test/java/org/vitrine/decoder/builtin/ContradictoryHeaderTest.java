package org.vitrine.decoder.builtin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import javax.imageio.IIOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vitrine.image.spi.TiledImage;
import org.vitrine.source.api.Bytes;

/** Headers that claim what the rest of the file cannot be. */
class ContradictoryHeaderTest {
    private static final String DAMAGED = "the image data is damaged, and none of the picture can be read";

    private final Workshop workshop;

    ContradictoryHeaderTest(@TempDir Path folder) {
        workshop = new Workshop(folder);
    }

    @Test
    void aTiffOfSixteenBitsWhoseJpegHasEight() throws IOException {
        TiffBuilder tiff = new TiffBuilder();
        int strip = tiff.block(workshop.jpeg(8, 8, 0xff0000));

        assertDamaged(tiff.build(tiff.directory(0, 256, 8, 257, 8, 258, 16, 259, 7, 262, 6, 273, strip, 277, 3)));
    }

    @Test
    void aTiffOfTenBitsWithAPredictor() {
        TiffBuilder tiff = new TiffBuilder();
        int strip = tiff.block(HexFormat.of().parseHex("789c636000020000050001"));
        byte[] file = tiff.build(tiff.directory(0, 256, 4, 257, 1, 258, 10, 259, 8, 262, 1, 273, strip, 317, 2));

        assertThatIOException()
                .isThrownBy(() -> Opened.page(Opened.image(Bytes.of(file), ""), 0))
                .withMessageContaining("10-bit");
    }

    @Test
    void aTileFarWiderThanItsImage() {
        TiffBuilder tiff = new TiffBuilder();
        int tile = tiff.block(new byte[16]);

        assertDamaged(tiff.build(tiff.directory(0, 256, 1, 257, 1, 258, 8, 322, 1 << 24, 323, 16, 324, tile)));
    }

    @Test
    void aJpegTileFarHigherThanItsImageTakesLittleHeap() throws IOException {
        TiffBuilder tiff = new TiffBuilder();
        int tile = tiff.block(workshop.jpeg(16, 16, 0xff0000));
        // The second column of tiles is missing.
        byte[] file = tiff.build(
                tiff.directory(0, 256, 17, 257, 16, 258, 8, 259, 7, 262, 6, 277, 3, 322, 16, 323, 400_000, 324, tile));

        assertThat(allocatedToRead(file, 0)).isLessThan(8 << 20);
    }

    @Test
    void aFaxWithTwoWidths() {
        TiffBuilder tiff = new TiffBuilder();
        int strip = tiff.block(HexFormat.of().parseHex("ff001001"));

        int directory = tiff.directory(0, 256, 80, 256, 8, 257, 8, 258, 1, 259, 4, 262, 0, 273, strip, 279, 4);
        byte[] file = tiff.build(directory);
        // The library passes over the first width, now that its type is unknown.
        file[directory + 4] = 99;

        assertDamaged(file);
    }

    @Test
    void aTiffWithAThousandPlanesThatAreNotThereTakesLittleHeap() throws IOException {
        TiffBuilder tiff = new TiffBuilder();
        int strip = tiff.block(new byte[] {7});
        byte[] file = tiff.build(tiff.directory(0, 256, 1, 257, 1, 258, 8, 262, 1, 273, strip, 277, 1000, 284, 2));

        assertThat(allocatedToRead(file, 0)).isLessThan(8 << 20);
    }

    @Test
    void aLargePhotoshopDocumentWhoseLayersHaveANegativeLength() {
        byte[] file = ByteBuffer.allocate(64)
                .put(HexFormat.of().parseHex("38425053000200000000000000010000000100000001" + "00080001"))
                .putLong(34, -1000)
                .array();

        assertThatIOException()
                .isThrownBy(() -> Opened.page(Opened.image(Bytes.of(file), ""), 0))
                .withMessage(DAMAGED)
                .withCauseInstanceOf(IIOException.class);
    }

    @Test
    void aGifFrameThatDwarfsItsCanvasIsLeftOut() throws IOException {
        String screen = "47494638396101000100800000000000ffffff";
        byte[] file = HexFormat.of()
                .parseHex(screen + "2c0000000001000100000202440100" + "2c0000000000200020000202440100" + "3b");

        assertThat(allocatedToRead(file, 1)).isLessThan(8 << 20);
    }

    @ParameterizedTest
    @CsvSource({"1024, 1024", "1024, 0"})
    void aWebpFrameOfAnotherSizeThanItSaysIsLeftOut(short width, short height) throws IOException {
        workshop.convert("-size 16x16 xc:red xc:blue", "a.gif");
        workshop.run("vips copy a.gif[n=-1] a.webp");
        byte[] file = Files.readAllBytes(workshop.folder().resolve("a.webp"));
        int sides = new String(file, StandardCharsets.ISO_8859_1).lastIndexOf("\u009d\u0001*") + 3;
        ByteBuffer.wrap(file)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putShort(sides, width)
                .putShort(sides + 2, height);

        assertThat(allocatedToRead(file, 1)).isLessThan(8 << 20);
    }

    @Test
    void aProgressiveJpegWithTooFewBytesForItsSizeIsNotDecoded() throws IOException {
        byte[] file = Files.readAllBytes(workshop.scene("-alpha off -interlace JPEG", "a.jpg"));
        int sides = new String(file, StandardCharsets.ISO_8859_1).indexOf("\u00ff\u00c2") + 5;
        ByteBuffer.wrap(file).putInt(sides, 0x1800_1800);

        assertThatIOException()
                .isThrownBy(() -> Opened.image(Bytes.of(file), "").scan(0, rows -> {}))
                .withMessage("the file is cut off, and none of the picture can be read");
    }

    private static void assertDamaged(byte[] file) {
        assertThatIOException()
                .isThrownBy(() -> Opened.page(Opened.image(Bytes.of(file), ""), 0))
                .withMessage(DAMAGED);
    }

    /** For a page that shows with a warning. The first reading loads the classes. */
    private static long allocatedToRead(byte[] file, int page) throws IOException {
        Opened.page(Opened.image(Bytes.of(file), ""), page);
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        TiledImage image = Opened.image(Bytes.of(file), "");
        Opened.page(image, page);
        long allocated = threads.getCurrentThreadAllocatedBytes() - before;
        assertThat(image.warning()).isPresent();
        return allocated;
    }
}
