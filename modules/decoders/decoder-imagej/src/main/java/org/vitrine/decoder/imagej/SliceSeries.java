package org.vitrine.decoder.imagej;

import java.io.IOException;
import org.openide.util.NbBundle.Messages;
import org.vitrine.image.api.Calibration;
import org.vitrine.image.api.ImageFormat;
import org.vitrine.image.api.ImageInfo;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Region;
import org.vitrine.image.api.Size;

/**
 * Slices of one layout.
 *
 * @param calibration of the stored samples
 */
record SliceSeries(SliceLayout layout, int count, Slices slices, Calibration calibration, DisplayRange contrast) {
    private static final int MAX_SLICES = 1_000_000;
    private static final long MAX_ROW_BYTES = 64 << 20;

    @FunctionalInterface
    interface Slices {
        Pixels read(int slice, Region region) throws IOException;
    }

    /** Uncompressed slices that follow one another. Those wholly past the end of the file are left out. */
    @Messages({
        "# {0} - width",
        "# {1} - height",
        "SliceSeries.badSize=its header gives a size of {0} x {1} pixels",
        "SliceSeries.tooWide=one row of pixels is past the limit of 64 MiB"
    })
    static SliceSeries contiguous(
            TolerantInput input,
            long offset,
            SliceLayout layout,
            long claimed,
            Calibration calibration,
            DisplayRange contrast)
            throws IOException {
        Size size = layout.size();
        if (size.width() <= 0 || size.height() <= 0) {
            throw new IOException(Bundle.SliceSeries_badSize(size.width(), size.height()));
        }
        if (layout.rowBytes() > MAX_ROW_BYTES) {
            throw new IOException(Bundle.SliceSeries_tooWide());
        }
        input.requirePresent(offset, layout.rowBytes());
        double present = (input.size() - offset) / layout.sliceBytes();
        if (present < claimed) {
            input.noteCutOff();
        }
        int count = (int) Math.min(Math.min(claimed, MAX_SLICES), (long) Math.ceil(present));
        Slices slices = (slice, region) -> layout.read(input, offset + slice * (long) layout.sliceBytes(), region);
        return new SliceSeries(layout, count, slices, calibration, contrast);
    }

    ImageInfo describe(ImageFormat format, int slice) throws IOException {
        return ImageInfo.builder(format, layout.size())
                .tiled(true)
                .calibration(layout.calibrate(calibration))
                .displayRange(contrast.rangeOf(this, slice).orElse(null))
                .build();
    }
}
