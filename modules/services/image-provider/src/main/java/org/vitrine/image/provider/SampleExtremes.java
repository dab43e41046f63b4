package org.vitrine.image.provider;

import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Range;
import org.vitrine.image.spi.TiledImage.RowSink;

/** Finds the least and the greatest finite sample of float rows. It passes over rows of other depths. */
final class SampleExtremes implements RowSink {
    private float min = Float.POSITIVE_INFINITY;
    private float max = Float.NEGATIVE_INFINITY;

    @Override
    public void accept(Pixels rows) {
        SampleLayout layout = SampleLayout.of(rows);
        for (int channel = 0; layout.depth() == SampleLayout.FLOAT && channel < layout.colours(); channel++) {
            for (float sample : (float[]) SampleLayout.array(rows, channel)) {
                if (Float.isFinite(sample)) {
                    min = sample < min ? sample : min;
                    max = sample > max ? sample : max;
                }
            }
        }
    }

    /** Never empty: a page of one value shows against 0 to 1, widened to hold that value. */
    Range range() {
        return min < max ? new Range(min, max) : new Range(Math.min(0, min), Math.max(1, max));
    }
}
