package org.vitrine.decoder.vips;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;
import org.vitrine.image.spi.TiledImage;
import org.vitrine.source.api.Bytes;

/** The pom gives the tests a heap of 256 MB, which is a quarter of either picture. */
class HugeTest extends Fixtures {

    @Test
    void aFlatGigapixelPngStreams() throws IOException {
        ByteArrayOutputStream data = new ByteArrayOutputStream();
        try (OutputStream rows = new DeflaterOutputStream(data)) {
            byte[] row = new byte[1 + 44_304 / 8];
            for (int y = 0; y < 25_156; y++) {
                rows.write(row);
            }
        }
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        png.writeBytes("\u0089PNG\r\n\u001a\n".getBytes(StandardCharsets.ISO_8859_1));
        writeChunk(
                png,
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(44_304)
                        .putInt(25_156)
                        .put((byte) 1)
                        .array());
        writeChunk(png, "IDAT", data.toByteArray());
        writeChunk(png, "IEND", new byte[0]);
        TiledImage image = open("a.png", Bytes.of(png.toByteArray()));
        LongSummaryStatistics areas = new LongSummaryStatistics();
        image.scan(0, rows -> areas.accept(rows.size().area()));

        assertThat(areas.getSum()).isEqualTo(44_304L * 25_156);
        assertThat(areas.getMax()).isLessThan(1_000_000);
        assertThat(image.warning()).isEmpty();
    }

    @Test
    void aMarkInTheLastRowsOfAHugeTiffIsInPlace() throws IOException {
        TiledImage image = open("a.tif", Bytes.of(markedTiff(30_000, 100)));
        AtomicInteger height = new AtomicInteger();
        List<Integer> marked = new ArrayList<>();
        image.scan(0, rows -> {
            for (int y = 0; y < rows.height(); y++) {
                if (rows.channels().get(0).get(29_999, y) == 200) {
                    marked.add(height.get() + y);
                }
            }
            height.addAndGet(rows.height());
        });

        assertThat(marked).containsExactly(29_999);
    }

    @Test
    void aProgressiveJpegThatWouldFillMemoryIsRefused() throws IOException {
        quarters(96, 64);
        run("vips copy quarters.png a.jpg[strip,interlace]");
        byte[] file = content("a.jpg");
        int frame = new String(file, StandardCharsets.ISO_8859_1).indexOf("\u00ff\u00c2");
        ByteBuffer.wrap(file).putShort(frame + 5, (short) 60_000).putShort(frame + 7, (short) 60_000);
        TiledImage image = open("a.jpg", Bytes.of(file));

        assertThatIOException().isThrownBy(() -> image.scan(0, rows -> {})).withMessageContaining("2 GiB");
    }

    private static void writeChunk(ByteArrayOutputStream png, String type, byte[] data) {
        byte[] chunk = new byte[12 + data.length];
        ByteBuffer out = ByteBuffer.wrap(chunk)
                .putInt(data.length)
                .put(type.getBytes(StandardCharsets.US_ASCII))
                .put(data);
        CRC32 checksum = new CRC32();
        checksum.update(chunk, 4, 4 + data.length);
        out.putInt((int) checksum.getValue());
        png.writeBytes(chunk);
    }

    /** Grey and square. All strips but the last share their bytes, and the last ends in the mark. */
    private static byte[] markedTiff(int side, int rowsPerStrip) {
        int strips = side / rowsPerStrip;
        int stripBytes = side * rowsPerStrip;
        int tables = 256;
        int data = tables + 8 * strips;
        byte[] file = new byte[data + stripBytes + 1];
        ByteBuffer out = ByteBuffer.wrap(file).putInt(0x4d4d002a).putInt(8).putShort((short) 7);
        int[][] fields = {
            {256, 1, side},
            {257, 1, side},
            {258, 1, 8},
            {262, 1, 1},
            {273, strips, tables},
            {278, 1, rowsPerStrip},
            {279, strips, tables + 4 * strips}
        };
        for (int[] field : fields) {
            out.putShort((short) field[0]).putShort((short) 4).putInt(field[1]).putInt(field[2]);
        }
        for (int strip = 0; strip < strips; strip++) {
            out.putInt(tables + 4 * strip, strip < strips - 1 ? data : data + 1);
            out.putInt(tables + 4 * (strips + strip), stripBytes);
        }
        file[file.length - 1] = (byte) 200;
        return file;
    }
}
