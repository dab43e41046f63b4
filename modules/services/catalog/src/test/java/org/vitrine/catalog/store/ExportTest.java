package org.vitrine.catalog.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vitrine.marks.api.Marks;
import org.vitrine.source.api.Entry;

class ExportTest extends CatalogFixture {
    private static final Marks ALL =
            new Marks(true, -1, "Blå", List.of("b", "a"), "\"two\"\n🐦", List.of(region("r", "eye")));
    private static final String START = "{\"format\": \"vitrine-catalog\", \"images\": [\n"
            + "{\"location\": \"https://pictures.invalid/a.jpg\", \"marks\": {\"rating\": 2, \"tags\": [\"é\"]}}";

    @Test
    void everythingSurvivesTheRoundTrip() throws IOException {
        catalog.edit(List.of(picture("a.jpg"), Tools.remote("r.jpg")), marks -> ALL);
        rate(picture("replaced.jpg"), 3);
        catalog.copied(location("a.jpg"), location("replaced.jpg"));
        catalog.saveSearch("Best", "rating:5");
        catalog.setWritesSidecars(true);
        catalog.exportTo(home.resolve("first.json"));

        data = home.resolve("other");
        restart();
        assertThat(catalog.importFrom(home.resolve("first.json"))).isEqualTo(4);
        catalog.importFrom(home.resolve("first.json"));
        catalog.exportTo(home.resolve("second.json"));
        assertThat(home.resolve("second.json")).hasSameBinaryContentAs(home.resolve("first.json"));
        assertThat(catalog.read(Tools.remote("r.jpg"))).isEqualTo(ALL);
        assertThat(catalog.savedSearches()).containsEntry("Best", "rating:5");
        assertThat(catalog.writesSidecars()).isTrue();
        move("a.jpg", "moved.jpg");
        assertThat(marksOf("moved.jpg")).isEqualTo(ALL);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void anImportAddsToWhatIsThere(String encoding) throws IOException {
        Entry image = Tools.remote("a.jpg");
        mark(image, marks -> marks.withRating(5).withNote("mine").withTag("old"));
        catalog.importFrom(Files.writeString(path("in.json"), "\uFEFF" + START + "]}", Charset.forName(encoding)));
        assertThat(catalog.read(image)).isEqualTo(new Marks(false, 2, "", List.of("old", "é"), "mine", List.of()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            , {"location": "file:///b.jpg", "marks": {"rating": 9}}]}     | not 9
            , {"location": "file:///b.jpg", "marks": {"favorite": true}}]} | unknown field "favorite"
            , {"location": "b.jpg"}]}                                      | not a valid location
            , {"name": "b.jpg"}]}                                          | no "location"
            , {"location": "file:///b.jpg"                                 | end-of-input
            ], "version": 3}                                               | newer Vitrine
            ]} {}                                                          | text follows
            """)
    void aBadExportIsRefusedWhole(String rest, String message) throws IOException {
        Path file = Files.writeString(path("in.json"), START + rest);
        assertThatThrownBy(() -> catalog.importFrom(file)).hasMessageContainingAll("line 2", message);
        assertThat(found("")).isEmpty();
    }
}
