package org.vitrine.decoder.ffmpeg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vitrine.image.api.ImageFormat;
import org.vitrine.image.spi.DecoderUnavailableException;
import org.vitrine.processes.InstalledPrograms;
import org.vitrine.source.api.Bytes;
import org.vitrine.source.api.Entry;
import org.vitrine.video.Ffmpeg;

class FfmpegDecoderTest {

    private final FfmpegDecoder withoutFfmpeg = new FfmpegDecoder(new Ffmpeg(new InstalledPrograms(List.of())));

    @Test
    void withoutFfmpegAVideoIsStillKnownAndSaysWhatToInstall() {
        byte[] header = headerOfBrand("mp42");
        Entry file = Entry.builder(URI.create("memory:/a.mp4"), "a.mp4")
                .content(InputStream::nullInputStream)
                .build();
        ImageFormat format = withoutFfmpeg.identify(header, "").orElseThrow();

        assertThat(format.contentType()).isEqualTo("video/mp4");
        assertThatThrownBy(() -> withoutFfmpeg.open(file, Bytes.of(header), format))
                .isInstanceOf(DecoderUnavailableException.class)
                .hasMessageContaining("install the package ffmpeg");
        assertThat(withoutFfmpeg.status()).contains("not installed");
    }

    @ParameterizedTest
    @ValueSource(strings = {"heic", "avif", "mif1", "crx ", "M4A "})
    void otherFilesOfBoxesAreNoVideos(String brand) {
        assertThat(withoutFfmpeg.identify(headerOfBrand(brand), "")).isEmpty();
    }

    private static byte[] headerOfBrand(String brand) {
        return ("\0\0\0\u0018ftyp" + brand + "\0\0\0\0isommp42").getBytes(StandardCharsets.ISO_8859_1);
    }
}
