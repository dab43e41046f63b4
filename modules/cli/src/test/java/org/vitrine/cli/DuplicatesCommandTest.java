package org.vitrine.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DuplicatesCommandTest {
    @TempDir
    Path folder;

    @BeforeEach
    void makeAnOriginalATwinAndASmallCopy() throws IOException {
        Files.copy(Run.picture(folder.resolve("a/one.png"), 400, 200), folder.resolve("twin.png"));
        Run.picture(folder.resolve("a/small.png"), 100, 50);
    }

    @Test
    void printsEachGroupAsAParagraph() throws IOException {
        Files.copy(folder.resolve("a/small.png"), folder.resolve("a/tiny.png"));
        Run run = Run.in(folder, "duplicates", "a", "twin.png");
        assertThat(run.exit()).isZero();
        assertThat(run.lines())
                .containsExactly(path("a/one.png"), path("twin.png"), "", path("a/small.png"), path("a/tiny.png"));
    }

    @Test
    void similarCopiesComeAsJsonWithTheLargestFirst() throws IOException {
        assertThat(Run.in(folder, "duplicates", ".", "--similar", "--json").json())
                .containsEntry("/0/0/name", "one.png")
                .containsEntry("/0/1/name", "twin.png")
                .containsEntry("/0/2/name", "small.png")
                .containsEntry("/0/2/kind", "image")
                .doesNotContainKey("/1");
    }

    @Test
    void noDuplicatesIsAnEmptyArray() {
        Run run = Run.in(folder, "duplicates", "a", "a", "--json");
        assertThat(run.exit()).isZero();
        assertThat(run.lines()).containsExactly("[]");
    }

    @Test
    void aMissingLocationFailsAndTheOthersAreSearched() {
        Run run = Run.in(folder, "duplicates", "nowhere", ".");
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.errors()).containsExactly("vitrine: nowhere: no such file or folder");
        assertThat(run.lines()).hasSize(2);
    }

    private String path(String name) {
        return folder.resolve(name).toString();
    }
}
