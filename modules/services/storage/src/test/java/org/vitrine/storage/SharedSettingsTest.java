package org.vitrine.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SharedSettingsTest {
    @TempDir
    Path home;

    @Test
    void anotherProcessReadsWhatWasSet() throws IOException {
        Path file = home.resolve("new/vitrine.properties");
        new SharedSettings(file).setLimit(UserCache.WEB, 500);
        new SharedSettings(file).setUsesLibvips(false);

        SharedSettings later = new SharedSettings(file);

        assertThat(later.limitOf(UserCache.WEB)).isEqualTo(500);
        assertThat(later.limitOf(UserCache.PYRAMIDS)).isEqualTo(8L << 30);
        assertThat(later.usesLibvips()).isFalse();
    }

    @Test
    void damagedValuesGiveTheDefaults() throws IOException {
        SharedSettings settings = new SharedSettings(
                Files.writeString(home.resolve("vitrine.properties"), "cache.http=-3\nlibvips=\\uZZ"));

        assertThat(settings.limitOf(UserCache.WEB)).isEqualTo(2L << 30);
        assertThat(settings.usesLibvips()).isTrue();
    }

    @Test
    void aCacheFollowsItsLimitDownAndCanBeCleared() throws IOException {
        SharedSettings settings = new SharedSettings(home.resolve("vitrine.properties"));
        DiskCache cache = new DiskCache(home.resolve("cache"), () -> settings.limitOf(UserCache.WEB));
        assertThat(cache.size()).isZero();
        for (int key = 0; key < 10; key++) {
            cache.put("key " + key, file -> Files.write(file, new byte[100]));
        }
        assertThat(cache.size()).isEqualTo(1000);

        settings.setLimit(UserCache.WEB, 500);
        cache.trim();
        assertThat(cache.size()).isEqualTo(400);

        cache.clear();
        assertThat(cache.size()).isZero();
    }
}
