package org.vitrine.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UsageTest {
    @TempDir
    Path folder;

    @Test
    void helpCoversTheWindowAndEveryCommand() {
        Run run = Run.in(folder, "--help");

        assertThat(run.exit()).isZero();
        assertThat(run.out())
                .contains("vitrine [--fullscreen] [LOCATION...]", "  list ", "  info ", "  render ", "  thumbnails ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"list", "info", "render", "thumbnails"})
    void eachCommandHasHelpOfItsOwn(String command) {
        Run run = Run.in(folder, command, "--help");

        assertThat(run.exit()).isZero();
        assertThat(run.out()).startsWith("Usage: vitrine " + command).doesNotContain("null", "bundle:");
    }

    @Test
    void printsTheModulesVersion() {
        assertThat(Run.in(folder, "--version").out()).matches("Vitrine \\d+(\\.\\d+)+\\R");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--nonsense|--nonsense",
                "list|LOCATION",
                "list . --sort colour|dimensions",
                "render a.png|--out",
                "render a.png --out b.png --size 0|--size",
                "render a.png --out b.png --page 0|--page",
                "render a.png --out b.png --region 1,2,3|X,Y,W,H",
                "render a.png --out b.png --region 0,0,0,x|X,Y,W,H",
                "render a.png --out b.gif|.gif",
                "render a.png b.png --out c.png|existing folder"
            })
    void wrongUsageExitsWithTwoAndSaysWhy(String arguments, String hint) {
        Run run = Run.in(folder, arguments.split(" "));

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.errors().get(0)).contains(hint);
    }

    @Test
    void aNameWithAnAtSignIsAName() throws IOException {
        Path arguments = Files.writeString(folder.resolve("arguments"), "--help");

        assertThat(Run.in(folder, "info", "@" + arguments).errors())
                .containsExactly("vitrine: @" + arguments + ": no such file or folder");
    }

    @Test
    void outputThatCannotBeWrittenIsAFailure() {
        OutputStream full = new OutputStream() {
            @Override
            public void write(int unit) throws IOException {
                throw new IOException("No space left on device");
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();

        assertThat(Main.run(new Terminal(folder, full, err), "--version")).isEqualTo(1);
        assertThat(err.toString(StandardCharsets.UTF_8)).contains("standard output: No space left");
    }
}
