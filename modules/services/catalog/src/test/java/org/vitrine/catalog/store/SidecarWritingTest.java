package org.vitrine.catalog.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vitrine.catalog.api.SidecarNaming;
import org.vitrine.marks.api.Annotation;
import org.vitrine.marks.api.Marks;
import org.vitrine.source.api.Entry;

class SidecarWritingTest extends XmpFixture {

    @BeforeEach
    void turnOn() throws IOException {
        assertThat(catalog.writesSidecars()).isFalse();
        catalog.setWritesSidecars(true);
    }

    @Test
    void exiftoolReadsWhatWasWritten() throws Exception {
        photo("a.jpg");
        Tools.run("exiftool", "-overwrite_original", "-Orientation#=6", "-xmp:Label=Red", path("a.jpg"));
        byte[] original = Files.readAllBytes(path("a.jpg"));
        List<Annotation.Point> points =
                List.of(new Annotation.Point(70, 40), new Annotation.Point(90, 45), new Annotation.Point(75, 60));
        Annotation drawn = new Annotation("p", 0, Annotation.Shape.POLYGON, points, "", "", 1);
        Marks marks = new Marks(true, -1, "", List.of("<é> & 🐦", "b"), "A note", List.of(drawn));
        mark(entry("a.jpg"), old -> marks);

        assertThat(
                        exiftool(
                                "a.jpg.xmp",
                                "$Rating|$Label|$Subject|$Description|$RegionName|$RegionAreaX|$RegionAreaY|$RegionAreaW|$RegionAreaH|$RegionAppliedToDimensionsW"))
                .isEqualTo("-1||<é> & 🐦, b|A note|Region|0.25|0.2|0.1|0.2|200");
        assertThat(path("a.jpg")).hasBinaryContent(original);
        Files.writeString(path("a.jpg.xmp"), "\n", StandardOpenOption.APPEND);
        restart();
        assertThat(marksOf("a.jpg")).isEqualTo(marks);
        assertThat(warnings).isEmpty();

        data = home.resolve("another computer");
        restart();
        assertThat(marksOf("a.jpg").withRegions(List.of(drawn))).isEqualTo(marks);
        assertThat(marksOf("a.jpg").regions().get(0).bounds()).isEqualTo(drawn.bounds());
    }

    @Test
    void whatWeDoNotUnderstandStays() throws Exception {
        Entry image = photo("a.jpg");
        sidecar(
                "a.xmp",
                "<darktable:history_end>7</darktable:history_end>" + FACE + bag("dc:subject", "Oslo", "Ann")
                        + bag("lr:hierarchicalSubject", "Places|Oslo", "People|Ann"));
        mark(image, marks -> {
            Annotation face = marks.regions().get(0);
            return marks.withoutTag("Places|Oslo")
                    .withTag("new")
                    .withRegions(List.of(new Annotation(face.id(), 0, face.shape(), face.points(), "Anne", "", 0)));
        });
        assertThat(exiftool("a.xmp", "$History_end|$Subject|$HierarchicalSubject|$RegionName|$RegionType"))
                .isEqualTo("7|Ann, new|People|Ann, new|Anne|Face");
        mark(image, marks -> Marks.NONE);
        assertThat(path("a.xmp")).content().contains("history_end").doesNotContain("Ann");
        assertThat(path("a.jpg.xmp")).doesNotExist();
    }

    @Test
    void aSidecarThatARawSharesIsLeftToIt() throws IOException {
        Entry image = picture("a.jpg");
        picture("a.cr2");
        sidecar("a.xmp", rating(1));
        rate(image, 0);
        assertThat(path("a.xmp")).hasContent(packet(rating(1)));
        data = home.resolve("another computer");
        restart();
        assertThat(ratings("a.jpg", "a.cr2")).containsExactly(0, 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"<x:xmpmeta", "<notes>not XMP</notes>"})
    void aSidecarThatCannotBeParsedIsLeftAloneAndNoMarkIsLost(String content) throws IOException {
        Files.writeString(path("a.jpg.xmp"), content);
        catalog.edit(List.of(picture("a.jpg"), picture("b.jpg")), marks -> marks.withRating(3));
        catalog.awaitSidecars();
        assertThat(path("a.jpg.xmp")).hasContent(content);
        assertThat(path("b.jpg.xmp")).exists();
        assertThat(ratings("a.jpg")).containsExactly(3);
        assertThat(warnings).last().asString().contains("a.jpg", "sidecar was not written", "not valid XMP");
    }

    @Test
    void imagesInArchivesAndOnServersGetNone() throws IOException {
        Tools.zip(path("a.zip"), "1.jpg", "one");
        catalog.edit(List.of(entry("a.zip#/1.jpg"), Tools.remote("r.jpg")), marks -> marks.withRating(3));
        catalog.awaitSidecars();
        assertThat(pictures.toFile().list()).containsExactly("a.zip");
        assertThat(warnings).isEmpty();
    }

    @Test
    void pathsAreWrittenForEachProgram() throws Exception {
        List<String> tags = List.of("Birds|Heron", "Birds", "AC/DC");
        mark(photo("a.jpg"), marks -> marks.withTags(tags));
        assertThat(exiftool("a.jpg.xmp", "$Subject;$HierarchicalSubject;$TagsList"))
                .isEqualTo("Heron, Birds, AC/DC;Birds|Heron, Birds, AC/DC;Birds/Heron, Birds, AC/DC");
        assertThat(onAnotherComputer("a.jpg").tags()).isEqualTo(tags);
    }

    @ParameterizedTest
    @CsvSource({"1, 90, 6", "6, 90, 3", "8, 180, 6", "2, 90, 7", "5, 270, 4"})
    void aRotationIsAnOrientationAndLeavesRegionsInPlace(int own, int degrees, String shown) throws Exception {
        photo("a.jpg");
        exiftoolSets("a.jpg", "-exif:Orientation#=" + own);
        sidecar("a.jpg.xmp", FACE);
        Marks turned = marksOf("a.jpg").withRotation(degrees);
        mark(entry("a.jpg"), marks -> turned);
        assertThat(exiftool("a.jpg.xmp", "$Orientation#|$RegionAreaX|$RegionAreaY"))
                .isEqualTo(shown + "|0.25|0.2");
        assertThat(onAnotherComputer("a.jpg")).isEqualTo(turned);

        exiftoolSets("a.jpg.xmp", "-Orientation#=" + own);
        assertThat(marksOf("a.jpg")).isEqualTo(turned.withRotation(0));
    }

    @ParameterizedTest
    @CsvSource({"BY_FORMAT, r.xmp, j.jpg.xmp", "WHOLE_NAME, r.nef.xmp, j.jpg.xmp", "BASE_NAME, r.xmp, j.xmp"})
    void aNewSidecarIsNamedAsChosenUnlessTheNameIsShared(SidecarNaming naming, String ofRaw, String ofJpeg)
            throws IOException {
        if (naming != SidecarNaming.BY_FORMAT) {
            catalog.setSidecarNaming(naming);
        }
        picture("pair.jpg");
        for (String name : List.of("r.nef", "j.jpg", "pair.nef")) {
            rate(picture(name), 2);
        }
        assertThat(pictures.toFile().list((folder, name) -> name.endsWith(".xmp")))
                .containsExactlyInAnyOrder(ofRaw, ofJpeg, "pair.nef.xmp");
    }

    @Test
    void earlierMarksGetTheirSidecarsOnRequestWhichCanBeCancelled() throws IOException {
        catalog.setWritesSidecars(false);
        List<Entry> images = new ArrayList<>();
        for (int number = 10; number < 40; number++) {
            images.add(picture(number + ".jpg"));
        }
        catalog.edit(images, marks -> marks.withRating(4));
        picture("theirs.jpg");
        sidecar("theirs.xmp", rating(1));
        assertThat(ratings("theirs.jpg")).containsExactly(1);
        Files.delete(path("10.jpg"));
        catalog.setWritesSidecars(true);

        List<URI> lacking = catalog.imagesLackingSidecars();
        assertThat(lacking).hasSize(30);
        assertThatThrownBy(() -> catalog.writeSidecars(
                        lacking, done -> Thread.currentThread().interrupt()))
                .isInstanceOf(InterruptedIOException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(path("39.jpg.xmp")).doesNotExist();

        List<Integer> progress = new ArrayList<>();
        catalog.writeSidecars(catalog.imagesLackingSidecars(), progress::add);
        assertThat(progress).containsExactly(6);
        assertThat(catalog.imagesLackingSidecars()).containsExactly(location("10.jpg"));
        assertThat(onAnotherComputer("39.jpg").rating()).isEqualTo(4);
        assertThat(warnings).isEmpty();
    }
}
