package org.vitrine.decoder.builtin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vitrine.image.api.Orientation;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Size;
import org.vitrine.image.spi.TiledImage;
import org.vitrine.source.api.Bytes;

class ExifTest {
    private Workshop workshop;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        workshop = new Workshop(folder);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void orientationIsReportedAndNotApplied(int value) throws IOException {
        TiffBuilder exif = new TiffBuilder();
        TiledImage image = jpegWith(0xe1, "Exif\0\0", exif.build(exif.directory(0, 274, value)), new byte[0]);

        assertThat(image.info(0).orientation()).isEqualTo(Orientation.ofExif(value));
        assertThat(Opened.page(image, 0).size()).isEqualTo(new Size(600, 400));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.png", "a.webp", "a.tif"})
    void otherFormatsHaveAnOrientationToo(String name) throws IOException {
        Path file = workshop.scene("-depth 8", name);
        workshop.run("exiftool -n -EXIF:Orientation=6 " + name);

        assertThat(Opened.image(file).info(0).orientation()).isEqualTo(Orientation.ROTATE_90);
    }

    @Test
    void brokenExifDoesNotSpoilThePicture() throws IOException {
        TiledImage image = jpegWith(0xe1, "Exif\0\0", new TiffBuilder().build(0x7fffffff), new byte[0]);

        assertThat(image.info(0).orientation()).isEqualTo(Orientation.UPRIGHT);
        assertThat(image.reduced(0, new Size(60, 40))).isEmpty();
        Opened.assertColour(Opened.page(image, 0), 5, 5, 0xff0000, 3);
    }

    @Test
    void theThumbnailServesOnlyWhileItIsLargeEnough() throws IOException {
        TiledImage image = withThumbnail(160, 107);

        Opened.assertColour(image.reduced(0, new Size(128, 85)).orElseThrow(), 5, 5, 0x0000ff, 3);
        assertThat(image.reduced(0, new Size(161, 107))).isEmpty();
    }

    @Test
    void withoutAFitThumbnailThePhotoIsReadAtAnEighthOfItsSize() throws IOException {
        Pixels band =
                Opened.reducedBands(withThumbnail(24, 16), new Size(30, 20)).get(0);

        assertThat(band.width()).isEqualTo(75);
        Opened.assertColour(band, 5, 5, 0xff0000, 3);
        assertThat(Opened.reducedBands(withThumbnail(24, 16), new Size(90, 60))).isEmpty();
    }

    @Test
    void aLetterboxedThumbnailServesOnlyAsAGlimpse() throws IOException {
        Opened.assertColour(withThumbnail(160, 120).glimpse().orElseThrow(), 5, 5, 0x0000ff, 3);
        assertThat(withThumbnail(160, 120).reduced(0, new Size(60, 40))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0x010001, true", "0x020002, false", "0x000000, false"})
    void ofSeveralPicturesOnlyAPreviewStandsInForTheFirst(int type, boolean used) throws IOException {
        byte[] second = workshop.jpeg(300, 200, 0x00ff00);
        ByteBuffer entries = ByteBuffer.allocate(32).order(ByteOrder.LITTLE_ENDIAN);
        int indexLength = 8 + 32 + 18;
        int offset = indexLength + workshop.jpeg(600, 400, 0xff0000).length - 2;
        entries.putInt(0x030000).position(16).putInt(type).putInt(second.length).putInt(offset);
        TiffBuilder index = new TiffBuilder();
        TiledImage image = jpegWith(0xe2, "MPF\0", index.build(index.directory(0, 45058, entries.array())), second);

        assertThat(image.reduced(0, new Size(256, 171)).isPresent()).isEqualTo(used);
        Opened.assertColour(Opened.page(image, 0), 5, 5, 0xff0000, 3);
    }

    private TiledImage withThumbnail(int width, int height) throws IOException {
        byte[] thumbnail = workshop.jpeg(width, height, 0x0000ff);
        TiffBuilder exif = new TiffBuilder();
        int second = exif.directory(0, 513, exif.block(thumbnail), 514, thumbnail.length);
        return jpegWith(0xe1, "Exif\0\0", exif.build(exif.directory(second, 274, 1)), new byte[0]);
    }

    /** A red 600 by 400 JPEG that starts with one more segment. */
    private TiledImage jpegWith(int marker, String name, byte[] body, byte[] trailer) throws IOException {
        byte[] plain = workshop.jpeg(600, 400, 0xff0000);
        int length = 2 + name.length() + body.length;
        ByteBuffer file = ByteBuffer.allocate(plain.length + 2 + length + trailer.length);
        file.put(plain, 0, 2).put((byte) 0xff).put((byte) marker).putShort((short) length);
        file.put(name.getBytes(StandardCharsets.US_ASCII))
                .put(body)
                .put(plain, 2, plain.length - 2)
                .put(trailer);
        return Opened.image(Bytes.of(file.array()), "jpg");
    }
}
