package org.vitrine.catalog.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vitrine.marks.api.Marks;

/** Marks in the places where other programs leave them. */
class OtherProgramsTest extends XmpFixture {
    private static final String TAKEOUT = """
            {"title": "a.jpg", "description": "Drachen über der Düne", "favorited": true,
             "photoTakenTime": {"timestamp": "1262340000"}}""";

    @ParameterizedTest
    @CsvSource({
        "a.jpg, -charset, iptc=Latin, Mühle – €",
        "a.jpg, -charset, iptc=UTF8, Mühle 鷺",
        "a.jpg, -m, -CodedCharacterSet=UTF8, Mühle 鷺",
        "a.tif, -m, -CodedCharacterSet=UTF8, Mühle 鷺"
    })
    void iptcIsReadInItsCharacterSet(String name, String option, String value, String word) throws Exception {
        photo("source.png");
        Tools.run("vips", "copy", path("source.png"), path(name));
        exiftoolSets(
                name,
                option,
                value,
                "-iptc:Keywords=heron",
                "-iptc:Keywords=" + word,
                "-iptc:Caption-Abstract=Am Wehr, früh");
        assertThat(marksOf(name))
                .isEqualTo(Marks.NONE.withTags(List.of("heron", word)).withNote("Am Wehr, früh"));
    }

    @Test
    void iptcMayDeclareAnotherAlphabet() throws Exception {
        photo("a.jpg");
        exiftoolSets("a.jpg", "-iptc:Keywords=heron", "-CodedCharacterSet=UTF8");
        String cyrillic = new String("цапля".getBytes(Charset.forName("ISO-8859-5")), StandardCharsets.ISO_8859_1);
        String file = Files.readString(path("a.jpg"), StandardCharsets.ISO_8859_1);
        Files.writeString(
                path("a.jpg"),
                file.replace("\033%G", "\033-L").replace("heron", cyrillic),
                StandardCharsets.ISO_8859_1);
        assertThat(marksOf("a.jpg").tags()).containsExactly("цапля");
    }

    @Test
    void damageInOlderMetadataStopsNothing() throws Exception {
        photo("a.jpg");
        exiftoolSets("a.jpg", "-iptc:Keywords=heron", "-exif:Rating=3", "-XPKeywords=a;b", "-XPComment=c");
        byte[] whole = Files.readAllBytes(path("a.jpg"));
        Random random = new Random(5);
        for (int round = 0; round < 200; round++) {
            byte[] broken = whole.clone();
            random.ints(3, 2, 260).forEach(at -> broken[at] = (byte) random.nextInt());
            Files.write(path(round + ".jpg"), broken);
            sidecar(round + ".xmp", "<xmp:Label>Red</xmp:Label>");
            assertThat(marksOf(round + ".jpg").label()).as("round " + round).isEqualTo("Red");
        }
    }

    @Test
    void explorersFieldsAreReadAndXmpWinsOverThem() throws Exception {
        photo("a.jpg");
        photo("b.jpg");
        exiftoolSets("a.jpg", "-exif:Rating=4", "-XPKeywords=heron; Mühle", "-XPComment=früh", "-XPTitle=Title");
        exiftoolSets("b.jpg", "-exif:RatingPercent=50", "-XPTitle=Title", "-XPKeywords=old", "-xmp:Subject=new");
        assertThat(marksOf("a.jpg")).isEqualTo(new Marks(false, 4, "", List.of("heron", "Mühle"), "früh", List.of()));
        assertThat(marksOf("b.jpg")).isEqualTo(new Marks(false, 3, "", List.of("new"), "Title", List.of()));
    }

    @Test
    void darktablesBookkeepingIsNoTagAndStays() throws Exception {
        photo("a.jpg");
        sidecar(
                "a.jpg.xmp",
                bag("dc:subject", "changed", "darktable", "format", "jpg")
                        + bag("lr:hierarchicalSubject", "darktable|changed", "darktable|format|jpg"));
        assertThat(marksOf("a.jpg")).isEqualTo(Marks.NONE);
        catalog.setWritesSidecars(true);
        mark(entry("a.jpg"), marks -> marks.withTag("heron"));
        assertThat(exiftool("a.jpg.xmp", "$HierarchicalSubject"))
                .isEqualTo("heron, darktable|changed, darktable|format|jpg");
        assertThat(onAnotherComputer("a.jpg").tags()).containsExactly("heron");
    }

    @Test
    void digikamsPicksGoBothWays() throws Exception {
        photo("a.jpg");
        sidecar("a.jpg.xmp", rating(3) + "<digiKam:PickLabel>1</digiKam:PickLabel>");
        assertThat(marksOf("a.jpg")).isEqualTo(Marks.NONE.withRating(Marks.REJECTED));
        catalog.setWritesSidecars(true);
        rate(entry("a.jpg"), 2);
        assertThat(exiftool("a.jpg.xmp", "$Rating|$PickLabel")).isEqualTo("2|0");
        exiftoolSets("a.jpg.xmp", "-PickLabel=3");
        assertThat(marksOf("a.jpg")).isEqualTo(Marks.NONE.withRating(2).withFavourite(true));
    }

    @ParameterizedTest
    @CsvSource({"Rot, Red", "GRÜN, Green", "Jaune, Yellow", "Azul, Blue", "パープル, Purple", "To print, To print"})
    void aLabelInAnotherLanguageHasItsColour(String written, String read) throws IOException {
        picture("a.jpg");
        sidecar("a.xmp", "<xmp:Label>" + written + "</xmp:Label>");
        assertThat(marksOf("a.jpg").label()).isEqualTo(read);
    }

    @ParameterizedTest
    @ValueSource(strings = {"lr:hierarchicalSubject", "digiKam:TagsList"})
    void pathsTakeThePlaceOfTheirLevels(String list) throws IOException {
        picture("a.jpg");
        String path = list.startsWith("lr") ? "Birds|Waders|Heron" : "Birds/Waders/Heron";
        sidecar("a.xmp", bag("dc:subject", "Birds", "Heron", "Waders", "flat") + bag(list, path));
        assertThat(marksOf("a.jpg").tags()).containsExactly("Birds|Waders|Heron", "flat");
    }

    @ParameterizedTest
    @CsvSource({
        "a.jpg, a.jpg.supplemental-metadata.json, UTF-8",
        "a.jpg, a.jpg.json, UTF-16",
        "a é(1).jpg, a é.jpg.supplemental-metadata(1).json, UTF-8",
        "Düne am frühen Morgen im Januar 2010.jpg, Düne am frühen Morgen im Januar 2010.jpg.suppl.json, UTF-8"
    })
    void takeoutGivesTheFavouriteAndTheCaption(String image, String json, String encoding) throws IOException {
        picture(image);
        picture("b.jpg");
        Files.writeString(path(json), TAKEOUT, Charset.forName(encoding));
        assertThat(marksOf(image)).isEqualTo(Marks.NONE.withFavourite(true).withNote("Drachen über der Düne"));
        assertThat(marksOf("b.jpg")).isEqualTo(Marks.NONE);

        mark(entry(image), marks -> Marks.NONE);
        Files.writeString(path(json), TAKEOUT + "\n", Charset.forName(encoding));
        restart();
        assertThat(marksOf(image)).isEqualTo(Marks.NONE);
    }

    @Test
    void takeoutIsReadInsideItsZip() throws IOException {
        Tools.zip(path("t.zip"), "Photos/a b.jpg", "one", "Photos/a b.jpg.json", TAKEOUT.replace("ü", "ue"));
        assertThat(marksOf("t.zip#/Photos/a b.jpg").favourite()).isTrue();
    }

    @Test
    void otherJsonIsPassedOverAndBrokenTakeoutIsReported() throws IOException {
        picture("a.jpg");
        picture("b.jpg");
        Files.writeString(path("a.jpg.json"), "{\"description\": \"a training label\"}");
        Files.writeString(path("b.jpg.json"), TAKEOUT.substring(0, 40));
        assertThat(marksOf("a.jpg")).isEqualTo(Marks.NONE);
        assertThat(marksOf("b.jpg")).isEqualTo(Marks.NONE);
        assertThat(warnings).singleElement().asString().contains("b.jpg.json", "not valid JSON (line 1");
    }
}
