package org.vitrine.decoder.vips;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vitrine.image.api.ImageFormat;
import org.vitrine.image.spi.Decoder;
import org.vitrine.image.spi.DecoderUnavailableException;
import org.vitrine.source.api.Bytes;
import org.vitrine.source.api.Entry;

class VipsInstallationTest extends Fixtures {

    @Test
    void whenTurnedOffAFileIsStillKnownAndSaysWhyItCannotOpen() {
        Decoder off = new VipsDecoder(new VipsInstallation(HostSystem.LINUX, Map.of("VITRINE_NATIVE", "off")));
        byte[] header = "\0\0\0\020ftypheic\0\0\0\0".getBytes(StandardCharsets.US_ASCII);
        Entry entry = entry("a", Bytes.of(header));

        assertThatThrownBy(() -> off.open(
                        entry, Bytes.of(header), off.identify(header, "").orElseThrow()))
                .isInstanceOf(DecoderUnavailableException.class)
                .hasMessage("HEIC needs libvips, which is turned off: unset VITRINE_NATIVE");
        assertThat(off.status()).contains("turned off");
    }

    @Test
    void whenAbsentItSaysWhatToInstall() {
        HostSystem other = System.getProperty("os.name").startsWith("Mac") ? HostSystem.WINDOWS : HostSystem.MAC;

        assertThatThrownBy(() -> new VipsInstallation(other, Map.of()).require(VipsLoader.HEIF, VipsFormats.AVIF))
                .isInstanceOf(DecoderUnavailableException.class)
                .hasMessageContainingAll("AVIF needs libvips", "not installed", other.installAdvice());
    }

    @Test
    void theStatusGivesTheVersionAndTheFormats() {
        assertThat(DECODER.status()).matches("version 8\\.\\d+\\.\\d+: JPEG, .*HEIC.*");
    }

    @Test
    void onWindowsAnUnpackedReleaseIsFound() throws IOException {
        Path library =
                Files.createDirectories(folder.resolve("vips-dev-8.16/bin")).resolve("libvips-42.dll");
        Files.createFile(library);

        assertThat(HostSystem.named("Windows 11").candidates(Map.of("ProgramFiles", folder.toString())))
                .containsExactly(library.toString(), "libvips-42.dll");
    }

    @Test
    void onWindowsTheBuildThatReadsHeicComesFirstAndItsFolderIsSearchedForItsModules() throws IOException {
        Path bin = Files.createDirectories(folder.resolve("msys64/ucrt64/bin"));
        Files.createFile(bin.resolve("libvips-42.dll"));
        Files.createFile(
                Files.createDirectories(folder.resolve("vips-dev-8.16/bin")).resolve("libvips-42.dll"));

        List<String> candidates = HostSystem.WINDOWS.candidates(Map.of("SystemDrive", folder.toString()));

        assertThat(candidates).hasSize(3);
        assertThat(HostSystem.WINDOWS.dllFolderFor(candidates.get(0))).contains(bin.toString());
        assertThat(HostSystem.WINDOWS.installAdvice()).contains("MSYS2", "everything but HEIC");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "%PDF-1.7", "<svg/>", "GIF89a", "\0\0\0\020ftypcrx \0\0\0\1", "RIFF....WEBPVP8X....\2"})
    void otherContentIsDeclinedWhateverItsName(String start) {
        assertThat(DECODER.identify(start.getBytes(StandardCharsets.ISO_8859_1), "heic"))
                .isEmpty();
    }

    @Test
    void aLoaderNeverFallsBackOnAnotherFormat() {
        Bytes drawing = Bytes.of(
                "<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'/>".getBytes(StandardCharsets.UTF_8));
        Entry entry = entry("a.svg", drawing);

        for (ImageFormat format : DECODER.formats()) {
            assertThatIOException().as(format.name()).isThrownBy(() -> DECODER.open(entry, drawing, format));
        }
    }
}
