package org.vitrine.source.gallery;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.Closeable;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vitrine.http.OfflineCopies;
import org.vitrine.http.WebFile;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Listing;
import org.vitrine.source.api.Sources;
import org.vitrine.source.spi.OfflineCopy;
import org.vitrine.source.spi.OwnThumbnail;
import org.vitrine.storage.Directories;

class OfflineTest extends SiteFixture {

    @Test
    void aGalleryThatWasSeenOpensWithoutItsServerAndSaysSo() throws IOException {
        URI gallery = site.put("g.json", "[\"a.jpg\"]");
        assertThat(Listed.of(gallery).notices()).isEmpty();
        site.close();
        Listed listed = Listed.of(gallery);
        assertThat(listed.names()).containsExactly("a.jpg");
        assertThat(listed.notices()).singleElement().asString().contains("offline");
    }

    @Test
    void removingACopyLeavesWhatAnotherSharesAndWhatHasNoRecord() throws IOException {
        OfflineCopies copies = OfflineCopies.ofUser();
        for (OfflineCopies.Copy ofAnotherTest : copies.list()) {
            copies.remove(ofAnotherTest);
        }
        URI shared = site.put("shared.jpg", "s".repeat(10_000));
        URI own = site.put("own.jpg", "o".repeat(100_000));
        URI earlier = site.put("earlier.jpg", "e".repeat(1000));
        WebFile.at(earlier).keep();
        keep(copies, "Two\nlines", shared, own, earlier);
        keep(copies, "One", shared);
        assertThat(thousandsOfBytes(copies)).containsExactly("One 10", "Two lines 111");

        copies.remove(copies.list().get(1));
        assertThat(thousandsOfBytes(copies)).containsExactly("One 10", " 1");

        copies.remove(copies.list().get(1));
        assertThat(thousandsOfBytes(copies)).containsExactly("One 10");
    }

    private void keep(OfflineCopies copies, String title, URI... files) throws IOException {
        Closeable recording = copies.record(site.put(title.length() + ".json", "[]"), title);
        try (recording) {
            for (URI file : files) {
                WebFile.at(file).keep();
            }
        }
    }

    private static List<String> thousandsOfBytes(OfflineCopies copies) throws IOException {
        return copies.list().stream()
                .map(copy -> copy.title() + " " + copy.bytes() / 1000)
                .toList();
    }

    @Test
    void aKeptGalleryNeedsNeitherServerNorCache() throws IOException {
        site.put("a.jpg", "large");
        site.put("small.jpg", "small");
        site.put("b.jpg", "second");
        site.put("t.dzi", "<Image TileSize='2' Overlap='0' Format='jpg'><Size Width='3' Height='1'/></Image>");
        List<URI> tiles = new ArrayList<>();
        for (String tile : List.of("2/0_0", "2/1_0", "1/0_0")) {
            tiles.add(site.put("t_files/" + tile + ".jpg", "tile"));
        }
        site.put("2.json", "[{url: 'b.jpg', thumbnail: 'missing.jpg'}, 't.dzi']");
        URI location = site.put("1.json", "{items: [{url: 'a.jpg', thumbnail: 'small.jpg'}], next: '2.json'}");
        Entry gallery = Sources.resolve(location);
        gallery.abilities().lookup(OfflineCopy.class).keep();
        Listing.of(gallery).recursive(true).stream(
                entry -> entry.abilities().lookup(OfflineCopy.class).keep());

        site.close();
        try (Stream<Path> cached = Files.walk(Directories.current().cache().resolve("http"))) {
            for (Path file : cached.filter(Files::isRegularFile).toList()) {
                Files.delete(file);
            }
        }
        Listed listed = Listed.of(location);
        Entry small = listed.get("a.jpg").abilities().lookup(OwnThumbnail.class).thumbnail();
        assertThat(List.of(read(listed.get("a.jpg")), read(small), read(listed.get("b.jpg"))))
                .containsExactly("large", "small", "second");
        assertThat(tiles)
                .allSatisfy(tile -> assertThat(read(Sources.resolve(tile))).isEqualTo("tile"));
    }
}
