package org.vitrine.catalog.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.vitrine.marks.api.Marks;
import org.vitrine.source.api.Bytes;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Listing;
import org.vitrine.source.spi.Content;

class FollowingTest extends CatalogFixture {

    @Test
    void marksFollowARenameAndAMove() throws IOException {
        rate(picture("a.jpg"), 4);
        move("a.jpg", "elsewhere/b é.jpg");
        assertThat(ratings("elsewhere/b é.jpg")).containsExactly(4);
        assertThat(found("")).containsExactly("b é.jpg");
    }

    @Test
    void marksFollowALargeEditThroughARenamedFolder() throws IOException {
        List<Entry> images = new ArrayList<>();
        for (int i = 0; i < 100; i++) {
            images.add(picture("old/" + i + ".jpg", "same"));
        }
        catalog.edit(images, marks -> marks.withTag("all"));
        rate(images.get(7), 5);
        restart();
        move("old", "new");

        Map<URI, Marks> marks = catalog.read(Listing.of(entry("new")).toList());
        assertThat(marks.values()).hasSize(100).allMatch(one -> one.hasTag("all"));
        assertThat(results("rating:5")).extracting(Entry::location).containsExactly(location("new/7.jpg"));
        assertThat(found("")).hasSize(100);
    }

    @Test
    void marksFollowARenamedZip() throws IOException {
        Tools.zip(path("a.zip"), "one/1.jpg", "same", "two/1.jpg", "same");
        rate(entry("a.zip#/one/1.jpg"), 2);
        assertThat(ratings("a.zip#/two/1.jpg")).containsExactly(0);
        move("a.zip", "b.cbz");
        assertThat(ratings("b.cbz#/two/1.jpg")).containsExactly(0);
        assertThat(ratings("b.cbz#/one/1.jpg")).containsExactly(2);
    }

    @Test
    void marksFollowAMoveThatMadeANewFile() throws IOException {
        rate(picture("old/a.jpg"), 4);
        picture("new/b.jpg", "old/a.jpg");
        Files.delete(path("old/a.jpg"));
        assertThat(ratings("new/b.jpg")).containsExactly(4);
        assertThat(found("")).containsExactly("b.jpg");
    }

    @Test
    void aCopyOrALinkTakesNothing() throws IOException {
        rate(picture("a.jpg"), 4);
        Files.copy(path("a.jpg"), path("copy.jpg"), StandardCopyOption.COPY_ATTRIBUTES);
        Files.createLink(path("link.jpg"), path("a.jpg"));
        assertThat(ratings("copy.jpg", "link.jpg", "a.jpg")).containsExactly(0, 0, 4);
        move("a.jpg", "z.jpg");
        assertThat(ratings("copy.jpg")).containsExactly(0);
        assertThat(ratings("z.jpg")).containsExactly(4);
    }

    @Test
    void anOriginalThatTurnsUpAfterItsCopyStillHasItsMarks() throws IOException {
        rate(picture("a.jpg"), 4);
        picture("copies/a.jpg", "a.jpg");
        move("a.jpg", "far/a.jpg");
        rate(entry("copies/a.jpg"), 1);
        assertThat(ratings("far/a.jpg", "copies/a.jpg")).containsExactly(4, 1);
    }

    @Test
    void aFileOnADriveThatIsAwayKeepsItsMarksWhenACopyIsSeen() throws IOException {
        rate(picture("drive/a.jpg"), 4);
        Path export = home.resolve("export.json");
        catalog.exportTo(export);
        catalog.forget(location("drive/a.jpg"));
        Files.writeString(export, Files.readString(export).replaceFirst("(\"identity\" : \")\\d+", "$1-7"));
        catalog.importFrom(export);
        move("drive/a.jpg", "copy.jpg");

        assertThat(ratings("copy.jpg")).containsExactly(4);
        assertThat(found("rating:4")).containsExactlyInAnyOrder("a.jpg", "copy.jpg");
    }

    @Test
    void whatIsAbsentKeepsItsMarks() throws IOException {
        rate(picture("a.jpg"), 4);
        Files.delete(path("a.jpg"));
        restart();
        assertThat(catalog.read(picture("b.jpg"))).isEqualTo(Marks.NONE);
        assertThat(catalog.read(results("").get(0)).rating()).isEqualTo(4);
    }

    @Test
    void anImageEditedInPlaceKeepsItsMarksAndIsFollowedAfterwards() throws IOException {
        rate(picture("a.jpg"), 4);
        Files.copy(path("a.jpg"), path("before.jpg"));
        picture("a.jpg", "retouched");
        assertThat(ratings("before.jpg", "a.jpg")).containsExactly(0, 4);

        move("a.jpg", "a.jpg_original");
        picture("a.jpg", "saved by an editor that keeps a backup");
        assertThat(ratings("a.jpg_original", "a.jpg")).containsExactly(0, 4);
        move("a.jpg", "b.jpg");
        assertThat(ratings("b.jpg")).containsExactly(4);
    }

    @Test
    void identicalFilesKeepTheirOwnMarks() throws IOException {
        rate(picture("a.jpg", "same"), 1);
        rate(picture("b.jpg", "same"), 2);
        move("a.jpg", "y.jpg");
        move("b.jpg", "x.jpg");
        assertThat(ratings("x.jpg", "y.jpg")).containsExactly(2, 1);
    }

    @Test
    void filesThatSwapNamesTakeTheirMarksAlong() throws IOException {
        rate(picture("a.jpg"), 1);
        rate(picture("b.jpg"), 2);
        swap("a.jpg", "b.jpg");
        assertThat(ratings("a.jpg", "b.jpg")).containsExactly(2, 1);
        swap("a.jpg", "b.jpg");
        assertThat(ratings("b.jpg")).containsExactly(2);
        assertThat(ratings("a.jpg")).containsExactly(1);

        picture("c.jpg");
        swap("a.jpg", "c.jpg");
        assertThat(ratings("a.jpg")).containsExactly(0);
        assertThat(ratings("c.jpg")).containsExactly(1);
    }

    @Test
    void aFileHasOneSetOfMarksHoweverItIsReached() throws IOException {
        picture("real/a.jpg");
        Files.createSymbolicLink(path("alias"), path("real"));
        Files.createSymbolicLink(path("link.jpg"), path("real/a.jpg"));
        mark(entry("alias/a.jpg"), marks -> marks.withRating(3).withFavourite(true));

        assertThat(news.remove()).containsOnlyKeys(location("alias/a.jpg"), location("real/a.jpg"));
        assertThat(ratings("real/a.jpg", "link.jpg")).containsExactly(3, 3);
        assertThat(results("")).extracting(Entry::location).containsExactly(location("real/a.jpg"));
        assertThat(catalog.favouritesWithin(location("alias/a.jpg"))).containsExactly(location("alias/a.jpg"));
    }

    @Test
    void aHugeFileIsOnlySampled() throws IOException {
        AtomicLong read = new AtomicLong();
        Bytes endless = new Bytes() {
            @Override
            public long size() {
                return 1L << 36;
            }

            @Override
            public int read(ByteBuffer target, long position) {
                int count = target.remaining();
                assertThat(read.addAndGet(count)).isLessThan(100_000);
                target.position(target.limit());
                return count;
            }

            @Override
            public void close() {}
        };
        Content content = new Content() {
            @Override
            public InputStream openStream() {
                return endless.newStream();
            }

            @Override
            public Optional<Bytes> openBytes() {
                return Optional.of(endless);
            }
        };
        assertThat(Fingerprints.of(picture("a.jpg").toBuilder().content(content).build()))
                .isNotEmpty();
    }

    private void swap(String one, String other) throws IOException {
        move(one, "swap");
        move(other, one);
        move("swap", other);
    }
}
