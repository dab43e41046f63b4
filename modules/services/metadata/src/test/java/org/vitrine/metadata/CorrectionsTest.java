package org.vitrine.metadata;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vitrine.metadata.api.MetadataReader;
import org.vitrine.metadata.api.MetadataReader.Capture;
import org.vitrine.metadata.api.MetadataReader.Position;
import org.vitrine.source.api.Attribute;
import org.vitrine.source.api.Attributes;

/** A date or a position that another program corrected beside the image. */
class CorrectionsTest {
    private static final Instant OWN_TIME = Instant.parse("2024-01-28T09:58:08.045Z");
    private static final Position OWN_POSITION = new Position(35.5, 139.25);

    @TempDir
    Path folder;

    private Path photo;

    @BeforeEach
    void makePhoto() throws Exception {
        photo = Photos.make(
                folder,
                "a.jpg",
                "-EXIF:DateTimeOriginal=2024:01:28 18:58:08",
                "-OffsetTimeOriginal=+09:00",
                "-SubSecTimeOriginal=045",
                "-GPSLatitude*=35.5",
                "-GPSLongitude*=139.25");
    }

    @Test
    void takeoutWinsOverTheImageAndXmpOverBoth() throws IOException {
        Files.writeString(folder.resolve("a.jpg.supplemental-metadata.json"), """
                {"photoTakenTime": {"timestamp": "1262340000"}, "geoData": {"latitude": 38.75, "longitude": -9.125}}""");
        assertThat(capture().time()).contains(Instant.parse("2010-01-01T10:00:00Z"));
        assertThat(capture().position()).contains(new Position(38.75, -9.125));

        sidecar("exif:DateTimeOriginal='1999-05-01T12:00:00' exif:GPSLatitude='10,30.0S' exif:GPSLongitude='20,15.0E'");
        Attribute<?> taken = Attributes.byId("taken").orElseThrow();
        Object time =
                Attributes.load(Photos.open(photo), List.of(taken)).get(taken).orElseThrow();
        assertThat(time).isEqualTo(Instant.parse("1999-05-01T03:00:00Z"));
        assertThat(Photos.groups(Photos.open(photo)).get("Camera")).containsEntry("Position", "-10.500000, 20.250000");
    }

    @Test
    void whatIsOnlyRepeatedOrLeftEmptyStays() throws IOException {
        Files.writeString(folder.resolve("a.jpg.json"), """
                {"photoTakenTime": {"timestamp": "1706435888"}, "geoData": {"latitude": 0.0, "longitude": 0.0}}""");
        sidecar("exif:DateTimeOriginal='2024:01:28 18:58:08'");
        assertThat(capture().time()).contains(OWN_TIME);
        assertThat(capture().position()).contains(OWN_POSITION);
    }

    @Test
    void brokenSidecarsChangeNothing() throws IOException {
        Files.writeString(folder.resolve("a.jpg.json"), "{\"title\": ");
        Files.writeString(folder.resolve("a.xmp"), "<x:xmpmeta");
        Files.writeString(folder.resolve("a.jpg.xmp"), "");
        assertThat(capture().time()).contains(OWN_TIME);
    }

    private Capture capture() throws IOException {
        return MetadataReader.getDefault().capture(Photos.open(photo));
    }

    private void sidecar(String attributes) throws IOException {
        Files.writeString(
                folder.resolve("a.xmp"),
                "<rdf:RDF xmlns:rdf='http://www.w3.org/1999/02/22-rdf-syntax-ns#'><rdf:Description rdf:about=''"
                        + " xmlns:exif='http://ns.adobe.com/exif/1.0/' " + attributes + "/></rdf:RDF>");
    }
}
