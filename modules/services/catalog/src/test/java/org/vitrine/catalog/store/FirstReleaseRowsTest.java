package org.vitrine.catalog.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.vitrine.marks.api.Marks;

/** Rows that remember all of their XMP as one set of flat marks. */
class FirstReleaseRowsTest extends XmpFixture {
    private static final String KEYWORDS = bag("dc:subject", "Heron", "Weir", "darktable", "changed")
            + bag("lr:hierarchicalSubject", "Birds|Heron", "Places|Weir", "darktable|changed");
    private static final String FLAT = "['Heron', 'Weir', 'darktable', 'changed']";

    @BeforeEach
    void makePhoto() throws IOException {
        photo("a.jpg");
    }

    @Test
    void leavesBecomePathsButARemovedOneStaysAway() throws IOException {
        sidecar("a.xmp", KEYWORDS + "<xmp:Label>Rot</xmp:Label>");
        stored(
                "{'label': 'Rot', 'tags': ['Heron', 'darktable', 'changed', 'own']}",
                "{'label': 'Rot', 'tags': " + FLAT + "}");
        assertThat(marksOf("a.jpg")).isEqualTo(Marks.NONE.withLabel("Red").withTags(List.of("own", "Birds|Heron")));
    }

    @Test
    void whatWasClearedStaysCleared() throws IOException {
        sidecar("a.xmp", KEYWORDS + rating(4));
        stored("{}", "{'rating': 4, 'tags': " + FLAT + "}");
        assertThat(marksOf("a.jpg")).isEqualTo(Marks.NONE);

        catalog.exportTo(home.resolve("again.json"));
        data = home.resolve("another computer");
        restart();
        catalog.importFrom(home.resolve("again.json"));
        assertThat(marksOf("a.jpg")).isEqualTo(Marks.NONE);
    }

    @Test
    void whatIsNewlyUnderstoodReplacesNoEdit() throws Exception {
        exiftoolSets("a.jpg", "-iptc:Caption-Abstract=theirs", "-iptc:Keywords=heron");
        sidecar("a.xmp", rating(3) + "<digiKam:PickLabel>1</digiKam:PickLabel>");
        stored("{'rating': 5, 'note': 'mine'}", "{'rating': 3}");
        assertThat(marksOf("a.jpg"))
                .isEqualTo(Marks.NONE.withRating(5).withNote("mine").withTag("heron"));
    }

    @Test
    void aChangeSinceThenArrives() throws IOException {
        sidecar("a.xmp", rating(1));
        stored("{'rating': 5, 'note': 'mine'}", "{'rating': 3}");
        assertThat(marksOf("a.jpg")).isEqualTo(Marks.NONE.withRating(1).withNote("mine"));
    }

    @Test
    void aSidecarThatIsAwayTakesNothingAndBringsNothingBack() throws Exception {
        exiftoolSets("a.jpg", "-xmp:Label=Red");
        stored("{'tags': ['kept']}", "{'rating': 3, 'tags': ['kept']}");
        assertThat(marksOf("a.jpg")).isEqualTo(Marks.NONE.withTag("kept"));
        sidecar("a.jpg.xmp", rating(3) + "<xmp:Label/>" + bag("dc:subject", "kept"));
        assertThat(marksOf("a.jpg")).isEqualTo(Marks.NONE.withTag("kept"));
    }

    /** An import stores the same columns as that release did. */
    private void stored(String marks, String xmp) throws IOException {
        String export =
                "{'format': 'vitrine-catalog', 'version': 1, 'images': [{'location': '%s', 'marks': %s, 'sidecarXmp': %s}]}";
        catalog.importFrom(Files.writeString(
                home.resolve("export.json"),
                export.formatted(location("a.jpg"), marks, xmp).replace('\'', '"')));
        restart();
    }
}
