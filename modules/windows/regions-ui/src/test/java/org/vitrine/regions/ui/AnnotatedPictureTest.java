package org.vitrine.regions.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vitrine.regions.ui.Bench.points;

import ij.ImagePlus;
import ij.ImageStack;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vitrine.image.provider.api.ImageProvider;
import org.vitrine.image.provider.api.Rotation;
import org.vitrine.marks.api.Annotation;
import org.vitrine.marks.api.Annotation.Shape;
import org.vitrine.regions.shape.RegionTemplate;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Problem;

class AnnotatedPictureTest {
    @ParameterizedTest
    @CsvSource({"120000, 1", "30000, 2"})
    void thePictureHasItsPagesRegionsAndSaysWhenItWasReduced(long maxPixels, int reduction, @TempDir Path folder)
            throws IOException {
        Entry image = Bench.save(new ImagePlus("", ImageStack.create(400, 300, 2, 8)), folder.resolve("a.tif"));
        List<Annotation> regions = List.of(
                onPage(1).make(Shape.RECTANGLE, points(40, 40, 200, 100)),
                onPage(0).make(Shape.LINE, points(0, 200, 400, 200)));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        List<Problem> told = new AnnotatedPicture(ImageProvider.getDefault(), image, maxPixels)
                .write(1, regions, Rotation.NONE, out);
        BufferedImage picture = ImageIO.read(new ByteArrayInputStream(out.toByteArray()));
        assertThat(picture.getWidth()).isEqualTo(400 / reduction);
        assertThat(picture.getRGB(100 / reduction, 40 / reduction) & 0xFFFFFF).isEqualTo(Annotation.DEFAULT_COLOUR);
        assertThat(picture.getRGB(100 / reduction, 200 / reduction)).isEqualTo(picture.getRGB(0, 0));
        assertThat(told)
                .hasSize(reduction - 1)
                .allMatch(problem -> problem.cause().contains("200 × 150"));
    }

    @Test
    void regionsTurnWithTheirSubject(@TempDir Path folder) throws IOException {
        ImagePlus subject = new ImagePlus("", ImageStack.create(400, 300, 1, 8));
        subject.getProcessor().set(100, 70, 255);
        Entry image = Bench.save(subject, folder.resolve("a.tif"));
        List<Annotation> regions = List.of(onPage(0).make(Shape.RECTANGLE, points(40, 40, 200, 100)));
        ByteArrayOutputStream out = new ByteArrayOutputStream();

        new AnnotatedPicture(ImageProvider.getDefault(), image).write(0, regions, Rotation.ofDegrees(90), out);

        BufferedImage picture = ImageIO.read(new ByteArrayInputStream(out.toByteArray()));
        assertThat(picture.getWidth()).isEqualTo(300);
        assertThat(picture.getRGB(229, 100) & 0xFFFFFF).isEqualTo(0xFFFFFF);
        assertThat(picture.getRGB(260, 100) & 0xFFFFFF).isEqualTo(Annotation.DEFAULT_COLOUR);
        assertThat(picture.getRGB(230, 200) & 0xFFFFFF).isEqualTo(Annotation.DEFAULT_COLOUR);
    }

    private static RegionTemplate onPage(int page) {
        return new RegionTemplate(page, "", "", Annotation.DEFAULT_COLOUR);
    }
}
