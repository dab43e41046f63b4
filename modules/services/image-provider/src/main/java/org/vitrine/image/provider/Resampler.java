package org.vitrine.image.provider;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbBundle.Messages;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Size;
import org.vitrine.image.spi.TiledImage.RowSink;

/** Crops and reduces rows as they stream past, at their true depth. It holds one band of the result and no more. */
final class Resampler implements RowSink {
    private final AxisWeights columns;
    private final AxisWeights rows;
    private final int bandHeight;
    private final RowSink bands;
    private @Nullable RowAverager averager;
    private @Nullable SampleLayout layout;
    private @Nullable Pixels band;
    private int sourceRow;
    private int resultRow;

    /** Gathers the whole {@link #result}. */
    Resampler(AxisWeights columns, AxisWeights rows) {
        this(columns, rows, rows.count(), whole -> {});
    }

    /** @param bands takes the result band by band, and must not keep one */
    Resampler(AxisWeights columns, AxisWeights rows, int bandHeight, RowSink bands) {
        this.columns = columns;
        this.rows = rows;
        this.bandHeight = bandHeight;
        this.bands = bands;
    }

    static Pixels resample(Pixels source, FractionalRectangle window, Size size) throws IOException {
        Resampler resampler = new Resampler(window.columns(source.size(), size), window.rows(source.size(), size));
        resampler.accept(source);
        return resampler.result();
    }

    @Override
    @Messages("Resampler.uneven=its rows differ from what its header says")
    public void accept(Pixels source) throws IOException {
        if (layout == null) {
            layout = SampleLayout.of(source);
            averager = columns.isCopy() && rows.isCopy() ? null : RowAverager.of(layout, columns);
        }
        if (source.width() != columns.source() || !layout.equals(SampleLayout.of(source))) {
            throw new IOException(Bundle.Resampler_uneven());
        }
        if (isWholeResult(source)) {
            band = source;
            resultRow = rows.count();
            bands.accept(source);
        }
        for (int row = 0; row < source.height() && !isComplete(); row++, sourceRow++) {
            take(source, row);
        }
    }

    boolean isComplete() {
        return resultRow == rows.count();
    }

    /** The last band. */
    @Messages("Resampler.short=it ends before its last row")
    Pixels result() throws IOException {
        if (band == null || !isComplete()) {
            throw new IOException(Bundle.Resampler_short());
        }
        return band;
    }

    private boolean isWholeResult(Pixels source) {
        return averager == null
                && sourceRow == 0
                && rows.first(0) == 0
                && bandHeight >= rows.count()
                && source.size().equals(new Size(columns.count(), rows.count()));
    }

    private void take(Pixels source, int row) throws IOException {
        while (!isComplete() && rows.first(resultRow) <= sourceRow) {
            Pixels target = band(source);
            int targetRow = resultRow % bandHeight;
            if (averager == null) {
                int from = row * source.width() + columns.first(0);
                SampleLayout.copy(source, from, target, targetRow * target.width(), target.width());
            } else {
                averager.add(source, row, rows.weight(resultRow, sourceRow));
                if (rows.end(resultRow) > sourceRow + 1) {
                    return;
                }
                averager.finish(target, targetRow);
            }
            resultRow++;
            if (targetRow == target.height() - 1) {
                bands.accept(target);
            }
        }
    }

    private Pixels band(Pixels like) {
        int height = Math.min(bandHeight, rows.count() - resultRow / bandHeight * bandHeight);
        if (band == null || band.height() != height) {
            band = SampleLayout.of(like).allocate(columns.count(), height);
        }
        return band;
    }
}
