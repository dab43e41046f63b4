package org.vitrine.decoder.builtin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vitrine.image.api.Size;
import org.vitrine.image.spi.TiledImage;
import org.vitrine.source.api.Bytes;

/** Pictures that are many times the heap, each scanned by a Java of its own. */
class HugeTest {
    private Workshop workshop;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        workshop = new Workshop(folder);
    }

    @Test
    void aPanoramaStreams() throws IOException {
        workshop.run("vips black a.jpg 30000 10000");

        assertThat(scanInSmallHeap("a.jpg")).isEqualTo("10000 rows, ending in 0");
    }

    @Test
    void aFlatPngOfAGigapixelStreams() throws IOException {
        ByteArrayOutputStream data = new ByteArrayOutputStream();
        Deflater fast = new Deflater(Deflater.BEST_SPEED);
        try (OutputStream rows = new DeflaterOutputStream(data, fast)) {
            byte[] row = new byte[1 + 44304 / 8];
            for (int y = 0; y < 25156; y++) {
                row[row.length - 1] = (byte) (y / 25155);
                rows.write(row);
            }
        }
        fast.end();
        workshop.write("a.png", png(44304, 25156, data.toByteArray()));

        assertThat(scanInSmallHeap("a.png")).isEqualTo("25156 rows, ending in 255");
    }

    @Test
    void aTiffInOneStripHasItsMarkInItsLastRow() throws IOException {
        TiffBuilder tiff = new TiffBuilder();
        Path file = workshop.write("a.tif", tiff.build(tiff.directory(0, 256, 30000, 257, 30000, 258, 8, 273, 4096)));
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.seek(4096 + 30000L * 30000 - 1);
            sparse.write(77);
        }

        assertThat(scanInSmallHeap("a.tif")).isEqualTo("30000 rows, ending in 77");
    }

    @Test
    void aClaimedSizeIsReportedWithoutBeingAllocated() throws IOException {
        TiledImage image = Opened.image(Bytes.of(png(2_000_000_000, 2_000_000_000, new byte[9])), "png");

        assertThat(image.info(0).size()).isEqualTo(new Size(2_000_000_000, 2_000_000_000));
        assertThatIOException().isThrownBy(() -> Opened.page(image, 0)).withMessageContaining("limit");
    }

    @Test
    void aFormatThatIsDecodedWholeRefusesWhatWouldNotFit() throws IOException {
        byte[] gif = Files.readAllBytes(workshop.scene("", "a.gif"));
        Arrays.fill(gif, 6, 10, (byte) 0xff);
        TiledImage image = Opened.image(Bytes.of(gif), "gif");

        assertThatIOException()
                .isThrownBy(() -> Opened.page(image, 0))
                .withMessageContainingAll("65535 × 65535", "limit");
    }

    private String scanInSmallHeap(String name) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command =
                List.of(java, "-Xmx48m", "-cp", System.getProperty("java.class.path"), Scan.class.getName(), name);
        return new String(workshop.run(command), StandardCharsets.UTF_8);
    }

    /** One bit of grey for each pixel. */
    private static byte[] png(int width, int height, byte[] deflated) {
        ByteBuffer file = ByteBuffer.allocate(57 + deflated.length).putLong(0x89504e470d0a1a0aL);
        chunk(
                file,
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(width)
                        .putInt(height)
                        .put((byte) 1)
                        .array());
        chunk(file, "IDAT", deflated);
        chunk(file, "IEND", new byte[0]);
        return file.array();
    }

    private static void chunk(ByteBuffer file, String name, byte[] body) {
        CRC32 checksum = new CRC32();
        checksum.update(name.getBytes(StandardCharsets.US_ASCII));
        checksum.update(body);
        file.putInt(body.length)
                .put(name.getBytes(StandardCharsets.US_ASCII))
                .put(body)
                .putInt((int) checksum.getValue());
    }

    /** Prints a file's count of rows, its last sample and any warning. */
    static final class Scan {
        private Scan() {}

        public static void main(String[] arguments) throws IOException {
            AtomicInteger rows = new AtomicInteger();
            AtomicInteger last = new AtomicInteger();
            try (Bytes bytes = Bytes.of(Path.of(arguments[0]))) {
                TiledImage image = Opened.image(bytes, "");
                image.scan(0, band -> {
                    rows.addAndGet(band.height());
                    last.set(band.channels().get(0).get(band.width() - 1, band.height() - 1));
                });
                System.out.print(
                        rows + " rows, ending in " + last + image.warning().orElse(""));
            }
        }
    }
}
