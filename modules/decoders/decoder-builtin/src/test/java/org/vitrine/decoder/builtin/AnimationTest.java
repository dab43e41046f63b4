package org.vitrine.decoder.builtin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HexFormat;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vitrine.image.spi.TiledImage;
import org.vitrine.source.api.Bytes;

class AnimationTest {
    private static final String PATCHES = "-delay 7 -size 40x30 -page 40x30+0+0 xc:red -size 10x10"
            + " -dispose Previous -page +5+5 xc:blue -dispose Background -page +20+10 xc:lime"
            + " -dispose None -delay 0 -page +0+20 xc:yellow -page +35+25 xc:white";

    private Workshop workshop;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        workshop = new Workshop(folder);
    }

    @Test
    void gifPagesAreFinishedFramesInAnyOrder() throws IOException {
        TiledImage image = Opened.image(workshop.convert(PATCHES, "a.gif"));
        workshop.run("convert a.gif -background none -coalesce frame%d.png");

        assertThat(image.pages()).isEqualTo(5);
        for (int page : new int[] {0, 1, 2, 3, 4, 1, 1, 4, 0, 3}) {
            assertThat(workshop.difference(Opened.page(image, page), "frame" + page + ".png"))
                    .as("page %d", page)
                    .isZero();
        }
    }

    @Test
    void webpPagesAreFinishedFramesInAnyOrder() throws IOException {
        workshop.convert(PATCHES, "a.gif");
        workshop.run("vips copy a.gif[n=-1] a.webp[lossless]");
        workshop.run("vips copy a.webp[n=-1] frames.png");
        workshop.run("convert frames.png -crop 40x30 +repage frame%d.png");
        TiledImage image = Opened.image(workshop.folder().resolve("a.webp"));

        assertThat(image.info(1).frameDelay()).contains(Duration.ofMillis(70));
        for (int page : new int[] {0, 1, 2, 3, 4, 2}) {
            assertThat(workshop.difference(Opened.page(image, page), "frame" + page + ".png"))
                    .as("page %d", page)
                    .isZero();
        }
    }

    @Test
    void aFrameWithNoDelayShowsAsLongAsInABrowser() throws IOException {
        TiledImage image = Opened.image(workshop.convert(PATCHES, "a.gif"));

        assertThat(image.info(0).frameDelay()).contains(Duration.ofMillis(70));
        assertThat(image.info(3).frameDelay()).contains(Duration.ofMillis(100));
    }

    @Test
    void framesPastTheLimitAreLeftOutWithAWarning() throws IOException {
        String screen = "47494638396101000100800000000000ffffff";
        String frame = "2c0000000001000100000202440100";
        TiledImage image = Opened.image(Bytes.of(HexFormat.of().parseHex(screen + frame.repeat(100_001))), "gif");

        assertThat(image.pages()).isEqualTo(100_000);
        assertThat(image.warning().orElseThrow()).contains("limit");
    }

    @Test
    void aSingleFrameIsNoAnimation() throws IOException {
        assertThat(Opened.image(workshop.scene("-delay 5", "a.gif")).info(0).frameDelay())
                .isEmpty();
    }

    @Test
    void theNextFrameIsDecodedWithoutThoseBeforeIt() throws IOException {
        WatchedBytes bytes = new WatchedBytes(workshop.convert(PATCHES, "a.gif"));
        TiledImage image = Opened.image(bytes, "gif");
        bytes.forget();
        Opened.page(image, 3);
        int forFourFrames = bytes.reads();

        bytes.forget();
        Opened.page(image, 4);

        assertThat(bytes.reads()).isBetween(1, forFourFrames / 3);
    }
}
