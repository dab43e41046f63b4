package org.vitrine.catalog.db;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vitrine.source.api.Problem;
import org.vitrine.storage.Directories;

class DatabaseTest {
    private static final Path CACHE = Directories.current().cache();

    @TempDir
    Path folder;

    private final List<Problem> warnings = new ArrayList<>();

    @Test
    void anOlderCatalogIsBackedUpAndMigrated() throws IOException {
        store("kept");
        try (Database newer = open("ALTER TABLE setting ADD COLUMN since INTEGER DEFAULT 7")) {
            assertThat(number(newer, "SELECT since FROM setting WHERE name = 'kept'"))
                    .isEqualTo(7);
        }
        assertThat(new Backups(folder.resolve("backups")).newestFirst()).hasSize(1);
        try (Database older = open()) {
            assertThatThrownBy(() -> number(older, "SELECT 1")).hasMessageContaining("newer Vitrine");
        }
    }

    @Test
    void aMigrationThatFailsChangesNothing() throws IOException {
        store("kept");
        try (Database broken = open("DROP TABLE setting", "NOT SQL")) {
            assertThatThrownBy(() -> number(broken, "SELECT 1")).hasMessageContaining("syntax error");
        }
        try (Database current = open()) {
            assertThat(number(current, "SELECT count(*) FROM setting")).isEqualTo(1);
        }
    }

    @Test
    void aFullDiskIsReportedAndWritingGoesOnOnceThereIsRoom() throws IOException {
        try (Database database = open()) {
            database.write(sql -> sql.number("PRAGMA max_page_count = 30"));
            assertThatThrownBy(() -> store(database, "x".repeat(1 << 20))).hasMessageContaining("disk is full");
            database.write(sql -> sql.number("PRAGMA max_page_count = 10000"));
            store(database, "y".repeat(1 << 20));
            assertThat(number(database, "SELECT count(*) FROM setting")).isEqualTo(1);
        }
        assertThat(warnings).isEmpty();
    }

    @Test
    void aBackupThatFailsIsAWarning() throws IOException {
        Files.writeString(folder.resolve("backups"), "in the way");
        try (Database database = open()) {
            store(database, "x");
            database.backUp();
        }
        assertThat(warnings).singleElement().asString().contains("could not be backed up");
    }

    @Test
    void theNewestBackupsAndOneForEachRecentDayAreKept() throws Exception {
        store("x");
        Backups backups = new Backups(folder.resolve("backups"));
        Instant start = Instant.parse("2030-01-01T00:00:00Z");
        try (SqlConnection sql = SqlConnection.open(folder.resolve("catalog.db"), "mode=ro")) {
            for (int hours = 0; hours < 240; hours += 6) {
                backups.take(sql, start.plus(Duration.ofHours(hours)));
            }
        }
        assertThat(backups.newestFirst())
                .extracting(backup ->
                        Duration.between(start, Backups.timeOf(backup)).toHours())
                .containsExactly(234L, 228L, 222L, 210L, 186L, 162L, 138L, 114L, 90L);
        assertThat(backups.isDue(100 << 20, start.plus(Duration.ofHours(235)))).isFalse();
        assertThat(backups.isDue(100 << 20, start.plus(Duration.ofHours(236)))).isTrue();
    }

    private Database open(String... laterSteps) {
        List<String> steps = Stream.concat(Schema.CURRENT.steps().stream(), Stream.of(laterSteps))
                .toList();
        return new Database(folder, CACHE, new Schema(steps), warnings::add);
    }

    private void store(String name) throws IOException {
        try (Database database = open()) {
            store(database, name);
        }
    }

    private static void store(Database database, String name) throws IOException {
        database.write(sql -> sql.number("INSERT INTO setting VALUES (?, '') RETURNING 1", name));
    }

    private static long number(Database database, String query) throws IOException {
        return database.read(sql -> sql.number(query));
    }
}
