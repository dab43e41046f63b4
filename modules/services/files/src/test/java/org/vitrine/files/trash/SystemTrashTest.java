package org.vitrine.files.trash;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Where each system's trash would put an item. Nothing is moved. */
class SystemTrashTest {
    @TempDir
    Path folder;

    @Test
    void mountedDrivesAreToldApart() throws IOException {
        Drives drives = new Drives.Mounted(folder);

        assertThat(drives.topOf(Path.of("/dev/shm/not/there")))
                .isEqualTo(Path.of("/dev/shm").toRealPath());
        assertThat(drives.userId()).isEqualTo(Files.getAttribute(folder, "unix:uid"));
    }

    @Test
    void recycleBinPairsTheItemWithItsRecord() throws IOException {
        Path item = Files.writeString(folder.toRealPath().resolve("é.jpg"), "12345");
        Trash bin = new RecycleBin(path -> folder, () -> "S-1-5-21-1");
        assertThat(bin.slotFor(item)).isEmpty();
        Files.createDirectories(folder.resolve("$Recycle.Bin/S-1-5-21-1"));

        Trash.Slot slot = bin.slotFor(item).orElseThrow();

        Trash.Receipt receipt = slot.receipt().orElseThrow();
        assertThat(slot.file().getFileName().toString()).matches("\\$R\\w{6}\\.jpg");
        assertThat(receipt.file())
                .hasFileName(slot.file().getFileName().toString().replace("$R", "$I"));
        assertThat(receipt.content().getLong(0)).isEqualTo(2);
        assertThat(receipt.content().getLong(8)).isEqualTo(5);
        assertThat(StandardCharsets.UTF_16LE
                        .decode(receipt.content().position(28))
                        .toString())
                .isEqualTo(item + "\0");
    }
}
