package org.vitrine.catalog.db;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vitrine.source.api.Problem;
import org.vitrine.sqlite.SqlConnection;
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
            assertThat(number(current, "SELECT count(*) FROM setting WHERE value = ''"))
                    .isEqualTo(1);
        }
    }

    @Test
    void aFullDiskIsReportedAndWritingGoesOnOnceThereIsRoom() throws IOException {
        try (Database database = open()) {
            database.write(sql -> sql.number("PRAGMA max_page_count = 30"));
            assertThatThrownBy(() -> store(database, "x".repeat(1 << 20))).hasMessageContaining("disk is full");
            database.write(sql -> sql.number("PRAGMA max_page_count = 10000"));
            store(database, "y".repeat(1 << 20));
            assertThat(number(database, "SELECT count(*) FROM setting WHERE value = ''"))
                    .isEqualTo(1);
        }
        assertThat(warnings).isEmpty();
    }

    @Test
    void aBackupThatFailsIsOneWarningAndStaysOwed() throws IOException {
        Files.writeString(folder.resolve("backups"), "in the way");
        try (Database database = open()) {
            store(database, "x");
            database.backUp();
            database.backUp();
            assertThat(warnings).singleElement().asString().contains("could not be backed up");

            Files.delete(folder.resolve("backups"));
            database.backUp();
            database.write(sql -> sql.number("SELECT 1"));
            database.backUp();
        }
        assertThat(backups()).hasSize(1);
    }

    @Test
    void aBackupThatIsNotDueAtExitIsTakenByALaterRunThatOnlyReads() throws IOException {
        try (Database large = open()) {
            store(large, "x".repeat(5 << 20));
            large.checkpoint(Duration.ZERO);
            large.backUp();
            store(large, "late");
            large.backUp();
        }
        assertThat(backups()).hasSize(1);
        Files.move(backups().get(0), folder.resolve("backups/catalog-20200101T000000.000Z.db"));

        try (Database later = open()) {
            assertThat(names(later)).contains("late");
            later.backUp();
        }
        Files.delete(folder.resolve("catalog.db"));
        try (Database restored = open()) {
            assertThat(names(restored)).contains("late");
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.3, 0.6, 0.99})
    void aDamagedLogIsNoticedAndItsCommitsComeBackFromTheBackup(double where) throws IOException {
        crashAfter(database -> {
            store(database, "first");
            store(database, "second");
            database.backUp();
        });
        damageLog(where);

        for (int run = 0; run < 5; run++) {
            try (Database database = open()) {
                assertThat(names(database)).contains("old", "first", "second");
                store(database, "run " + run);
                database.backUp();
            }
        }
        assertThat(warnings).singleElement().asString().contains("log was damaged", "restored", "no mark is lost");
    }

    @Test
    void aDamagedLogWithoutALaterBackupKeepsItsSoundStartAndSaysWhatIsLost() throws IOException {
        crashAfter(database -> {
            database.backUp();
            store(database, "first");
            store(database, "second");
        });
        damageLog(0.99);

        for (int run = 0; run < 2; run++) {
            try (Database database = open()) {
                assertThat(names(database)).containsExactly("first", "old");
            }
        }
        assertThat(warnings).singleElement().asString().contains("log was damaged", "the last change is");
        assertThat(folder).isDirectoryRecursivelyContaining("glob:**/damaged-*/catalog.db-wal");
    }

    @Test
    void aSoundLogIsTakenInWithoutAWord() throws IOException {
        crashAfter(database -> store(database, "first"));
        try (Database database = open()) {
            assertThat(names(database)).containsExactly("first", "old");
        }
        assertThat(warnings).isEmpty();
    }

    @Test
    void anOlderBackupThatTheUserPutsInPlaceStays() throws IOException {
        try (Database database = open()) {
            store(database, "wanted");
            database.backUp();
            store(database, "regretted");
            database.backUp();
        }
        Files.copy(backups().get(1), folder.resolve("catalog.db"), StandardCopyOption.REPLACE_EXISTING);
        try (Database database = open()) {
            assertThat(names(database)).containsExactly("wanted");
        }
        assertThat(warnings).isEmpty();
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

    private interface Use {
        void run(Database database) throws IOException;
    }

    /** Puts the files back as they were before closing, which is what a kill leaves. */
    private void crashAfter(Use use) throws IOException {
        store("old");
        Map<Path, byte[]> left = new HashMap<>();
        try (Database database = open()) {
            use.run(database);
            for (String name : List.of("catalog.db", "catalog.db-wal", "catalog.receipt")) {
                left.put(folder.resolve(name), Files.readAllBytes(folder.resolve(name)));
            }
        }
        for (Map.Entry<Path, byte[]> file : left.entrySet()) {
            Files.write(file.getKey(), file.getValue());
        }
    }

    private void damageLog(double where) throws IOException {
        byte[] log = Files.readAllBytes(folder.resolve("catalog.db-wal"));
        int start = (int) (where * log.length);
        Arrays.fill(log, start, start + 16, (byte) 0x55);
        Files.write(folder.resolve("catalog.db-wal"), log);
    }

    private List<Path> backups() throws IOException {
        return new Backups(folder.resolve("backups")).newestFirst();
    }

    private static List<String> names(Database database) throws IOException {
        return database.read(sql -> sql.list(
                "SELECT substr(name, 1, 20) FROM setting WHERE value = '' ORDER BY name", row -> row.getString(1)));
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
