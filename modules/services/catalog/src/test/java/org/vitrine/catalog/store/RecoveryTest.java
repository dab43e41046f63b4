package org.vitrine.catalog.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vitrine.catalog.db.Database;
import org.vitrine.marks.api.Marks;
import org.vitrine.source.api.Entry;

class RecoveryTest extends CatalogFixture {

    @ParameterizedTest
    @ValueSource(strings = {"overwritten", "cut short", "emptied", "one page", "deleted"})
    void aDamagedCatalogIsRestoredWithAMessage(String damage) throws IOException {
        rate(picture("a.jpg"), 4);
        restart();
        byte[] bytes = Files.readAllBytes(file());
        switch (damage) {
            case "overwritten" -> Arrays.fill(bytes, (byte) 'x');
            case "one page" -> Arrays.fill(bytes, 4096, 8192, (byte) 'x');
            case "cut short" -> bytes = Arrays.copyOf(bytes, 9000);
            default -> bytes = new byte[0];
        }
        Files.write(file(), bytes);
        if (damage.equals("deleted")) {
            Files.delete(file());
        }

        assertThat(marksOf("a.jpg").rating()).isEqualTo(4);
        assertThat(warnings).singleElement().asString().contains("catalog.db", "was restored");
        if (!damage.equals("deleted")) {
            assertThat(filesIn(data, "damaged-").get(0).resolve("catalog.db")).hasBinaryContent(bytes);
        }
    }

    @Test
    void aRowThatCannotBeParsedIsReportedAndKeptAndNothingIsRolledBack() throws Exception {
        String broken = "{\"note\": \"At the weir";
        mark(picture("a.jpg"), marks -> marks.withTag("before"));
        catalog.backUp();
        rate(picture("b.jpg"), 5);
        execute("UPDATE image SET marks = '" + broken + "' WHERE name = 'a.jpg'");

        assertThat(ratings("a.jpg", "b.jpg")).containsExactly(0, 5);
        move("a.jpg", "moved.jpg");
        catalog.moved(location("a.jpg"), location("moved.jpg"));
        assertThat(warnings.get(0).message()).contains("a.jpg", "cannot be read", "unreadable");
        assertThat(storedMarks()).contains(broken);

        mark(entry("moved.jpg"), marks -> marks.withTag("later"));
        assertThat(found("tag:later")).containsExactly("moved.jpg");
        assertThat(found("tag:before")).isEmpty();
        assertThat(catalog.tags()).containsExactly("later");
        assertThat(filesIn(data.resolve("unreadable"), "").get(0)).content().contains(broken);
        assertThat(filesIn(data, "damaged-")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"location", "modified", "xmp"})
    void anotherFieldThatCannotBeParsedIsReportedOnceAndCostsNoMark(String column) throws Exception {
        rate(picture("a.jpg"), 4);
        rate(picture("b.jpg"), 4);
        execute("UPDATE image SET " + column + " = '% ruined' WHERE name = 'a.jpg'");

        assertThat(found("rating:4")).containsExactly("b.jpg", "a.jpg");
        catalog.exportTo(home.resolve("export.json"));
        assertThat(warnings).singleElement().asString().contains(column, "cannot be read");
    }

    @Test
    void aBackupIsNotPassedOverForOneSuchRow() throws Exception {
        rate(picture("a.jpg"), 4);
        execute("UPDATE image SET marks = 'ruined'");
        rate(picture("b.jpg"), 5);
        restart();
        Files.delete(file());
        assertThat(marksOf("b.jpg").rating()).isEqualTo(5);
    }

    @Test
    void aDamagedBackupIsPassedOver() throws IOException {
        rate(picture("a.jpg"), 1);
        catalog.backUp();
        rate(entry("a.jpg"), 2);
        restart();
        Files.writeString(filesIn(data.resolve("backups"), "catalog-").get(1), "ruined");
        Files.writeString(file(), "ruined");
        assertThat(marksOf("a.jpg").rating()).isEqualTo(1);
    }

    @Test
    void withoutABackupANewCatalogStartsAndTheFirstListenerIsTold() throws IOException {
        Files.writeString(Files.createDirectories(data).resolve("catalog.db"), "ruined");
        try (SqliteCatalog unheard = new SqliteCatalog(data, CACHE)) {
            assertThat(unheard.tags()).isEmpty();
            listenTo(unheard);
        }
        assertThat(warnings).singleElement().asString().contains("set aside", "no sound backup");
    }

    @Test
    void aNewerSchemaIsRefusedUntouched() throws Exception {
        Entry image = picture("a.jpg");
        rate(image, 4);
        restart();
        execute("PRAGMA user_version = 99");
        byte[] before = Files.readAllBytes(file());
        List<Path> files = filesIn(data, "");

        assertThatThrownBy(() -> catalog.read(image)).hasMessageContainingAll("catalog.db", "newer Vitrine", "99");
        assertThatThrownBy(() -> rate(image, 1)).hasMessageContaining("newer Vitrine");
        restart();
        assertThat(file()).hasBinaryContent(before);
        assertThat(filesIn(data, "")).isEqualTo(files);
    }

    @Test
    void aCatalogThatANewerVitrineMigratesMeanwhileIsNoLongerWritten() throws Exception {
        rate(picture("a.jpg"), 4);
        execute("PRAGMA user_version = 99");
        assertThatThrownBy(() -> rate(entry("a.jpg"), 1)).hasMessageContaining("newer Vitrine");
    }

    @Test
    void aFolderThatCannotBeMadeIsReported() throws IOException {
        Files.writeString(data, "in the way");
        assertThatThrownBy(() -> rate(picture("a.jpg"), 1)).hasMessageContainingAll("catalog.db", "cannot be used");
    }

    @Test
    void aVersionOneCatalogIsReadWhole() throws Exception {
        Files.createDirectories(data);
        try (InputStream frozen = getClass().getResourceAsStream("version-1.sql")) {
            execute(new String(frozen.readAllBytes(), StandardCharsets.UTF_8));
        }
        Entry heron = Tools.remote("heron.jpg");
        assertThat(catalog.read(heron))
                .isEqualTo(new Marks(true, 4, "Red", List.of("Birds"), "Été", List.of(region("r", "eye"))));
        assertThat(results("her ete eye is:favourite tag:birds label:red rating:4"))
                .singleElement()
                .satisfies(image -> {
                    assertThat(image.location()).isEqualTo(heron.location());
                    assertThat(image.size()).hasValue(7);
                    assertThat(image.modified()).contains(Instant.parse("2020-01-02T03:04:05Z"));
                    assertThat(image.isRemote()).isTrue();
                });
        assertThat(catalog.tags()).containsExactly("Birds");
        assertThat(catalog.savedSearches()).containsExactly(Map.entry("Best", "rating:5"));
        assertThat(catalog.writesSidecars()).isTrue();
        catalog.forget(heron.location());
        assertThat(catalog.read(heron)).isEqualTo(Marks.NONE.withRating(-1));
        assertThat(warnings).isEmpty();
    }

    private Path file() {
        return data.resolve("catalog.db");
    }

    private List<String> storedMarks() throws IOException {
        try (Database database = new Database(data, CACHE, warnings::add)) {
            return database.read(sql -> sql.list("SELECT marks FROM image", row -> row.getString(1)));
        }
    }

    private void execute(String sql) throws SQLException {
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file().toUri());
                Statement statement = connection.createStatement()) {
            statement.executeUpdate(sql);
        }
    }

    private static List<Path> filesIn(Path folder, String prefix) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.getFileName().toString().startsWith(prefix))
                    .sorted()
                    .toList();
        }
    }
}
