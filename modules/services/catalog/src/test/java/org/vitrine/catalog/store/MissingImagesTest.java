package org.vitrine.catalog.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vitrine.catalog.api.MissingImages;
import org.vitrine.marks.api.Marks;
import org.vitrine.source.api.Entry;

class MissingImagesTest extends CatalogFixture {

    @Test
    void whatWentTogetherIsOneGroupAndAReplacedPictureIsMissingToo() throws IOException {
        rateAndExit(photo("disk/photos/2020/a.jpg", 1), 1);
        rateAndExit(photo("disk/photos/2021/b.jpg", 2), 2);
        rateAndExit(photo("card/c.jpg", 3), 3);
        rateAndExit(photo("card/here.jpg", 4), 4);
        move("disk/photos", "elsewhere");
        photo("card/c.jpg", 5);

        assertThat(missing().find())
                .extracting(group -> group.folder() + " "
                        + group.images().stream().map(Entry::name).toList())
                .containsExactly(location("card/") + " [c.jpg]", location("disk/photos") + " [a.jpg, b.jpg]");
        assertThat(missing().isMissing(results("rating:3").get(0))).isTrue();
        assertThat(missing().isMissing(results("rating:4").get(0))).isFalse();
    }

    @Test
    void relinkingMergesAndUndoKeepsLaterEdits() throws IOException {
        mark(
                photo("old/a.jpg", 1),
                marks -> marks.withFavourite(true).withRating(2).withTag("old").withNote("first"));
        mark(photo("old/b.jpg", 2), marks -> marks.withFavourite(true));
        mark(
                photo("new/a.jpg", 1),
                marks -> marks.withFavourite(true).withRating(5).withTag("new").withNote("second"));
        photo("new/b.jpg", 2);
        Marks own = marksOf("new/a.jpg");

        MissingImages.Outcome outcome = missing().relink(location("old"), location("new/"));

        assertThat(outcome.count()).isEqualTo(2);
        assertThat(results("is:favourite"))
                .extracting(Entry::location)
                .containsExactlyInAnyOrder(location("new/a.jpg"), location("new/b.jpg"));
        assertThat(marksOf("new/a.jpg"))
                .isEqualTo(own.withTags(List.of("old", "new")).withNote("first\n\nsecond"));

        mark(entry("new/a.jpg"), marks -> marks.withLabel("Red"));
        outcome.undo();

        assertThat(marksOf("new/a.jpg")).isEqualTo(own.withLabel("Red"));
        assertThat(marksOf("new/b.jpg")).isEqualTo(Marks.NONE);
        assertThat(marksOf("old/a.jpg").note()).isEqualTo("first");
        assertThat(marksOf("old/b.jpg").favourite()).isTrue();
    }

    @Test
    void relinkingPutsNoMarkOnAStranger() throws IOException {
        rateAndExit(photo("old/a.jpg", 1), 1);
        photo("new/a.jpg", 2);
        Files.delete(path("old/a.jpg"));

        assertThat(missing().relink(location("old"), location("new")).count()).isZero();
        assertThat(missing().relink(missing().find().get(0), location("new")).count())
                .isZero();
        assertThat(ratings("new/a.jpg")).containsExactly(0);
        assertThat(missing().find()).hasSize(1);
    }

    @Test
    void aGroupIsFoundFromTheNewPlaceOfAFolderAboveItEvenIfEdited() throws IOException {
        rateAndExit(photo("disk/photos/2020/a.jpg", 1), 1);
        move("disk", "new disk");
        Photos.write(Photos.brightened(Photos.scene(1)), path("new disk/photos/2020/a.jpg"));

        assertThat(missing()
                        .relink(missing().find().get(0), location("new disk/"))
                        .count())
                .isOne();
        assertThat(ratings("new disk/photos/2020/a.jpg")).containsExactly(1);
    }

    @Test
    void forgettingAGroupSparesWhatIsStillThereAndCanBeUndone() throws IOException {
        rateAndExit(photo("gone.jpg", 1), 1);
        rateAndExit(photo("here.jpg", 2), 2);
        Files.delete(path("gone.jpg"));

        MissingImages.Outcome outcome = missing().forget(missing().find().get(0));
        assertThat(found("")).containsExactly("here.jpg");

        outcome.undo();
        assertThat(found("rating:1")).containsExactly("gone.jpg");
    }

    @Test
    void forgottenMarksDoNotComeBackFromXmp() throws Exception {
        photo("folder/a.jpg", 1);
        photo("folder2/a.jpg", 2);
        Tools.run("exiftool", "-overwrite_original", "-XMP:Rating=3", path("folder/a.jpg"), path("folder2/a.jpg"));
        assertThat(ratings("folder/a.jpg", "folder2/a.jpg")).containsExactly(3, 3);

        assertThat(missing().forget(location("folder")).count()).isOne();
        assertThat(ratings("folder/a.jpg", "folder2/a.jpg")).containsExactly(0, 3);
    }

    private MissingImages missing() {
        return catalog.missingImages();
    }
}
