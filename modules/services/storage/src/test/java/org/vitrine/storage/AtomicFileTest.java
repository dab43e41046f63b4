package org.vitrine.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
    @TempDir
    Path folder;

    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "old");
        assertThatIOException()
                .isThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write('n');
                    throw new IOException("full");
                }))
                .withMessage("full");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("a");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aReplacedFileKeepsItsPermissionsAndItsLinks() throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("r--r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), file);
        AtomicFile.write(link, out -> out.write('n'));
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("n");
        assertThat(Files.getPosixFilePermissions(file)).isEqualTo(PosixFilePermissions.fromString("r--r-----"));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void onlyItsOwnerCanReadACachedFile() throws IOException {
        Path file = new DiskCache(folder, 100).put("key", partial -> Files.writeString(partial, "private"));
        assertThat(Files.getPosixFilePermissions(file)).isEqualTo(PosixFilePermissions.fromString("rw-------"));
    }

    @Test
    void aNewFileTakesOnlyAFreeName() throws IOException {
        Path taken = Files.writeString(folder.resolve("taken"), "theirs");
        try (AtomicFile pending = AtomicFile.hiddenBeside(taken)) {
            Files.writeString(pending.partial(), "ours");
            assertThatIOException().isThrownBy(() -> pending.publishAsNew(taken));
            pending.publishAsNew(folder.resolve("free"));
            assertThat(folder.toFile().list()).containsExactlyInAnyOrder("taken", "free");
        }
        assertThat(taken).hasContent("theirs");
        assertThat(folder.resolve("free")).hasContent("ours");
    }
}
