package org.vitrine.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PrivateFolderTest {
    private static final String OPEN = "rwxr-xr-x";
    private static final String CLOSED = "rwx------";

    @TempDir
    Path home;

    @Test
    void aNewHomeIsClosedAndTheFolderAroundItIsNot() throws IOException {
        open("");
        inVitrineHome().makePrivate();
        assertThat(List.of(mode("settings"), mode("data"), mode("cache"))).containsOnly(CLOSED);
        assertThat(mode("")).isEqualTo(OPEN);
    }

    @Test
    void anExistingHomeIsClosed() throws IOException {
        open("settings", "settings/config", "data", "data/catalog", "cache", "cache/sqlite-3.1", "cache/thumbnails");
        Files.writeString(home.resolve("data/audit.log"), "");
        inVitrineHome().makePrivate();
        assertThat(List.of(mode("settings"), mode("data"), mode("cache"))).containsOnly(CLOSED);
    }

    @Test
    void aFolderNamedForVitrineIsClosedWhateverItHolds() throws IOException {
        open(".config", ".config/vitrine", ".config/vitrine/of a plugin");
        Directories.of(Map.of(), "Linux", home).makePrivate();
        assertThat(mode(".config/vitrine")).isEqualTo(CLOSED);
        assertThat(mode(".config")).isEqualTo(OPEN);
    }

    @Test
    void inAFolderThatTheUserHasForOtherThingsOnlyVitrinesPartsAreClosed() throws IOException {
        open("data", "data/experiments", "data/catalog", "shared", "shared/music");
        Files.createSymbolicLink(home.resolve("cache"), home.resolve("shared"));
        inVitrineHome().makePrivate();
        assertThat(List.of(mode("data"), mode("data/experiments"), mode("shared"), mode("shared/music")))
                .containsOnly(OPEN);
        assertThat(List.of(mode("data/catalog"), mode("data/journal"), mode("shared/thumbnails")))
                .containsOnly(CLOSED);
        assertThat(mode("data/audit.log")).isEqualTo("rw-------");
    }

    @Test
    void aFolderThatCannotBeMadeStopsNothing() throws IOException {
        Files.createSymbolicLink(home.resolve("settings"), home.resolve("absent/settings"));
        inVitrineHome().makePrivate();
        assertThat(mode("data")).isEqualTo(CLOSED);
    }

    private Directories inVitrineHome() {
        return Directories.of(Map.of("VITRINE_HOME", home.toString()), "Linux", home);
    }

    private void open(String... folders) throws IOException {
        for (String name : folders) {
            Files.setPosixFilePermissions(
                    Files.createDirectories(home.resolve(name)), PosixFilePermissions.fromString(OPEN));
        }
    }

    private String mode(String name) throws IOException {
        return PosixFilePermissions.toString(Files.getPosixFilePermissions(home.resolve(name)));
    }
}
