package org.vitrine.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vitrine.catalog.api.Catalog;
import org.vitrine.export.api.ExportOptions;
import org.vitrine.export.api.ExportOptions.Form;

class RotatedExportTest {
    @TempDir
    Path folder;

    @AfterEach
    void forgetMarks() throws IOException {
        Catalog.getDefault().forget(folder.toUri());
    }

    @ParameterizedTest
    @CsvSource({
        "a.png, FOLDER,  false, 64,  a.png,            64",
        "a.jpg, FOLDER,  true,  64,  a.jpg,            64",
        "a.jpg, FOLDER,  false, 32,  a.jpg,            32",
        "a.png, GALLERY, false, 100, images/a.png,     64",
        "a.png, GALLERY, false, 100, thumbnails/a.jpg, 64"
    })
    void theLeftEdgeComesOutOnTop(String name, Form form, boolean strip, int side, String exported, int height)
            throws IOException {
        Studio studio = new Studio(folder);
        Path original = studio.picture(name);
        byte[] before = Files.readAllBytes(original);
        rotate(studio, name);

        assertThat(studio.export("out", new ExportOptions(form, OptionalInt.of(side), strip), name)
                        .failed())
                .isEmpty();

        BufferedImage result = ImageIO.read(folder.resolve("out/" + exported).toFile());
        assertThat(List.of(result.getWidth(), result.getHeight())).containsExactly(height / 2, height);
        assertThat(new Color(result.getRGB(result.getWidth() - 2, 2)).getRed()).isGreaterThan(200);
        assertThat(new Color(result.getRGB(2, height - 2)).getBlue()).isGreaterThan(200);
        assertThat(original).hasBinaryContent(before);
    }

    @Test
    void aJpegKeepsItsMetadataButNothingThatDescribesTheUnturnedPicture() throws IOException {
        Studio studio = new Studio(folder);
        studio.picture("a.jpg");
        studio.picture("thumb.jpg");
        studio.run(
                "exiftool",
                "-EXIF:Artist=kept",
                "-XMP:Title=Harbour",
                "-XMP-tiff:ImageWidth=4321",
                "-ThumbnailImage<=thumb.jpg",
                "a.jpg");
        rotate(studio, "a.jpg");

        studio.export("out", Studio.plain(Form.FOLDER), "a.jpg");

        assertThat(studio.run("exiftool", "out/a.jpg"))
                .contains("kept", "Harbour", "32x64")
                .doesNotContain("4321", "Thumbnail Image");
    }

    private static void rotate(Studio studio, String name) throws IOException {
        Catalog.getDefault().edit(List.of(studio.entry(name)), marks -> marks.withRotation(90));
    }
}
