package org.vitrine.decoder.imagej;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openide.util.NbBundle.Messages;
import org.vitrine.containers.tiff.Ifd;
import org.vitrine.containers.tiff.IfdFile;
import org.vitrine.containers.tiff.Tag;
import org.vitrine.image.api.Calibration;
import org.vitrine.image.api.ImageFormat;
import org.vitrine.image.api.Range;
import org.vitrine.image.api.Size;
import org.vitrine.source.api.Bytes;

/**
 * A TIFF as ImageJ writes it: one directory and a description at the start, then every slice uncompressed. Past 4 GiB
 * it has no further directories, so only the description tells how many slices there are. Anything else with an ImageJ
 * description, such as a compressed copy, is left to the general TIFF decoders.
 */
final class ImageJTiff {
    static final ImageFormat FORMAT = ImageFormat.of("TIFF", "image/tiff", "tif", "tiff");

    private static final int PALETTE_SIZE = 256;
    private static final int STRAIGHT_LINE = 0;

    private final Ifd directory;
    private final HeaderKeywords description;
    private final SliceLayout layout;

    private ImageJTiff(Ifd directory, HeaderKeywords description, SliceLayout layout) {
        this.directory = directory;
        this.description = description;
        this.layout = layout;
    }

    static boolean recognises(byte[] header) {
        try {
            return IfdFile.isTiff(header) && parse(Bytes.of(header)).isPresent();
        } catch (IOException notAtTheStart) {
            return false;
        }
    }

    @Messages("ImageJTiff.changed=this is no longer a TIFF written by ImageJ")
    static SliceSeries read(TolerantInput input) throws IOException {
        ImageJTiff tiff = parse(input.bytes()).orElseThrow(() -> new IOException(Bundle.ImageJTiff_changed()));
        return SliceSeries.contiguous(
                input, tiff.start(), tiff.layout, tiff.slices(), tiff.calibration(), tiff.contrast());
    }

    private static Optional<ImageJTiff> parse(Bytes bytes) throws IOException {
        Ifd directory = IfdFile.open(bytes).first();
        String description = directory.text(Tag.DESCRIPTION);
        if (directory.file().isBig() || !description.startsWith("ImageJ=") || !directory.has(Tag.STRIP_OFFSETS)) {
            return Optional.empty();
        }
        Optional<ImageJTiff> tiff =
                layout(directory).map(layout -> new ImageJTiff(directory, keywords(description), layout));
        return tiff.isPresent() && tiff.get().isContiguous() ? tiff : Optional.empty();
    }

    private static HeaderKeywords keywords(String description) {
        return new HeaderKeywords(description
                .lines()
                .map(line -> line.split("=", 2))
                .filter(pair -> pair.length == 2)
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1].trim(), (first, later) -> first)));
    }

    private static Optional<SliceLayout> layout(Ifd directory) throws IOException {
        int bits = directory.integer(Tag.BITS_PER_SAMPLE, 1);
        int format = directory.integer(Tag.SAMPLE_FORMAT, 1);
        Optional<StoredSampleType> type = format == 3
                ? Optional.of(StoredSampleType.FLOAT32).filter(only -> bits == 32)
                : StoredSampleType.integer(bits, format == 2);
        Size size = new Size(directory.integer(Tag.WIDTH, 0), directory.integer(Tag.HEIGHT, 0));
        SliceLayout.Rows rows = directory.integer(Tag.PLANAR_CONFIGURATION, 1) == 2
                ? SliceLayout.Rows.PLANAR
                : SliceLayout.Rows.TOP_DOWN;
        if (type.isEmpty()) {
            return Optional.empty();
        }
        int samples = directory.integer(Tag.SAMPLES_PER_PIXEL, 1);
        return colours(directory, type.get())
                .filter(colours -> colours.samples() == samples)
                .map(colours ->
                        new SliceLayout(size, type.get(), directory.file().order(), 0, colours, rows));
    }

    private static Optional<ColourMeaning> colours(Ifd directory, StoredSampleType type) throws IOException {
        return switch (directory.integer(Tag.PHOTOMETRIC, 1)) {
            case 0 -> Optional.of(new ColourMeaning.Grey(true));
            case 1 -> Optional.of(new ColourMeaning.Grey(false));
            case 2 -> Optional.of(new ColourMeaning.Rgb());
            case 3 -> type == StoredSampleType.UINT8 ? palette(directory) : Optional.of(new ColourMeaning.Grey(false));
            default -> Optional.empty();
        };
    }

    private static Optional<ColourMeaning> palette(Ifd directory) throws IOException {
        CharBuffer map = ByteBuffer.wrap(directory.bytes(Tag.COLOUR_MAP).orElse(new byte[0]))
                .order(directory.file().order())
                .asCharBuffer();
        if (map.length() < 3 * PALETTE_SIZE) {
            return Optional.empty();
        }
        IntUnaryOperator level = index -> map.get(index) >> 8;
        List<Integer> rgb = IntStream.range(0, PALETTE_SIZE)
                .mapToObj(index -> ColourMeaning.pack(
                        level.applyAsInt(index),
                        level.applyAsInt(PALETTE_SIZE + index),
                        level.applyAsInt(2 * PALETTE_SIZE + index)))
                .toList();
        return Optional.of(new ColourMeaning.Palette(0, rgb));
    }

    private long start() throws IOException {
        return directory.field(Tag.STRIP_OFFSETS).integer(0);
    }

    private long slices() {
        return (long) Math.max(1, description.number("images", 1));
    }

    private boolean isContiguous() throws IOException {
        long next = directory.nextOffset();
        boolean nothingBetween = next == 0 || (slices() > 1 && next >= start() + slices() * layout.sliceBytes());
        return directory.integer(Tag.COMPRESSION, 1) == 1 && start() > directory.offset() && nothingBetween;
    }

    private Calibration calibration() throws IOException {
        double across = resolution(Tag.X_RESOLUTION, 0);
        double down = resolution(Tag.Y_RESOLUTION, across);
        String unit = description.text("unit").replaceAll("(?i)\\\\u00B5", "µ").replaceAll("^(microns?|um)$", "µm");
        boolean measured = across > 0 && down > 0 && !unit.isEmpty() && !unit.startsWith("pixel");
        boolean linear = description.number("cf", -1) == STRAIGHT_LINE;
        return new Calibration(
                measured ? 1 / across : 1,
                measured ? 1 / down : 1,
                measured ? unit : "",
                linear ? description.number("c0", 0) : 0,
                linear ? description.number("c1", 1) : 1,
                linear ? description.text("vunit") : "");
    }

    private double resolution(Tag tag, double fallback) throws IOException {
        try {
            double stored = directory.has(tag) ? directory.field(tag).real() : fallback;
            return Double.isFinite(stored) ? stored : fallback;
        } catch (EOFException cutOff) {
            return fallback;
        }
    }

    /** The saved range is that of one channel, and would not suit the others. */
    private DisplayRange contrast() {
        Range saved = new Range(description.number("min", 0), description.number("max", 0));
        boolean usable = saved.min() < saved.max()
                && description.number("channels", 1) == 1
                && layout.colours() instanceof ColourMeaning.Grey;
        return usable ? new DisplayRange.Given(saved) : new DisplayRange.Measured(0);
    }
}
