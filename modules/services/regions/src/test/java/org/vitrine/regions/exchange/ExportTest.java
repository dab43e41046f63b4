package org.vitrine.regions.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.vitrine.regions.Samples.region;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vitrine.image.provider.api.ImageProvider;
import org.vitrine.marks.api.Annotation;
import org.vitrine.marks.api.Annotation.Shape;
import org.vitrine.regions.Samples;
import org.vitrine.regions.measure.Measurer;
import org.vitrine.regions.shape.RegionTemplate;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Sources;

class ExportTest {
    @TempDir
    Path folder;

    private Entry image;

    @BeforeEach
    void makeImage() throws IOException {
        image = Samples.stack(2, folder.resolve("a.tif"));
    }

    @Test
    void usersTextStaysTextInTheTable() throws IOException {
        Annotation box = new RegionTemplate(1, "=1+1", "say \"a, b\"\nthen", 0)
                .make(Shape.RECTANGLE, Samples.points(0, 0, 4, 5));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new MeasurementsCsv(new Measurer(ImageProvider.getDefault(), image), "@é.tif")
                .write(List.of(box, region(Shape.POINT, 1, 1)), out, done -> {});
        assertThat(out.toString(StandardCharsets.UTF_8).split("\r\n"))
                .containsExactly(
                        "\uFEFFimage,page,number,name,shape,area,length,mean,min,max,length_unit,value_unit,note",
                        "\"'@é.tif\",2,1,\"'=1+1\",rectangle,20,18,20,20,20,\"px\",,\"say \"\"a, b\"\"\nthen\"",
                        "\"'@é.tif\",1,2,,point,,,10,10,10,\"px\",,");
    }

    @Test
    void theImageIsNeverOverwrittenUnderAnyName() throws IOException {
        Path original = folder.resolve("a.tif");
        for (Path name : List.of(
                original,
                Files.createSymbolicLink(folder.resolve("soft.png"), original),
                Files.createLink(folder.resolve("hard.png"), original))) {
            assertThatIOException()
                    .isThrownBy(() -> new RegionExportFile(name, image))
                    .withMessageContaining("image itself");
        }
    }

    @Test
    void norIsTheArchiveThatHoldsIt() throws IOException {
        Path archive = folder.resolve("Roi Set #1.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
            zip.putNextEntry(new ZipEntry("a.tif"));
            Files.copy(folder.resolve("a.tif"), zip);
        }
        Entry inside = Sources.resolve(URI.create(archive.toUri() + "#/a.tif"));
        assertThatIOException()
                .isThrownBy(() -> new RegionExportFile(archive, inside))
                .withMessageContaining("image itself");
    }

    @Test
    void aFailedOrCancelledExportLeavesTheOldFileAndNothingElse() throws IOException {
        Path old = Files.writeString(folder.resolve("old.csv"), "old");
        RegionExportFile file = new RegionExportFile(old, image);
        assertThat(file.replaces()).isTrue();
        assertThatIOException()
                .isThrownBy(() -> file.write(out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("full");
                }));
        assertThatIOException()
                .isThrownBy(() -> file.write(out -> Thread.currentThread().interrupt()));
        assertThat(Thread.interrupted()).isTrue();
        assertThat(old).hasContent("old");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.tif", "old.csv");
        file.write(out -> out.write('n'));
        assertThat(old).hasContent("n");
    }

    @Test
    void aFileThatAppearsMeanwhileIsKept() throws IOException {
        Path target = folder.resolve("new.csv");
        RegionExportFile file = new RegionExportFile(target, image);
        assertThatIOException().isThrownBy(() -> file.write(out -> Files.writeString(target, "theirs")));
        assertThat(target).hasContent("theirs");
    }
}
