package org.vitrine.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HexFormat;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MoreFormatsTest extends MediaFixture {

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "a.ico; ICO; convert quarters.png '(' +clone -resize 16x16 -negate ')' +swap a.ico",
                "a.tga; TGA; ffmpeg -v error -i quarters.png a.tga",
                "a.exr; OpenEXR; ffmpeg -v error -i quarters.png -vf format=gbrpf32le,zscale=tin=iec61966-2-1:t=linear:pin=bt709:p=bt709:min=gbr a.exr",
                "a.hdr; Radiance HDR; vips sRGB2scRGB quarters.png a.v && vips radsave a.v a.hdr"
            })
    void opensFromAFolderAndFromAZip(String name, String format, String making) throws IOException {
        shell(making + " && zip -q a.zip " + name);

        assertThat(vitrine("list", ".").lines()).contains(name);
        assertThat(vitrine("info", name, "--json").json())
                .containsEntry("/format", format)
                .containsEntry("/width", "96");
        assertQuarters(render(name), 4);
        assertQuarters(render(folder.resolve("a.zip").toUri() + "#/" + name), 4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"rgb24", "rgba", "pal8", "rgba64be"})
    void theFramesOfAnAnimatedPngAreThoseThatFfmpegWrote(String samples) throws IOException {
        ffmpeg(
                "-loop 1 -i quarters.png -vf \"drawbox=x=0:y=0:w=48:h=32:c=white:t=fill:enable='eq(n,1)',split[a][b];[b]trim=end_frame=3,palettegen[p];[a][p]paletteuse\" -frames:v 3 -pix_fmt "
                        + samples + " -f apng a.png");

        assertThat(vitrine("info", "a.png", "--json").json()).containsEntry("/pages", "3");
        BufferedImage second = render("a.png", "--page", "2");
        assertColour(second.getRGB(20, 10), 0xffffffff, 4);
        assertColour(second.getRGB(70, 50), 0xff000000 | QUARTERS.get(3), 4);
        assertQuarters(render("a.png", "--page", "3"), 4);
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 12})
    void losslessJpegSpansItsPrecision(int bits) throws IOException {
        // Two pixels, each predicted from the one before: half the range, and then 127 less. Codes: 0 is 00, 7 bits is
        // 01.
        String hex =
                "ffd8 ffc3000b%02x0001000201011100 ffc40015 00 00020000000000000000000000000000 0007 ffda0008010100010000 101f ffd9";
        Files.write(
                folder.resolve("a.jpg"),
                HexFormat.of().parseHex(hex.formatted(bits).replace(" ", "")));

        assertThat(IntStream.of(render("a.jpg").getRGB(0, 0, 2, 1, null, 0, 2)).map(rgb -> rgb & 0xff))
                .containsExactly(128, bits == 8 ? 1 : 120);
    }

    @Test
    void aHeicWhoseMetadataDescribesTwoPicturesOpens() throws IOException {
        shell("vips copy quarters.png a.heic[Q=95] && exiftool -q -Make=Apple -xmp:Rating=3 a.heic");
        // As iOS 18 writes it. Two references make way for one with two targets and one that means nothing.
        patch("a.heic", "\0\0\0\u000ecdsc..\0\1..\0\0\0\u000ecdsc..\0\1..", both -> {
            String from = both.substring(8, 10);
            String to = both.substring(12, 14);
            return "\0\0\0\u0010cdsc" + from + "\0\2" + to + to + "\0\0\0\u000cnone" + from + "\0\0";
        });

        assertQuarters(render("a.heic"), 8);
    }

    @Test
    void anAvifPastTheUsualLimitOfLibheifOpens() throws IOException {
        ffmpeg("-i quarters.png -vf scale=18000:16:flags=neighbor -pix_fmt yuv444p -cpu-used 8 a.avif");

        assertThat(render("a.avif").getWidth()).isEqualTo(18_000);
    }

    @Test
    void aFailureIsInPlainWordsWithTheLibrarysOwnUnderDetails() throws IOException {
        shell("vips copy quarters.png a.avif");
        patch("a.avif", "ispe", box -> "none");
        patch("a.avif", "av1C", box -> "none");

        assertThat(Run.in(folder, "render", "a.avif", "--out", "b.png").errors())
                .singleElement()
                .asString()
                .matches("vitrine: .*a.avif: libvips cannot read this file\\. .*\\. Details: .+")
                .doesNotContain("damaged");
    }
}
