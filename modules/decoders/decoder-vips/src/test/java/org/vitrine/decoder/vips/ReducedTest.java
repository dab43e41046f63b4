package org.vitrine.decoder.vips;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Size;
import org.vitrine.image.spi.TiledImage;
import org.vitrine.source.api.Bytes;

class ReducedTest extends Fixtures {

    @ParameterizedTest
    @CsvSource({"400,300,400", "201,150,400", "200,150,200", "100,75,100", "8,6,100"})
    void aJpegShrinksAsFarAsTheRequestAllows(int width, int height, int expectedWidth) throws IOException {
        quarters(800, 600);
        run("vips copy quarters.png a.jpg");
        Pixels pixels = reduced(open("a.jpg"), new Size(width, height)).orElseThrow();

        assertThat(pixels.size()).isEqualTo(new Size(expectedWidth, expectedWidth * 3 / 4));
        assertThat(corners(pixels)).containsExactly(RED, GREEN, BLUE, WHITE);
    }

    @Test
    void aWebpShrinksToo() throws IOException {
        quarters(800, 600);
        run("vips copy quarters.png a.webp");

        assertThat(reduced(open("a.webp"), new Size(100, 75)).orElseThrow().size())
                .isEqualTo(new Size(200, 150));
        assertThat(reduced(open("a.webp"), new Size(700, 525))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"120, 160, true", "120, 161, false", "90, 100, false"})
    void anExifThumbnailServesIfLargeEnoughAndOfTheSameShape(int thumbnailHeight, int wanted, boolean used)
            throws IOException {
        quarters(800, 600);
        paint("blue.png", 160, thumbnailHeight, (x, y) -> BLUE);
        run("vips copy quarters.png a.jpg");
        run("vips copy blue.png blue.jpg");
        run("exiftool -ThumbnailImage<=blue.jpg a.jpg");
        Pixels pixels = reduced(open("a.jpg"), new Size(wanted, wanted * 3 / 4)).orElseThrow();

        assertThat(pure(pixels, 1, 1)).isEqualTo(used ? BLUE : RED);
        assertThat(open("a.jpg").glimpse().orElseThrow().size()).isEqualTo(new Size(160, thumbnailHeight));
        assertThat(open("blue.jpg").glimpse()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "0x010001, 0, 256, true",
        "0x010001, 0, 600, false",
        "0x020002, 0, 256, false",
        "0x010001, 99, 256, false"
    })
    void anIntactMpfPreviewServesForThumbnails(int type, int missingBytes, int wanted, boolean used)
            throws IOException {
        quarters(1280, 960);
        paint("blue.png", 640, 480, (x, y) -> BLUE);
        run("vips copy quarters.png a.jpg");
        run("vips copy blue.png blue.jpg");
        byte[] file = withMultiPicture(content("a.jpg"), content("blue.jpg"), type);
        TiledImage image = open("a.jpg", Bytes.of(Arrays.copyOf(file, file.length - missingBytes)));

        assertThat(pure(reduced(image, new Size(wanted, wanted * 3 / 4)).orElseThrow(), 1, 1))
                .isEqualTo(used ? BLUE : RED);
        assertThat(image.warning()).isEmpty();
    }

    private static byte[] withMultiPicture(byte[] photo, byte[] second, int type) {
        int segment = 8 + 26 + 32;
        byte[] file = new byte[photo.length + segment + second.length];
        ByteBuffer out = ByteBuffer.wrap(file).put(photo, 0, 2);
        out.putShort((short) 0xffe2)
                .putShort((short) (segment - 2))
                .put("MPF\0MM\0*".getBytes(StandardCharsets.US_ASCII));
        out.putInt(8)
                .putShort((short) 1)
                .putInt(0xb002_0007)
                .putInt(32)
                .putInt(26)
                .putInt(0);
        out.putInt(0x030000).putInt(photo.length + segment).putLong(0);
        out.putInt(type)
                .putInt(second.length)
                .putInt(photo.length + segment - 10)
                .putInt(0);
        out.put(photo, 2, photo.length - 2).put(second);
        return file;
    }
}
