package org.vitrine.decoder.vips;

import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.vitrine.image.api.Calibration;
import org.vitrine.image.api.Size;

/** Sorts the directories of a TIFF into pages and their levels, and leaves out thumbnails and masks. */
final class TiffPages {
    private static final int SUBFILE_TYPE = 254;
    private static final int WIDTH = 256;
    private static final int HEIGHT = 257;
    private static final int BITS_PER_SAMPLE = 258;
    private static final int DESCRIPTION = 270;
    private static final int SAMPLES_PER_PIXEL = 277;
    private static final int TILE_WIDTH = 322;
    private static final int SUB_IFDS = 330;
    private static final int REDUCED = 1;
    private static final int MASK = 4;

    private static final int MAX_DIRECTORIES = 65_535;
    private static final int MAX_LEVELS = 32;

    private record Image(Plane plane, Size size, boolean tiled, long subfileType, long bitsPerPixel) {

        /** Many writers do not flag levels, so a tiled image of half the size or less counts as one too. */
        boolean isLevelBelow(Image above) {
            boolean halved = size.width() <= above.size.width() / 2 + 1;
            return tiled
                    && above.tiled
                    && bitsPerPixel == above.bitsPerPixel
                    && (subfileType & MASK) == 0
                    && (halved || (subfileType & REDUCED) != 0)
                    && Contents.isReduction(size, above.size);
        }
    }

    private final TiffStructure structure;
    private final List<List<Image>> pyramids = new ArrayList<>();
    private final String description;
    private boolean cutOff;

    TiffPages(Plane file) throws IOException {
        structure = new TiffStructure(file.bytes(), 0);
        long offset = structure.firstOffset();
        description = StandardCharsets.ISO_8859_1
                .decode(structure.directory(offset).value(DESCRIPTION, 4096))
                .toString();
        Set<Long> seen = new HashSet<>();
        try {
            while (offset != 0 && seen.size() < MAX_DIRECTORIES && seen.add(offset)) {
                TiffStructure.Directory directory = structure.directory(offset);
                add(directory, file.with("page", seen.size() - 1));
                offset = directory.nextOffset();
            }
        } catch (EOFException e) {
            if (pyramids.isEmpty()) {
                throw e;
            }
            cutOff = true;
        }
    }

    private void add(TiffStructure.Directory directory, Plane plane) throws IOException {
        Image image = image(directory, plane);
        if (!pyramids.isEmpty() && (addLevel(image) || (image.subfileType() & (REDUCED | MASK)) != 0)) {
            return;
        }
        pyramids.add(new ArrayList<>(List.of(image)));
        long[] children = directory.numbers(SUB_IFDS, MAX_LEVELS);
        for (int index = 0; index < children.length; index++) {
            addLevel(image(structure.directory(children[index]), plane.with("subifd", index)));
        }
    }

    private boolean addLevel(Image image) {
        // A slide has a thumbnail between its first two levels, so all belong to its first image.
        List<Image> levels = pyramids.get(isAperio() ? 0 : pyramids.size() - 1);
        return image.isLevelBelow(levels.get(levels.size() - 1)) && levels.add(image);
    }

    private static Image image(TiffStructure.Directory directory, Plane plane) throws IOException {
        return new Image(
                plane,
                new Size((int) directory.number(WIDTH, 0), (int) directory.number(HEIGHT, 0)),
                directory.number(TILE_WIDTH, 0) > 0,
                directory.number(SUBFILE_TYPE, 0),
                directory.number(BITS_PER_SAMPLE, 1) * directory.number(SAMPLES_PER_PIXEL, 1));
    }

    boolean isAperio() {
        return description.startsWith("Aperio");
    }

    /** Whether directories are missing at the end. */
    boolean isCutOff() {
        return cutOff;
    }

    Contents contents() {
        if (isAperio()) {
            Page slide = page(pyramids.get(0), Slides.aperioLengths(description));
            return new Contents(Formats.SLIDE, List.of(slide), Contents.Shortcut.NONE);
        }
        List<Page> pages =
                pyramids.stream().map(levels -> page(levels, Calibration.NONE)).toList();
        return new Contents(Formats.TIFF, pages, Contents.Shortcut.NONE);
    }

    private static Page page(List<Image> levels, Calibration lengths) {
        List<Page.Level> smaller = levels.stream()
                .skip(1)
                .map(level -> new Page.Level(level.plane(), level.size()))
                .toList();
        return new Page(levels.get(0).plane(), smaller, levels.get(0).tiled(), lengths);
    }
}
