package org.vitrine.containers.chunks;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vitrine.image.api.Size;
import org.vitrine.source.api.Bytes;

class StatedSizeTest {
    @TempDir
    Path folder;

    @Test
    void aMovieIsAsWideAsItPlaysAlsoWhenItsSoundComesFirst() throws Exception {
        make("ffmpeg -v error -f lavfi -i sine -f lavfi -i color=size=64x48 -map 0 -map 1 -t 0.2 a.mp4"
                + " && cp a.mp4 b.mp4 && exiftool -q -Rotation=90 b.mp4");

        try (Bytes level = Bytes.of(folder.resolve("a.mp4"));
                Bytes turned = Bytes.of(folder.resolve("b.mp4"))) {
            assertThat(StatedSize.ofMovie(level)).contains(new Size(64, 48));
            assertThat(StatedSize.ofMovie(turned)).contains(new Size(48, 64));
            assertThat(StatedSize.ofPicture(level)).isEmpty();
        }
    }

    @Test
    void anAvifStatesItsSizeAndAJpegIsLeftToItsDecoder() throws Exception {
        make("vips black a.avif 128 64 --bands 3 && vips black a.jpg 128 64");

        try (Bytes avif = Bytes.of(folder.resolve("a.avif"));
                Bytes jpeg = Bytes.of(folder.resolve("a.jpg"))) {
            assertThat(StatedSize.ofPicture(avif)).contains(new Size(128, 64));
            assertThat(StatedSize.ofPicture(jpeg)).isEmpty();
            assertThat(StatedSize.ofMovie(jpeg)).isEmpty();
        }
    }

    private void make(String line) throws Exception {
        Process tools = new ProcessBuilder("sh", "-c", line)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String said = new String(tools.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(tools.waitFor()).as(said).isZero();
    }
}
