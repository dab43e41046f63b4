package org.vitrine.source.gallery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.Writer;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Listing;
import org.vitrine.source.api.Sources;
import org.vitrine.source.spi.OwnThumbnail;

class GalleryLimitsTest extends SiteFixture {

    @Test
    void aRemoteGalleryNeverLeadsToALocalFile() throws IOException {
        URI secret = local("private.jpg", "private");
        String json = """
            ["%1$s", "jar:%1$s!/a.jpg", "C:/a.jpg", {"title": "In", "items": ["%1$s"]},
             {"url": "a.jpg", "thumbnail": "%1$s"}]""".formatted(secret);
        zip("z.zip", Map.of("g.json", json));
        for (URI gallery : List.of(site.put("g.json", json), site.at("z.zip#/g.json"))) {
            Listed listed = Listed.of(gallery);
            assertThat(listed.names()).containsExactly("In", "a.jpg");
            assertThat(listed.problems()).hasSize(3).allMatch(problem -> problem.contains("only http and https"));
            assertThat(Listed.of(listed.get("In")).entries()).isEmpty();
            assertThat(listed.get("a.jpg").abilities().lookup(OwnThumbnail.class))
                    .isNull();
        }
        URI paged = site.put("paged.json", "{\"items\": [\"a.jpg\"], \"next\": \"" + secret + "\"}");
        assertThatIOException().isThrownBy(() -> Listed.of(paged)).withMessageContaining("only http and https");
    }

    @Test
    void aPasswordInAnItemStaysOutOfItsLocation() throws IOException {
        String address = site.at("a.jpg").toString().replace("//", "//ann:sesame@");
        assertThat(Listed.of(local("g.json", "[\"" + address + "\"]")).locations())
                .containsExactly(site.at("a.jpg"));
    }

    @Test
    void pagingLoopsEnd() throws IOException {
        site.put("2.json", "{\"items\": [\"b.jpg\"], \"next\": \"1.json\"}");
        for (URI first :
                List.of(local("1.json", "{\"items\": [\"a.jpg\"], \"next\": \"2.json\"}"), site.at("1.json"))) {
            Listed listed = Listed.of(first);
            assertThat(listed.names()).containsExactly("a.jpg", "b.jpg");
            assertThat(listed.notices()).singleElement().asString().contains("repeat");
        }
    }

    @Test
    void aServerThatIgnoresThePageNumberIsListedOnce() throws IOException {
        URI list = site.on("list", exchange -> {
            exchange.getResponseHeaders()
                    .add("Link", "<?page=" + site.requests().size() + ">; rel=next");
            Site.send(exchange, "[\"a.jpg\"]");
        });
        assertThat(Listed.of(list).names()).containsExactly("a.jpg");
    }

    @Test
    void pagesPastTheLimitAreRefused() throws IOException {
        for (int page = 1; page <= 10_000; page++) {
            Files.writeString(folder.resolve(page + ".json"), "{items: ['a.jpg'], next: '" + (page + 1) + ".json'}");
        }
        List<Entry> arrived = new ArrayList<>();
        Listing listing = Listing.of(Sources.resolve(folder.resolve("1.json").toUri()));
        assertThatIOException()
                .isThrownBy(() -> listing.stream(arrived::add))
                .withMessageMatching(".*limit of 10.?000 pages");
        assertThat(arrived).hasSize(10_000);
    }

    @Test
    void aBrokenPageIsNamedAfterTheEarlierOnesAreListed() throws IOException {
        List<Entry> arrived = new ArrayList<>();
        Listing listing = Listing.of(Sources.resolve(site.put("1.json", "{items: ['a.jpg'], next: '2.json'}")));
        assertThatIOException()
                .isThrownBy(() -> listing.stream(arrived::add))
                .withMessageMatching("page 2, .*2.json: .*404.*");
        assertThat(arrived).hasSize(1);
    }

    @Test
    void aWalkOfGalleriesThatContainEachOtherEnds() throws IOException {
        site.put("b.json", "[\"b.jpg\", \"a.json\", \"./b.json\"]");
        for (URI first : List.of(local("a.json", "[\"a.jpg\", \"b.json\"]"), site.at("a.json"))) {
            assertThat(Listing.of(Sources.resolve(first)).recursive(true).toList())
                    .extracting(Entry::name)
                    .containsExactly("a.jpg", "b.json", "b.jpg", "a.json", "b.json");
        }
    }

    @Test
    void nestingPastTheLimitIsRefused() throws IOException {
        assertThat(Listed.of(local("g.json", nested(64))).names()).containsExactly("a.jpg");
        URI deep = local("g.json", nested(65));
        assertThatIOException().isThrownBy(() -> Listed.of(deep)).withMessageContaining("limit of 64");
    }

    @Test
    void aDocumentPastTheLimitIsRefused() throws IOException {
        URI large = local("g.json", "[\"a.jpg\"" + " ".repeat(5000));
        try (RandomAccessFile file = new RandomAccessFile(new File(large), "rw")) {
            file.setLength((128 << 20) + 1);
        }
        assertThatIOException().isThrownBy(() -> Listed.of(large)).withMessageContaining("128 MB");
    }

    @Test
    void entriesPastTheLimitAreRefusedBeforeAnyIsListed() throws IOException {
        Listing listing = Listing.of(Sources.resolve(local("g.json", "[" + "'a.jpg',".repeat(2_000_001) + "]")));
        List<Entry> arrived = new ArrayList<>();
        assertThatIOException()
                .isThrownBy(() -> listing.stream(arrived::add))
                .withMessageMatching(".*limit of 2.?000.?000 entries");
        assertThat(arrived).isEmpty();
    }

    /** This module's tests run in a heap that is smaller than the document. */
    @Test
    void aDocumentOfAlmostTheLargestSizeStreams() throws IOException {
        Path file = folder.resolve("g.json");
        String item = "{\"url\": \"a.jpg\", \"note\": \"" + "x".repeat(13_000) + "\"},";
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("[{\"title\": \"All\", \"items\": [");
            for (int i = 0; i < 10_000; i++) {
                out.write(item);
            }
            out.write("]}]");
        }
        assertThat(Runtime.getRuntime().maxMemory()).isLessThan(Files.size(file));
        AtomicInteger count = new AtomicInteger();
        Listing.of(Sources.resolve(file.toUri())).recursive(true).stream(entry -> count.incrementAndGet());
        assertThat(count).hasValue(10_001);
    }

    @Test
    void aListIsFoundAfterMoreThanIsKeptInMemory() throws IOException {
        String filler = IntStream.range(0, 10)
                .mapToObj(i -> "k" + i + ": '" + "x".repeat(900_000) + "',")
                .collect(Collectors.joining());
        assertThat(Listed.of(local("g.json", "{about: {" + filler + "}, items: ['a.jpg']}"))
                        .names())
                .containsExactly("a.jpg");
    }

    private static String nested(int depth) {
        return "[{\"url\": \"a.jpg\", \"x\": " + "[".repeat(depth - 2) + "]".repeat(depth - 2) + "}]";
    }
}
