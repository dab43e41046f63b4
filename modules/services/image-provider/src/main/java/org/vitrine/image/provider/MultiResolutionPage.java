package org.vitrine.image.provider;

import java.io.IOException;
import java.util.List;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Region;
import org.vitrine.image.api.Size;
import org.vitrine.image.spi.TiledImage.RowSink;
import org.vitrine.storage.Cancellation;

/** A page whose regions can be read at several resolutions: a tiled file, or a pyramid that was built for it. */
interface MultiResolutionPage {
    /** Bands this high rarely cut through a file's own tiles, which would then be decoded twice. */
    int MAX_BAND_HEIGHT = 1024;

    int MAX_BAND_PIXELS = 8 << 20;

    /** From full resolution down. */
    List<LevelGrid> grids();

    Pixels read(int level, Region region) throws IOException;

    /** A window of the stored page, from the smallest level that is sharp at this size. */
    default Pixels sample(FractionalRectangle window, Size size) throws IOException {
        int level = levelFor(window, size);
        LevelGrid grid = grids().get(level);
        AxisWeights columns = grid.locate(window).columns(grid.size(), size);
        AxisWeights rows = grid.locate(window).rows(grid.size(), size);
        Resampler resampler = new Resampler(columns.cropped(), rows.cropped());
        stream(level, new Region(columns.first(0), rows.first(0), columns.span(), rows.span()), resampler);
        return resampler.result();
    }

    /** Reads a region of any size in bands of bounded size. */
    default void stream(int level, Region region, RowSink sink) throws IOException {
        int bandHeight =
                Integer.highestOneBit(Math.max(1, Math.min(MAX_BAND_HEIGHT, MAX_BAND_PIXELS / region.width())));
        int bottom = region.y() + region.height();
        for (int y = region.y(); y < bottom; ) {
            Cancellation.check();
            int height = Math.min(bandHeight - y % bandHeight, bottom - y);
            sink.accept(read(level, new Region(region.x(), y, region.width(), height)));
            y += height;
        }
    }

    private int levelFor(FractionalRectangle window, Size size) {
        // A level that is short by the rounding of its size alone is sharp enough.
        for (int level = grids().size() - 1; level > 0; level--) {
            FractionalRectangle there = grids().get(level).locate(window);
            if (there.width() + 0.5 >= size.width() && there.height() + 0.5 >= size.height()) {
                return level;
            }
        }
        return 0;
    }
}
