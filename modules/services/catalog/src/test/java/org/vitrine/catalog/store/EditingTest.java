package org.vitrine.catalog.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.vitrine.catalog.api.Change;
import org.vitrine.marks.api.Annotation;
import org.vitrine.marks.api.Marks;
import org.vitrine.source.api.Entry;

class EditingTest extends CatalogFixture {
    private static final Marks ALL =
            new Marks(true, 4, "Red", List.of("b", "Ä"), "two\nlines '); DROP", List.of(region("r", "eye")));

    @Test
    void nothingIsOpenedUntilItIsNeeded() {
        assertThat(catalog.locationOfSearch("x")).hasScheme("marks");
        assertThat(data).doesNotExist();
    }

    @Test
    void everyKindOfMarkIsThereAfterARestart() throws IOException {
        mark(picture("a.jpg"), marks -> ALL);
        restart();
        assertThat(marksOf("a.jpg")).isEqualTo(ALL);
        assertThat(catalog.read(picture("b.jpg"))).isEqualTo(Marks.NONE);
        assertThat(catalog.tags()).containsExactly("Ä", "b");
        assertThat(found("eye tag:b")).containsExactly("a.jpg");
    }

    @Test
    void anEditReportsAndAnnouncesOnlyWhatItChanged() throws IOException {
        Entry a = picture("a.jpg");
        Entry b = picture("b.jpg");
        rate(a, 3);
        news.clear();
        Marks rated = Marks.NONE.withRating(3);
        assertThat(catalog.edit(List.of(a, b), marks -> marks.withRating(3)))
                .containsExactly(new Change(b, Marks.NONE, rated));
        assertThat(news).containsExactly(Map.of(b.location(), rated));
    }

    @Test
    void anEditThatFailsChangesNoImage() throws IOException {
        rate(picture("b.jpg"), 5);
        List<Entry> both = List.of(picture("a.jpg"), entry("b.jpg"));
        assertThatThrownBy(() -> catalog.edit(both, marks -> marks.withRating(marks.rating() + 1)))
                .isInstanceOf(IllegalArgumentException.class);
        assertThat(marksOf("a.jpg")).isEqualTo(Marks.NONE);
    }

    @Test
    void undoKeepsWhatWasEditedMeanwhile() throws IOException {
        Entry a = picture("a.jpg");
        Change change = mark(a, marks -> ALL).get(0);
        Annotation later = region("s", "nose");
        mark(a, marks -> marks.withTag("c").withRegions(List.of(region("r", "eye"), later)));
        catalog.apply(List.of(change.reversed()));
        assertThat(catalog.read(a)).isEqualTo(Marks.NONE.withTag("c").withRegions(List.of(later)));
        assertThat(catalog.tags()).containsExactly("c");
    }
}
