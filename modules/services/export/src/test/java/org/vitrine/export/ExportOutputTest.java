package org.vitrine.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.OptionalInt;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.vitrine.export.api.ExportOptions;
import org.vitrine.export.api.ExportOptions.Form;
import org.vitrine.export.api.Exporter;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Listing;

class ExportOutputTest {
    @TempDir
    Path folder;

    private Studio studio;

    @BeforeEach
    void makePictures() throws IOException {
        studio = new Studio(folder);
        studio.picture("in/1/a.jpg");
        Files.writeString(studio.picture("in/2/A.jpg"), "trailer", StandardOpenOption.APPEND);
    }

    @Test
    void folderGetsTheOriginalBytesAndOverwritesNothing() throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("out")).resolve("a.jpg"), "mine");

        assertThat(studio.export("out", Studio.plain(Form.FOLDER), "in").written())
                .isEqualTo(2);

        assertThat(folder.resolve("out").toFile().list()).containsOnly("a.jpg", "a (2).jpg", "A (3).jpg");
        assertThat(folder.resolve("out/a.jpg")).hasContent("mine");
        assertThat(folder.resolve("out/A (3).jpg")).hasSameBinaryContentAs(folder.resolve("in/2/A.jpg"));
    }

    @Test
    void zipCanBeExportedFromAndIsNeverReplaced() throws IOException {
        studio.export("new/all.zip", Studio.plain(Form.ZIP), "in");
        studio.export("again", Studio.plain(Form.FOLDER), "new/all.zip");

        assertThat(folder.resolve("again/A (2).jpg")).hasSameBinaryContentAs(folder.resolve("in/2/A.jpg"));
        assertThatIOException().isThrownBy(() -> studio.export("new/all.zip", Studio.plain(Form.ZIP), "in/1"));
        assertThat(folder.resolve("new").toFile().list()).containsOnly("all.zip");
        assertThat(Listing.of(studio.entry("new/all.zip")).toList()).hasSize(2);
    }

    @ParameterizedTest
    @EnumSource(Form.class)
    void badImageIsReportedAndTheRestGoOn(Form form) throws IOException {
        Files.writeString(folder.resolve("in/1/0.jpg"), "not a picture");

        Exporter.Report report = studio.export("out", new ExportOptions(form, OptionalInt.empty(), true), "in");

        assertThat(report.written()).isEqualTo(2);
        assertThat(report.failed()).singleElement().asString().contains("0.jpg");
    }

    @ParameterizedTest
    @EnumSource(names = {"ZIP", "GALLERY"})
    void cancellingLeavesNothing(Form form) throws IOException {
        List<Entry> items = List.of(studio.entry("in"));

        assertThatThrownBy(() -> Exporter.getDefault()
                        .export(items, folder.resolve("out"), Studio.plain(form), (image, done, total) -> {
                            if (done == 1) {
                                Thread.currentThread().interrupt();
                            }
                        }))
                .isInstanceOf(InterruptedIOException.class);

        assertThat(Thread.interrupted()).isTrue();
        assertThat(folder.toFile().list()).containsOnly("in");
    }

    @ParameterizedTest
    @CsvSource({"../../a.jpg, _._.._a.jpg", "..\\a.jpg, _._a.jpg", "'..', __", "con.jpg, _con.jpg", "'', _"})
    void namesAreSafeOnEverySystem(String name, String safe) {
        assertThat(FileNames.safe(name)).isEqualTo(safe);
    }

    @Test
    void aManifestsImageIsExportedAsItsPictureAndNotAsItsDescriptor() throws IOException {
        Path picture = studio.picture("leaf/full/max/0/default.jpg");
        Files.writeString(studio.folder().resolve("leaf/info.json"), """
            {"type": "ImageService3", "profile": "level0", "width": 64, "height": 32}""");
        Files.writeString(studio.folder().resolve("manifest.json"), """
            {"id": "manifest.json", "type": "Manifest", "items": [{"type": "Canvas", "label": "Leaf", "items": [
              {"items": [{"body": {"type": "Image", "service": [{"id": "leaf", "type": "ImageService3"}]}}]}]}]}""");

        assertThat(studio.export("out", Studio.plain(ExportOptions.Form.FOLDER), "manifest.json")
                        .failed())
                .isEmpty();

        BufferedImage exported =
                ImageIO.read(studio.folder().resolve("out/Leaf.png").toFile());
        assertThat(exported.getWidth()).isEqualTo(64);
        assertThat(exported.getRGB(8, 8))
                .isEqualTo(ImageIO.read(picture.toFile()).getRGB(8, 8));
    }
}
