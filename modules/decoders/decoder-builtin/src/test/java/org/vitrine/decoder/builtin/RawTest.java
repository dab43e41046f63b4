package org.vitrine.decoder.builtin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vitrine.decoder.builtin.raw.RawDecoder;
import org.vitrine.image.api.ImageFormat;
import org.vitrine.image.api.Orientation;
import org.vitrine.image.api.Size;
import org.vitrine.image.spi.TiledImage;
import org.vitrine.source.api.Bytes;

/** Each file is laid out as its maker's are, with a large red preview and a small blue one. */
class RawTest {
    private final Workshop workshop;
    private final byte[] large;
    private final byte[] small;

    RawTest(@TempDir Path folder) throws IOException {
        workshop = new Workshop(folder);
        large = workshop.jpeg(600, 400, 0xff0000);
        small = workshop.jpeg(150, 100, 0x0000ff);
    }

    @Test
    void cr2PassesOverItsLosslessSensorData() throws IOException {
        byte[] sensor = workshop.jpeg(640, 420, 0);
        sensor[new String(sensor, StandardCharsets.ISO_8859_1).indexOf("\u00ff\u00c0") + 1] = (byte) 0xc3;
        TiffBuilder file = new TiffBuilder("II*\0\0\0\0\0CR\2\0\0\0\0\0");
        int last = file.directory(0, 259, 6, 273, file.block(sensor), 279, sensor.length);
        int second = pointer(file, last, small);
        int first = file.directory(second, 259, 6, 273, file.block(large), 274, 6, 279, large.length);

        assertBothPreviews(file.build(first), "", "CR2");
    }

    @Test
    void nefHasItsSmallPreviewInTheMakerNote() throws IOException {
        TiffBuilder inner = new TiffBuilder();
        TiffBuilder note = new TiffBuilder("Nikon\0\2\20\0\0");
        note.block(inner.build(inner.directory(0, 0x11, pointer(inner, 0, small))));
        TiffBuilder file = new TiffBuilder();
        int exif = file.directory(0, 37500, note.bytes());
        int first =
                file.directory(0, 254, 1, 271, "NIKON CORPORATION", 274, 6, 330, pointer(file, 0, large), 34665, exif);

        assertBothPreviews(file.build(first), "nef", "NEF");
    }

    @ParameterizedTest
    @CsvSource({"NIKON CORPORATION, NEF", "SONY CORPORATION, ARW"})
    void aRawFileIsKnownWithoutItsName(String make, String format) {
        TiffBuilder file = new TiffBuilder();
        byte[] header = file.build(file.directory(0, 254, 1, 271, make, 330, 9000));

        assertThat(new RawDecoder().identify(header, "tif").map(ImageFormat::name))
                .contains(format);
    }

    @Test
    void arwIsKnownByItsNameWhenItsDirectoryLiesFarIn() throws IOException {
        TiffBuilder file = new TiffBuilder();
        file.block(new byte[5000]);
        int first = file.directory(pointer(file, 0, large), 274, 6, 513, file.block(small), 514, small.length);

        assertBothPreviews(file.build(first), "arw", "ARW");
    }

    @Test
    void dngPreviewsAreDirectoriesOfTheirOwn() throws IOException {
        TiffBuilder file = new TiffBuilder();
        int preview =
                file.directory(0, 254, 1, 256, 600, 257, 400, 258, 8, 259, 7, 262, 6, 273, file.block(large), 277, 3);
        byte[] blue = HexFormat.of().parseHex("0000ff".repeat(150 * 100));
        int first = file.directory(
                0,
                254,
                1,
                256,
                150,
                257,
                100,
                258,
                8,
                262,
                2,
                273,
                file.block(blue),
                274,
                6,
                277,
                3,
                330,
                preview,
                50706,
                1);

        assertBothPreviews(file.build(first), "dng", "DNG");
    }

    @Test
    void orfHasItsPreviewInTheCameraSettings() throws IOException {
        TiffBuilder note = new TiffBuilder("OLYMPUS\0II\3\0");
        int settings = note.directory(0, 0x2020, 12 + 18 + large.length) + 18 + large.length;
        assertThat(note.directory(0, 0x101, note.block(large), 0x102, large.length))
                .isEqualTo(settings);
        TiffBuilder file = new TiffBuilder("IIRO\0\0\0\0");
        int first = file.directory(pointer(file, 0, small), 274, 6, 34665, file.directory(0, 37500, note.bytes()));

        assertBothPreviews(file.build(first), "", "ORF");
    }

    @Test
    void rw2HasItsPreviewInAnEntry() throws IOException {
        TiffBuilder file = new TiffBuilder("IIU\0\0\0\0\0");

        assertLargePreview(file.build(file.directory(0, 0x2e, large, 274, 6)), "", "RW2");
    }

    @Test
    void rafTakesItsOrientationFromThePreview() throws IOException {
        Path preview = workshop.write("a.jpg", large);
        workshop.run("exiftool -n -Orientation=6 a.jpg");
        byte[] jpeg = Files.readAllBytes(preview);
        ByteBuffer file =
                ByteBuffer.allocate(148 + jpeg.length).put("FUJIFILMCCD-RAW ".getBytes(StandardCharsets.US_ASCII));

        assertLargePreview(
                file.putInt(84, 148).putInt(88, jpeg.length).put(148, jpeg).array(), "", "RAF");
    }

    @Test
    void cr3HasItsLargePreviewInATrack() throws IOException {
        TiffBuilder tags = new TiffBuilder();
        HexFormat hex = HexFormat.of();
        byte[] start = box("ftyp", "crx ".getBytes(StandardCharsets.US_ASCII));
        byte[] offsets = box(
                "co64",
                ByteBuffer.allocate(16)
                        .putInt(4, 1)
                        .putLong(8, start.length + 8)
                        .array());
        byte[] metadata = box(
                "uuid",
                hex.parseHex("85c0b687820f11e08111f4ce462b6a48"),
                box("CMT1", tags.build(tags.directory(0, 274, 6))));
        byte[] movie = box("moov", metadata, box("trak", box("mdia", box("minf", box("stbl", offsets)))));
        byte[] preview = box(
                "uuid",
                hex.parseHex("eaf42b5e1c984b88b9fbb7dc406e4d16"),
                new byte[8],
                box("PRVW", new byte[16], small));

        assertBothPreviews(join(start, box("mdat", large), movie, preview), "", "CR3");
    }

    @Test
    void aFileWithOnlySensorDataSaysSo() {
        TiffBuilder file = new TiffBuilder();
        byte[] dng = file.build(file.directory(0, 256, 2, 257, 2, 258, 16, 262, 32803, 273, 8, 50706, 1));

        assertThatIOException()
                .isThrownBy(() -> Opened.image(Bytes.of(dng), "dng"))
                .withMessageContaining("no readable preview");
    }

    @ParameterizedTest
    @ValueSource(strings = {"tif", "nef", "dng"})
    void aTiffDevelopedFromRawIsNotClaimed(String extension) {
        TiffBuilder file = new TiffBuilder();
        byte[] tiff = file.build(file.directory(0, 256, 2, 257, 2, 258, 8, 271, "NIKON CORPORATION", 273, 8));

        assertThat(new RawDecoder().identify(tiff, extension)).isEmpty();
    }

    private static void assertBothPreviews(byte[] file, String extension, String format) throws IOException {
        TiledImage image = assertLargePreview(file, extension, format);
        Opened.assertColour(image.reduced(0, new Size(120, 80)).orElseThrow(), 5, 5, 0x0000ff, 3);
        assertThat(image.reduced(0, new Size(300, 200))).isEmpty();
    }

    private static TiledImage assertLargePreview(byte[] file, String extension, String format) throws IOException {
        TiledImage image = Opened.image(Bytes.of(file), extension);
        assertThat(image.info(0).format().name()).isEqualTo(format);
        assertThat(image.info(0).orientation()).isEqualTo(Orientation.ROTATE_90);
        Opened.assertColour(Opened.page(image, 0), 599, 399, 0xff0000, 3);
        assertThat(Opened.reducedBands(image, new Size(30, 20))).isNotEmpty();
        return image;
    }

    private static int pointer(TiffBuilder file, int next, byte[] jpeg) {
        return file.directory(next, 513, file.block(jpeg), 514, jpeg.length);
    }

    private static byte[] box(String name, byte[]... parts) {
        byte[] body = join(parts);
        return join(
                ByteBuffer.allocate(4).putInt(8 + body.length).array(), name.getBytes(StandardCharsets.US_ASCII), body);
    }

    private static byte[] join(byte[]... parts) {
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        Stream.of(parts).forEach(joined::writeBytes);
        return joined.toByteArray();
    }
}
