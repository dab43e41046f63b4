package org.vitrine.source.gallery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Listing;
import org.vitrine.source.api.Sources;

class TypedGalleryTest extends SiteFixture {

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "UTF-32LE, true"
    })
    void readsAlikeInEveryUnicodeEncoding(Charset charset, boolean marked) throws IOException {
        String text = """
            // Holiday\r
            {"Images": [ /* first */ {"URL": " été 1.jpg "}, 'sub\\\\b.jpg',
              {title: "Long", Note: "%s", ITEMS: [{"Title": "Inner", "items": ["写真.jpg",],},]},
            ],}""".formatted("é😀写".repeat(9000));
        Path file = Files.writeString(folder.resolve("g.JSON"), (marked ? "\uFEFF" : "") + text, charset);
        assertThat(Listed.of(folder.toUri()).kinds()).containsExactly(Entry.Kind.FOLDER);
        assertThat(Listing.of(Sources.resolve(file.toUri())).recursive(true).toList())
                .extracting(Entry::name)
                .containsExactly("été 1.jpg", "b.jpg", "Long", "Inner", "写真.jpg");
    }

    @Test
    void aLegacyEncodingIsReadAndNamed() throws IOException {
        Path file = Files.writeString(folder.resolve("g.json"), "[\"été.jpg\"]", StandardCharsets.ISO_8859_1);
        Listed listed = Listed.of(file.toUri());
        assertThat(listed.names()).containsExactly("été.jpg");
        assertThat(listed.notices()).singleElement().asString().contains("Windows-1252");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        `["é.jpg",~ "é.jpg" "c.jpg"]`         | line 2, column 10: Unexpected character ('"'): was expecting comma
        ["a.jpg",                              | line 1, column 10: it ends too early
        ["a.jpg"] ["b.jpg"]                    | line 1, column 11: there is more
        hello                                  | line 1, column
        ` `                                    | it is empty
        <!DOCTYPE html><title>Sign in</title>  | an HTML page
        {"name": "x", "files": ["dist"]}       | unknown shape
        [1, 2]                                 | unknown shape
        """)
    void saysWhatIsWrongWithAFileThatWasOpened(String text, String message) throws IOException {
        for (URI location : List.of(
                local("g.json", text.replace('~', '\n')), site.at("g.json"), site.put("g", text.replace('~', '\n')))) {
            Entry opened = Sources.resolve(location);
            assertThatIOException().isThrownBy(() -> Listed.of(opened)).withMessageContaining(message);
        }
    }

    @Test
    void aBadItemIsReportedAndTheRestAreListed() throws IOException {
        Listed listed = Listed.of(local("g.json", """
            [null, "a.jpg", {"title": "x"}, "http://", "data:image/png;base64,AA", "", "b.jpg"]"""));
        assertThat(listed.names()).containsExactly("a.jpg", "b.jpg");
        assertThat(listed.problems())
                .extracting(problem -> problem.replaceAll(".*g\\.json, (item \\d+): .*", "$1"))
                .containsExactly("item 1", "item 3", "item 4", "item 5", "item 6");
    }

    @Test
    void onlyGalleriesAreFoldersInALocalFolder() throws IOException {
        local("package.json", "{\"name\": \"x\", \"files\": [\"dist\", \"index.js\"]}");
        local("a.jpg.json", "{\"title\": \"a.jpg\", \"url\": \"BASE/a.jpg\", \"people\": [{\"name\": \"Ann\"}]}");
        local("links.json", "[{\"url\": \"BASE/news\"}]");
        local("empty.json", "");
        local("long.json", "[" + "\"a.jpg\", ".repeat(2000) + "\"b.jpg\"]");
        local("nested.json", "{\"items\": [{\"title\": \"A\", \"items\": [\"a.jpg\"]}]}");
        local("own.json", "{\"vitrine\": 1, \"items\": []}");
        assertThat(Listing.of(Sources.resolve(folder.toUri())).toList())
                .extracting(Entry::name)
                .containsExactlyInAnyOrder("long.json", "nested.json", "own.json");
    }

    @Test
    void otherTextStaysAFile() throws IOException {
        assertThat(Sources.resolve(local("notes.txt", "milk")).kind()).isEqualTo(Entry.Kind.FILE);
    }

    @Test
    void foldersOfOneTitleGetLocationsOfTheirOwn() throws IOException {
        Listed listed = Listed.of(local("g.json", """
            [{"title": "A", "items": ["1.jpg"]}, {"title": "A", "items": ["2.jpg"]}, {"title": "..", "items": []}]"""));
        assertThat(listed.names()).containsExactly("A", "A (2)", "folder");
        assertThat(Listed.of(listed.get("A (2)").location()).names()).containsExactly("2.jpg");
    }

    @Test
    void aRefreshedInlineFolderShowsAnEdit() throws IOException {
        URI local = local("g.json", "[{\"title\": \"A\", \"items\": [\"1.jpg\"]}]");
        List<Entry> inner =
                List.of(Listed.of(local).get("A"), Listed.of(site.at("g.json")).get("A"));
        assertThat(inner)
                .allSatisfy(entry -> assertThat(Listed.of(entry).names()).containsExactly("1.jpg"));
        local("g.json", "[\"0.jpg\", {\"title\": \"A\", \"items\": [\"2.jpg\"]}]");
        assertThat(inner)
                .allSatisfy(entry -> assertThat(Listed.of(entry).names()).containsExactly("2.jpg"));
    }

    @Test
    void aGalleryInsideAZipInsideAGalleryNamesItsNeighbours() throws IOException {
        zip("book.zip", Map.of("in/g.json", "[\"../page 1.jpg\"]", "page 1.jpg", "pixels"));
        for (URI outer : List.of(local("g.json", "[\"book.zip\"]"), site.at("g.json"))) {
            Entry in = Listed.of(Listed.of(outer).get("book.zip")).get("in");
            Entry page = Listed.of(Listed.of(in).get("g.json")).get("page 1.jpg");
            assertThat(page.location()).isEqualTo(outer.resolve("book.zip#/page%201.jpg"));
            assertThat(read(page)).isEqualTo("pixels");
        }
    }
}
