package org.vitrine.source.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Objects;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LocationsTest {
    private static final Path HERE = Path.of("/here");

    @ParameterizedTest
    @CsvSource({
        "a b#1?%41.jpg, file:///here/a%20b%231%3F%2541.jpg",
        "../été, file:///%C3%A9t%C3%A9",
        "12:30.jpg, file:///here/12:30.jpg",
        "~user, file:///here/~user",
        "file:///a b.zip#/c d, file:///a%20b.zip#/c%20d",
        "HTTPS://example.org/é%20100%?q=a b, https://example.org/%C3%A9%20100%25?q=a%20b",
        "http://[::1]:80/a[1], http://[::1]:80/a%5B1%5D"
    })
    void readsWhatPeopleType(String text, String location) throws IOException {
        assertThat(Locations.parse(text, HERE)).hasToString(location);
    }

    @Test
    void aTildeIsTheHomeFolder() throws IOException {
        Path home = Path.of(Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home")));
        assertThat(Path.of(Locations.parse("~/a", HERE))).isEqualTo(home.resolve("a"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "a\0b", "http://a b/"})
    void refusesWhatIsNeitherPathNorAddress(String text) {
        assertThatIOException().isThrownBy(() -> Locations.parse(text, HERE)).withMessageContaining("not a valid path");
    }

    @ParameterizedTest
    @CsvSource({
        "http://h/a/g.json, ../é 1.jpg, http://h/%C3%A9%201.jpg",
        "http://h, a.jpg, http://h/a.jpg",
        "http://h/a/g?page=1, ?page=2, http://h/a/g?page=2",
        "https://h/g, //other/a, https://other/a",
        "http://h/g.json, ../../a.jpg, http://h/a.jpg",
        "http://h/a/g.json?x, '', http://h/a/g.json?x",
        "file:///a/g.json, b.jpg, file:///a/b.jpg",
        "file:///a.zip#/d/g.json, ../b c.jpg, file:///a.zip#/b%20c.jpg",
        "file:///a.zip#/g.json, http://h/b, http://h/b"
    })
    void resolvesWhatADocumentNames(URI document, String reference, String location) throws IOException {
        assertThat(Locations.resolve(document, reference)).hasToString(location);
    }

    @ParameterizedTest
    @CsvSource({
        "file:///a.zip#/b/c, file:///a.zip#/b",
        "file:///a.zip#/b, file:///a.zip",
        "file:///a/b/, file:///a/",
        "file:///a, file:///",
        "file:///,",
        "file:///C:/,",
        "http://h/a/b,",
        "http://h/a.zip#/b, http://h/a.zip"
    })
    void findsTheParent(URI location, URI parent) {
        assertThat(Locations.parent(location).orElse(null)).isEqualTo(parent);
    }

    @ParameterizedTest
    @CsvSource({
        "file:///a+b/%C3%A9/, /a+b/é",
        "file:///a.zip#/b%20c/d, /a.zip/b c/d",
        "http://me:secret@h/a%20b, http://h/a b"
    })
    void displaysWithoutEscapesOrPasswords(URI location, String text) {
        assertThat(Locations.display(location)).isEqualTo(text);
    }

    @Property(seed = "1", tries = 300)
    void anyNameSurvivesInsideAnArchive(
            @ForAll
                    @CharRange(from = '\0', to = '\u0500')
                    @Chars({'%', '#', '/', '+', '?'})
                    @StringLength(min = 1, max = 12)
                    String name)
            throws IOException {
        URI location = Locations.inside(Locations.inside(URI.create("file:///a.zip"), name), name);
        assertThat(Locations.innerNames(Locations.parse(location.toString(), HERE)))
                .containsExactly(name, name);
    }
}
