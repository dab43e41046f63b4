package org.vitrine.catalog.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vitrine.marks.api.Marks;

/** Vitrine and another program take turns on one photo. */
class LaterChangeTest extends XmpFixture {

    @BeforeEach
    void turnOn() throws IOException {
        catalog.setWritesSidecars(true);
        photo("a.jpg");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.jpg", "a.xmp", "a.jpg.xmp"})
    void ourSidecarHidesNoLaterChange(String file) throws Exception {
        mark(entry("a.jpg"), marks -> marks.withRating(3).withTag("own").withNote("mine"));
        exiftoolSets(file, "-xmp:Rating=5", "-xmp:Subject+=theirs");
        Marks both = new Marks(false, 5, "", List.of("own", "theirs"), "mine", List.of());
        assertThat(marksOf("a.jpg")).isEqualTo(both);

        rate(entry("a.jpg"), 3);
        restart();
        assertThat(marksOf("a.jpg")).isEqualTo(both.withRating(3));
        assertThat(exiftool("a.jpg.xmp", "$Rating|$Subject")).isEqualTo("3|own, theirs");
    }

    @Test
    void ofTwoFilesThatChangedUnseenTheLaterWins() throws IOException {
        rate(entry("a.jpg"), 3);
        Files.setLastModifiedTime(
                sidecar("a.jpg.xmp", rating(1)), FileTime.from(Instant.parse("2020-01-01T00:00:00Z")));
        sidecar("a.xmp", rating(2));
        assertThat(ratings("a.jpg")).containsExactly(2);
    }

    @Test
    void aProgramThatWritesItsDefaultsClearsNothing() throws Exception {
        mark(entry("a.jpg"), marks -> marks.withRating(3).withLabel("Red"));
        exiftoolSets(
                "a.jpg",
                "-xmp:Rating=0",
                "-xmp:HierarchicalSubject=Birds|Heron",
                "-xmp:Subject=Heron",
                "-iptc:Keywords=Heron");
        assertThat(marksOf("a.jpg"))
                .isEqualTo(Marks.NONE.withRating(3).withLabel("Red").withTag("Birds|Heron"));
    }

    @Test
    void darktablesOwnLabelCounts() throws IOException {
        mark(entry("a.jpg"), marks -> marks.withLabel("Green"));
        String green = "<xmp:Label>Green</xmp:Label><darktable:xmp_version>5</darktable:xmp_version>";
        sidecar("a.jpg.xmp", green + bag("darktable:colorlabels", "3"));
        assertThat(marksOf("a.jpg").label()).isEqualTo("Blue");

        mark(entry("a.jpg"), marks -> marks.withLabel("Green"));
        assertThat(path("a.jpg.xmp")).content().contains("<rdf:li>2</rdf:li>");
        sidecar("a.jpg.xmp", green);
        assertThat(marksOf("a.jpg").label()).isEmpty();
    }

    @Test
    void aTagGoesWhicheverListItIsRemovedFrom() throws Exception {
        mark(entry("a.jpg"), marks -> marks.withTags(List.of("Birds|Heron", "Places|Weir", "AC/DC")));
        exiftoolSets("a.jpg.xmp", "-TagsList-=Places/Weir", "-Subject-=Weir");
        assertThat(marksOf("a.jpg").tags()).containsExactlyInAnyOrder("Birds|Heron", "AC/DC");
        exiftoolSets("a.jpg.xmp", "-HierarchicalSubject-=Birds|Heron", "-Subject-=Heron");
        assertThat(marksOf("a.jpg").tags()).containsExactly("AC/DC");
    }

    @Test
    void aProgramThatDropsWhatItDoesNotKnowRemovesNoMark() throws IOException {
        Marks marks = Marks.NONE.withFavourite(true).withTag("Birds|Heron");
        mark(entry("a.jpg"), old -> marks);
        sidecar("a.jpg.xmp", rating(2) + bag("dc:subject", "Heron") + bag("lr:hierarchicalSubject", "Birds|Heron"));
        assertThat(marksOf("a.jpg")).isEqualTo(marks.withRating(2));
    }

    @Test
    void aSidecarThatFollowsALostOneOnlyAdds() throws IOException {
        Marks marks = Marks.NONE.withRating(4).withTag("own").withNote("mine");
        mark(entry("a.jpg"), old -> marks);
        Files.delete(path("a.jpg.xmp"));
        assertThat(marksOf("a.jpg")).isEqualTo(marks);
        restart();
        sidecar("a.jpg.xmp", rating(0) + bag("dc:subject", "theirs"));
        assertThat(marksOf("a.jpg")).isEqualTo(marks.withTag("theirs"));
    }

    @Test
    void turningTheImageItselfOutdatesItsSidecar() throws Exception {
        sidecar("a.jpg.xmp", "<tiff:Orientation>1</tiff:Orientation>");
        rate(entry("a.jpg"), 1);
        exiftoolSets("a.jpg", "-exif:Orientation#=6");
        assertThat(marksOf("a.jpg")).isEqualTo(Marks.NONE.withRating(1));
        rate(entry("a.jpg"), 2);
        assertThat(exiftool("a.jpg.xmp", "$Orientation#")).isEqualTo("6");
    }

    @Test
    void whoeverSetARatingLastHasIt() throws IOException {
        picture("a.cr2");
        sidecar("a.xmp", rating(0));
        sidecar("a.jpg.xmp", rating(0));
        Random random = new Random(15);
        for (int turn = 0; turn < 60; turn++) {
            int stars = random.nextInt(6);
            String file = random.nextBoolean() ? "a.xmp" : "a.jpg.xmp";
            if (turn == 0
                    || random.nextBoolean()
                    || Files.readString(path(file)).matches("(?s).*Rating(=.|>)" + stars + ".*")) {
                rate(entry("a.jpg"), stars);
            } else {
                sidecar(file, rating(stars));
            }
            assertThat(ratings("a.jpg")).as("turn " + turn).containsExactly(stars);
        }
    }
}
