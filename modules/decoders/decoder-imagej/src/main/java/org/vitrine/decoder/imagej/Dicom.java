package org.vitrine.decoder.imagej;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.stream.IntStream;
import org.openide.util.NbBundle.Messages;
import org.vitrine.image.api.Calibration;
import org.vitrine.image.api.ImageFormat;
import org.vitrine.image.api.Range;
import org.vitrine.image.api.Size;

/** Works out the frames of a DICOM file. Of an enhanced file, the first frame's window and rescale serve for all. */
final class Dicom {
    static final ImageFormat FORMAT = ImageFormat.of("DICOM", "image/dicom", "dcm", "dicom", "ima");

    private static final int MODALITY = 0x0008_0060;
    private static final int IMAGER_PIXEL_SPACING = 0x0018_1164;
    private static final int PHOTOMETRIC = 0x0028_0004;
    private static final int PLANAR_CONFIGURATION = 0x0028_0006;
    private static final int FRAMES = 0x0028_0008;
    private static final int ROWS = 0x0028_0010;
    private static final int COLUMNS = 0x0028_0011;
    private static final int PIXEL_SPACING = 0x0028_0030;
    private static final int BITS_ALLOCATED = 0x0028_0100;
    private static final int BITS_STORED = 0x0028_0101;
    private static final int SIGNED = 0x0028_0103;
    private static final int WINDOW_CENTRE = 0x0028_1050;
    private static final int WINDOW_WIDTH = 0x0028_1051;
    private static final int RESCALE_INTERCEPT = 0x0028_1052;
    private static final int RESCALE_SLOPE = 0x0028_1053;
    private static final int RESCALE_TYPE = 0x0028_1054;
    private static final int PALETTE_DESCRIPTOR = 0x0028_1101;
    private static final int RED_PALETTE = 0x0028_1201;

    private final TolerantInput input;
    private final DicomHeader header;

    Dicom(TolerantInput input) throws IOException {
        this.input = input;
        header = new DicomHeader(input);
    }

    SliceSeries series() throws IOException {
        DicomHeader.Element data = header.pixelData();
        int frames = (int) Math.max(1, header.decimal(FRAMES, 0, 1));
        Calibration calibration = calibration();
        if (data.length() != DicomHeader.UNDEFINED_LENGTH) {
            boolean planar = header.unsigned(PLANAR_CONFIGURATION, 0, 0) == 1;
            SliceLayout layout =
                    layout(header.order(), planar ? SliceLayout.Rows.PLANAR : SliceLayout.Rows.TOP_DOWN, false);
            return SliceSeries.contiguous(
                    input, data.start(), layout, frames, calibration, contrast(layout, calibration));
        }
        FrameCodec codec = FrameCodec.of(header.syntax());
        SliceLayout layout = layout(ByteOrder.BIG_ENDIAN, SliceLayout.Rows.TOP_DOWN, true);
        CompressedFrames compressed = new CompressedFrames(input, header, codec, layout);
        if (compressed.count() < frames) {
            input.noteCutOff();
        }
        return new SliceSeries(
                layout, Math.min(frames, compressed.count()), compressed, calibration, contrast(layout, calibration));
    }

    private SliceLayout layout(ByteOrder order, SliceLayout.Rows rows, boolean compressed) throws IOException {
        StoredSampleType type = sampleType();
        int bits = Byte.SIZE * type.bytes;
        int stored = header.unsigned(BITS_STORED, 0, bits);
        Size size = new Size(header.unsigned(COLUMNS, 0, 0), header.unsigned(ROWS, 0, 0));
        return new SliceLayout(
                size, type, order, stored > 0 && stored < bits ? bits - stored : 0, colours(type, compressed), rows);
    }

    @Messages({"# {0} - count", "Dicom.depth=DICOM with {0} bits to a sample is not supported"})
    private StoredSampleType sampleType() throws IOException {
        int bits = header.unsigned(BITS_ALLOCATED, 0, 0);
        return switch (header.pixelData().tag()) {
            case DicomHeader.FLOAT_PIXEL_DATA -> StoredSampleType.FLOAT32;
            case DicomHeader.DOUBLE_PIXEL_DATA -> StoredSampleType.FLOAT64;
            default ->
                StoredSampleType.integer(bits, header.unsigned(SIGNED, 0, 0) == 1)
                        .orElseThrow(() -> new IOException(Bundle.Dicom_depth(bits)));
        };
    }

    @Messages({"# {0} - photometric interpretation", "Dicom.colours=DICOM in this form of {0} is not supported"})
    private ColourMeaning colours(StoredSampleType type, boolean compressed) throws IOException {
        String name = header.text(PHOTOMETRIC);
        if (name.isEmpty() || name.startsWith("MONOCHROME")) {
            return new ColourMeaning.Grey(name.equals("MONOCHROME1"));
        }
        if (name.equals("RGB")) {
            return new ColourMeaning.Rgb();
        }
        if (type == StoredSampleType.UINT8
                && (name.equals("YBR_FULL") || (compressed && name.equals("YBR_FULL_422")))) {
            return new ColourMeaning.Ycc();
        }
        List<Integer> palette = palette();
        if (name.equals("PALETTE COLOR") && !palette.isEmpty() && type.bytes <= 2 && type.bias == 0) {
            return new ColourMeaning.Palette(header.unsigned(PALETTE_DESCRIPTOR, 1, 0), palette);
        }
        throw new IOException(Bundle.Dicom_colours(name));
    }

    private List<Integer> palette() throws IOException {
        ByteBuffer red = header.value(RED_PALETTE);
        ByteBuffer green = header.value(RED_PALETTE + 1);
        ByteBuffer blue = header.value(RED_PALETTE + 2);
        int length = Math.min(red.limit(), Math.min(green.limit(), blue.limit()));
        StoredSampleType entry =
                length == header.unsigned(PALETTE_DESCRIPTOR, 0, 0) ? StoredSampleType.UINT8 : StoredSampleType.UINT16;
        double scale = entry == StoredSampleType.UINT8 || header.unsigned(PALETTE_DESCRIPTOR, 2, 16) == 8 ? 1 : 257;
        return IntStream.range(0, length / entry.bytes)
                .map(index -> index * entry.bytes)
                .mapToObj(at -> ColourMeaning.pack(
                        entry.read(red, at, 0) / scale,
                        entry.read(green, at, 0) / scale,
                        entry.read(blue, at, 0) / scale))
                .toList();
    }

    private Calibration calibration() throws IOException {
        int spacing = header.decimal(PIXEL_SPACING, 0, 0) > 0 ? PIXEL_SPACING : IMAGER_PIXEL_SPACING;
        // The distance between rows comes first.
        double height = header.decimal(spacing, 0, 0);
        double width = header.decimal(spacing, 1, height);
        boolean measured = width > 0 && height > 0;
        double slope = header.decimal(RESCALE_SLOPE, 0, 1);
        String valueUnit = header.text(RESCALE_TYPE);
        if (valueUnit.isEmpty() && header.text(MODALITY).equals("CT")) {
            valueUnit = "HU";
        }
        return new Calibration(
                measured ? width : 1,
                measured ? height : 1,
                measured ? "mm" : "",
                header.decimal(RESCALE_INTERCEPT, 0, 0),
                slope == 0 ? 1 : slope,
                valueUnit.equals("US") ? "" : valueUnit);
    }

    /** The window is in rescaled values, and covers as many of them as it is wide. */
    private DisplayRange contrast(SliceLayout layout, Calibration rescale) throws IOException {
        double width = header.decimal(WINDOW_WIDTH, 0, 0);
        if (width <= 0 || !(layout.colours() instanceof ColourMeaning.Grey)) {
            return new DisplayRange.Measured(0);
        }
        double low = header.decimal(WINDOW_CENTRE, 0, 0) - width / 2 - rescale.valueOffset();
        double high = low + (width >= 2 ? width - 1 : width);
        return new DisplayRange.Given(new Range(low / rescale.valueScale(), high / rescale.valueScale()));
    }
}
