package org.vitrine.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A DNG whose sensor saw the four quarters, and whose small preview is black. */
class DevelopTest extends MediaFixture {

    private static final int WIDTH = 384;
    private static final int HEIGHT = 256;

    @Test
    void thePreviewShowsUnlessDevelopingIsAskedFor() throws IOException {
        writeDng(true);

        BufferedImage preview = render("a.dng");
        BufferedImage developed = render("a.dng", "--develop");

        assertThat(List.of(preview.getWidth(), preview.getRGB(9, 9))).containsExactly(WIDTH / 8, 0xff000000);
        assertThat(developed.getWidth()).isEqualTo(WIDTH);
        assertHues(developed);
        assertThat(render("quarters.png", "--develop").getWidth()).isEqualTo(96);
    }

    @Test
    void aFileWithoutAPreviewIsDevelopedAtAnySizeAndFromAZip() throws IOException {
        writeDng(false);
        shell("zip -q a.zip a.dng");

        assertHues(render("a.dng", "--size", "60"));
        assertHues(render(folder.resolve("a.zip").toUri() + "#/a.dng"));
    }

    /** LibRaw chooses the brightness. */
    private static void assertHues(BufferedImage image) {
        Color red = new Color(image.getRGB(image.getWidth() / 4, image.getHeight() / 4));
        Color blue = new Color(image.getRGB(image.getWidth() / 4, image.getHeight() * 3 / 4));
        assertThat(red.getRed()).isGreaterThan(2 * Math.max(red.getGreen(), red.getBlue()));
        assertThat(blue.getBlue()).isGreaterThan(2 * Math.max(blue.getGreen(), blue.getRed()));
    }

    private void writeDng(boolean withPreview) throws IOException {
        ByteBuffer file = ByteBuffer.allocate(1 << 18).order(ByteOrder.LITTLE_ENDIAN);
        file.put("II*\0\0\0\0\0".getBytes(StandardCharsets.US_ASCII));
        for (int i = 0; i < WIDTH * HEIGHT; i++) {
            int x = i % WIDTH;
            int y = i / WIDTH;
            int sample = (QUARTERS.get(2 * y / HEIGHT * 2 + 2 * x / WIDTH) >> (16 - 8 * (x % 2 + y % 2))) & 0xff;
            file.putChar((char) (sample * sample));
        }
        int previewBytes = WIDTH / 8 * HEIGHT / 8 * 3;
        int black = file.position();
        file.position(black + previewBytes);
        int[][] sensor = {
            {254, 0},
            {256, WIDTH},
            {257, HEIGHT},
            {258, 16},
            {259, 1},
            {262, 32803},
            {273, 8},
            {277, 1},
            {279, 2 * WIDTH * HEIGHT},
            {33421, 0x20002, 3, 2},
            {33422, 0x02010100, 1, 4},
            {50706, 0x0401, 1, 4}
        };
        int first = directory(file, sensor);
        if (withPreview) {
            first = directory(file, new int[][] {
                {254, 1},
                {256, WIDTH / 8},
                {257, HEIGHT / 8},
                {258, 8},
                {259, 1},
                {262, 2},
                {273, black},
                {277, 3},
                {279, previewBytes},
                {330, first},
                {50706, 0x0401, 1, 4}
            });
        }
        Files.write(folder.resolve("a.dng"), Arrays.copyOf(file.putInt(4, first).array(), file.position()));
        shell("exiftool -q -overwrite_original -Make=Test -Model=Sensor a.dng");
    }

    /** Each entry is a tag and a value of four bytes, then its type and count unless it is one long. */
    private static int directory(ByteBuffer file, int[][] entries) {
        int start = file.position();
        file.putChar((char) entries.length);
        for (int[] entry : entries) {
            boolean plain = entry.length == 2;
            file.putChar((char) entry[0])
                    .putChar((char) (plain ? 4 : entry[2]))
                    .putInt(plain ? 1 : entry[3])
                    .putInt(entry[1]);
        }
        file.putInt(0);
        return start;
    }
}
