package org.vitrine.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vitrine.library.api.FolderPattern;
import org.vitrine.library.api.ImportPlan;
import org.vitrine.source.api.Sources;

class ImportPlanTest extends InLibrary {
    private Map<String, String> plan(String pattern) throws IOException {
        ImportPlan plan = ImportPlan.of(
                library,
                Sources.resolve(photos.resolve("card").toUri()),
                photos.resolve("into"),
                new FolderPattern(pattern),
                this);
        return plan.folders().entrySet().stream()
                .collect(Collectors.toMap(file -> file.getKey().name(), Map.Entry::getValue));
    }

    @Test
    void onlyFilesWithNoEqualCopyAreNew() throws IOException {
        Path had = photo("card/DCIM/had.jpg", "-DateTimeOriginal=2021:06:05 10:00:00");
        Path arrived = photo("card/DCIM/arrived.jpg", "-DateTimeOriginal=2021:06:06 10:00:00");
        Path spoilt =
                photo("card/DCIM/spoilt.jpg", "-DateTimeOriginal=2021:06:07 23:30:00", "-OffsetTimeOriginal=-10:00");
        Path deleted = photo("card/DCIM/deleted.jpg", "-DateTimeOriginal=2021:06:08 10:00:00");
        Path shelf = Files.createDirectory(photos.resolve("shelf"));
        Files.copy(had, shelf.resolve("renamed.jpg"));
        Files.copy(deleted, shelf.resolve("deleted.jpg"));
        Files.copy(
                arrived,
                Files.createDirectories(photos.resolve("into/2021/06-06 Trip")).resolve("arrived (2).jpg"));
        byte[] almost = Files.readAllBytes(spoilt);
        almost[almost.length - 10] ^= 1;
        Files.write(shelf.resolve("spoilt.jpg"), almost);
        add(shelf);
        add(photos.resolve("card"));
        Files.delete(shelf.resolve("deleted.jpg"));

        assertThat(plan("{yyyy}/{MM-dd} Trip"))
                .isEqualTo(Map.of("spoilt.jpg", "2021/06-07 Trip", "deleted.jpg", "2021/06-08 Trip"));
    }

    @Test
    void aCopyOnAnUnpluggedDriveCountsByItsNameSizeAndTime() throws IOException {
        Path had = photo("card/had.jpg", "-DateTimeOriginal=2021:06:05 10:00:00");
        photo("card/new.jpg", "-DateTimeOriginal=2021:06:05 10:00:00");
        Path drive = Files.createDirectory(photos.resolve("drive"));
        Files.copy(had, drive.resolve("had.jpg"));
        add(drive);
        Files.move(drive, scratch.resolve("away"));
        update();

        assertThat(plan("{YYYY-MM-DD}")).isEqualTo(Map.of("new.jpg", "2021-06-05"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"{name}", "{yyyy", "a}", "{}", "{mm}", "../{yyyy}", "{yyyyy}"})
    void aFaultyPatternIsRefused(String pattern) {
        assertThatIOException().isThrownBy(() -> new FolderPattern(pattern));
    }
}
