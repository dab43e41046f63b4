package org.vitrine.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Trashing would reach the real trash from this process, so the files module tests it. */
class FilesCommandTest {
    @TempDir
    Path folder;

    @Test
    void operationsAreUndoneOneByOne() throws IOException {
        Run.picture(folder.resolve("a.png"), 4, 4);

        assertThat(files("mkdir", "x/y").exit()).isZero();
        assertThat(files("copy", "a.png", "x").lines()).containsExactly(folder + "/x/a.png");
        assertThat(files("link", "a.png", "x/y").exit()).isZero();
        assertThat(files("move", "a.png", "x", "--on-conflict", "keep-both").lines())
                .containsExactly(folder + "/x/a (2).png");
        assertThat(files("rename", "x/a.png", "b.png").lines()).containsExactly(folder + "/x/b.png");

        for (int i = 0; i < 5; i++) {
            assertThat(files("undo").errors()).isEmpty();
        }
        assertThat(folder.toFile().list()).containsExactly("a.png");
    }

    @Test
    void eachFailureIsOneLineAndTheOthersGoOn() throws IOException {
        Run.picture(folder.resolve("a.png"), 4, 4);
        Run.picture(folder.resolve("to/a.png"), 8, 8);
        Files.createSymbolicLink(folder.resolve("broken"), Path.of("nowhere"));

        Run run = files("move", "gone.png", "a.png", "broken", "to");

        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.errors())
                .containsExactly(
                        "vitrine: gone.png: no such file or folder",
                        "vitrine: " + folder + "/a.png: \"a.png\" already exists there");
        assertThat(folder.resolve("to/broken")).isSymbolicLink();
    }

    @Test
    void exportChoosesZipByItsName() throws IOException {
        Run.picture(folder.resolve("a.png"), 4, 4);

        assertThat(Run.in(folder, "export", "a.png", "--out", "a.zip").exit()).isZero();

        assertThat(Run.in(folder, "list", "a.zip").out()).contains("a.png");
        assertThat(Run.in(folder, "export", "a.png", "--out", "a.zip").errors())
                .containsExactly("vitrine: a.zip: it already exists");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "files",
                "files copy a",
                "files move a b --on-conflict ask",
                "files rename a",
                "export a",
                "export a --out b --as tar",
                "export a --out b --size 0"
            })
    void wrongUsageExitsWithTwo(String line) {
        assertThat(Run.in(folder, line.split(" ")).exit()).isEqualTo(2);
    }

    private Run files(String... arguments) {
        return Run.in(
                folder, Stream.concat(Stream.of("files"), Stream.of(arguments)).toArray(String[]::new));
    }
}
