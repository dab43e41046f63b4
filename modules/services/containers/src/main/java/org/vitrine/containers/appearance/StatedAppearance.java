package org.vitrine.containers.appearance;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.IIOException;
import org.vitrine.containers.ByteWindow;
import org.vitrine.containers.Slice;
import org.vitrine.containers.chunks.Chunk;
import org.vitrine.containers.chunks.HeifItems;
import org.vitrine.containers.chunks.PngChunks;
import org.vitrine.containers.jpeg.Segment;
import org.vitrine.containers.tiff.Ifd;
import org.vitrine.containers.tiff.IfdFile;
import org.vitrine.containers.tiff.Tag;
import org.vitrine.image.api.Calibration;
import org.vitrine.image.api.ImageInfo;
import org.vitrine.image.api.Range;
import org.vitrine.source.api.Bytes;

/**
 * What a header says about how its pixels should look. A damaged statement counts as none.
 *
 * @param overridesProfile whether the colour space counts even where there is an ICC profile
 * @param pixelAspect a stored pixel's width over its height
 * @param range where the samples use only a part of their type
 */
public record StatedAppearance(
        Optional<NamedColourSpace> colourSpace, boolean overridesProfile, double pixelAspect, Optional<Range> range) {

    public static final StatedAppearance NONE = new StatedAppearance(Optional.empty(), false, 1, Optional.empty());

    /** Closer to 1 is a rounded resolution, and further from it is a field that was never filled in. */
    private static final double LEAST_UNEQUAL = 1.02;

    private static final double MOST_UNEQUAL = 5;
    private static final int EXIF_UNCALIBRATED = 0xffff;
    private static final int EXIF_ADOBE_RGB = 2;
    private static final int PNG_METRES = 1;
    private static final int BMP_RESOLUTION_AT = 38;
    private static final Pattern OME_BITS =
            Pattern.compile("<(?:\\w+:)?Pixels\\b[^>]*\\bSignificantBits=[\"'](\\d\\d?)\\b");

    @FunctionalInterface
    private interface Reading {
        StatedAppearance get() throws IOException;
    }

    public static StatedAppearance ofJpeg(List<Segment> header) throws IOException {
        StatedAppearance found = NONE;
        for (Segment segment : header) {
            StatedAppearance before = found;
            if (segment.is(Segment.APP0, "JFIF\0")) {
                ByteWindow fields = new ByteWindow(segment.body());
                found = found.withResolution((double) fields.number(8, 2), (double) fields.number(10, 2));
            } else if (segment.is(Segment.APP1, IfdFile.EXIF_PREFIX)) {
                found = before.unlessDamaged(
                        () -> before.withExif(IfdFile.ofExif(segment.body()).first()));
            }
        }
        return found;
    }

    /** Unequal sides count only as a resolution, since the PngSuite's reference renderings ignore a bare ratio. */
    public static StatedAppearance ofPng(Bytes file) throws IOException {
        StatedAppearance found = NONE;
        PngChunks chunks = new PngChunks(file);
        for (Chunk chunk; (chunk = chunks.next()) != null && !chunk.type().equals("IDAT"); ) {
            ByteWindow fields = new ByteWindow(chunk.body());
            if (chunk.type().equals("cICP")) {
                found = new StatedAppearance(
                        NamedColourSpace.ofCodes(fields.at(0), fields.at(1)), true, found.pixelAspect, found.range);
            } else if (chunk.type().equals("pHYs") && fields.at(8) == PNG_METRES) {
                found = found.withResolution((double) fields.number(0, 4), (double) fields.number(4, 4));
            }
        }
        return found;
    }

    public static StatedAppearance ofBmp(Bytes file) throws IOException {
        return NONE.unlessDamaged(() -> {
            ByteBuffer header = Slice.copy(file, 0, BMP_RESOLUTION_AT + 8).order(ByteOrder.LITTLE_ENDIAN);
            boolean hasResolution = header.getInt(14) >= 40;
            return hasResolution
                    ? NONE.withResolution(header.getInt(BMP_RESOLUTION_AT), header.getInt(BMP_RESOLUTION_AT + 4))
                    : NONE;
        });
    }

    /** Of a HEIC or AVIF whose codec hands its pixels over upright. */
    public static StatedAppearance ofHeif(Bytes file) throws IOException {
        StatedAppearance found = NONE;
        HeifItems items = new HeifItems(file);
        boolean turned = items.orientation().swapsSides();
        for (Chunk property : items.primaryProperties()) {
            ByteWindow fields = new ByteWindow(property.body());
            if (property.type().equals("colr") && property.body().startsWith("nclx")) {
                found = found.in(NamedColourSpace.ofCodes((int) fields.number(4, 2), (int) fields.number(6, 2)));
            } else if (property.type().equals("pasp")) {
                found = found.withResolution(
                        (double) fields.number(turned ? 0 : 4, 4), (double) fields.number(turned ? 4 : 0, 4));
            }
        }
        return found;
    }

    /** @param description of the file's first directory, which speaks for all pages */
    public static StatedAppearance ofTiff(Ifd page, String description) throws IOException {
        return NONE.unlessDamaged(() -> {
            StatedAppearance found = new StatedAppearance(Optional.empty(), false, 1, rangeOf(page, description));
            if (page.has(Tag.X_RESOLUTION) && page.has(Tag.Y_RESOLUTION)) {
                found = found.withResolution(
                        page.field(Tag.X_RESOLUTION).real(),
                        page.field(Tag.Y_RESOLUTION).real());
            }
            return found.withExif(page);
        });
    }

    /** The colour space that a camera names in the EXIF beneath a first directory. */
    public static StatedAppearance ofExif(Ifd first) throws IOException {
        return NONE.unlessDamaged(() -> NONE.withExif(first));
    }

    /** For pixels that a decoder has converted to sRGB itself. */
    public StatedAppearance shapeOnly() {
        return new StatedAppearance(Optional.empty(), false, pixelAspect, Optional.empty());
    }

    /** Adds this to what a decoder has found, which stands where it says more. */
    public ImageInfo.Builder addTo(ImageInfo.Builder info) {
        ImageInfo found = info.build();
        if (overridesProfile || (colourSpace.isPresent() && found.profile().isEmpty())) {
            info.profile(colourSpace.map(NamedColourSpace::profile).orElse(null));
        }
        Calibration scale = found.calibration();
        if (pixelAspect != 1 && !scale.hasLengths()) {
            info.calibration(
                    new Calibration(pixelAspect, 1, "", scale.valueOffset(), scale.valueScale(), scale.valueUnit()));
        }
        return info.displayRange(range.or(found::displayRange).orElse(null));
    }

    private static Optional<Range> rangeOf(Ifd page, String description) throws IOException {
        boolean unsigned16 = page.integer(Tag.BITS_PER_SAMPLE, 1) == 16 && page.integer(Tag.SAMPLE_FORMAT, 1) == 1;
        Matcher bits = OME_BITS.matcher(description);
        long max = unsigned16 && bits.find()
                ? (1L << Math.min(16, Integer.parseInt(bits.group(1)))) - 1
                : page.integer(Tag.MAX_SAMPLE_VALUE, 0);
        // Some writers leave the maximum of 8-bit samples on any file.
        return unsigned16 && max > 0xff && max < 0xffff ? Optional.of(new Range(0, (double) max)) : Optional.empty();
    }

    private StatedAppearance withExif(Ifd first) throws IOException {
        for (Ifd exif : first.children(Tag.EXIF)) {
            int space = exif.integer(Tag.COLOUR_SPACE, 1);
            boolean adobe = space == EXIF_ADOBE_RGB;
            for (Ifd rules : space == EXIF_UNCALIBRATED ? exif.children(Tag.INTEROPERABILITY) : List.<Ifd>of()) {
                adobe |= rules.text(Tag.INTEROPERABILITY_INDEX).startsWith("R03");
            }
            if (adobe) {
                return in(Optional.of(NamedColourSpace.ADOBE_RGB));
            }
        }
        return this;
    }

    private StatedAppearance in(Optional<NamedColourSpace> space) {
        return new StatedAppearance(space, overridesProfile, pixelAspect, range);
    }

    /** In pixels for each unit of length. */
    private StatedAppearance withResolution(double across, double down) {
        double inequality = Math.max(across / down, down / across);
        return across > 0 && inequality >= LEAST_UNEQUAL && inequality <= MOST_UNEQUAL
                ? new StatedAppearance(colourSpace, overridesProfile, down / across, range)
                : this;
    }

    private StatedAppearance unlessDamaged(Reading reading) throws IOException {
        try {
            return reading.get();
        } catch (EOFException | IIOException damaged) {
            return this;
        }
    }
}
