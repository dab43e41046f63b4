package org.vitrine.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vitrine.catalog.api.Catalog;

class MissingCommandsTest {
    @TempDir
    Path folder;

    // The catalog outlasts a run, so each test searches for a tag of its own.
    private final String tag = UUID.randomUUID().toString();

    @AfterEach
    void forgetThem() throws IOException {
        Catalog.getDefault().missingImages().forget(folder.toUri());
    }

    @Test
    void aRenamedFolderIsFlaggedAndAPlainListingRelinksIt() throws IOException {
        Run.picture(folder.resolve("old/a.png"), 40, 20);
        run("mark", "old/a.png", "--tag", tag);
        assertThat(search().json()).containsEntry("/0/available", "true");
        Files.move(folder.resolve("old"), folder.resolve("new"));

        assertThat(search().json()).containsEntry("/0/available", "false");
        assertThat(run("search", "tag:" + tag).errors())
                .singleElement()
                .asString()
                .contains("old/a.png", "missing");
        assertThat(run("catalog", "missing").lines())
                .contains(folder.resolve("old/a.png").toString());

        run("list", "new");

        assertThat(search().json())
                .containsEntry("/0/available", "true")
                .containsEntry("/0/location", folder.toUri() + "new/a.png");
    }

    @Test
    void allOfALargeMarkFollowACopyWhoseOriginalIsRemoved() throws Exception {
        List<String> mark = new ArrayList<>(List.of("mark", "--tag", tag));
        for (int i = 0; i < 40; i++) {
            mark.add(
                    Run.picture(folder.resolve("old/" + i + ".png"), 40 + i, 20).toString());
        }
        run(mark.toArray(String[]::new));
        shell("cp -r old new && rm -r old");

        run("list", "new");

        assertThat(run("search", "tag:" + tag).lines()).hasSize(40).allMatch(line -> line.contains("/new/"));
    }

    @Test
    void theDateTakenTellsAHeavyEditFromAStrangerThatLooksAlike() throws Exception {
        shell(
                "convert -size 64x48 gradient:red-blue a.jpg && exiftool -q -overwrite_original '-DateTimeOriginal=2024:03:01 10:00:00' a.jpg");
        run("mark", "a.jpg", "--rating", "4");

        shell("exiftool -q -overwrite_original '-DateTimeOriginal=2023:03:01 10:00:07' a.jpg");
        assertThat(ratingOf("a.jpg")).as("a corrected date").isEqualTo("4");
        run("mark", "a.jpg", "--tag", tag);

        shell("mogrify -crop 20x20+0+0 -negate a.jpg");
        assertThat(ratingOf("a.jpg")).as("a heavy edit").isEqualTo("4");
        run("mark", "a.jpg", "--favourite");

        shell(
                "mogrify -resize 200% a.jpg && exiftool -q -overwrite_original '-DateTimeOriginal=2025:07:09 08:30:11' a.jpg");
        assertThat(ratingOf("a.jpg")).as("another day's photo").isEqualTo("0");
    }

    @Test
    void relinkAndForget() throws Exception {
        Run.picture(folder.resolve("old/a.png"), 40, 20);
        shell("cp -r old new");
        run("mark", "old/a.png", "new/a.png", "--tag", tag);
        shell("rm -r old");

        assertThat(run("catalog", "relink", "old", "nowhere").exit()).isOne();
        assertThat(run("catalog", "relink", "old").exit()).isEqualTo(2);
        assertThat(run("catalog", "forget", "").exit()).isEqualTo(2);
        assertThat(run("catalog", "relink", "old", "new").lines()).containsExactly("Relinked the marks of 1 image.");
        assertThat(run("search", "tag:" + tag).lines())
                .containsExactly(folder.resolve("new/a.png").toString());

        shell("rm -r new");
        assertThat(run("catalog", "missing", "--json").json()).containsValue(folder.toUri() + "new/a.png");
        assertThat(run("catalog", "forget", "new").lines()).containsExactly("Forgot the marks of 1 image.");
        assertThat(run("search", "tag:" + tag).lines()).isEmpty();
    }

    private String ratingOf(String image) throws IOException {
        return run("info", image, "--json").json().get("/rating");
    }

    private Run search() {
        return run("search", "tag:" + tag, "--json");
    }

    private Run run(String... arguments) {
        return Run.in(folder, arguments);
    }

    private void shell(String line) throws IOException, InterruptedException {
        assertThat(new ProcessBuilder("sh", "-c", line)
                        .directory(folder.toFile())
                        .start()
                        .waitFor())
                .as(line)
                .isZero();
    }
}
