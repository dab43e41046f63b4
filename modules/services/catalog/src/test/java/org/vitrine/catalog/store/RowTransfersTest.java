package org.vitrine.catalog.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vitrine.source.api.Entry;

class RowTransfersTest extends CatalogFixture {

    @Test
    void aFolderTakesAlongWhatIsBeneathAndInsideIt() throws IOException {
        picture("trip/a.jpg");
        Tools.zip(path("trip/b.zip"), "1.jpg", "one");
        List<Entry> images = List.of(entry("trip/a.jpg"), entry("trip/b.zip#/1.jpg"), picture("trip2/c.jpg"));
        catalog.edit(images, marks -> marks.withFavourite(true));
        move("trip", "tour");
        catalog.moved(location("trip/"), location("tour/"));
        catalog.moved(location("trip"), location("tour"));

        assertThat(catalog.favouritesWithin(location("tour/")))
                .containsExactlyInAnyOrder(location("tour/a.jpg"), location("tour/b.zip#/1.jpg"));
        assertThat(catalog.favouritesWithin(location("tour/b.zip"))).hasSize(1);
        assertThat(catalog.favouritesWithin(location("trip"))).isEmpty();
        assertThat(catalog.favouritesWithin(location("trip2"))).hasSize(1);
    }

    @Test
    void movingBackRestoresWhatWasReplacedEvenWhenToldTwice() throws IOException {
        rate(picture("a.jpg"), 1);
        rate(picture("b.jpg"), 2);
        move("b.jpg", "trash/b.jpg");
        moveAndTellTwice("a.jpg", "b.jpg");
        assertThat(found("rating:1")).containsExactly("b.jpg");
        assertThat(found("rating:2")).isEmpty();

        moveAndTellTwice("b.jpg", "a.jpg");
        move("trash/b.jpg", "b.jpg");
        assertThat(found("rating:1")).containsExactly("a.jpg");
        assertThat(found("rating:2")).containsExactly("b.jpg");

        Files.delete(path("a.jpg"));
        moveAndTellTwice("b.jpg", "a.jpg");
        assertThat(found("rating:2")).containsExactly("a.jpg");
    }

    @Test
    void anUnmarkedFileDoesNotInheritFromTheOneThatItReplaces() throws IOException {
        picture("a.jpg");
        rate(picture("b.jpg"), 2);
        move("b.jpg", "trash/b.jpg");
        moveAndTellTwice("a.jpg", "b.jpg");
        assertThat(ratings("b.jpg")).containsExactly(0);
        moveAndTellTwice("b.jpg", "a.jpg");
        assertThat(found("rating:2")).containsExactly("b.jpg");
    }

    @Test
    void aCopyGetsTheMarksAndUndoingItGivesTheOldOnesBack() throws IOException {
        rate(picture("a.jpg"), 1);
        rate(picture("b.jpg"), 2);
        picture("b.jpg", "a.jpg");
        catalog.copied(location("a.jpg"), location("b.jpg"));
        catalog.copied(location("a.jpg"), location("b.jpg"));
        assertThat(ratings("a.jpg", "b.jpg")).containsExactly(1, 1);

        catalog.forget(location("b.jpg"));
        catalog.forget(location("b.jpg"));
        assertThat(found("rating:1")).containsExactly("a.jpg");
        assertThat(found("rating:2")).containsExactly("b.jpg");
    }

    private void moveAndTellTwice(String from, String to) throws IOException {
        move(from, to);
        catalog.moved(location(from), location(to));
        catalog.moved(location(from), location(to));
    }
}
