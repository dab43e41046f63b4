package org.vitrine.catalog.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vitrine.image.provider.api.ImageProvider;
import org.vitrine.image.provider.api.Request;
import org.vitrine.marks.api.Marks;
import org.vitrine.source.api.Entry;

class XmpReadingTest extends XmpFixture {

    @Test
    void packetsInEveryContainerShowUpAndBecomeSearchable() throws Exception {
        photo("a.jpg");
        photo("a.png");
        for (String name : List.of("a.tif", "a.webp", "a.heic")) {
            Tools.run("vips", "copy", path("a.png"), path(name));
        }
        Tools.run(
                "exiftool",
                "-q",
                "-overwrite_original",
                "-xmp:Rating=4",
                "-xmp:Label=Blue",
                "-xmp:Subject=été",
                "-xmp:Description=A note",
                pictures);
        Tools.run("vips", "copy", path("a.tif"), path("big.tif[bigtiff]"));
        Tools.zip(path("z.zip"), "in.jpg", Files.readString(path("a.jpg"), StandardCharsets.ISO_8859_1));

        for (String name : List.of("a.jpg", "a.png", "a.tif", "big.tif", "a.webp", "a.heic", "z.zip#/in.jpg")) {
            assertThat(marksOf(name))
                    .as(name)
                    .isEqualTo(new Marks(false, 4, "Blue", List.of("été"), "A note", List.of()));
        }
        assertThat(found("ete rating:4")).hasSize(7);

        byte[] heic = Files.readAllBytes(path("a.heic"));
        Random random = new Random(3);
        for (int round = 0; round < 100; round++) {
            byte[] broken = heic.clone();
            random.ints(4, 0, 400).forEach(at -> broken[at] = (byte) random.nextInt());
            Files.write(path(round + ".heic"), broken);
            assertThat(marksOf(round + ".heic").rating()).isIn(0, 4);
        }
    }

    @Test
    void theMoreSpecificSidecarWinsFieldByField() throws IOException {
        picture("a.jpg");
        sidecar("a.XMP", rating(1) + bag("lr:hierarchicalSubject", "Places|Oslo"));
        sidecar("a.jpg.xmp", rating("3.0") + bag("darktable:colorlabels", "2"));
        assertThat(marksOf("a.jpg"))
                .isEqualTo(Marks.NONE.withRating(3).withLabel("Green").withTag("Places|Oslo"));
    }

    @Test
    void aSidecarInsideAZipIsRead() throws IOException {
        Tools.zip(path("a.zip"), "ch/1.jpg", "one", "ch/1.jpg.xmp", packet(rating(2)), "ch/2.jpg", "two");
        assertThat(ratings("a.zip#/ch/1.jpg", "a.zip#/ch/2.jpg")).containsExactly(2, 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "windows-1252"})
    void anEncodingIsRecognised(String encoding) throws IOException {
        picture("a.jpg");
        String start = encoding.startsWith("UTF") ? "\uFEFF\r\n" : "<?xml version='1.0' encoding='windows-1252'?>";
        Files.writeString(path("a.xmp"), start + packet(bag("dc:subject", "é€")), Charset.forName(encoding));
        assertThat(marksOf("a.jpg").tags()).containsExactly("é€");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void aRegionIsOnItsSubjectInEveryOrientation(int orientation) throws IOException {
        photo("a.jpg");
        byte[] jpeg = Files.readAllBytes(path("a.jpg"));
        String exif = "ffe10022457869660000" + "4d4d002a00000008" + "0001" + "011200030000000100" + "0" + orientation
                + "0000" + "00000000";
        Files.write(
                path("a.jpg"),
                HexFormat.of().parseHex("ffd8" + exif + HexFormat.of().formatHex(jpeg, 2, jpeg.length)));
        sidecar("a.xmp", FACE);

        Rectangle2D face = marksOf("a.jpg").regions().get(0).bounds();
        BufferedImage shown = ImageProvider.getDefault()
                .load(new Request.Tile(entry("a.jpg"), 0, 0, 0, 0))
                .image();
        assertThat(shown.getWidth()).isEqualTo(orientation < 5 ? 200 : 100);
        assertThat(face.getWidth()).isEqualTo(20);
        assertThat(shown.getRGB((int) face.getMinX() + 1, (int) face.getMinY() + 1) & 0xFF)
                .isGreaterThan(200);
        assertThat(shown.getRGB((int) face.getMaxX() - 2, (int) face.getMaxY() - 2) & 0xFF)
                .isGreaterThan(200);
    }

    @Test
    void marksFromXmpCanBeClearedForGood() throws IOException {
        Entry image = photo("a.jpg");
        sidecar("a.xmp", rating(4) + bag("dc:subject", "x") + FACE);
        assertThat(mark(image, marks -> Marks.NONE).get(0).before().rating()).isEqualTo(4);
        restart();
        sidecar("a.xmp", FACE + rating(4) + bag("dc:subject", "x"));
        assertThat(catalog.read(image)).isEqualTo(Marks.NONE);
        assertThat(found("")).isEmpty();
    }

    @Test
    void theLaterChangeWinsAndALostSidecarTakesNothing() throws IOException {
        Entry image = picture("a.jpg");
        sidecar("a.xmp", rating(1) + bag("dc:subject", "old", "kept"));
        mark(image, marks -> marks.withRating(2).withNote("mine").withTag("own"));
        sidecar("a.xmp", rating(5) + bag("dc:subject", "kept", "newer"));
        Marks merged = new Marks(false, 5, "", List.of("kept", "own", "newer"), "mine", List.of());
        assertThat(catalog.read(image)).isEqualTo(merged);
        Files.delete(path("a.xmp"));
        assertThat(catalog.read(image)).isEqualTo(merged);
    }

    @Test
    void anEntityIsNeverResolved() throws IOException {
        picture("a.jpg");
        URI secret = Files.writeString(path("secret"), "secret").toUri();
        Files.writeString(
                path("a.xmp"), "<!DOCTYPE x [<!ENTITY e SYSTEM '" + secret + "'>]>" + packet(bag("dc:subject", "&e;")));
        assertThat(marksOf("a.jpg")).isEqualTo(Marks.NONE);
        assertThat(marksOf("a.jpg")).isEqualTo(Marks.NONE);
        assertThat(warnings).singleElement().asString().contains("a.xmp", "DOCTYPE");
    }

    @Test
    void markingInAReadOnlyFolderLastsAndTouchesNothing() throws IOException {
        Entry image = photo("a.jpg");
        byte[] bytes = Files.readAllBytes(path("a.jpg"));
        FileTime fileTime = Files.getLastModifiedTime(path("a.jpg"));
        FileTime folderTime = Files.getLastModifiedTime(pictures);
        Files.setPosixFilePermissions(pictures, PosixFilePermissions.fromString("r-xr-xr-x"));
        mark(image, marks -> marks.withRating(3).withTag("x"));
        restart();

        assertThat(marksOf("a.jpg")).isEqualTo(Marks.NONE.withRating(3).withTag("x"));
        assertThat(path("a.jpg")).hasBinaryContent(bytes);
        assertThat(Files.getLastModifiedTime(path("a.jpg"))).isEqualTo(fileTime);
        assertThat(Files.getLastModifiedTime(pictures)).isEqualTo(folderTime);
    }
}
