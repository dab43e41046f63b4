package org.vitrine.source.archive;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Listing;
import org.vitrine.source.api.Sources;

class LayoutTest {
    @TempDir
    Path folder;

    @Test
    void macLitterIsHiddenAndNeverAnImage() throws IOException {
        Entry zip = Zips.of("1.jpg", "__MACOSX/._1.jpg", "__MACOSX/._2.zip", ".DS_Store")
                .openIn(folder);
        assertThat(Zips.paths(zip)).containsExactly("1.jpg");
        assertThat(Listing.of(zip).hidden(true).recursive(true).toList())
                .extracting(Entry::name)
                .containsExactly("1.jpg", "__MACOSX");
    }

    @Test
    void pagesAndChaptersAreInNaturalOrder() throws IOException {
        List<String> expected = new ArrayList<>(List.of("ch2/", "ch10/"));
        IntStream.rangeClosed(1, 12).forEach(page -> expected.add(page + ".jpg"));
        List<String> shuffled = new ArrayList<>(expected);
        Collections.shuffle(shuffled, new Random(1));
        assertThat(Zips.paths(Zips.of(shuffled.toArray(String[]::new)).openIn(folder)))
                .isEqualTo(expected.stream().map(name -> name.replace("/", "")).toList());
    }

    @Test
    void zippedChaptersOpenAsFolders() throws IOException {
        Entry zip = Zips.of()
                .add("ch1.cbz", Zips.of("1.jpg").bytes())
                .add("ch2.ZIP", Zips.of("2.jpg").stored().bytes())
                .stored()
                .openIn(folder);
        assertThat(Zips.paths(zip)).containsExactly("ch1.cbz", "ch1.cbz/1.jpg", "ch2.ZIP", "ch2.ZIP/2.jpg");
        assertThat(Zips.text(Zips.walk(zip).get(3))).isEqualTo("2.jpg");
    }

    @Test
    void backslashesSeparateAndFoldersAppearOnceHoweverOftenTheyAreStored() throws IOException {
        assertThat(Zips.paths(Zips.of("a\\b\\1.jpg", "a/", "a/", "a/b/2.jpg", "empty/")
                        .openIn(folder)))
                .containsExactly("a", "a/b", "a/b/1.jpg", "a/b/2.jpg", "empty");
    }

    @Test
    void pathsCannotLeaveTheArchive() throws IOException {
        assertThat(Zips.paths(Zips.of("../../up.jpg", "/top/a.jpg", "./here.jpg", "..", "/")
                        .openIn(folder)))
                .containsExactly("top", "top/a.jpg", "here.jpg", "Unnamed", "up.jpg");
    }

    @Test
    void namesakesAreNumberedAndEachReopensItsOwnBytes() throws IOException {
        Entry zip =
                Zips.of("a.jpg", "/a.jpg", "a (2).jpg", "x", "x/b.jpg", "./x").openIn(folder);
        Map<String, String> contents = new HashMap<>();
        for (Entry entry : Zips.walk(zip)) {
            if (!entry.isFolder()) {
                contents.put(entry.name(), Zips.text(Sources.resolve(entry.location())));
            }
        }
        assertThat(contents)
                .isEqualTo(Map.of(
                        "a.jpg",
                        "a.jpg",
                        "a (2).jpg",
                        "a (2).jpg",
                        "a (3).jpg",
                        "/a.jpg",
                        "b.jpg",
                        "x/b.jpg",
                        "x (2)",
                        "x",
                        "x (3)",
                        "./x"));
    }

    @Test
    void anArchiveOpensByItsContentWhateverItsName() throws IOException {
        Path file = Files.write(folder.resolve("book.cbr"), Zips.of("1.jpg").bytes());
        assertThat(Zips.paths(Sources.resolve(file.toUri()))).containsExactly("1.jpg");
    }

    @Test
    void anEmptyArchiveIsAnEmptyFolder() throws IOException {
        assertThat(Zips.walk(Zips.of().openIn(folder))).isEmpty();
    }

    @Test
    void aProgramInFrontAndACommentBehindAreSkipped() throws IOException {
        for (Zips zip : List.of(Zips.of("1.jpg"), Zips.of("1.jpg").zip64())) {
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            file.writeBytes(Zips.sample(1000));
            file.writeBytes(
                    zip.with(out -> out.setComment("PK\5\6" + "\0".repeat(30))).bytes());
            assertThat(Zips.text(Zips.only(Zips.open(folder, file.toByteArray()))))
                    .isEqualTo("1.jpg");
        }
    }

    @Test
    void timesAndLinksComeFromTheArchive() throws Exception {
        Instant time = Instant.parse("2021-03-04T05:06:07Z");
        Files.setLastModifiedTime(Files.createFile(folder.resolve("a.jpg")), FileTime.from(time));
        Files.createSymbolicLink(folder.resolve("b.jpg"), Path.of("a.jpg"));
        List<Entry> entries = Zips.walk(Zips.madeBy(folder, "zip", "-y", "test.zip", "a.jpg", "b.jpg"));
        assertThat(entries.get(0).modified()).contains(time);
        assertThat(entries).extracting(Entry::isLink).containsExactly(false, true);
        assertThat(entries).extracting(Entry::kind).containsExactly(Entry.Kind.IMAGE, Entry.Kind.FILE);

        Files.delete(folder.resolve("test.zip"));
        assertThat(Zips.only(Zips.madeBy(folder, "7z", "a", "test.zip", "a.jpg"))
                        .modified())
                .contains(time);
        Files.delete(folder.resolve("test.zip"));
        assertThat(Zips.only(Zips.madeBy(folder, "zip", "-X", "test.zip", "a.jpg"))
                        .modified()
                        .orElseThrow())
                .isBetween(time.minusSeconds(1), time.plusSeconds(1));
    }
}
