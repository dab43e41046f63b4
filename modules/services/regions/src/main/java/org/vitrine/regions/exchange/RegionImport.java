package org.vitrine.regions.exchange;

import java.awt.geom.Rectangle2D;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.openide.util.NbBundle.Messages;
import org.vitrine.image.api.Size;
import org.vitrine.image.provider.api.ImageProvider;
import org.vitrine.marks.api.Annotation;
import org.vitrine.regions.shape.RegionEdits;
import org.vitrine.regions.shape.ShapeNames;
import org.vitrine.source.api.Entry;

/** Reads a file of regions, whatever its name, and fits them to an image. */
@Messages({
    "# {0} - the limit",
    "RegionImport.tooLarge=it is larger than the limit of {0} MB",
    "RegionImport.empty=it holds no regions",
    "# {0} - page",
    "# {1} - count",
    "RegionImport.noSuchPage=it is on page {0} and the image has {1}, so it was left out",
    "# {0} - page",
    "RegionImport.onlyPage=it was on page {0}, and is now on the image''s only page",
    "RegionImport.outside=it lies outside the image and was left out",
    "# {0} - count",
    "RegionImport.known={0,choice,1#one region was|1<{0} regions were} on the image already"
})
public record RegionImport(ImageProvider provider, Entry image, int shownPage, List<Annotation> present) {
    static final int MAX_BYTES = 64 << 20;

    /** A shape may overhang its image, but not by so much that walking its outline takes for ever. */
    private static final int MAX_OVERHANG = 100_000;

    public ImportFindings read(Path file) throws IOException {
        ImportFindings found = parse(file, shownPage);
        if (found.regions().isEmpty() && found.losses().isEmpty()) {
            throw new IOException(Bundle.RegionImport_empty());
        }
        return fit(found, file.getFileName().toString());
    }

    static ImportFindings parse(Path file, int shownPage) throws IOException {
        if (Files.size(file) > MAX_BYTES) {
            throw new IOException(Bundle.RegionImport_tooLarge(MAX_BYTES >> 20));
        }
        ImportFindings found = new ImportFindings();
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            in.mark(4);
            String start = new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
            in.reset();
            if (start.startsWith("PK")) {
                new RoiReader(found, shownPage).readSet(file);
            } else if (start.equals("Iout")) {
                new RoiReader(found, shownPage)
                        .read(in.readAllBytes(), file.getFileName().toString());
            } else if (!WebAnnotationFiles.readIfItIsOne(file, shownPage, found)) {
                new GeoJsonReader(found).read(in);
            }
        }
        return found;
    }

    private ImportFindings fit(ImportFindings found, String fileName) throws IOException {
        ImportFindings fitted = new ImportFindings();
        found.losses().forEach(loss -> fitted.lose(loss.input(), loss.cause()));
        int pages = provider.describe(image, 0).pages();
        Set<Annotation> known =
                present.stream().map(region -> RegionEdits.withId(region, "")).collect(Collectors.toSet());
        Map<Integer, Size> sizes = new HashMap<>();
        int repeats = 0;
        int index = 0;
        for (Annotation read : found.regions()) {
            String title = ShapeNames.titleOf(read, index++);
            Annotation region = pages == 1 ? RegionEdits.onPage(read, 0) : read;
            if (region.page() >= pages) {
                fitted.lose(title, Bundle.RegionImport_noSuchPage(region.page() + 1, pages));
                continue;
            }
            if (!sizes.containsKey(region.page())) {
                sizes.put(region.page(), provider.describe(image, region.page()).size());
            }
            if (!liesOn(region.bounds(), sizes.get(region.page()))) {
                fitted.lose(title, Bundle.RegionImport_outside());
            } else if (known.contains(RegionEdits.withId(region, ""))) {
                repeats++;
            } else {
                fitted.add(region);
                if (region.page() != read.page()) {
                    fitted.lose(title, Bundle.RegionImport_onlyPage(read.page() + 1));
                }
            }
        }
        if (repeats > 0) {
            fitted.lose(fileName, Bundle.RegionImport_known(repeats));
        }
        return fitted;
    }

    private static boolean liesOn(Rectangle2D box, Size size) {
        return spans(box.getMinX(), box.getMaxX(), size.width()) && spans(box.getMinY(), box.getMaxY(), size.height());
    }

    private static boolean spans(double min, double max, double side) {
        return max >= 0 && min <= side && min >= -MAX_OVERHANG && max <= side + MAX_OVERHANG;
    }
}
