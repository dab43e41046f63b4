package org.vitrine.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vitrine.catalog.api.Catalog;
import org.vitrine.library.api.QueryText;
import org.vitrine.storage.Directories;

class LibraryCommandsTest {
    @TempDir
    Path folder;

    @AfterEach
    void leaveNothing() throws IOException {
        run("library", "remove", "photos");
        Catalog.getDefault().forget(folder.toUri());
    }

    private Run run(String... arguments) {
        return Run.in(folder, arguments);
    }

    @Test
    void aFolderIsAddedSearchedUpdatedAndRemoved() throws IOException {
        Run.picture(folder.resolve("photos/2020-01-01 old.png"), 40, 20);
        Path newer = Run.picture(folder.resolve("photos/2021-01-01 new.png"), 40, 20);
        assertThat(run("library", "add", "photos")).isEqualTo(new Run(0, "", List.of()));
        run("mark", newer.toString(), "--tag", "done");

        assertThat(run("library", "list").lines())
                .containsExactly(folder.resolve("photos").toString());
        assertThat(run("library", "list", "--json").json())
                .containsEntry("/0/pictures", "2")
                .containsEntry("/0/status", "complete");
        assertThat(run("find", "in:photos").lines()).hasSize(2).first().isEqualTo(newer.toString());
        assertThat(run("find", "-tag:done", "in:photos", "--json").json())
                .containsEntry("/0/name", "2020-01-01 old.png")
                .containsEntry("/0/available", "true")
                .containsEntry("/0/taken", "null")
                .containsEntry("/0/latitude", "null")
                .doesNotContainKey("/1/name");
        assertThat(run("search", "old 2020").lines()).isEmpty();

        Files.delete(folder.resolve("photos/2020-01-01 old.png"));
        assertThat(run("find", "old in:photos", "--json").json()).containsEntry("/0/available", "false");
        assertThat(run("library", "update").exit()).isZero();
        assertThat(run("find", "old in:photos").lines()).isEmpty();

        assertThat(run("library", "remove", "photos").exit()).isZero();
        assertThat(run("library", "list").lines()).isEmpty();
        assertThat(newer).exists();
    }

    @Test
    void aSavedSearchOfTheLibraryIsAFolder() throws IOException {
        Run.picture(folder.resolve("photos/wide.png"), 777, 20);
        run("library", "add", "photos");
        Catalog.getDefault()
                .saveSearch("Wide", QueryText.locationOf("width:777").toString());

        assertThat(run("list", "marks:/saved/Wide", "--json").json()).containsEntry("/0/name", "wide.png");

        Catalog.getDefault().saveSearch("Wide", "");
    }

    @Test
    void aRemovedIndexIsMadeAgainBeforeAnAnswer() throws IOException {
        Run.picture(folder.resolve("photos/a.png"), 40, 20);
        run("library", "add", "photos");
        try (Stream<Path> files = Files.list(Directories.current().cache().resolve("library"))) {
            files.forEach(file -> assertThat(file.toFile().delete()).isTrue());
        }

        Run found = run("find", "in:photos");

        assertThat(found.lines()).hasSize(1);
        assertThat(found.errors()).singleElement().asString().contains("being made again");
    }

    @Test
    void badInputsAreNamedAndTheOthersGoOn() throws IOException {
        Run.picture(folder.resolve("photos/a.png"), 40, 20);
        Files.writeString(folder.resolve("photos/bad.png"), "no picture");

        Run added = run("library", "add", "absent", "photos/a.png", "marks:/favourites", "photos");

        assertThat(added.exit()).isEqualTo(1);
        assertThat(added.errors()).hasSize(4).last().asString().contains("bad.png");
        assertThat(run("find", "in:photos").lines()).hasSize(1);
        assertThat(run("library", "remove", "absent").exit()).isEqualTo(1);
        assertThat(Stream.of(
                        run("library"),
                        run("library", "add"),
                        run("library", "add", ""),
                        run("library", "fly"),
                        run("find"),
                        run("find", "a", "--jsn")))
                .extracting(Run::exit)
                .containsOnly(2);
    }
}
