package org.vitrine.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.vitrine.files.Sandbox.SKIPPING;
import static org.vitrine.files.Sandbox.answering;
import static org.vitrine.files.Sandbox.assertComplete;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vitrine.files.api.Result;
import org.vitrine.files.api.Supervisor;
import org.vitrine.files.api.Supervisor.OnConflict;
import org.vitrine.files.disk.DiskAction;
import org.vitrine.source.api.Entry;

class FileTransferTest extends InSandbox {
    private static final FileTime LONG_AGO = FileTime.from(Instant.parse("2001-02-03T04:05:06Z"));

    @Test
    void copyKeepsTimesPermissionsLinksAndMarks() throws IOException {
        box.create("trip/day/a.jpg", "trip/.hidden");
        Files.createSymbolicLink(box.near.resolve("trip/loop"), Path.of(".."));
        Files.setPosixFilePermissions(box.near.resolve("trip/day/a.jpg"), PosixFilePermissions.fromString("r--------"));
        Files.setLastModifiedTime(box.near.resolve("trip/day/a.jpg"), LONG_AGO);
        Files.setLastModifiedTime(box.near.resolve("trip/day"), LONG_AGO);
        box.mark("trip/day/a.jpg", marks -> marks.withRating(4));

        Result result = files.copy(box.all("trip"), box.at(box.far), SKIPPING);

        assertThat(result.done())
                .containsExactly(new Result.Done(
                        Optional.of(box.near.resolve("trip").toUri()),
                        Optional.of(box.far.resolve("trip").toUri())));
        assertThat(Sandbox.tree(box.far)).isEqualTo(box.tree());
        Path copy = box.far.resolve("trip/day/a.jpg");
        assertThat(Files.getLastModifiedTime(copy)).isEqualTo(LONG_AGO);
        assertThat(Files.getLastModifiedTime(copy.getParent())).isEqualTo(LONG_AGO);
        assertThat(Files.getPosixFilePermissions(copy)).containsExactly(PosixFilePermission.OWNER_READ);
        assertThat(box.marks(copy).rating()).isEqualTo(4);
    }

    @Test
    void moveAcrossFileSystemsTakesEverythingAndComesBack() throws IOException {
        assertThat(Files.getFileStore(box.far)).isNotEqualTo(Files.getFileStore(box.near));
        box.create("trip/a.jpg", "b.jpg");
        Files.setLastModifiedTime(box.near.resolve("b.jpg"), LONG_AGO);
        box.mark("trip/a.jpg", marks -> marks.withNote("pier"));
        List<String> before = box.tree();

        assertComplete(files.move(box.all("trip", "trip/a.jpg", "b.jpg"), box.at(box.far), SKIPPING));

        assertThat(box.tree()).isEmpty();
        assertThat(Sandbox.tree(box.far)).isEqualTo(before);
        assertThat(Files.getLastModifiedTime(box.far.resolve("b.jpg"))).isEqualTo(LONG_AGO);
        assertThat(box.marks(box.far.resolve("trip/a.jpg")).note()).isEqualTo("pier");
        box.undo();
        assertThat(box.tree()).isEqualTo(before);
        assertThat(box.far).isEmptyDirectory();
    }

    @Test
    void originalStaysIfItChangesWhileItIsCarriedAcross() throws IOException {
        box.create("trip/a.jpg");
        Result result = files.move(box.all("trip"), box.at(box.far), whileCopying(() -> box.create("trip/late.jpg")));

        assertThat(result.failed()).singleElement().asString().contains("changed while");
        assertThat(box.tree()).containsExactly("trip/a.jpg=trip/a.jpg", "trip/late.jpg=trip/late.jpg");
        assertThat(box.far).isEmptyDirectory();
    }

    @Test
    void fileThatAppearsDuringCopyIsNotOverwritten() throws IOException {
        box.create("a.jpg");
        Result result = files.copy(
                box.all("a.jpg"), box.at(box.far), whileCopying(() -> Sandbox.write(box.far.resolve("a.jpg"), "new")));

        assertThat(result.failed()).singleElement().asString().contains("already exists");
        assertThat(Sandbox.tree(box.far)).containsExactly("a.jpg=new");
    }

    @Test
    void cancelledReplacementLeavesNoPartAndBringsTheOldFileBack() throws IOException {
        Files.write(box.near.resolve("a.jpg"), new byte[1 << 20]);
        Sandbox.write(box.far.resolve("a.jpg"), "old");

        Result result = files.copy(box.all("a.jpg"), box.at(box.far), whileCopying(Thread.currentThread()::interrupt));

        assertThat(Thread.interrupted()).isTrue();
        assertThat(result.cancelled()).isTrue();
        assertThat(result.failed()).isEmpty();
        assertThat(Sandbox.tree(box.far)).containsExactly("a.jpg=old");
        assertThat(files.lastOperation()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "SKIP, a.jpg=a.jpg|to/a.jpg=to/a.jpg",
        "FAIL, a.jpg=a.jpg|to/a.jpg=to/a.jpg",
        "KEEP_BOTH, to/a (2).jpg=a.jpg|to/a.jpg=to/a.jpg",
        "REPLACE, to/a.jpg=a.jpg"
    })
    void conflictIsSettledAsAnswered(OnConflict answer, String expected) throws IOException {
        box.create("a.jpg", "to/a.jpg");

        Result result = files.move(box.all("a.jpg"), box.at("to"), answering(answer));

        assertThat(box.tree()).containsExactly(expected.split("\\|"));
        assertThat(result.isComplete()).isEqualTo(answer != OnConflict.FAIL);
        assertThat(Files.exists(box.dataHome.resolve("Trash/files/a.jpg"))).isEqualTo(answer == OnConflict.REPLACE);
    }

    @Test
    void copyJoinsFolderAndCopyInPlaceGetsNewName() throws IOException {
        box.create("trip/a.jpg", "to/trip/b.jpg");

        assertComplete(files.copy(box.all("trip"), box.at("to"), SKIPPING));
        assertComplete(files.copy(box.all("trip/a.jpg"), box.at("trip"), answering(OnConflict.REPLACE)));

        assertThat(box.tree())
                .containsExactly(
                        "to/trip/a.jpg=trip/a.jpg",
                        "to/trip/b.jpg=to/trip/b.jpg",
                        "trip/a (2).jpg=trip/a.jpg",
                        "trip/a.jpg=trip/a.jpg");
    }

    @Test
    void nothingIsPutIntoItselfOrReplacesItselfEvenThroughLinks() throws IOException {
        box.create("a/a/b.jpg");
        Files.createSymbolicLink(box.near.resolve("alias"), Path.of("a/a"));
        Files.createSymbolicLink(box.near.resolve("b.jpg"), box.near.resolve("a/a/b.jpg"));
        List<String> before = box.tree();
        Supervisor replacing = answering(OnConflict.REPLACE);

        assertThat(files.move(box.all("a"), box.at("alias"), replacing).failed().toString())
                .contains("into itself");
        assertThat(files.copy(box.all("a"), box.at("a"), replacing).failed().toString())
                .contains("into itself");
        assertThat(files.move(box.all("a/a"), box.at(""), replacing).failed()).hasSize(1);
        assertThat(files.move(box.all("b.jpg"), box.at("a/a"), replacing).failed())
                .hasSize(1);
        assertComplete(files.move(box.all("a/a/b.jpg"), box.at("alias"), replacing));
        assertThat(box.tree()).isEqualTo(before);
    }

    @Test
    void hardLinkSharesTheFileAndCannotCrossFileSystems() throws IOException {
        box.create("trip/a.jpg");

        assertComplete(files.link(box.all("trip"), box.folder("to"), SKIPPING));

        assertThat(Files.isSameFile(box.near.resolve("trip/a.jpg"), box.near.resolve("to/trip/a.jpg")))
                .isTrue();
        assertThat(files.link(box.all("trip/a.jpg"), box.at(box.far), SKIPPING).failed())
                .hasSize(1);
    }

    @Test
    void newFolderMakesItsParentsAndStaysInsideItsOwn() throws IOException {
        assertComplete(files.newFolder(box.at(""), "2026/spring/", SKIPPING));
        for (String bad : List.of("2026/spring", "new/../../out", "", "/", "x".repeat(300))) {
            assertThat(files.newFolder(box.at(""), bad, SKIPPING).failed()).hasSize(1);
        }

        assertThat(box.tree()).containsExactly("2026/spring/");
        box.undo();
        assertThat(box.tree()).isEmpty();
    }

    @Test
    void nameThatIsNotUtf8KeepsItsBytes() throws IOException {
        Path odd = Sandbox.write(Path.of(URI.create(box.near.toUri() + "caf%E9.jpg")), "x");

        assertComplete(files.move(List.of(box.at(odd)), box.at(box.far), SKIPPING));
        assertComplete(files.trash(List.of(box.at(box.far.resolve(odd.getFileName()))), SKIPPING));
        box.undo();
        box.undo();

        assertThat(odd).hasContent("x");
    }

    /** Replaces on a conflict, and acts once bytes have been copied. */
    private static Supervisor whileCopying(DiskAction work) {
        return new Supervisor() {
            @Override
            public OnConflict conflict(Entry incoming, Entry existing) {
                return OnConflict.REPLACE;
            }

            @Override
            public void progress(String name, double fraction) {
                if (fraction > 0) {
                    assertThatCode(work::run).doesNotThrowAnyException();
                }
            }
        };
    }
}
