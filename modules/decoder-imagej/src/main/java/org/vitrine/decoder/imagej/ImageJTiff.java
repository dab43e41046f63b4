package org.vitrine.decoder.imagej;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openide.util.NbBundle.Messages;
import org.vitrine.image.api.Calibration;
import org.vitrine.image.api.ImageFormat;
import org.vitrine.image.api.Range;
import org.vitrine.image.api.Size;

/**
 * A TIFF as ImageJ writes it: one directory and a description at the start, then every slice uncompressed. Past 4 GiB
 * it has no further directories, so only the description tells how many slices there are. Anything else with an ImageJ
 * description, such as a compressed copy, is left to the general TIFF decoders.
 */
final class ImageJTiff {
    static final ImageFormat FORMAT = ImageFormat.of("TIFF", "image/tiff", "tif", "tiff");

    private static final int HEADER_BYTES = 4096;
    private static final int WIDTH = 256;
    private static final int HEIGHT = 257;
    private static final int BITS_PER_SAMPLE = 258;
    private static final int COMPRESSION = 259;
    private static final int PHOTOMETRIC = 262;
    private static final int DESCRIPTION = 270;
    private static final int STRIP_OFFSETS = 273;
    private static final int SAMPLES_PER_PIXEL = 277;
    private static final int X_RESOLUTION = 282;
    private static final int Y_RESOLUTION = 283;
    private static final int PLANAR_CONFIGURATION = 284;
    private static final int COLOUR_MAP = 320;
    private static final int SAMPLE_FORMAT = 339;
    private static final int PALETTE_SIZE = 256;
    private static final int STRAIGHT_LINE = 0;

    private final FirstDirectory directory;
    private final Keywords description;
    private final Layout layout;

    private ImageJTiff(FirstDirectory directory, Keywords description, Layout layout) {
        this.directory = directory;
        this.description = description;
        this.layout = layout;
    }

    static boolean recognises(byte[] header) {
        return parse(ByteBuffer.wrap(header)).isPresent();
    }

    @Messages("ImageJTiff.changed=this is no longer a TIFF written by ImageJ")
    static Series read(Input input) throws IOException {
        ImageJTiff tiff = parse(input.require(0, (int) Math.min(HEADER_BYTES, input.size())))
                .orElseThrow(() -> new IOException(Bundle.ImageJTiff_changed()));
        return Series.contiguous(input, tiff.start(), tiff.layout, tiff.slices(), tiff.calibration(), tiff.contrast());
    }

    private static Optional<ImageJTiff> parse(ByteBuffer header) {
        return FirstDirectory.of(header)
                .filter(directory -> directory.text(DESCRIPTION).startsWith("ImageJ="))
                .flatMap(directory -> layout(directory)
                        .map(layout -> new ImageJTiff(directory, keywords(directory.text(DESCRIPTION)), layout)))
                .filter(ImageJTiff::isContiguous);
    }

    private static Keywords keywords(String description) {
        return new Keywords(description
                .lines()
                .map(line -> line.split("=", 2))
                .filter(pair -> pair.length == 2)
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1].trim(), (first, later) -> first)));
    }

    private static Optional<Layout> layout(FirstDirectory directory) {
        int bits = (int) directory.number(BITS_PER_SAMPLE, 0, 1);
        int format = (int) directory.number(SAMPLE_FORMAT, 0, 1);
        Optional<SampleType> type = format == 3
                ? Optional.of(SampleType.FLOAT32).filter(only -> bits == 32)
                : SampleType.integer(bits, format == 2);
        Size size = new Size((int) directory.number(WIDTH, 0, 0), (int) directory.number(HEIGHT, 0, 0));
        Layout.Rows rows =
                directory.number(PLANAR_CONFIGURATION, 0, 1) == 2 ? Layout.Rows.PLANAR : Layout.Rows.TOP_DOWN;
        return type.flatMap(sample -> colours(directory, sample)
                .filter(colours -> colours.samples() == directory.number(SAMPLES_PER_PIXEL, 0, 1))
                .map(colours -> new Layout(size, sample, directory.order(), 0, colours, rows)));
    }

    private static Optional<Colours> colours(FirstDirectory directory, SampleType type) {
        return switch ((int) directory.number(PHOTOMETRIC, 0, 1)) {
            case 0 -> Optional.of(new Colours.Grey(true));
            case 1 -> Optional.of(new Colours.Grey(false));
            case 2 -> Optional.of(new Colours.Rgb());
            case 3 -> type == SampleType.UINT8 ? palette(directory) : Optional.of(new Colours.Grey(false));
            default -> Optional.empty();
        };
    }

    private static Optional<Colours> palette(FirstDirectory directory) {
        if (directory.number(COLOUR_MAP, 3 * PALETTE_SIZE - 1, -1) < 0) {
            return Optional.empty();
        }
        IntUnaryOperator level = index -> (int) directory.number(COLOUR_MAP, index, 0) >> 8;
        List<Integer> rgb = IntStream.range(0, PALETTE_SIZE)
                .mapToObj(index -> Colours.pack(
                        level.applyAsInt(index),
                        level.applyAsInt(PALETTE_SIZE + index),
                        level.applyAsInt(2 * PALETTE_SIZE + index)))
                .toList();
        return Optional.of(new Colours.Palette(0, rgb));
    }

    private long start() {
        return (long) directory.number(STRIP_OFFSETS, 0, -1);
    }

    private long slices() {
        return (long) Math.max(1, description.number("images", 1));
    }

    private boolean isContiguous() {
        long next = directory.nextOffset();
        boolean nothingBetween = next == 0 || (slices() > 1 && next >= start() + slices() * layout.sliceBytes());
        return directory.number(COMPRESSION, 0, 1) == 1 && start() > directory.offset() && nothingBetween;
    }

    private Calibration calibration() {
        double across = directory.number(X_RESOLUTION, 0, 0);
        double down = directory.number(Y_RESOLUTION, 0, across);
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

    /** The saved range is that of one channel, and would not suit the others. */
    private Contrast contrast() {
        Range saved = new Range(description.number("min", 0), description.number("max", 0));
        boolean usable = saved.min() < saved.max()
                && description.number("channels", 1) == 1
                && layout.colours() instanceof Colours.Grey;
        return usable ? new Contrast.Given(saved) : new Contrast.Measured(0);
    }
}
