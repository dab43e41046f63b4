package org.vitrine.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** exiftool reads what an export has kept. */
class ExportedMetadataTest extends MediaFixture {

    private static final String DESCRIBING = "exiftool -q -overwrite_original -exif:Make=Canon -exif:Model=R5"
            + " '-exif:DateTimeOriginal=2020:05:06 07:08:09' -exif:Copyright=Mühle -exif:GPSLatitude=38.5 -exif:GPSLatitudeRef=N"
            + " -xmp:Subject=heron -xmp:Rights=Reserved ";

    @AfterEach
    void forgetMarks() {
        Run.in(folder, "catalog", "forget", ".");
    }

    @ParameterizedTest
    @CsvSource({"a.jpg, 1", "a.jpg, 6", "a.png, 1", "a.tif, 8", "a.webp, 1", "a.heic, 1", "a.avif, 1"})
    void aConvertedCopyKeepsItsDescriptionAndGainsItsMarks(String name, int orientation) throws IOException {
        shell("vips copy quarters.png " + name + " && " + DESCRIBING + "-exif:Orientation#=" + orientation
                + " -xmp:Orientation#=" + orientation + " " + name);
        vitrine("mark", name, "--rating", "4", "--tag", "Birds|Owl", "--favourite", "--note", "früh");

        vitrine("export", name, "--out", "out", "--size", "48");

        assertThat(
                        shell(
                                "exiftool -n -p '$Make $Model|$DateTimeOriginal|$Copyright|$GPSLatitude|$Rights|$Subject|$Rating|$Description|$Orientation' out/*"))
                .matches(
                        "Canon R5\\|2020:05:06 07:08:09\\|Mühle\\|38.5\\|Reserved\\|(heron, Owl|Owl, heron)\\|4\\|früh\\|1");
        assertThat(shell("exiftool -s3 -xmp:Orientation -HierarchicalSubject -Favourite out/*"))
                .contains("Birds|Owl", "True")
                .doesNotContain("Rotate");
    }

    @Test
    void rightsThatOnlyIptcHoldsReachAPng() throws IOException {
        shell(
                "vips copy quarters.png a.tif && exiftool -q -iptc:By-line=Studio -iptc:CopyrightNotice=Ours -iptc:Keywords=weir a.tif");

        vitrine("export", "a.tif", "--out", "out", "--size", "48");

        assertThat(shell("exiftool -p '$Creator|$Rights|$Subject' out/a.png")).isEqualTo("Studio|Ours|weir");
    }

    @Test
    void aRegionStaysOnItsSubjectInATurnedCopy() throws IOException {
        shell("vips copy quarters.png a.jpg && exiftool -q '-RegionInfo={AppliedToDimensions={W=96,H=64,Unit=pixel},"
                + "RegionList=[{Name=Red,Area={X=0.25,Y=0.25,W=0.2,H=0.1,Unit=normalized}}]}' a.jpg");
        vitrine("mark", "a.jpg", "--rotate", "90");

        vitrine("export", "a.jpg", "--out", "out", "--size", "48");

        assertThat(
                        shell(
                                "exiftool -p '$RegionName $RegionAreaX $RegionAreaY $RegionAreaW $RegionAppliedToDimensionsW' out/a.jpg"))
                .isEqualTo("Red 0.75 0.25 0.1 32");
        assertQuarters(render("out/a.jpg"), 12, 2, 0, 3, 1);
    }

    @Test
    void nothingPointsAtAClipOrAGainMapThatWasDropped() throws IOException {
        Files.writeString(folder.resolve("a.packet"), """
                <x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
                <rdf:Description rdf:about="" xmlns:xmp="http://ns.adobe.com/xap/1.0/" xmp:Rating="2"
                  xmlns:GCamera="http://ns.google.com/photos/1.0/camera/" GCamera:MicroVideo="1" GCamera:MicroVideoOffset="900"
                  xmlns:hdrgm="http://ns.adobe.com/hdr-gain-map/1.0/" hdrgm:Version="1.0"
                  xmlns:Container="http://ns.google.com/photos/1.0/container/">
                <Container:Directory><rdf:Seq><rdf:li>GainMap</rdf:li></rdf:Seq></Container:Directory>
                </rdf:Description></rdf:RDF></x:xmpmeta>""");
        shell("vips copy quarters.png a.jpg && exiftool -q '-xmp<=a.packet' '-ThumbnailImage<=a.jpg' a.jpg");

        vitrine("export", "a.jpg", "--out", "out", "--size", "48");

        assertThat(shell("exiftool -b -xmp out/a.jpg"))
                .contains("Rating")
                .doesNotContain("MicroVideo", "hdrgm", "GainMap");
        assertThat(shell("exiftool -s out/a.jpg")).doesNotContain("Thumbnail");
    }

    @ParameterizedTest
    @ValueSource(strings = {"out", "out.zip"})
    void anExactCopyHasASidecarOnlyForMarksThatItDoesNotHold(String out) throws IOException {
        shell("vips copy quarters.png a.jpg && exiftool -q -xmp:Rating=2 a.jpg && cp a.jpg b.jpg");
        vitrine("mark", "b.jpg", "--rating", "5");

        vitrine("export", "a.jpg", "b.jpg", "--out", out);

        assertThat(shell("[ -d out ] || unzip -q out.zip -d out; ls out").lines())
                .containsExactly("a.jpg", "b.jpg", "b.jpg.xmp");
        assertThat(folder.resolve("out/b.jpg")).hasSameBinaryContentAs(folder.resolve("b.jpg"));
        assertThat(shell("exiftool -s3 -Rating out/b.jpg.xmp")).isEqualTo("5");
    }
}
