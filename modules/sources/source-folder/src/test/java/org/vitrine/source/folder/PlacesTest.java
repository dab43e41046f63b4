package org.vitrine.source.folder;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vitrine.source.api.Entry;

class PlacesTest {
    @TempDir
    Path home;

    @Test
    void offersWhatExistsEachOnce() throws IOException {
        assertThat(titles()).containsExactly("Home", "File System");
        Files.createDirectory(home.resolve("Pictures"));
        Files.createDirectories(home.resolve("volumes/Card"));
        Files.createSymbolicLink(home.resolve("volumes/Macintosh HD"), Path.of("/"));
        assertThat(titles()).containsExactly("Home", "Pictures", "Card", "File System");

        Files.writeString(home.resolve("dirs"), "XDG_PICTURES_DIR=\"$HOME/\"\n");
        assertThat(titles()).containsExactly("Home", "Card", "File System");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "XDG_PICTURES_DIR=\"$HOME/Mes 写真\"\n#XDG_PICTURES_DIR=\"$HOME/no\"",
                "\uFEFFXDG_PICTURES_DIR=\"${HOME}/Mes\\ 写真/\"\r\n",
                "XDG_MUSIC_DIR=\"/\"\n XDG_PICTURES_DIR = \"@/Mes 写真\""
            })
    void picturesFollowsTheXdgFile(String text) throws IOException {
        Files.createDirectory(home.resolve("Mes 写真"));
        Files.writeString(home.resolve("dirs"), text.replace("@", home.toString()));
        assertThat(titles()).containsExactly("Home", "Mes 写真", "File System");
    }

    @Test
    void drivesAreTheMountsWherePeoplePutThem() throws IOException {
        Files.writeString(home.resolve("mounts"), """
                proc /proc proc rw 0 0
                /dev/sdb1 /run/media/me/EOS\\040DIGITAL vfat rw 0 0
                /dev/sdc1 /mnt ext4 rw 0 0
                tmpfs /mnt/disk/container/tmp tmpfs rw 0 0
                /dev/sdd1 /mediaserver ext4 rw 0 0
                """);
        assertThat(places().mounts()).containsExactly(Path.of("/run/media/me/EOS DIGITAL"), Path.of("/mnt"));
    }

    private Places places() {
        return new Places(home, home.resolve("dirs"), home.resolve("mounts"), home.resolve("volumes"));
    }

    private List<String> titles() {
        return places().list().stream().map(Entry::displayName).toList();
    }
}
