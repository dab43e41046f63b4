package org.vitrine.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DirectoriesTest {
    private static final Path HOME = Path.of("/home/u");

    @Test
    void vitrineHomeHoldsEverything() {
        assertThat(Directories.of(Map.of("VITRINE_HOME", "/v", "XDG_CACHE_HOME", "/c"), "Linux", HOME))
                .isEqualTo(new Directories(Path.of("/v/settings"), Path.of("/v/data"), Path.of("/v/cache")));
    }

    @Test
    void linuxFollowsXdgAndIgnoresEmptyVariables() {
        assertThat(Directories.of(Map.of("VITRINE_HOME", "", "XDG_CACHE_HOME", "/c"), "Linux", HOME))
                .isEqualTo(new Directories(
                        HOME.resolve(".config/vitrine"), HOME.resolve(".local/share/vitrine"), Path.of("/c/vitrine")));
    }

    @Test
    void otherSystemsKeepCachesApartFromSettings() {
        assertThat(Directories.of(Map.of(), "Mac OS X", HOME).cache())
                .isEqualTo(HOME.resolve("Library/Caches/Vitrine"));
        assertThat(Directories.of(Map.of("APPDATA", "/r", "LOCALAPPDATA", "/l"), "Windows 11", HOME)
                        .cache())
                .isEqualTo(Path.of("/l/Vitrine/cache"));
    }
}
