package org.vitrine.decoder.builtin;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.spi.TiledImage;

class ColourTest {
    private static final String INKS = "-size 16x16 xc:cmyk(0,0,0,0) xc:cmyk(255,0,0,0) xc:cmyk(0,255,0,0)"
            + " xc:cmyk(0,0,255,0) xc:cmyk(0,0,0,255) +append -depth 8 -colorspace CMYK ";

    private Workshop workshop;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        workshop = new Workshop(folder);
    }

    @ParameterizedTest
    @CsvSource({"-quality 98, a.jpg", "-compress LZW, a.tif", "-compress JPEG, a.tif", "-compress RLE, a.psd"})
    void inksWithoutAProfileLookAsPrinted(String options, String name) throws IOException {
        Pixels pixels = Opened.pixels(workshop.convert(INKS + options, name));

        int[] printed = {0xffffff, 0x00aeef, 0xec008c, 0xfff200, 0x231f20};
        for (int i = 0; i < printed.length; i++) {
            Opened.assertColour(pixels, 16 * i + 8, 8, printed[i], 8);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.jpg", "a.tif"})
    void inksWithAProfileAreConvertedThroughIt(String name) throws IOException {
        workshop.convert("-size 16x16 xc:white xc:#c04030 xc:#4080a0 +append -depth 8", "PNG24:rgb.png");
        workshop.run("vips icc_transform rgb.png " + name + "[Q=98] cmyk --input-profile srgb");
        workshop.run("vips icc_transform " + name + " expected.png srgb --embedded --intent perceptual");
        TiledImage image = Opened.image(workshop.folder().resolve(name));

        assertThat(workshop.difference(Opened.page(image, 0), "expected.png")).isLessThan(6);
        assertThat(image.info(0).profile()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 16})
    void labBecomesSrgb(int bits) throws IOException {
        // The D50 coordinates of sRGB red: L* 54.3, a* 80.8, b* 69.9.
        byte[] lab = bits == 8
                ? new byte[] {(byte) 138, 81, 70}
                : new byte[] {0, (byte) 139, (byte) 205, 80, (byte) 230, 69};
        TiffBuilder tiff = new TiffBuilder();
        int ifd = tiff.directory(0, 256, 1, 257, 1, 258, bits, 262, 8, 273, tiff.block(lab), 277, 3, 279, lab.length);

        Opened.assertColour(Opened.pixels(workshop.write("a.tif", tiff.build(ifd))), 0, 0, 0xff0000, 4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.jpg", "PNG24:a.png", "a.tif", "a.webp", "a.psd"})
    void anRgbProfileIsHandedOverAndNotApplied(String target) throws IOException {
        ICC_Profile swapped = ICC_Profile.getInstance(
                ICC_Profile.getInstance(ColorSpace.CS_sRGB).getData());
        byte[] red = swapped.getData(ICC_Profile.icSigRedColorantTag);
        swapped.setData(ICC_Profile.icSigRedColorantTag, swapped.getData(ICC_Profile.icSigBlueColorantTag));
        swapped.setData(ICC_Profile.icSigBlueColorantTag, red);
        Path profile = workshop.write("swapped.icc", swapped.getData());
        TiledImage image = Opened.image(
                workshop.convert("-size 16x16 xc:red -type TrueColor -depth 8 -profile swapped.icc", target));

        assertThat(image.info(0).profile().orElseThrow()).isEqualTo(Files.readAllBytes(profile));
        Opened.assertColour(Opened.page(image, 0), 8, 8, 0xff0000, 3);
    }

    @Test
    void faintTextInASixteenBitPngKeepsItsValues() throws IOException {
        workshop.write("a.pgm", "P2 2 1 65535 0 20\n".getBytes(StandardCharsets.US_ASCII));
        Pixels pixels = Opened.pixels(workshop.convert("a.pgm -define png:bit-depth=16 -set gamma 1.0", "a.png"));

        assertThat((short[]) pixels.channels().get(0).getPixels()).containsExactly(0, 20);
    }

    @Test
    void anIndexedPsdHasItsPaletteOneChannelAtATime() throws IOException {
        ByteBuffer psd = ByteBuffer.allocate(809)
                .put("8BPS\0\1".getBytes(StandardCharsets.US_ASCII))
                .position(12);
        psd.putShort((short) 1)
                .putInt(1)
                .putInt(1)
                .putShort((short) 8)
                .putShort((short) 2)
                .putInt(768);
        psd.put(30 + 5, (byte) 0x11)
                .put(30 + 256 + 5, (byte) 0x22)
                .put(30 + 512 + 5, (byte) 0x33)
                .put(808, (byte) 5);

        Opened.assertColour(Opened.pixels(workshop.write("a.psd", psd.array())), 0, 0, 0x112233, 0);
    }

    @Test
    void theWhiteThatPhotoshopMixesIntoTransparentPixelsIsTakenOut() throws IOException {
        ByteBuffer psd = ByteBuffer.allocate(50)
                .put("8BPS\0\1".getBytes(StandardCharsets.US_ASCII))
                .position(12);
        psd.putShort((short) 4).putInt(1).putInt(1).putShort((short) 8).putShort((short) 3);
        psd.putInt(0).putInt(0).putInt(6).putInt(2).putShort((short) -1);
        psd.putShort((short) 0).put(new byte[] {(byte) 255, 127, 127, (byte) 128});

        Pixels pixels = Opened.pixels(workshop.write("a.psd", psd.array()));

        assertThat(pixels.channels().get(0).get(0)).isEqualTo(0x80ff0000);
        assertThat(pixels.hasAlpha()).isTrue();
    }
}
