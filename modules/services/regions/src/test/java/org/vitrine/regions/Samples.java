package org.vitrine.regions;

import static org.assertj.core.api.Assertions.assertThat;

import ij.ImagePlus;
import ij.ImageStack;
import ij.io.FileSaver;
import ij.process.ByteProcessor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.vitrine.marks.api.Annotation;
import org.vitrine.marks.api.Annotation.Point;
import org.vitrine.marks.api.Annotation.Shape;
import org.vitrine.regions.shape.RegionEdits;
import org.vitrine.regions.shape.RegionTemplate;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Sources;

/** Regions and images for tests. */
public final class Samples {
    private Samples() {}

    public static Annotation region(Shape shape, double... coordinates) {
        return new RegionTemplate(0, "", "", Annotation.DEFAULT_COLOUR).make(shape, points(coordinates));
    }

    public static List<Point> points(double... coordinates) {
        return IntStream.range(0, coordinates.length / 2)
                .mapToObj(index -> new Point(coordinates[2 * index], coordinates[2 * index + 1]))
                .toList();
    }

    public static List<Annotation> withoutIds(List<Annotation> regions) {
        return regions.stream().map(region -> RegionEdits.withId(region, "")).toList();
    }

    public static Entry save(ImagePlus image, Path file) throws IOException {
        assertThat(new FileSaver(image).saveAsTiff(file.toString())).isTrue();
        return Sources.resolve(file.toUri());
    }

    /** 400 by 300, with 10 in every pixel of the first page, 20 in the second, and so on. */
    public static Entry stack(int pages, Path file) throws IOException {
        ImageStack stack = new ImageStack(400, 300);
        for (int page = 1; page <= pages; page++) {
            ByteProcessor slice = new ByteProcessor(400, 300);
            slice.set(10 * page);
            stack.addSlice(slice);
        }
        return save(new ImagePlus("", stack), file);
    }
}
