package org.vitrine.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vitrine.files.Sandbox.SKIPPING;
import static org.vitrine.files.Sandbox.assertComplete;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real processes, killed with SIGKILL or run out of room. */
class CrashTest extends InSandbox {
    private static final int KILLED = 128 + 9;

    @Test
    void liveProcessIsLeftAloneAndDeadOneIsTidiedUp() throws Exception {
        box.create("a.jpg", "c.jpg");
        Files.write(box.near.resolve("b.jpg"), new byte[1 << 20]);
        List<String> before = box.tree();
        Process other = start("stall in move", 1);
        try {
            assertThat(files.recover()).isEmpty();
            assertThat(Sandbox.tree(box.far)).anyMatch(line -> line.contains(".part="));
            assertComplete(files.trash(box.all("c.jpg"), SKIPPING));
            box.undo();
            assertThat(files.lastOperation()).isEmpty();
        } finally {
            kill(other);
        }

        assertThat(files.recover()).singleElement().asString().startsWith("Move 2 items was interrupted");
        assertThat(files.recover()).isEmpty();
        assertThat(Sandbox.tree(box.far)).containsExactly("a.jpg=a.jpg");
        box.undo();
        assertThat(box.tree()).isEqualTo(before);
    }

    @Test
    void swapThatWasKilledHalfwayIsTakenBack() throws Exception {
        box.create("a.jpg", "b.jpg");
        kill(start("stall in swap", 1));
        assertThat(box.tree()).contains("b.jpg=a.jpg");

        assertThat(files.recover()).singleElement().asString().contains("where they were");
        assertThat(box.tree()).containsExactly("a.jpg=a.jpg", "b.jpg=b.jpg");
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void killAtSeededPointLosesNoFileAndNoMark(long seed) throws Exception {
        Random random = new Random(seed);
        RandomOperations operations = new RandomOperations(box, random);
        operations.populate(100_000);
        List<String> before = operations.state();
        Set<String> contents = contents();

        Process other = start(Long.toString(seed), 2 + random.nextInt(8));
        LockSupport.parkNanos(random.nextInt(20_000_000));
        kill(other);

        assertThat(contents()).containsAll(contents);
        assertThat(files.recover()).allMatch(sentence -> sentence.contains("has been tidied up"));
        operations.undoAll();
        assertThat(operations.state()).containsExactlyElementsOf(before);
    }

    @Test
    void fullDiskLeavesTheOriginalAndNoPart() throws Exception {
        box.create("small.jpg");
        Files.write(box.near.resolve("big.jpg"), new byte[24 << 20]);
        // A small disk that only the child sees. Where users may not mount one, a limit on file size fails the same
        // write.
        String script = """
                if unshare -rm mount -t tmpfs tmpfs "$0"; then
                  exec unshare -rm sh -c 'mount -t tmpfs -o size=1m tmpfs "$0" && exec "$@"' "$0" "$@"
                fi
                ulimit -f 16384 && exec "$@"
                """;
        List<String> command = new ArrayList<>(List.of("sh", "-c", script, box.far.toString()));
        command.addAll(OtherProcess.command(box, "fill disk"));

        Process other = OtherProcess.builder(box, command).start();

        assertThat(other.inputReader(StandardCharsets.UTF_8).lines())
                .satisfiesExactly(
                        line -> assertThat(line).matches(".*big.jpg: (No space left on device|File too large)"),
                        line -> assertThat(line).isEqualTo("[small.jpg=small.jpg]"));
        assertThat(other.waitFor()).isZero();
        assertThat(box.near.resolve("big.jpg")).hasSize(24 << 20);
    }

    private Process start(String task, int linesToAwait) throws IOException {
        Process other =
                OtherProcess.builder(box, OtherProcess.command(box, task)).start();
        for (int i = 0; i < linesToAwait; i++) {
            assertThat(other.inputReader(StandardCharsets.UTF_8).readLine()).isNotNull();
        }
        return other;
    }

    private static void kill(Process process) throws InterruptedException {
        assertThat(process.destroyForcibly().waitFor()).isEqualTo(KILLED);
    }

    /** Of the files under a name of their own, trashed ones included. */
    private Set<String> contents() throws IOException {
        List<String> lines = new ArrayList<>(Sandbox.tree(box.farBase));
        lines.addAll(box.tree());
        lines.addAll(Sandbox.tree(Files.createDirectories(box.dataHome)));
        return lines.stream()
                .filter(line -> line.contains("#") && !line.contains(".vitrine-"))
                .map(line -> line.substring(line.lastIndexOf('=')))
                .collect(Collectors.toSet());
    }
}
