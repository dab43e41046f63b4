package org.vitrine.catalog.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vitrine.marks.api.Marks;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Listing;

class StrangerTest extends CatalogFixture {

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aReusedCardGivesTheNewPhotoNothingAndTheOldOnesMarksFollowIt(boolean cardIsSeenFirst) throws IOException {
        rateAndExit(photo("card/1.jpg", 1), -1);
        Files.createDirectory(path("album"));
        Files.copy(path("card/1.jpg"), path("album/1.jpg"), StandardCopyOption.COPY_ATTRIBUTES);
        photo("card/1.jpg", 2);

        if (cardIsSeenFirst) {
            assertThat(ratings("card/1.jpg")).containsExactly(0);
        }
        assertThat(ratings("album/1.jpg")).containsExactly(-1);
        assertThat(ratings("card/1.jpg")).containsExactly(0);
        assertThat(results("")).extracting(Entry::location).containsExactly(location("album/1.jpg"));
        assertThat(catalog.missingImages().find()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"overwritten", "copied away", "moved away"})
    void aSidecarThatWasLeftBehindGivesTheNewPhotoNothingUntilItChanges(String fate) throws IOException {
        catalog.setWritesSidecars(true);
        mark(photo("card/1.jpg", 1), marks -> marks.withRating(-1).withTag("old"));
        catalog.awaitSidecars();
        catalog.takeOwedFingerprints();
        Files.createDirectory(path("album"));
        switch (fate) {
            case "copied away" -> Files.copy(path("card/1.jpg"), path("album/1.jpg"));
            case "moved away" -> move("card/1.jpg", "album/1.jpg");
            default -> Files.delete(path("card/1.jpg"));
        }
        photo("card/1.jpg", 2);
        if (Files.exists(path("album/1.jpg"))) {
            assertThat(ratings("album/1.jpg")).containsExactly(-1);
        }

        assertThat(marksOf("card/1.jpg")).isEqualTo(Marks.NONE);
        restart();
        assertThat(marksOf("card/1.jpg")).isEqualTo(Marks.NONE);

        Files.writeString(
                path("card/1.jpg.xmp"), XmpFixture.packet(XmpFixture.rating(2) + XmpFixture.bag("dc:subject", "old")));
        assertThat(marksOf("card/1.jpg")).isEqualTo(Marks.NONE.withRating(2));
    }

    @Test
    void twoCardsThatTakeTurnsInOneSlotKeepTheirOwnMarks() throws IOException {
        rateAndExit(photo("slot/1.jpg", 1), 1);
        rateAndExit(photo("slot/1.jpg", 2), 2);
        assertThat(catalog.read(photo("slot/1.jpg", 1)).rating()).isEqualTo(1);
        assertThat(catalog.read(photo("slot/1.jpg", 3)).rating()).isEqualTo(0);

        Photos.write(Photos.brightened(Photos.scene(2)), path("slot/1.jpg"));
        assertThat(ratings("slot/1.jpg")).containsExactly(2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-gamma 1.6",
                "-colorspace Gray",
                "-rotate 90",
                "-flop",
                "-resize 60%",
                "-crop 120x95+25+10",
                "-strip -quality 30"
            })
    void anEditKeepsTheMarks(String edit) throws Exception {
        rateAndExit(photo("a.jpg", 1), 4);
        Tools.run(Stream.of(
                        Stream.of("mogrify"),
                        Stream.of(edit.split(" ")),
                        Stream.of(path("a.jpg").toString()))
                .flatMap(words -> words)
                .toArray());
        assertThat(ratings("a.jpg")).containsExactly(4);
    }

    @Test
    void aFileThatIsCaughtHalfWrittenKeepsItsMarksAndIsJudgedWhenItIsWhole() throws IOException {
        rateAndExit(photo("a.png", 1), 4);
        picture("a.png", "not yet an image");
        assertThat(ratings("a.png")).containsExactly(4);
        catalog.takeOwedFingerprints();

        assertThat(catalog.read(photo("a.png", 2))).isEqualTo(Marks.NONE);
    }

    @Test
    void whatAnEditOwesIsTakenByTheNextProcess() throws IOException {
        List<Entry> images = new ArrayList<>();
        for (int i = 0; i < 40; i++) {
            images.add(photo("old/" + i + ".jpg", i));
        }
        catalog.edit(images, marks -> marks.withRating(3));
        restart();
        catalog.takeOwedFingerprints();

        photo("old/0.jpg", 100);
        for (int i = 1; i < 40; i++) {
            photo("new/" + i + ".jpg", i);
            Files.delete(path("old/" + i + ".jpg"));
        }
        catalog.notice(Listing.of(entry("new")).toList());

        assertThat(ratings("old/0.jpg")).containsExactly(0);
        assertThat(results(""))
                .hasSize(39)
                .allMatch(image -> image.location().getPath().contains("/new/"));
    }

    @Test
    void anExportKeepsWhatTellsAStranger() throws IOException {
        rateAndExit(photo("a.jpg", 1), 4);
        catalog.exportTo(home.resolve("export.json"));
        catalog.forget(location("a.jpg"));
        catalog.importFrom(home.resolve("export.json"));

        assertThat(catalog.read(photo("a.jpg", 2))).isEqualTo(Marks.NONE);
    }
}
