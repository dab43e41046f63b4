package org.vitrine.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiskCacheTest {
    @TempDir
    Path folder;

    @Test
    void dropsTheLeastRecentlyUsedPastItsBound() throws IOException {
        DiskCache cache = new DiskCache(folder, 350);
        int age = 0;
        for (String key : List.of("a", "b", "c")) {
            Files.setLastModifiedTime(
                    cache.put(key, file -> Files.write(file, new byte[100])), FileTime.fromMillis(1000L * ++age));
        }
        assertThat(cache.find("a")).isPresent();

        cache.put("d", file -> Files.write(file, new byte[60]));

        assertThat(Stream.of("a", "b", "c", "d").filter(key -> cache.find(key).isPresent()))
                .containsExactly("a", "c", "d");
    }

    @Test
    void aFailedWriteKeepsTheOldFileAndLeavesNoPart() throws IOException {
        DiskCache cache = new DiskCache(folder, 1000);
        Path stored = cache.put("a", file -> Files.writeString(file, "old"));

        assertThatIOException()
                .isThrownBy(() -> cache.put("a", file -> {
                    Files.writeString(file, "half");
                    throw new IOException("cut off");
                }));

        assertThat(stored).hasContent("old");
        try (Stream<Path> files = Files.walk(folder)) {
            assertThat(files.filter(Files::isRegularFile)).containsExactly(stored);
        }
    }

    @Test
    void countsWhatAnEarlierProcessLeft() throws IOException {
        new DiskCache(folder, 150).put("old", file -> Files.write(file, new byte[100]));
        DiskCache later = new DiskCache(folder, 150);

        later.put("new", file -> Files.write(file, new byte[200]));

        assertThat(later.find("old")).isEmpty();
        assertThat(later.find("new")).isPresent();
    }
}
