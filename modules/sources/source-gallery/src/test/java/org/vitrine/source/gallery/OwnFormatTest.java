package org.vitrine.source.gallery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.everit.json.schema.Schema;
import org.everit.json.schema.ValidationException;
import org.everit.json.schema.loader.SchemaLoader;
import org.json.JSONObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vitrine.source.api.Attribute;
import org.vitrine.source.api.Attributes;
import org.vitrine.source.api.Entry;
import org.vitrine.source.spi.OwnThumbnail;

/** Holds the manual, the schema and the reader together. */
class OwnFormatTest extends SiteFixture {
    private static final Path DOCS = Path.of("../../../docs/reference");

    @Test
    void theManualsExampleFitsTheSchemaAndListsAsDescribed() throws IOException {
        String example = Files.readString(DOCS.resolve("gallery-format.md")).split("```(json)?")[1];
        schema().validate(new JSONObject(example));
        site.put("page2.json", "{\"vitrine\": 1, \"items\": [\"last.jpg\"]}");
        Listed listed = Listed.of(site.put("gallery.json", example));
        assertThat(listed.names())
                .containsExactly("harbour.jpg", "dawn.jpg", "Day two", "comic.cbz", "Last year", "last.jpg");
        assertThat(Listed.of(listed.get("Day two")).names()).containsExactly("1.jpg", "2.jpg");
        assertThat(listed.get("Last year").isFolder()).isTrue();

        Attribute<?> description = Attributes.byId("description").orElseThrow();
        Entry dawn = Attributes.load(listed.get("dawn.jpg"), List.of(description));
        assertThat(dawn.displayName()).isEqualTo("Dawn");
        assertThat(dawn.size()).hasValue(2_481_152);
        assertThat(dawn.modified()).contains(Instant.parse("2026-01-31T06:40:00Z"));
        assertThat(description.text(dawn)).isEqualTo("From the north pier");
        assertThat(dawn.abilities().lookup(OwnThumbnail.class).thumbnail().location())
                .isEqualTo(site.at("small/dawn.jpg"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "7",
                "''",
                "{title: 'x'}",
                "{url: 'a', size: -1}",
                "{url: 'a', modified: 'May'}",
                "{items: [{}]}",
                "{url: 'a', items: []}"
            })
    void theSchemaRefusesABadItem(String item) throws IOException {
        Schema schema = schema();
        JSONObject gallery = new JSONObject("{vitrine: 1, items: [" + item + "]}");
        assertThrows(ValidationException.class, () -> schema.validate(gallery));
    }

    @ParameterizedTest
    @CsvSource({
        "2024-05-01, 2024-05-01T00:00:00Z",
        "2024-05-01 10:30, 2024-05-01T10:30:00Z",
        "2024-05-01T10:30:05.25-0100, 2024-05-01T11:30:05.250Z",
        "01/05/2024,"
    })
    void readsTimesThatCannotBeMisread(String written, Instant expected) throws IOException {
        Listed listed = Listed.of(local("g.json", "[{url: 'a.jpg', modified: '" + written + "'}]"));
        assertThat(listed.get("a.jpg").modified()).isEqualTo(Optional.ofNullable(expected));
    }

    private static Schema schema() throws IOException {
        return SchemaLoader.load(new JSONObject(Files.readString(DOCS.resolve("gallery.schema.json"))));
    }
}
