package org.vitrine.metadata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vitrine.source.api.Bytes;
import org.vitrine.source.api.Entry;
import org.vitrine.source.spi.Content;

class MetadataReaderTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"a.jpg", "a.png", "a.tif", "a.webp"})
    void readsExifGpsAndXmpInWords(String name) throws Exception {
        Map<String, Map<String, String>> groups = Photos.groups(Photos.open(Photos.make(
                folder,
                name,
                "-EXIF:Make=NIKON CORPORATION",
                "-EXIF:Model=NIKON D850",
                "-EXIF:ExposureTime=0.008333",
                "-EXIF:ISO=200",
                "-EXIF:Artist=Zoë",
                "-GPSLatitude=33.8568",
                "-GPSLatitudeRef=S",
                "-GPSLongitude=151.2153",
                "-GPSLongitudeRef=E",
                "-XMP:Subject=sea",
                "-XMP:Subject=港",
                "-XMP:Description=<b>Opera</b>",
                "-XMP:CreatorTool=Pen")));

        assertThat(groups.keySet()).containsExactly("Camera", "EXIF", "GPS", "XMP");
        assertThat(groups.get("Camera"))
                .isEqualTo(Map.of(
                        "Camera",
                        "NIKON D850",
                        "Exposure",
                        "1/120 s",
                        "ISO",
                        "200",
                        "Position",
                        "-33.856800, 151.215300"));
        assertThat(groups.get("EXIF")).containsEntry("Artist", "Zoë").doesNotContainKey("Strip Offsets");
        assertThat(groups.get("GPS")).containsKeys("Position", "GPS Latitude");
        assertThat(groups.get("XMP"))
                .isEqualTo(Map.of("Subject", "sea, 港", "Description", "<b>Opera</b>", "Creator Tool", "Pen"));
    }

    @Test
    void readsIptcCommentsAndLegacyText() throws Exception {
        Map<String, Map<String, String>> groups = Photos.groups(Photos.open(Photos.make(
                folder,
                "a.jpg",
                "-charset",
                "exif=latin",
                "-EXIF:Artist=Zoë B",
                "-IPTC:City=Zürich",
                "-Comment=Hello")));
        assertThat(groups.get("EXIF")).containsEntry("Artist", "Zoë B");
        assertThat(groups.get("IPTC")).containsEntry("City", "Zürich");
        assertThat(groups.get("Comments")).containsValue("Hello");
    }

    @Test
    void xmpGivesThePositionAndKeepsNamesakesApart() throws Exception {
        Map<String, Map<String, String>> groups = Photos.groups(Photos.open(Photos.make(
                folder,
                "a.jpg",
                "-XMP:GPSLatitude=50.5",
                "-XMP:GPSLongitude=-14.25",
                "-XMP-xmp:Rating=3",
                "-XMP-microsoft:RatingPercent=50")));
        assertThat(groups.get("GPS")).isEqualTo(Map.of("Position", "50.500000, -14.250000"));
        assertThat(groups.get("XMP")).containsEntry("Rating (xmp)", "3").containsEntry("Rating (MicrosoftPhoto)", "50");
    }

    @Test
    void readsTheBoxesOfJpegXl() throws Exception {
        Entry image = Photos.open(Photos.make(folder, "a.jxl", "-EXIF:Model=X100", "-XMP:Rating=4"));
        assertThat(Photos.groups(image))
                .containsEntry("Camera", Map.of("Camera", "X100"))
                .containsEntry("XMP", Map.of("Rating", "4"));
    }

    @Test
    void leavesOutBinaryValues() {
        FieldCollector fields = new FieldCollector();
        List.of("[512 values]", "0 1 ".repeat(20) + "0", "QUJD".repeat(100), "a\1b", " ", "1 2 3")
                .forEach(value -> fields.put(value, value));
        assertThat(fields.toGroup("").fields()).containsOnlyKeys("1 2 3");
    }

    @Test
    void aFormatWithoutMetadataHasNoGroups() throws IOException {
        assertThat(Photos.groups(Photos.open(Files.writeString(folder.resolve("a.pgm"), "P2 1 1 1 0"))))
                .isEmpty();
        assertThat(Photos.groups(Photos.open(Files.createFile(folder.resolve("empty.jpg")))))
                .isEmpty();
    }

    @Test
    void cutOffMetadataIsCalledDamaged() throws Exception {
        Path file = Photos.make(folder, "a.jpg", "-EXIF:Model=X100");
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 60));
        assertThatIOException()
                .isThrownBy(() -> Photos.groups(Photos.open(file)))
                .withMessageContaining("metadata is damaged");
    }

    @Test
    void xmlEntitiesAreNeverResolved() throws IOException {
        Path secret = Files.writeString(folder.resolve("secret.txt"), "private");
        String xmp = "XML:com.adobe.xmp\0\0\0\0\0%s<rdf:RDF xmlns:rdf='http://www.w3.org/1999/02/22-rdf-syntax-ns#'>"
                + "<rdf:Description xmlns:x='http://ns.adobe.com/xap/1.0/'><x:Label>%s</x:Label></rdf:Description></rdf:RDF>";
        String doctype = "<!DOCTYPE r [<!ENTITY e SYSTEM '" + secret.toUri() + "'>]>";
        assertThat(groupsOfPng("iTXt", latin(xmp.formatted("", "Red")))).containsEntry("XMP", Map.of("Label", "Red"));

        PrintStream standard = System.err;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setErr(new PrintStream(printed, true, StandardCharsets.UTF_8));
        try {
            assertThat(groupsOfPng("iTXt", latin(xmp.formatted(doctype, "&e;"))))
                    .isEmpty();
        } finally {
            System.setErr(standard);
        }
        assertThat(printed.toString(StandardCharsets.UTF_8)).isEmpty();
    }

    @Test
    void compressedTextIsReadUnlessItUnpacksPastTheLimit() throws IOException {
        assertThat(groupsOfPng("zTXt", compressedTitle("Dawn"))).containsEntry("Comments", Map.of("Title", "Dawn"));
        assertThat(groupsOfPng("zTXt", compressedTitle("Dawn ".repeat(2_000_000))))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.jpg", "a.png", "a.tif", "a.webp"})
    void aHugeFileIsNotReadWhole(String name) throws Exception {
        Padded content = new Padded(Files.readAllBytes(Photos.make(folder, name, "-EXIF:Model=X100")));
        assertThat(Photos.groups(Entry.builder(URI.create("test:/a"), name)
                                .content(content)
                                .build())
                        .get("Camera"))
                .containsValue("X100");
        assertThat(content.bytesRead).isLessThan(500_000);
    }

    private static byte[] compressedTitle(String text) throws IOException {
        ByteArrayOutputStream chunk = new ByteArrayOutputStream();
        chunk.writeBytes(latin("Title\0\0"));
        try (OutputStream out = new DeflaterOutputStream(chunk)) {
            out.write(latin(text));
        }
        return chunk.toByteArray();
    }

    private Map<String, Map<String, String>> groupsOfPng(String chunk, byte[] data) throws IOException {
        ByteArrayOutputStream plain = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB), "png", plain);
        int end = plain.size() - 12;
        CRC32 crc = new CRC32();
        crc.update(latin(chunk));
        crc.update(data);
        byte[] png = new byte[plain.size() + data.length + 12];
        ByteBuffer.wrap(png)
                .put(plain.toByteArray(), 0, end)
                .putInt(data.length)
                .put(latin(chunk))
                .put(data)
                .putInt((int) crc.getValue())
                .put(plain.toByteArray(), end, 12);
        return Photos.groups(Photos.open(Files.write(folder.resolve("a.png"), png)));
    }

    private static byte[] latin(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    /** A file followed by zeros up to 5 GB. */
    private static final class Padded implements Content, Bytes {
        private final byte[] start;
        long bytesRead;

        Padded(byte[] start) {
            this.start = start;
        }

        @Override
        public long size() {
            return 5_000_000_000L;
        }

        @Override
        public int read(ByteBuffer target, long position) {
            int count = target.remaining();
            LongStream.range(position, position + count)
                    .forEach(at -> target.put(at < start.length ? start[(int) at] : 0));
            bytesRead += count;
            return count;
        }

        @Override
        public Optional<Bytes> openBytes() {
            return Optional.of(this);
        }

        @Override
        public InputStream openStream() {
            return newStream();
        }

        @Override
        public void close() {}
    }
}
