package org.vitrine.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VideoCommandsTest extends MediaFixture {

    private static final String TWO_SECONDS = "-loop 1 -i quarters.png -f lavfi -i sine -t 2 ";

    @ParameterizedTest
    @CsvSource({"a.mp4, MP4", "a.MOV, MOV", "a.mkv, MKV", "a.webm, WebM", "a.avi, AVI", "a.MTS, MTS"})
    void hasAPosterAndADurationInAFolderAndInAZip(String name, String format) throws IOException {
        ffmpeg(TWO_SECONDS + "-pix_fmt yuv420p " + name);
        shell("zip -q a.zip " + name);

        Map<String, String> info = vitrine("info", name, "--json").json();

        assertThat(info)
                .containsEntry("/format", format)
                .containsEntry("/kind", "file")
                .containsEntry("/media", "video");
        assertThat(Double.parseDouble(info.get("/duration"))).isCloseTo(2, within(0.1));
        assertQuarters(render(name), 10);
        assertQuarters(render(folder.resolve("a.zip").toUri() + "#/" + name), 10);
    }

    @Test
    void isListedOnlyOnRequestAndCanBeMarked() throws IOException {
        ffmpeg(TWO_SECONDS + "a.mp4");
        Files.writeString(folder.resolve("b.txt"), "text");

        assertThat(vitrine("list", ".").lines()).containsExactly("quarters.png");
        assertThat(vitrine("list", ".", "--videos").lines()).containsExactly("a.mp4", "quarters.png");
        assertThat(vitrine("list", ".", "--all", "--json").json())
                .containsEntry("/0/media", "video")
                .containsEntry("/1/media", "null")
                .containsEntry("/2/media", "image");
        vitrine("mark", "a.mp4", "--tag", "moving-picture");
        assertThat(vitrine("search", "tag:moving-picture").out()).contains("a.mp4");
        vitrine("catalog", "forget", "a.mp4");
    }

    @Test
    void isUprightInItsShapeWithItsDateAndPosition() throws IOException {
        makePhoneVideo();

        BufferedImage poster = render("a.mov");

        assertThat(List.of(poster.getWidth(), poster.getHeight())).containsExactly(64, 192);
        assertQuarters(poster, 10, 2, 0, 3, 1);
        assertThat(vitrine("info", "a.mov", "--json").json())
                .containsEntry("/taken", "2021-06-05T10:30:00Z")
                .containsEntry("/latitude", "38.71")
                .containsEntry("/longitude", "-9.14");
    }

    @Test
    void anHdrPosterIsToneMapped() throws IOException {
        ffmpeg(
                "-i quarters.png -vf format=gbrpf32le,zscale=pin=bt709:tin=iec61966-2-1:min=gbr:rin=full:npl=203:p=bt2020:t=smpte2084:m=bt2020nc:r=limited,format=yuv420p10le"
                        + " -colorspace bt2020nc -color_primaries bt2020 -color_trc smpte2084 -crf 1 a.mp4");

        assertQuarters(render("a.mp4"), 10);
    }

    @Test
    void isExportedUnchangedOrWithoutItsPosition() throws IOException {
        makePhoneVideo();

        vitrine("export", "a.mov", "--out", "small", "--size", "20");
        vitrine("export", "a.mov", "--out", "bare", "--strip");

        assertThat(folder.resolve("small/a.mov")).hasSameBinaryContentAs(folder.resolve("a.mov"));
        assertThat(shell("exiftool -ee a.mov")).contains("GPS", "2021");
        assertThat(shell("exiftool -ee bare/a.mov")).doesNotContain("GPS", "2021:");
        assertQuarters(render("bare/a.mov"), 10, 2, 0, 3, 1);
        assertThat(shell("ffprobe -v error -show_entries stream=codec_type -of csv bare/a.mov"))
                .contains("audio");
    }

    @Test
    void strippingRefusesAVideoWhosePositionMayStay() throws IOException {
        ffmpeg(TWO_SECONDS + "-c:v mjpeg a.mov");

        Run run = Run.in(folder, "export", "a.mov", "quarters.png", "--out", "bare", "--strip");

        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.errors()).singleElement().asString().contains("a.mov", "position cannot be removed");
        assertThat(folder.resolve("bare").toFile().list()).containsExactly("quarters.png");
    }

    @Test
    void aPlaylistNamedAsAVideoLeadsNowhereAndAnUnfinishedOneSaysSo() throws IOException {
        ffmpeg(TWO_SECONDS + "real.mp4");
        Files.writeString(folder.resolve("list.mp4"), "ffconcat version 1.0\nfile real.mp4\n");
        shell("head -c 3000 real.mp4 > cut.mp4");

        assertThat(Run.in(folder, "render", "list.mp4", "cut.mp4", "--out", ".").errors())
                .satisfiesExactly(
                        first -> assertThat(first).contains("list.mp4", "not an image format"),
                        second -> assertThat(second).contains("cut.mp4", "never finished"));
    }

    /** Pixels twice as wide as high, recorded with the phone on its side. */
    private void makePhoneVideo() throws IOException {
        ffmpeg(
                TWO_SECONDS
                        + "-vf setsar=2 -pix_fmt yuv420p -metadata creation_time=2021-06-05T10:30:00Z -metadata location=+38.7100-009.1400/ a.mov");
        shell("exiftool -q -overwrite_original -Rotation=90 a.mov");
    }
}
