package org.vitrine.decoder.builtin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.spi.TiledImage;
import org.vitrine.source.api.Bytes;

/** Each way of storing a picture gives the pixels that ImageMagick reads, at the depth that the file has. */
class VariantsTest {
    @TempDir
    Path folder;

    @ParameterizedTest(name = "{0} {4}")
    @CsvSource(delimiter = '|', textBlock = """
            a.jpg        | JPEG |  8 | 3 | -alpha off -sampling-factor 2x2
            a.jpg        | JPEG |  8 | 3 | -alpha off -interlace JPEG
            a.jpg        | JPEG |  8 | 1 | -alpha off -colorspace Gray
            JPEG:a.png   | JPEG |  8 | 3 | -alpha off
            PNG:a        | PNG  |  8 | 0 | -depth 8
            a.png        | PNG  | 16 | 0 | -interlace PNG
            PNG24:a.png  | PNG  |  8 | 0 | -alpha off -depth 8 -interlace PNG -crop 3x2+0+0 +repage
            a.png        | PNG  | 16 | 0 | -colorspace Gray
            a.png        | PNG  |  8 | 0 | -alpha off -colorspace Gray -depth 2 -interlace PNG
            a.png        | PNG  |  8 | 0 | -alpha off -threshold 50% -type Bilevel
            PNG8:a.png   | PNG  |  8 | 0 | -colors 12
            PNG48:a.png  | PNG  | 16 | 0 | -channel A -threshold 1 +channel -background red -alpha background
            a.gif        | GIF  |  8 | 0 | -interlace GIF
            BMP3:a.bmp   | BMP  |  8 | 0 | -alpha off -depth 8
            a.bmp        | BMP  |  8 | 0 | -depth 8
            BMP3:a.bmp   | BMP  |  8 | 1 | -alpha off -colors 99 -compress RLE
            BMP2:a.bmp   | BMP  |  8 | 1 | -alpha off -colors 9
            a.webp       | WebP |  8 | 0 | -depth 8 -define webp:lossless=true
            a.webp       | WebP |  8 | 0 | -depth 8 -alpha off -define webp:lossless=true
            a.webp       | WebP |  8 | 9 | -depth 8 -quality 95
            a.psd        | PSD  |  8 | 0 | -alpha off -depth 8 -compress RLE
            a.psd        | PSD  | 16 | 0 | -alpha off -compress None
            a.psb        | PSD  |  8 | 0 | -alpha off -colorspace Gray -depth 8 -compress RLE
            a.pbm        | PNM  |  8 | 0 | -alpha off -threshold 50% -type Bilevel
            a.pbm        | PNM  |  8 | 0 | -alpha off -threshold 50% -type Bilevel -compress None
            a.pgm        | PNM  |  8 | 0 | -alpha off -depth 4
            a.ppm        | PNM  | 16 | 0 | -alpha off -compress None
            a.pam        | PNM  |  8 | 0 | -depth 8
            a.pfm        | PNM  | 32 | 0 | -alpha off
            a.tif        | TIFF |  8 | 0 | -depth 8 -compress LZW
            a.tif        | TIFF | 16 | 0 | -compress LZW -define tiff:endian=msb
            TIFF64:a.tif | TIFF | 16 | 0 | -compress Zip -define tiff:tile-geometry=32x16
            a.tif        | TIFF |  8 | 0 | -depth 8 -compress RLE -interlace Plane -define tiff:rows-per-strip=7
            a.tif        | TIFF |  8 | 0 | -depth 8 -compress LZW -define tiff:fill-order=lsb
            a.tif        | TIFF |  8 | 1 | -depth 8 -define tiff:alpha=associated
            a.tif        | TIFF |  8 | 3 | -alpha off -depth 8 -compress JPEG -define tiff:rows-per-strip=16
            a.tif        | TIFF |  8 | 3 | -alpha off -depth 8 -compress JPEG -define tiff:tile-geometry=32x32
            a.tif        | TIFF |  8 | 1 | -alpha off -colors 11 -type Palette
            a.tif        | TIFF |  8 | 0 | -alpha off -colorspace Gray -depth 4
            a.tif        | TIFF |  8 | 0 | -alpha off -threshold 50% -type Bilevel -compress Group4
            TIFF64:a.tif | TIFF |  8 | 0 | -alpha off -threshold 50% -type Bilevel -compress Fax
            a.tif        | TIFF |  8 | 0 | -alpha off -threshold 50% -type Bilevel -depth 1 -compress LZW -define quantum:polarity=min-is-white
            a.tif        | TIFF | 32 | 0 | -alpha off -depth 32 -define quantum:format=floating-point -compress Zip
            a.tif        | TIFF | 32 | 0 | -alpha off -depth 16 -define quantum:format=floating-point -compress Zip
            """)
    void readsWhatImageMagickReads(String target, String format, int bits, int tolerance, String options)
            throws IOException {
        Workshop workshop = new Workshop(folder);
        Path file = workshop.scene(options, target);

        TiledImage image = Opened.image(file);
        Pixels pixels = Opened.page(image, 0);

        assertThat(image.info(0).format().name()).isEqualTo(format);
        assertThat(image.warning()).isEmpty();
        assertThat(pixels.bitDepth()).isEqualTo(bits);
        assertThat(workshop.difference(pixels, file.getFileName() + "[0]")).isLessThan(tolerance + 0.01);
    }

    @Test
    void plainNetpbmReadsAlikeHoweverAnEditorSavedIt() throws IOException {
        String text = "P2\n# größe\n2 1 # comment\n255\n7 200";
        for (String saved :
                List.of(text, text + "\n", text.replace("\n", "\r\n"), text.replace('\n', '\r'), "\ufeff" + text)) {
            TiledImage image = Opened.image(Bytes.of(saved.getBytes(StandardCharsets.UTF_8)), "pgm");
            assertThat((byte[]) Opened.page(image, 0).channels().get(0).getPixels())
                    .containsExactly(7, 200);
            assertThat(image.warning()).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "BM", "BMW service record, 2019", "P1 is the first priority", "RIFF....WAVEfmt "})
    void filesThatOnlyStartLikeImagesAreNotClaimed(String content) {
        assertThat(new ImageIoDecoder().identify(content.getBytes(StandardCharsets.US_ASCII), "bmp"))
                .isEmpty();
    }
}
