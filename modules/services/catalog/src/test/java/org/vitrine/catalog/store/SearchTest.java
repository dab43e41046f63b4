package org.vitrine.catalog.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.Closeable;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vitrine.catalog.source.MarksSource;
import org.vitrine.marks.api.Marks;
import org.vitrine.source.api.Bytes;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Listing;
import org.vitrine.source.spi.Watchable;

class SearchTest extends CatalogFixture {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            CAFE                     | a
            cafe\u0301 cre           | a
            strasse lodz             | a
            afe                      |
            0042                     | a
            dsc00                    | a
            heron                    | b
            タワー                   | b
            京                       | b
            京都                     |
            🐦                       | b
            "two words" AND          |
            ` `                      | c b a
            ***                      |
            tag:"TWO WORDS"          | a
            tag:two                  | b
            tag:"5"" disk"           | c
            label:red                | a
            is:favourite             | a
            is:rejected              | c
            rating:>=3               | b a
            rating:>3                | a
            rating:<=3               | c b
            rating:3                 | b
            rating:>9                |
            rating:>=3 two label:Red | a
            is:near                  | c
            """)
    void findsWordsAndMarks(String query, String expected) throws IOException {
        mark(
                Tools.remote("a-DSC0042.jpg"),
                old -> new Marks(true, 5, "Red", List.of("two words"), "Café crème, Straße in Łódź", List.of()));
        mark(
                Tools.remote("b.jpg"),
                old -> new Marks(false, 3, "", List.of("two"), "東京タワーの夜🐦", List.of(region("r", "Héron"))));
        mark(Tools.remote("c.jpg"), old -> new Marks(false, -1, "", List.of("5\" disk"), "is NEAR", List.of()));
        assertThat(found(query).stream().map(name -> name.substring(0, 1)).collect(Collectors.joining(" ")))
                .isEqualTo(Objects.toString(expected, ""));
    }

    @Test
    void anyTextIsAValidQueryAndFindsItselfAsATag() throws IOException {
        List<String> pieces = List.of(
                "\"", "'", "*", "(", ")", " OR ", " NOT ", "NEAR(", "tag:", "rating:", ">=", "-", "^", ":", "\0", "\\",
                "%", "é", "漢", "§a", "/", "#", "+", " ", "\n", "x", "9");
        Random random = new Random(1);
        MarksSource source = new MarksSource(() -> catalog);
        Entry image = Tools.remote("a.jpg");
        for (int round = 0; round < 100; round++) {
            String text = random.ints(1 + random.nextInt(8), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());
            mark(image, marks -> marks.withTags(List.of("t" + text)));
            assertThat(Listing.of(source.resolve(catalog.locationOfSearch(text)))
                            .toList())
                    .isEqualTo(results(text));
            URI folder = Listing.of(source.places().get(1)).toList().get(0).location();
            assertThat(Listing.of(source.resolve(folder)).toList()).as(text).containsExactly(image);
        }
        assertThat(found(IntStream.range(0, 3000).mapToObj(Integer::toString).collect(Collectors.joining(" "))))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"1", "12", "200", "201"})
    void aLongPrefixFindsEveryWordThatItBegins(int words) throws IOException {
        List<String> notes = IntStream.range(0, words)
                .mapToObj(i -> "пейзаж" + "ь".repeat(i))
                .toList();
        Iterator<String> next = Stream.concat(notes.stream(), Stream.of("пейзае", "пейзаз", "пейза"))
                .iterator();
        List<Entry> images = IntStream.range(0, words + 3)
                .mapToObj(i -> Tools.remote(i + ".jpg"))
                .toList();
        catalog.edit(images, marks -> marks.withNote(next.next()));

        assertThat(results("Пейзаж")).containsExactlyInAnyOrderElementsOf(images.subList(0, words));

        mark(images.get(0), marks -> marks.withNote("пейзажи"));
        mark(images.get(words), marks -> marks.withNote("пейзажи"));
        assertThat(results("пейзаж")).hasSize(words + 1);
        assertThat(results("пейзажи")).containsExactlyInAnyOrder(images.get(0), images.get(words));
    }

    @Test
    void everyResultComesOnceUpToTheLimit() throws IOException {
        catalog.edit(
                IntStream.range(0, 900).mapToObj(i -> Tools.remote(i + ".jpg")).toList(), marks -> marks.withTag("x"));
        assertThat(found("x")).hasSize(900).doesNotHaveDuplicates();
        List<Entry> page = new ArrayList<>();
        catalog.search("x", 300, page::add);
        assertThat(page).hasSize(300).allMatch(Entry::isRemote);
    }

    @Test
    void foldersSpanSourcesAndListWhatIsAbsent() throws IOException {
        Tools.zip(path("a.zip"), "1.jpg", "one");
        List<Entry> images = List.of(picture("a.jpg"), entry("a.zip#/1.jpg"), Tools.remote("r.jpg"));
        catalog.edit(images, marks -> marks.withFavourite(true).withTag(".dot/slash"));
        catalog.saveSearch("Mine", "is:favourite");
        catalog.saveSearch("Dropped", "x");
        catalog.saveSearch("Dropped", "");
        Files.delete(path("a.zip"));

        List<Entry> places = new MarksSource(() -> catalog).places();
        assertThat(places).extracting(Entry::name).containsExactly("Favourites", "Tags", "Saved Searches");
        assertThat(Listing.of(places.get(0)).toList()).containsExactlyInAnyOrderElementsOf(images);
        assertThat(Listing.of(places.get(1)).recursive(true).toList())
                .hasSize(4)
                .containsAll(images);
        assertThat(Listing.of(places.get(2)).recursive(true).toList())
                .hasSize(4)
                .containsAll(images);
    }

    @Test
    void aFolderTellsWhenMarksChange() throws Exception {
        CountDownLatch told = new CountDownLatch(1);
        Entry favourites = new MarksSource(() -> catalog).places().get(0);
        try (Closeable watch = favourites.abilities().lookup(Watchable.class).watch(told::countDown)) {
            mark(picture("a.jpg"), marks -> marks.withFavourite(true));
            assertThat(told.await(30, TimeUnit.SECONDS)).isTrue();
        }
    }

    @Test
    void aResultWhoseFileHasGrownIsReadWhole() throws IOException {
        Tools.zip(path("a.zip"), "1.jpg", "one");
        rate(entry("a.zip#/1.jpg"), 1);
        Tools.zip(path("a.zip"), "1.jpg", "much longer now");
        Entry stale = results("").get(0);
        try (Bytes bytes = stale.openBytes()) {
            assertThat(bytes.newStream()).hasContent("much longer now");
        }
        assertThat(catalog.read(stale).rating()).isEqualTo(1);
        assertThat(results("").get(0).size()).hasValue(15);
    }
}
