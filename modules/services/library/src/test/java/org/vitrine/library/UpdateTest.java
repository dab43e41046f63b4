package org.vitrine.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vitrine.catalog.api.Catalog;
import org.vitrine.image.provider.api.ImageProvider;
import org.vitrine.image.provider.api.Request;
import org.vitrine.library.api.FolderState;
import org.vitrine.library.api.LibraryFolder;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Sources;

class UpdateTest extends InLibrary {
    @Test
    void newChangedAndRemovedFilesAndFoldersAreFollowed() throws IOException {
        Path kept = photo("a/kept.jpg", "-Make=Canon");
        Path gone = photo("b/c/gone.jpg");
        Path single = photo("a/single.jpg");
        add(photos);
        int id = search("kept").idAt(0);

        exiftool(kept, "-Make=Nikon");
        Files.delete(single);
        Files.delete(gone);
        Files.delete(gone.getParent());
        photo("d/new.jpg");
        update();

        assertThat(find("")).containsExactlyInAnyOrder("kept.jpg", "new.jpg");
        assertThat(find("canon")).isEmpty();
        assertThat(search("nikon").idAt(0)).isEqualTo(id);
    }

    @Test
    void aDateCorrectedInASidecarOrWithTheFilesTimeKeptIsSeen() throws IOException {
        Path shifted = photo("shifted.jpg", "-DateTimeOriginal=2001:01:01 10:00:00");
        photo("beside/b.jpg", "-DateTimeOriginal=2001:01:01 10:00:00");
        add(photos);

        FileTime time = Files.getLastModifiedTime(shifted);
        exiftool(shifted, "-DateTimeOriginal=2011:01:01 10:00:00");
        Files.setLastModifiedTime(shifted, time);
        exiftool(photos.resolve("beside/b.xmp"), "-XMP:DateTimeOriginal=2011:05:05 10:00:00", "-XMP:Subject=late");
        update();

        assertThat(find("taken:2011")).containsExactly("b.jpg", "shifted.jpg");
        assertThat(find("tag:late")).containsExactly("b.jpg");
    }

    @Test
    void oneBadFileIsReportedOnceAndSkippedUntilItIsMended() throws IOException {
        photo("good.jpg");
        Files.writeString(photos.resolve("bad.jpg"), "not a picture");
        add(photos);
        photo("later.jpg");
        update();

        assertThat(find("")).containsExactlyInAnyOrder("good.jpg", "later.jpg");
        assertThat(problems)
                .singleElement()
                .satisfies(problem -> assertThat(problem.input()).endsWith("bad.jpg"));
        assertThat(library.unreadable(10)).isEqualTo(problems);

        photo("bad.jpg");
        update();
        assertThat(find("bad")).hasSize(1);
        assertThat(library.unreadable(10)).isEmpty();
    }

    @Test
    void archivesAreIndexedAndABrokenOneStopsNothing() throws IOException {
        zip(photos.resolve("Comics.zip"), photo("page.jpg", "-Make=Epson"));
        Files.writeString(photos.resolve("broken.zip"), "PK\3\4 and no more");
        add(photos);
        update();
        assertThat(find("comics inner epson in:Comics.zip")).containsExactly("page.jpg");
        assertThat(problems)
                .isNotEmpty()
                .allSatisfy(problem -> assertThat(problem.input()).endsWith("broken.zip"));

        zip(photos.resolve("Comics.zip"), photo("another.jpg"));
        update();
        assertThat(find("")).containsExactly("another.jpg");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anUnpluggedDriveStaysSearchableWithItsThumbnails(boolean leavesMountPoint) throws IOException {
        Path file = photo("trip/a.jpg", "-Make=Canon");
        add(photos);
        ImageProvider.getDefault().load(new Request.Thumbnail(Sources.resolve(file.toUri()), Request.Thumbnail.SMALL));
        Path away = Files.move(photos, scratch.resolve("away"));
        if (leavesMountPoint) {
            Files.createDirectory(photos);
        }
        update();

        Entry found = search("canon").pictures(0, 1).get(0).entry();
        ImageProvider.getDefault().retry(found);
        assertThat(ImageProvider.getDefault()
                        .load(new Request.Thumbnail(found, Request.Thumbnail.SMALL))
                        .pixels()
                        .width())
                .isEqualTo(60);
        assertThat(Catalog.getDefault().missingImages().absentAmong(List.of(found)))
                .containsExactly(found);
        assertThat(library.folders().get(0).status()).isEqualTo(FolderState.Status.OFFLINE);
        assertThat(notices).singleElement().asString().contains("out of reach");

        Files.deleteIfExists(photos);
        Files.move(away, photos);
        Files.delete(file);
        Files.delete(file.getParent());
        update();
        assertThat(find("")).isEmpty();
        assertThat(library.folders().get(0).status()).isEqualTo(FolderState.Status.COMPLETE);
    }

    @Test
    void marksFollowAFileThatWasMovedOutsideVitrine() throws IOException {
        Path file = photo("old/a.jpg");
        add(photos);
        mark(file, marks -> marks.withTag("keeper"));
        assertThat(find("tag:keeper")).containsExactly("a.jpg");

        Files.move(file, Files.createDirectory(photos.resolve("new")).resolve("b.jpg"));
        update();

        assertThat(find("")).containsExactly("b.jpg");
        assertThat(find("tag:keeper")).containsExactly("b.jpg");
    }

    @Test
    void otherProgramsMarksArriveFromWhereverTheyAre() throws IOException {
        photo("xmp.jpg", "-XMP:Subject=left");
        photo("iptc.jpg", "-IPTC:Keywords=left");
        photo("windows.jpg", "-XPKeywords=left");
        photo("stars.jpg", "-EXIF:Rating=3");
        photo("xmp.png", "-XMP:Subject=left");
        photo("takeout.jpg");
        Files.writeString(photos.resolve("takeout.jpg.json"), "{\"title\": \"takeout.jpg\", \"favorited\": true}");
        photo("rated.jpg", "-XMP:Rating=1");
        photo("plain.jpg", "-XMP:Rating=0", "-XMP:CreatorTool=Camera");
        add(photos);

        assertThat(find("tag:left")).hasSize(4);
        assertThat(find("-is:marked")).containsExactly("plain.jpg");
    }

    @Test
    void aCancelledUpdateGoesOnWhereItWas() throws IOException {
        byte[] image = Files.readAllBytes(photo("0.jpg"));
        for (int number = 1; number < 200; number++) {
            Files.write(photos.resolve(number + ".jpg"), image);
        }
        LibraryFolder folder = library.add(Sources.resolve(photos.toUri()));
        library.addListener(Thread.currentThread()::interrupt);
        assertThatIOException().isThrownBy(() -> library.update(folder, this));
        Thread.interrupted();
        reopen();
        assertThat(library.folders().get(0).status()).isEqualTo(FolderState.Status.UNFINISHED);
        assertThat(search("").count()).isBetween(1, 199);

        update();

        assertThat(search("").count()).isEqualTo(200);
    }

    @Test
    void aPartIsUpdatedWithItsNewSubfoldersAlone() throws IOException {
        Path gone = photo("a/gone/x.jpg");
        photo("a/known/y.jpg");
        photo("b/z.jpg");
        LibraryFolder folder = add(photos);
        Files.delete(gone);
        Files.delete(gone.getParent());
        photo("a/fresh/deep/new.jpg");
        photo("a/known/unseen.jpg");

        library.updatePart(folder, photos.resolve("a").toUri(), this);

        assertThat(find("")).containsExactlyInAnyOrder("y.jpg", "z.jpg", "new.jpg");
        assertThat(find("photos a fresh deep")).containsExactly("new.jpg");
    }

    @Test
    void foldersWithinEachOtherHoldEachPictureOnce() throws IOException {
        Path inner = photo("inner/a.jpg").getParent();
        mark(photo("b.jpg"), marks -> marks.withFavourite(true));
        photo("c.jpg");
        add(photos);
        add(inner);
        update();
        assertThat(find("")).hasSize(3);

        assertThat(library.remove(inner.toUri())).isTrue();
        assertThat(find("")).hasSize(3);
        add(inner);
        assertThat(library.remove(photos.toUri())).isTrue();
        assertThat(find("")).containsExactlyInAnyOrder("a.jpg", "b.jpg");
        assertThat(library.remove(photos.toUri())).isFalse();
    }

    @Test
    void aPictureStaysWhenAGalleryThatNamedItLeaves() throws IOException {
        photo("a.jpg");
        Path gallery = Files.writeString(scratch.resolve("best.json"), "[\"photos/a.jpg\"]");
        add(gallery);
        add(photos);
        assertThat(find("")).containsExactly("a.jpg");

        library.remove(gallery.toUri());
        update();

        assertThat(find("")).containsExactly("a.jpg");
    }

    @Test
    void anAddedArchiveThatCannotBeReadIsAFailure() throws IOException {
        add(Files.writeString(photos.resolve("broken.zip"), "PK\3\4 and no more"));

        assertThat(problems)
                .singleElement()
                .satisfies(problem -> assertThat(problem.input()).endsWith("broken.zip"));
    }

    @Test
    void aFolderAddedThroughALinkSharesItsMarks() throws IOException {
        mark(photo("ä b.jpg"), marks -> marks.withRating(5));
        add(Files.createSymbolicLink(scratch.resolve("link"), photos));

        assertThat(find("")).containsExactly("ä b.jpg");
        assertThat(find("rating:5 photos in:../link")).containsExactly("ä b.jpg");
    }

    @ParameterizedTest
    @ValueSource(strings = {"deleted", "overwritten", "cut off", "one byte of a block"})
    void aDamagedIndexIsMadeAgainWithNothingLost(String damage) throws IOException {
        mark(photo("a.jpg", "-Make=Canon", "-ISO=12345"), marks -> marks.withTag("kept"));
        library.setOptions(add(photos).withMayDownload(true));
        assertThat(find("canon tag:kept")).hasSize(1);
        library.close();
        Path file;
        try (Stream<Path> files = Files.list(scratch.resolve("cache/library"))) {
            file = files.filter(one -> one.toString().endsWith(".db"))
                    .findFirst()
                    .orElseThrow();
        }
        byte[] bytes = Files.readAllBytes(file);
        switch (damage) {
            case "deleted" -> Files.delete(file);
            case "overwritten" -> Files.writeString(file, "x".repeat(9000));
            case "cut off" -> Files.write(file, Arrays.copyOf(bytes, bytes.length / 2));
            default ->
                Files.writeString(
                        file,
                        new String(bytes, StandardCharsets.ISO_8859_1).replace("90\0\0", "91\0\0"),
                        StandardCharsets.ISO_8859_1);
        }
        reopen();

        assertThat(find("tag:kept")).hasSize(1);
        assertThat(library.foldersThatAre(FolderState.Status.LOST))
                .singleElement()
                .matches(LibraryFolder::mayDownload);
        update();
        assertThat(find("canon tag:kept iso:12345")).hasSize(1);
    }
}
