package org.vitrine.decoder.vips;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vitrine.image.spi.Decoder;
import org.vitrine.image.spi.TiledImage;
import org.vitrine.processes.CodecFaults;
import org.vitrine.processes.ProcessLimits;
import org.vitrine.source.api.Bytes;
import org.vitrine.source.api.Entry;

/** Real helpers are killed and stopped while they decode. */
class HelperTest extends Fixtures {

    private static final Duration LONG = Duration.ofMinutes(2);
    private static final ProcessLimits IMPATIENT = new ProcessLimits(Duration.ofSeconds(3), LONG, 1L << 32);

    private Set<ProcessHandle> earlier;
    private CodecFaults faults;
    private Decoder decoder;

    @BeforeEach
    void makePictures() throws IOException {
        quarters(1200, 900);
        run("vips copy quarters.png a.webp");
        run("vips copy quarters.png b.webp");
        earlier = ProcessHandle.current().children().collect(Collectors.toSet());
        restart(IMPATIENT, LONG);
    }

    @AfterEach
    void endHelpers() {
        helpers().forEach(ProcessHandle::destroyForcibly);
    }

    @ParameterizedTest
    @CsvSource({
        "KILL, crashed on this file",
        "SEGV, crashed on this file",
        "ABRT, crashed on this file",
        "STOP, stopped answering"
    })
    void aHelperThatFailsInMidDecodeCostsThatFileAloneUntilItChanges(String signal, String cause) throws IOException {
        TiledImage other = openFile("b.webp");
        TiledImage victim = openFile("a.webp");

        assertThatIOException()
                .isThrownBy(() -> victim.scan(0, rows -> signalHelpers(signal)))
                .withMessageStartingWith("libvips " + cause);

        assertThat(corners(whole(other))).containsExactly(RED, GREEN, BLUE, WHITE);
        restart(IMPATIENT, LONG);
        assertThatIOException().isThrownBy(() -> openFile("a.webp")).withMessageContaining(cause);
        run("vips rot quarters.png a.webp d180");
        assertThat(corners(whole(openFile("a.webp")))).containsExactly(WHITE, BLUE, GREEN, RED);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("quarters.png", "a.webp", "b.webp", "faults");
    }

    @Test
    void aHelperThatIsToldToEndLeavesNoBlameOnItsFile() throws IOException {
        TiledImage image = openFile("a.webp");

        assertThatIOException()
                .isThrownBy(() -> image.scan(
                        0,
                        rows -> helpers().forEach(helper -> {
                            helper.destroy();
                            helper.onExit().join();
                        })));

        assertThat(corners(whole(openFile("a.webp")))).containsExactly(RED, GREEN, BLUE, WHITE);
    }

    @Test
    void aFileThatPassesTheMemoryLimitIsTriedAgainWhenTheUserAsks() throws IOException {
        restart(new ProcessLimits(LONG, LONG, 1 << 20), LONG);
        assertThatIOException().isThrownBy(() -> whole(openFile("a.webp"))).withMessageContaining("limit of memory");

        restart(IMPATIENT, LONG);
        assertThatIOException().isThrownBy(() -> openFile("a.webp")).withMessageContaining("limit of memory");
        faults.pardon(entryOf("a.webp"));
        assertThat(corners(whole(openFile("a.webp")))).containsExactly(RED, GREEN, BLUE, WHITE);
    }

    @Test
    void cancellingKeepsTheHelperAndBlamesNoFile() throws IOException {
        TiledImage image = openFile("a.webp");
        List<ProcessHandle> before = helpers();

        assertThatThrownBy(() -> image.scan(0, rows -> Thread.currentThread().interrupt()))
                .isInstanceOf(InterruptedIOException.class);

        assertThat(Thread.interrupted()).isTrue();
        assertThat(corners(whole(image))).containsExactly(RED, GREEN, BLUE, WHITE);
        assertThat(helpers()).hasSize(1).isEqualTo(before);
    }

    @Test
    void anIdleHelperEndsAndTheImageGoesOnInAnother() throws IOException {
        restart(IMPATIENT, Duration.ofMillis(200));
        TiledImage image = openFile("a.webp");

        helpers().forEach(helper -> helper.onExit().join());

        assertThat(corners(whole(image))).containsExactly(RED, GREEN, BLUE, WHITE);
    }

    @Test
    void aHelperEndsWithItsInput() throws IOException {
        Process orphan = new ProcessBuilder(VipsHelper.command()).start();

        orphan.getOutputStream().close();

        assertThat(orphan.onExit().join().exitValue()).isZero();
    }

    @Test
    void aPngThatWasInHandWhenAProcessDiedGoesToAHelper() throws IOException {
        run("cp quarters.png other.png");
        assertThat(corners(whole(openFile("quarters.png")))).containsExactly(RED, GREEN, BLUE, WHITE);
        assertThat(helpers()).isEmpty();

        Process crash = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Crash.class.getName(),
                        folder.toString())
                .redirectErrorStream(true)
                .start();
        String output = new String(crash.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(crash.onExit().join().exitValue()).as(output).isEqualTo(Crash.STATUS);
        restart(IMPATIENT, LONG);

        assertThat(corners(whole(openFile("other.png")))).containsExactly(RED, GREEN, BLUE, WHITE);
        assertThat(helpers()).isEmpty();
        assertThat(corners(whole(openFile("quarters.png")))).containsExactly(RED, GREEN, BLUE, WHITE);
        assertThat(helpers()).hasSize(1);
    }

    /** Decodes one file to its end, and dies in the middle of the next. */
    static final class Crash {
        static final int STATUS = 42;

        public static void main(String[] arguments) throws IOException {
            HelperTest test = new HelperTest();
            test.folder = Path.of(arguments[0]);
            test.restart(IMPATIENT, LONG);
            test.openFile("other.png").scan(0, rows -> {});
            test.openFile("quarters.png").scan(0, rows -> Runtime.getRuntime().halt(STATUS));
        }
    }

    private void restart(ProcessLimits limits, Duration idleLife) {
        faults = new CodecFaults(folder.resolve("faults"));
        decoder = new VipsDecoder(new VipsInstallation(HostSystem.LINUX, Map.of()), limits, idleLife, faults);
    }

    private TiledImage openFile(String name) throws IOException {
        byte[] content = content(name);
        return decoder.open(
                entryOf(name), Bytes.of(content), decoder.identify(content, "").orElseThrow());
    }

    private Entry entryOf(String name) throws IOException {
        Path file = folder.resolve(name);
        return Entry.builder(file.toUri(), name)
                .size(Files.size(file))
                .modified(Files.getLastModifiedTime(file).toInstant())
                .content(() -> Files.newInputStream(file))
                .build();
    }

    private List<ProcessHandle> helpers() {
        return ProcessHandle.current()
                .children()
                .filter(child -> !earlier.contains(child))
                .toList();
    }

    private void signalHelpers(String signal) throws IOException {
        for (ProcessHandle helper : helpers()) {
            new ProcessBuilder("sh", "-c", "kill -" + signal + " " + helper.pid())
                    .start()
                    .onExit()
                    .join();
        }
    }
}
