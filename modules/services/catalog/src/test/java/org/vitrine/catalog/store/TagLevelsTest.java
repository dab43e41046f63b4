package org.vitrine.catalog.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vitrine.catalog.api.Change;
import org.vitrine.catalog.api.TagFolders;
import org.vitrine.catalog.api.TagRename;
import org.vitrine.catalog.source.MarksSource;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Listing;

class TagLevelsTest extends CatalogFixture {
    @ParameterizedTest
    @CsvSource(quoteCharacter = '`', textBlock = """
            tag:Birds,               d c b a
            tag:heron,               b a
            tag:Birds|Heron,         b a
            tag:"birds | héron",     b a
            tag:Animals|Birds,       b
            tag:Animals|Heron,
            tag:Heron|Birds,
            tag:Bird,
            tag:Owl,                 d
            tag:Birds tag:Grey,      b
            tag:|,                   e
            hero,                    b a
            """)
    void aTagIsFoundByAnyRunOfItsLevels(String query, String expected) throws IOException {
        tag("a", "Birds|Heron");
        tag("b", "Animals|Birds|Heron|Grey");
        tag("c", "Birds");
        tag("d", "|Birds || Owl");
        tag("e", "Birdsong", "|");

        assertThat(String.join(" ", found(query))).isEqualTo(Objects.toString(expected, ""));
    }

    @Test
    void aParentFindsThousandsOfChildren() throws IOException {
        tag("a", IntStream.range(0, 3000).mapToObj(i -> "Birds|" + i).toArray(String[]::new));
        tag("b", "Birds|2999");

        assertThat(found("tag:Birds")).containsExactly("b", "a");
    }

    @Test
    void aTagThatWasStoredUntidilyCanBeRemoved() throws IOException {
        Entry image = tag("a", "Birds | Heron|");

        mark(image, marks -> marks.withoutTag("birds|heron").withRating(1));

        assertThat(found("tag:Birds")).isEmpty();
        assertThat(catalog.tags()).isEmpty();
    }

    @Test
    void aParentListsItsChildrenAndTheirImages() throws IOException {
        tag("a", "Birds|Heron|Grey", "birds|Owl");
        tag("b", "Birds|Heron", "sea/shore");

        assertThat(namesIn("marks:/tags")).containsExactly("Birds", "sea/shore");
        assertThat(namesIn("marks:/tags/Birds")).containsExactly("Heron", "Owl", "b", "a");
        assertThat(namesIn("marks:/tags/Birds%7CHeron")).containsExactly("Grey", "b", "a");
        assertThat(namesIn("marks:/tags/Owl")).containsExactly("a");
        assertThat(namesIn("marks:/tags/sea%2Fshore")).containsExactly("b");
        List<Entry> deep =
                Listing.of(folder("marks:/tags/Birds")).recursive(true).toList();
        assertThat(deep).doesNotHaveDuplicates();
        assertThat(TagFolders.tagAt(deep.get(0).location())).hasValue("Birds|Heron");
        assertThat(TagFolders.tagAt(TagFolders.ROOT)).isEmpty();
    }

    @Test
    void renamingTakesChildrenAlongMergesReachesAbsentImagesAndIsUndone() throws IOException {
        Entry absent = picture("absent.jpg");
        mark(absent, marks -> marks.withTags(List.of("birds|Heron|Grey", "sea")));
        Files.delete(path("absent.jpg"));
        Entry both = tag("both", "Birds|Owl", "Animals|Aves|owl", "Birds");
        Entry other = tag("other", "Films|Birds", "Birdsong");

        TagRename rename = new TagRename("Birds", "Animals | Aves");
        List<Change> changes = rename.applyTo(catalog);

        assertThat(changes).hasSize(2);
        assertThat(found("tag:Animals|Aves|Heron|Grey tag:sea")).containsExactly("absent.jpg");
        assertThat(catalog.read(both).tags()).containsExactly("Animals|Aves|Owl", "Animals|Aves");
        assertThat(catalog.read(other).tags()).containsExactly("Films|Birds", "Birdsong");

        catalog.apply(changes.stream().map(Change::reversed).toList());

        assertThat(found("tag:Birds|Heron|Grey")).containsExactly("absent.jpg");
        assertThat(catalog.read(both).tags()).containsExactly("Birds|Owl", "Animals|Aves|owl", "Birds");
    }

    @Test
    void renamingMayChangeTheCaseAlone() throws IOException {
        tag("a", "birds|Heron");

        TagRename rename = new TagRename("birds", "Birds");
        rename.applyTo(catalog);

        assertThat(catalog.tags()).containsExactly("Birds|Heron");
    }

    private Entry tag(String name, String... tags) throws IOException {
        Entry image = Tools.remote(name);
        mark(image, marks -> marks.withTags(List.of(tags)));
        return image;
    }

    private Entry folder(String location) throws IOException {
        return new MarksSource(() -> catalog).resolve(URI.create(location));
    }

    private List<String> namesIn(String location) throws IOException {
        return Listing.of(folder(location)).toList().stream().map(Entry::name).toList();
    }
}
