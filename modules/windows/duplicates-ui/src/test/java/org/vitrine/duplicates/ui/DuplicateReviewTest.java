package org.vitrine.duplicates.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vitrine.duplicates.api.Copy;
import org.vitrine.duplicates.api.Group;
import org.vitrine.source.api.Entry;

class DuplicateReviewTest {
    private final Entry first = entry("file:///a.jpg");
    private final Entry second = entry("file:///b.jpg");
    private final Entry zipped = entry("file:///z.zip#/a.jpg");
    private final Entry web = entry("http://localhost/a.jpg");
    private final DuplicateReview review = new DuplicateReview();

    @Test
    void theLastCopyCannotBeChosen() {
        Group group = show(first, second);
        assertThat(review.toggle(group, first)).isEmpty();
        assertThat(review.toggle(group, second)).isPresent();
        assertThat(review.chosen()).containsExactly(first);

        assertThat(review.toggle(group, first)).isEmpty();
        assertThat(review.toggle(group, second)).isEmpty();
        assertThat(review.chosen()).containsExactly(second);
    }

    @Test
    void aCopyThatHasGoneDoesNotCountAsKept() {
        Group group = show(first, second);
        review.chooseAllButFirst();
        assertThat(review.chosen()).containsExactly(second);

        review.setGone(Set.of(first));
        assertThat(review.chosen()).isEmpty();
        assertThat(review.toggle(group, second)).isPresent();
        review.chooseAllButFirst();
        assertThat(review.chosen()).isEmpty();
    }

    @Test
    void whatIsReadOnlyIsNeverChosen() {
        Group group = show(first, zipped, web, second);
        review.chooseAllButFirst();
        assertThat(review.toggle(group, zipped)).isPresent();
        assertThat(review.chosen()).containsExactly(second);
    }

    @Test
    void itTellsWhenOnlyAServerWouldHoldAPicture() {
        Group group = show(first, web, second);
        review.chooseAllButFirst();
        assertThat(review.leftOnlyOnTheWeb()).isZero();
        assertThat(review.toggle(group, first)).isEmpty();
        assertThat(review.leftOnlyOnTheWeb()).isOne();
    }

    @Test
    void aRawThatOnlyLooksTheSameIsLeftToTheUser() {
        Entry raw = entry("file:///a.nef");
        Group group = new Group(List.of(
                new Copy(first, Optional.empty(), true),
                new Copy(raw, Optional.empty(), false),
                new Copy(second, Optional.empty(), false)));
        review.setGroups(List.of(group));
        review.chooseAllButFirst();
        assertThat(review.chosen()).containsExactly(second);
        assertThat(review.toggle(group, raw)).isEmpty();
    }

    private Group show(Entry... copies) {
        Group group = new Group(Stream.of(copies)
                .map(copy -> new Copy(copy, Optional.empty(), true))
                .toList());
        review.setGroups(List.of(group));
        return group;
    }

    private static Entry entry(String location) {
        return Entry.builder(URI.create(location), location.replaceFirst(".*/", ""))
                .remote(location.startsWith("http"))
                .content(InputStream::nullInputStream)
                .build();
    }
}
