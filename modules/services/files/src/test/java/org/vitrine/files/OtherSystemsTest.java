package org.vitrine.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vitrine.files.Sandbox.SKIPPING;
import static org.vitrine.files.Sandbox.assertComplete;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vitrine.files.api.FileOperations;
import org.vitrine.files.disk.DiskWrites;
import org.vitrine.files.disk.FileTrees;
import org.vitrine.files.disk.LocalPaths;
import org.vitrine.files.guards.ProtectionFile;
import org.vitrine.files.trash.Trash;

/** The ways of exFAT, Windows and macOS, played on this disk. */
class OtherSystemsTest extends InSandbox {
    @Test
    void aCharacterThatTheDriveRefusesIsNamed() throws IOException {
        box.create("12:30 *.jpg");
        DiskWrites.Interceptor noColons = (kind, path) -> {
            if (path.startsWith(box.far) && LocalPaths.name(path).contains(":")) {
                throw new NoSuchFileException(path.toString());
            }
        };

        DiskWrites.intercepting(
                noColons,
                () -> assertThat(files.copy(box.all("12:30 *.jpg"), box.at(box.far), SKIPPING)
                                .failed())
                        .singleElement()
                        .asString()
                        .contains("cannot hold \":\" on that drive"));

        assertThat(Sandbox.tree(box.far)).isEmpty();
    }

    @Test
    void namesThatDifferInCaseAreTwoFilesWhereBothAreListed() throws IOException {
        box.create("a.jpg", "A.JPG");

        assertThat(FileTrees.isOneItem(box.near.resolve("a.jpg"), box.near.resolve("A.JPG")))
                .isFalse();
        assertThat(files.rename(box.at("a.jpg"), "A.JPG", SKIPPING).failed().toString())
                .contains("already exists");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aReadOnlyFileMovesWhereItCannotBeDeleted(boolean acrossDisks) throws IOException {
        box.create("a.jpg");
        Files.setPosixFilePermissions(box.near.resolve("a.jpg"), PosixFilePermissions.fromString("r--r--r--"));
        Path to = Files.createDirectory((acrossDisks ? box.far : box.near).resolve("to"));
        DiskWrites.Interceptor windows = (kind, path) -> {
            if (kind == DiskWrites.Kind.DELETE
                    && !Files.getPosixFilePermissions(path).contains(PosixFilePermission.OWNER_WRITE)) {
                throw new AccessDeniedException(path.toString());
            }
        };

        DiskWrites.intercepting(windows, () -> assertComplete(files.move(box.all("a.jpg"), box.at(to), SKIPPING)));

        assertThat(box.tree()).allMatch(line -> line.startsWith("to/"));
        assertThat(Sandbox.tree(to)).containsExactly("a.jpg=a.jpg");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(to.resolve("a.jpg"))))
                .isEqualTo("r--r--r--");
    }

    @Test
    void whatTheSystemTrashedComesBackFromThePlaceThatItNamed() throws IOException {
        box.create("a.jpg", "a.AAE");
        box.mark("a.jpg", marks -> marks.withRating(3));
        List<String> before = box.tree();
        Path bin = Files.createDirectory(box.base.resolve("bin"));
        Trash system = new Trash() {
            @Override
            public Optional<Slot> slotFor(Path item) {
                return Optional.empty();
            }

            @Override
            public Optional<Path> putBySystem(Path item) throws IOException {
                return Optional.of(Files.move(item, bin.resolve("10.15.00 " + item.getFileName())));
            }
        };
        FileOperations mac =
                new JournalledOperations(box.journal, system, new ProtectionFile(box.base.resolve("none")), List::of);

        DiskWrites.intercepting(
                (kind, path) -> {
                    if (kind == DiskWrites.Kind.WRITE) {
                        throw new IOException("No space left on device");
                    }
                },
                () -> assertThat(mac.trash(box.all("a.jpg"), SKIPPING).failed()).isNotEmpty());
        assertThat(box.tree()).isEqualTo(before);

        assertComplete(mac.trash(box.all("a.jpg"), SKIPPING));
        assertThat(Sandbox.tree(bin)).containsExactly("10.15.00 a.AAE=a.AAE", "10.15.00 a.jpg=a.jpg");
        assertComplete(mac.undo(SKIPPING));
        assertThat(box.tree()).isEqualTo(before);
        assertThat(box.marks(box.near.resolve("a.jpg")).rating()).isEqualTo(3);
    }
}
