package org.vitrine.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vitrine.containers.chunks.PngChunks;
import org.vitrine.storage.SharedSettings;

/** However a file states its colour and shape, it comes out as the picture that it was made from. */
class ColourAndShapeTest extends MediaFixture {

    private static final String FROM_SRGB =
            "format=gbrpf32le,zscale=pin=bt709:tin=iec61966-2-1:min=gbr:rin=full:npl=203:";

    @ParameterizedTest
    @CsvSource({"smpte432, iec61966-2-1", "bt2020, smpte2084"})
    void anAvifThatNamesItsColourSpace(String primaries, String transfer) throws IOException {
        ffmpeg("-i quarters.png -vf " + FROM_SRGB
                + "p=%1$s:t=%2$s:m=bt2020nc:r=full,format=yuv444p10le -color_range pc -colorspace bt2020nc -color_primaries %1$s -color_trc %2$s -crf 0 -cpu-used 8 a.avif"
                        .formatted(primaries, transfer));

        assertQuarters(render("a.avif"), 6);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aPngThatNamesItsColourSpace(boolean libvips) throws IOException {
        SharedSettings.current().setUsesLibvips(libvips);
        ffmpeg("-i quarters.png -vf " + FROM_SRGB
                + "p=bt2020:t=smpte2084,format=gbrp16le,setparams=color_primaries=unknown:color_trc=unknown a.png");
        insertIntoPng("a.png", "cICP", new byte[] {9, 16, 0, 1});

        assertQuarters(render("a.png"), 4);
    }

    @ParameterizedTest
    @CsvSource({"16, 38055, 65535", "18, 49151, 65535"})
    void hdrHighlightsAreBrighterThanPaperAndNotClipped(byte transfer, int paper, int peak) throws IOException {
        BufferedImage levels = new BufferedImage(3, 1, BufferedImage.TYPE_USHORT_GRAY);
        levels.getRaster().setPixels(0, 0, 3, 1, new int[] {paper, (3 * paper + peak) / 4, peak});
        ImageIO.write(levels, "png", folder.resolve("grey.png").toFile());
        shell("vips bandjoin 'grey.png grey.png grey.png' a.v && vips copy a.v a.png --interpretation rgb16");
        insertIntoPng("a.png", "cICP", new byte[] {9, transfer, 0, 1});

        int[] shown = IntStream.of(render("a.png").getRGB(0, 0, 3, 1, null, 0, 3))
                .map(rgb -> rgb & 0xff)
                .toArray();

        assertThat(shown[0]).isBetween(235, 245);
        assertThat(shown[1]).isBetween(shown[0] + 3, shown[2] - 1);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aJpegWhoseExifAloneSaysAdobeRgbAlsoAfterExport(boolean libvips) throws IOException {
        SharedSettings.current().setUsesLibvips(libvips);
        // From linear sRGB to Adobe RGB, by the two standards' own numbers.
        shell(
                "convert quarters.png -colorspace RGB -color-matrix '0.7151 0.2849 0 0 1 0 0 0.0412 0.9588' -gamma 2.2 -set colorspace sRGB -strip -quality 98 a.jpg");
        shell("exiftool -q -overwrite_original -ColorSpace#=65535 -InteropIndex#=R03 a.jpg");

        assertQuarters(render("a.jpg"), 4);
        vitrine("export", "a.jpg", "--out", "small", "--size", "48");
        assertQuarters(render("small/a.jpg"), 6);
        vitrine("export", "a.jpg", "--out", "bare", "--strip");
        assertQuarters(render("bare/a.jpg"), 4);
        assertThat(shell("exiftool -s3 -InteropIndex -ProfileDescription bare/a.jpg"))
                .startsWith("ADOBE_RGB");
    }

    @ParameterizedTest
    @CsvSource({
        "a.tif, true",
        "a.tif, false",
        "a.jpg, true",
        "a.jpg, false",
        "a.png, true",
        "a.png, false",
        "a.bmp, false"
    })
    void unequalPixelSidesAreStretchedAndSizesStayThoseOfTheFile(String name, boolean libvips) throws IOException {
        SharedSettings.current().setUsesLibvips(libvips);
        shell("convert quarters.png -units PixelsPerInch -density 200x100 -type TrueColor " + name);

        BufferedImage whole = render(name);

        assertThat(List.of(whole.getWidth(), whole.getHeight())).containsExactly(96, 128);
        assertQuarters(whole, 6);
        assertThat(render(name, "--size", "64").getWidth()).isEqualTo(48);
        assertThat(vitrine("info", name, "--json").json()).containsEntry("/height", "64");
    }

    @ParameterizedTest
    @CsvSource({
        "-MaxSampleValue=4095, true",
        "-MaxSampleValue=4095, false",
        "-ImageDescription=<OME><Pixels ID=\"0\" SignificantBits=\"12\"/></OME>, true",
        "-ImageDescription=<OME><Pixels ID=\"0\" SignificantBits=\"12\"/></OME>, false"
    })
    void twelveBitsInSixteenSpanFromBlackToWhite(String statement, boolean libvips) throws IOException {
        SharedSettings.current().setUsesLibvips(libvips);
        BufferedImage ramp = new BufferedImage(3, 1, BufferedImage.TYPE_USHORT_GRAY);
        ramp.getRaster().setPixels(0, 0, 3, 1, new int[] {0, 2048, 4095});
        ImageIO.write(ramp, "png", folder.resolve("ramp.png").toFile());
        shell("vips copy ramp.png a.tif && exiftool -q '" + statement + "' a.tif");

        assertThat(render("a.tif").getRGB(0, 0, 3, 1, null, 0, 3)).containsExactly(0xff000000, 0xff808080, 0xffffffff);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anExtraChannelIsAlphaOnlyIfTheFileSaysSo(boolean libvips) throws IOException {
        SharedSettings.current().setUsesLibvips(libvips);
        shell(
                "for kind in unspecified unassociated; do convert quarters.png -alpha transparent -type TrueColorAlpha -define tiff:alpha=$kind $kind.tif; done");

        assertQuarters(render("unspecified.tif"), 0);
        assertThat(render("unassociated.tif").getRGB(0, 0) >>> 24).isZero();
    }

    @Test
    void aTransparentIndexPastAGifsPaletteHidesNothing() throws IOException {
        shell("convert quarters.png -delay 5 a.gif");
        patch("a.gif", "!\u00f9\u0004....", control -> "!\u00f9\u0004\u0001\0\0\u00c8");

        assertQuarters(render("a.gif"), 0);
    }

    private void insertIntoPng(String name, String type, byte[] body) throws IOException {
        String chunk = new String(PngChunks.chunkOf(type, body), StandardCharsets.ISO_8859_1);
        patch(name, "IHDR.{17}", header -> header + chunk);
    }
}
