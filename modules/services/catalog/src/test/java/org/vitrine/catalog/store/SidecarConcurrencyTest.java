package org.vitrine.catalog.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileLock;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vitrine.catalog.api.SidecarNaming;
import org.vitrine.catalog.xmp.SidecarWriter;
import org.vitrine.catalog.xmp.XmpReader;
import org.vitrine.marks.api.Marks;
import org.vitrine.source.api.Entry;

/** Sidecars are written beside other work, which may come between any two steps. */
class SidecarConcurrencyTest extends XmpFixture {
    private Entry image;

    @BeforeEach
    void makePicture() throws IOException {
        image = picture("a.jpg");
        sidecar("a.jpg.xmp", rating(1));
    }

    @Test
    void aFolderThatIsSlowHoldsUpNoEdit() throws IOException {
        catalog.setWritesSidecars(true);
        try (SidecarLocks locks = new SidecarLocks(data.resolve("sidecars.lock"))) {
            FileLock slow = locks.acquire(LocationKeys.keyOf(pictures));
            catalog.edit(List.of(image), marks -> marks.withRating(2));
            catalog.edit(List.of(image), marks -> marks.withRating(3));
            assertThat(ratings("a.jpg")).containsExactly(3);
            assertThat(path("a.jpg.xmp")).hasContent(packet(rating(1)));
            slow.release();
            catalog.awaitSidecars();
        }
        assertThat(onAnotherComputer("a.jpg").rating()).isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aWriterThatDiesUndoesNoLaterEdit(boolean published) throws IOException {
        rate(image, 2);
        try (CatalogStore dying = new CatalogStore(data, CACHE)) {
            SidecarUpdate update = announced(dying);
            rate(image, 3);
            if (published) {
                update.publish();
            }
        }
        restart();
        assertThat(ratings("a.jpg")).containsExactly(3);
        assertThat(onAnotherComputer("a.jpg").rating()).isEqualTo(published ? 2 : 1);
    }

    @Test
    void aChangeThatComesJustBeforeTheWriteIsNotOverwritten() throws IOException {
        rate(image, 2);
        try (CatalogStore writer = new CatalogStore(data, CACHE)) {
            SidecarUpdate update = announced(writer);
            sidecar("a.jpg.xmp", rating(1) + bag("dc:subject", "theirs"));
            update.publish();
            assertThat(update.isOvertaken()).isTrue();
        }
        assertThat(marksOf("a.jpg")).isEqualTo(Marks.NONE.withRating(2).withTag("theirs"));
    }

    @Test
    void aSidecarThatIsStillOwedIsWrittenWhenItsImageIsNextSeen() throws IOException {
        rate(image, 2);
        catalog.setWritesSidecars(true);
        try (CatalogStore dying = new CatalogStore(data, CACHE)) {
            dying.update(rows -> {
                ImageRow row = rows.at(location("a.jpg").toString()).orElseThrow();
                rows.put(SidecarMirror.edited(rows, row, row.marks().withRating(4)));
            });
        }
        restart();
        assertThat(ratings("a.jpg")).containsExactly(4);
        assertThat(onAnotherComputer("a.jpg").rating()).isEqualTo(4);
    }

    @Test
    void twoWritersLoseNoEdit() throws IOException {
        catalog.setWritesSidecars(true);
        try (SqliteCatalog other = new SqliteCatalog(data, CACHE)) {
            CompletableFuture<Void> theirs = CompletableFuture.runAsync(() -> tagAndUntag(other, "b"));
            tagAndUntag(catalog, "a");
            theirs.join();
            other.awaitSidecars();
            catalog.awaitSidecars();
        }
        List<String> kept = IntStream.range(0, 30)
                .mapToObj(number -> (number % 2 == 0 ? "a" : "b") + number / 2)
                .toList();
        assertThat(marksOf("a.jpg").tags()).containsExactlyInAnyOrderElementsOf(kept);
        assertThat(onAnotherComputer("a.jpg").tags()).containsExactlyInAnyOrderElementsOf(kept);
        assertThat(warnings).isEmpty();
    }

    private void tagAndUntag(SqliteCatalog writer, String prefix) {
        try {
            for (int number = 0; number < 15; number++) {
                String tag = prefix + number;
                writer.edit(List.of(image), marks -> marks.withTag(tag).withTag(tag + " briefly"));
                writer.edit(List.of(image), marks -> marks.withoutTag(tag + " briefly"));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private SidecarUpdate announced(CatalogStore store) throws IOException {
        ImageRow row = store.read(rows -> rows.at(location("a.jpg").toString()).orElseThrow());
        SidecarUpdate update = new SidecarUpdate(row, new XmpReader());
        assertThat(update.prepare(new SidecarWriter(SidecarNaming.BY_FORMAT))).isTrue();
        store.update(update::announce);
        return update;
    }
}
