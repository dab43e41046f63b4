package org.vitrine.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vitrine.files.Sandbox.SKIPPING;
import static org.vitrine.files.Sandbox.answering;
import static org.vitrine.files.Sandbox.assertComplete;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vitrine.files.api.Protection;
import org.vitrine.files.api.Renaming;
import org.vitrine.files.api.Result;
import org.vitrine.files.api.Supervisor.OnConflict;
import org.vitrine.files.disk.DiskWrites;
import org.vitrine.source.api.Entry;

/** All that belongs to an image goes with it, or nothing does. */
class CompanionFilesTest extends InSandbox {
    private static final String[] LIVE_PHOTO = {"a.AAE", "a.HEIC", "a.HEIC.json", "a.MOV", "a.MOV.json", "a.xmp"};

    @Test
    void aLivePhotoIsMovedCopiedAndTrashedWholeAndComesBack() throws IOException {
        box.create(LIVE_PHOTO);
        List<String> whole = box.tree();

        assertComplete(files.move(box.all("a.HEIC"), box.at(box.far), SKIPPING));
        assertThat(List.of(box.tree(), Sandbox.tree(box.far))).containsExactly(List.of(), whole);
        box.undo();
        assertComplete(files.copy(box.all("a.MOV", "a.HEIC"), box.at(box.far), SKIPPING));
        assertThat(List.of(box.tree(), Sandbox.tree(box.far))).containsExactly(whole, whole);
        box.undo();
        assertComplete(files.trash(box.all("a.HEIC"), SKIPPING));
        assertThat(box.tree()).isEmpty();
        box.undo();
        assertThat(List.of(box.tree(), Sandbox.tree(box.far))).containsExactly(whole, List.of());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void allTakeTheNewName(boolean batch) throws IOException {
        box.create(LIVE_PHOTO);
        Entry photo = box.at("a.HEIC");

        assertComplete(
                batch
                        ? files.rename(List.of(new Renaming(photo, "b.HEIC")), SKIPPING)
                        : files.rename(photo, "b.HEIC", SKIPPING));

        assertThat(box.tree())
                .containsExactlyElementsOf(List.of(LIVE_PHOTO).stream()
                        .map(name -> "b" + name.substring(1) + "=" + name)
                        .toList());
    }

    @Test
    void aNumberedPhotoTakesItsOwnJson() throws IOException {
        box.create("a.jpg", "a.jpg.suppl.json", "a(1).jpg", "a.jpg.suppl(1).json", "metadata.json");

        assertComplete(files.rename(box.at("a(1).jpg"), "b.jpg", SKIPPING));

        assertThat(box.tree())
                .hasSize(5)
                .contains("a.jpg.suppl.json=a.jpg.suppl.json", "b.jpg.supplemental-metadata.json=a.jpg.suppl(1).json");
    }

    @ParameterizedTest
    @CsvSource({"3, 0", "60, 1"})
    void aFilmWithThePhotosNameIsNoClip(int seconds, int left) throws IOException {
        box.create("a.jpg");
        ByteBuffer movie = ByteBuffer.allocate(48);
        movie.putInt(48).put("moov".getBytes(StandardCharsets.US_ASCII));
        movie.putInt(40).put("mvhd".getBytes(StandardCharsets.US_ASCII));
        Files.write(
                box.near.resolve("a.mov"),
                movie.putInt(28, 600).putInt(32, 600 * seconds).array());

        assertComplete(files.trash(box.all("a.jpg"), SKIPPING));

        assertThat(box.tree()).hasSize(left);
    }

    @Test
    void aClipsTakenNameIsAConflictAndAnothersClipIsNeverReplaced() throws IOException {
        box.create("a.HEIC", "a.MOV", "to/a.jpg", "to/a.MOV");
        List<String> before = box.tree();

        for (OnConflict answer : List.of(OnConflict.FAIL, OnConflict.REPLACE)) {
            assertThat(files.move(box.all("a.HEIC"), box.at("to"), answering(answer))
                            .failed())
                    .singleElement()
                    .asString()
                    .contains("\"a.MOV\" already exists");
            assertThat(box.tree()).isEqualTo(before);
        }
        assertComplete(files.move(box.all("a.HEIC"), box.at("to"), answering(OnConflict.KEEP_BOTH)));
        assertThat(box.tree()).contains("to/a (2).HEIC=a.HEIC", "to/a (2).MOV=a.MOV", "to/a.MOV=to/a.MOV");
    }

    @Test
    void twoPhotosThatShareAClipBothArrive() throws IOException {
        box.create("a.HEIC", "a.MOV", "a.jpg");
        List<String> before = box.tree();

        assertComplete(files.move(box.all("a.HEIC", "a.jpg"), box.at(box.far), SKIPPING));

        assertThat(List.of(box.tree(), Sandbox.tree(box.far))).containsExactly(List.of(), before);
    }

    @Test
    void aProtectedClipKeepsItsPhotoAlsoInAFolder() throws IOException {
        box.create("in/a.HEIC", "in/a.AAE", "in/a.MOV");
        List<String> before = box.tree();
        box.create("in/b.jpg");
        files.setProtection(new Protection(true, List.of("*.mov")));

        assertThat(files.trash(box.all("in/a.HEIC"), SKIPPING).refused()).hasSize(1);
        assertThat(files.trash(box.all("in"), SKIPPING).refused()).hasSize(1);

        assertThat(box.tree()).isEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aDiskWithRoomForTheImageAloneGetsNeither(boolean moving) throws IOException {
        box.create("a.jpg");
        box.mark("a.jpg", marks -> marks.withRating(4));
        box.create("a.jpg.xmp");
        List<String> before = box.tree();
        DiskWrites.Interceptor fullOnceTheImageIsThere = (kind, path) -> {
            if (kind == DiskWrites.Kind.WRITE
                    && path.startsWith(box.farBase)
                    && Files.exists(box.far.resolve("a.jpg"))) {
                throw new FileSystemException(path.toString(), null, "No space left on device");
            }
        };

        DiskWrites.intercepting(fullOnceTheImageIsThere, () -> {
            Result result = moving
                    ? files.move(box.all("a.jpg"), box.at(box.far), SKIPPING)
                    : files.copy(box.all("a.jpg"), box.at(box.far), SKIPPING);
            assertThat(result.failed())
                    .singleElement()
                    .asString()
                    .contains("\"a.jpg.xmp\" cannot go with it: No space");
            assertThat(result.done()).isEmpty();
            assertThat(result.operation()).isEmpty();
        });

        assertThat(List.of(box.tree(), Sandbox.tree(box.far))).containsExactly(before, List.of());
        assertThat(box.marks(box.near.resolve("a.jpg")).rating()).isEqualTo(4);
        assertThat(box.base.resolve("audit.log")).content().doesNotContain("\tdone");
    }

    @Test
    void aSidecarThatCannotBeTrashedBringsItsImageBack() throws IOException {
        box.create(LIVE_PHOTO);
        List<String> before = box.tree();

        DiskWrites.intercepting(
                (kind, path) -> {
                    if (path.endsWith("a.MOV.trashinfo")) {
                        throw new IOException("No space left on device");
                    }
                },
                () -> assertThat(files.trash(box.all("a.HEIC"), SKIPPING).failed())
                        .hasSize(1));

        assertThat(box.tree()).isEqualTo(before);
        assertThat(Sandbox.tree(box.dataHome)).containsExactly("Trash/files/", "Trash/info/");
    }
}
