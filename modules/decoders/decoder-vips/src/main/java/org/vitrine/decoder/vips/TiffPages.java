package org.vitrine.decoder.vips;

import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.vitrine.containers.appearance.StatedAppearance;
import org.vitrine.containers.tiff.Field;
import org.vitrine.containers.tiff.Ifd;
import org.vitrine.containers.tiff.IfdFile;
import org.vitrine.containers.tiff.Scale;
import org.vitrine.containers.tiff.Tag;
import org.vitrine.image.api.Calibration;
import org.vitrine.image.api.Size;

/** Sorts the directories of a TIFF into pages and their levels, and leaves out thumbnails and masks. */
final class TiffPages {

    private static final int REDUCED = 1;
    private static final int MASK = 4;
    private static final int UNSPECIFIED_SAMPLE = 0;

    private static final int MAX_DIRECTORIES = 65_535;
    private static final int MAX_LEVELS = 32;

    private record Image(
            StoredPicture plane,
            Size size,
            boolean tiled,
            long subfileType,
            long bitsPerPixel,
            StatedAppearance stated) {

        /** Many writers do not flag levels, so a tiled image of half the size or less counts as one too. */
        boolean isLevelBelow(Image above) {
            boolean halved = size.width() <= above.size.width() / 2 + 1;
            return tiled
                    && above.tiled
                    && bitsPerPixel == above.bitsPerPixel
                    && (subfileType & MASK) == 0
                    && (halved || (subfileType & REDUCED) != 0)
                    && FileStructure.isReduction(size, above.size);
        }
    }

    private final List<List<Image>> pyramids = new ArrayList<>();
    private final String description;
    private final Calibration scale;
    private int directories;
    private boolean cutOff;

    TiffPages(StoredPicture file) throws IOException {
        IfdFile tiff = IfdFile.open(file.bytes());
        Ifd first = tiff.first();
        description = first.text(Tag.DESCRIPTION);
        scale = Scale.of(first);
        try {
            add(first, file);
            tiff.walkAfter(first, MAX_DIRECTORIES, directory -> add(directory, file));
        } catch (EOFException e) {
            if (pyramids.isEmpty()) {
                throw e;
            }
            cutOff = true;
        }
    }

    private void add(Ifd directory, StoredPicture file) throws IOException {
        StoredPicture plane = file.with("page", directories++);
        Image image = image(directory, plane);
        if (!pyramids.isEmpty() && (addLevel(image) || (image.subfileType() & (REDUCED | MASK)) != 0)) {
            return;
        }
        pyramids.add(new ArrayList<>(List.of(image)));
        long children = Math.min(
                MAX_LEVELS, directory.find(Tag.SUB_IFDS).map(Field::count).orElse(0L));
        for (int index = 0; index < children; index++) {
            Ifd child = directory.file().at(directory.field(Tag.SUB_IFDS).integer(index));
            addLevel(image(child, plane.with("subifd", index)));
        }
    }

    private boolean addLevel(Image image) {
        // A slide has a thumbnail between its first two levels, so all belong to its first image.
        List<Image> levels = pyramids.get(isAperio() ? 0 : pyramids.size() - 1);
        return image.isLevelBelow(levels.get(levels.size() - 1)) && levels.add(image);
    }

    private Image image(Ifd directory, StoredPicture plane) throws IOException {
        return new Image(
                directory.integer(Tag.EXTRA_SAMPLES, -1) == UNSPECIFIED_SAMPLE ? plane.withoutAlpha() : plane,
                new Size(directory.integer(Tag.WIDTH, 0), directory.integer(Tag.HEIGHT, 0)),
                directory.integer(Tag.TILE_WIDTH, 0) > 0,
                directory.integer(Tag.SUBFILE_TYPE, 0),
                (long) directory.integer(Tag.BITS_PER_SAMPLE, 1) * directory.integer(Tag.SAMPLES_PER_PIXEL, 1),
                StatedAppearance.ofTiff(directory, description));
    }

    boolean isAperio() {
        return description.startsWith("Aperio");
    }

    /** Whether directories are missing at the end. */
    boolean isCutOff() {
        return cutOff;
    }

    FileStructure contents() {
        if (isAperio()) {
            VipsPage slide = page(pyramids.get(0), scale);
            return new FileStructure(VipsFormats.SLIDE, List.of(slide), FileStructure.Shortcut.NONE);
        }
        List<VipsPage> pages =
                pyramids.stream().map(levels -> page(levels, scale)).toList();
        return new FileStructure(VipsFormats.TIFF, pages, FileStructure.Shortcut.NONE);
    }

    private static VipsPage page(List<Image> levels, Calibration lengths) {
        List<VipsPage.Level> smaller = levels.stream()
                .skip(1)
                .map(level -> new VipsPage.Level(level.plane(), level.size()))
                .toList();
        return new VipsPage(
                levels.get(0).plane(),
                smaller,
                levels.get(0).tiled(),
                lengths,
                levels.get(0).stated());
    }
}
