package org.vitrine.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadingCommandsTest {
    @TempDir
    Path folder;

    @BeforeEach
    void fillFolder() throws IOException {
        Run.picture(folder.resolve("10.png"), 4, 4);
        Run.picture(folder.resolve("2.png"), 30, 20);
        Run.picture(folder.resolve("été/inner.png"), 8, 8);
        Run.picture(folder.resolve(".hidden.png"), 8, 8);
        Files.writeString(folder.resolve("notes.txt"), "words");
    }

    @ParameterizedTest
    @CsvSource({
        "list ., été/ 2.png 10.png",
        "list . --reverse, été/ 10.png 2.png",
        "list . --sort dimensions, été/ 10.png 2.png",
        "list . --recursive, été/ été/inner.png 2.png 10.png",
        "list . --all, été/ 2.png 10.png notes.txt",
        "list . --hidden --sort dimensions, été/ 10.png .hidden.png 2.png",
        "list 2.png, 2.png"
    })
    void listsFoldersFirstInTheOrderAsked(String arguments, String names) {
        assertThat(Run.in(folder, arguments.split(" ")).lines()).containsExactly(names.split(" "));
    }

    @Test
    void aGalleryKeepsItsOrderUnlessSortedEvenInsideAnotherGallery() throws IOException {
        Files.writeString(folder.resolve("été/gallery.json"), "[\"z.png\", \"a.png\"]");

        assertThat(Run.in(folder, "list", "été/gallery.json").lines()).containsExactly("z.png", "a.png");
        assertThat(Run.in(folder, "list", "été/gallery.json", "--sort", "name").lines())
                .containsExactly("a.png", "z.png");
        Files.writeString(folder.resolve("outer.json"), "[\"été/\"]");
        assertThat(Run.in(folder, "list", "outer.json", "--recursive").lines())
                .map(line -> Path.of(line).getFileName().toString())
                .containsExactly("été", "gallery.json", "z.png", "a.png", "inner.png");
    }

    @Test
    void aPrintedLocationOpensAgainFromInsideAZip() throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("a.zip")))) {
            zip.putNextEntry(new ZipEntry("page #1.png"));
            Files.copy(folder.resolve("2.png"), zip);
        }
        Map<String, String> listed = Run.in(folder, "list", "a.zip", "--json").json();

        assertThat(listed).containsEntry("/0/kind", "image").containsEntry("/0/name", "page #1.png");
        assertThat(Run.in(folder, "info", listed.get("/0/location"), "--json").json())
                .containsEntry("/width", "30");
    }

    @Test
    void infoPrintsEveryFieldOfTheContract() throws IOException {
        Path image = folder.resolve("2.png");
        Files.setLastModifiedTime(image, FileTime.from(Instant.parse("2026-01-31T12:00:00.5Z")));

        assertThat(Run.in(folder, "info", "2.png", "--json").json())
                .containsAllEntriesOf(Map.of(
                        "/size", Long.toString(Files.size(image)),
                        "/modified", "2026-01-31T12:00:00Z",
                        "/height", "20",
                        "/format", "PNG",
                        "/pages", "1",
                        "/favourite", "false",
                        "/rating", "0",
                        "/label", "null",
                        "/tags", "]",
                        "/metadata", "}"))
                .containsKeys("/created", "/note", "/regions");
        assertThat(Run.in(folder, "info", "2.png").lines()).contains("Dimensions: 30 x 20");
    }

    @Test
    void infoTellsWhenAndWhereAPhotoWasTaken() throws IOException {
        assertThat(Run.in(folder, "info", "2.png", "--json").json())
                .containsAllEntriesOf(Map.of("/taken", "null", "/latitude", "null", "/longitude", "null"));
        Files.writeString(folder.resolve("2.png.json"), """
                {"photoTakenTime": {"timestamp": "1262340000"}, "geoData": {"latitude": 38.75, "longitude": -9.125}}""");

        assertThat(Run.in(folder, "info", "2.png", "--json").json())
                .containsAllEntriesOf(
                        Map.of("/taken", "2010-01-01T10:00:00Z", "/latitude", "38.75", "/longitude", "-9.125"));
    }

    @Test
    void aNameStaysOnOneLine() throws IOException {
        Run.picture(folder.resolve("odd/a\nb\u001b.png"), 2, 2);

        assertThat(Run.in(folder, "list", "odd").lines()).containsExactly("a?b?.png");
        assertThat(Run.in(folder, "list", "odd", "--json").json()).containsEntry("/0/name", "a\nb\u001b.png");
    }

    @Test
    void thumbnailsGoOnPastABrokenFile() throws IOException {
        Path broken = Files.createFile(folder.resolve("1.png"));

        Run run = Run.in(folder, "thumbnails", ".", "--recursive");

        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.errors()).containsExactly("vitrine: " + broken + ": the file is empty");
        assertThat(run.lines()).containsExactly("3 thumbnails ready");
    }
}
