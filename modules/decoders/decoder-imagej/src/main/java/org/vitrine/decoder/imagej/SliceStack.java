package org.vitrine.decoder.imagej;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.openide.util.NbBundle.Messages;
import org.vitrine.image.api.ImageFormat;
import org.vitrine.image.api.ImageInfo;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Region;
import org.vitrine.image.api.Size;
import org.vitrine.image.spi.TiledImage;

/** The slices of a file as pages. */
final class SliceStack implements TiledImage {
    private static final int PIXELS_PER_BLOCK = 256 * 1024;

    private record PlaceInSeries(SliceSeries series, int index) {}

    private final ImageFormat format;
    private final TolerantInput input;
    private final List<SliceSeries> series;
    private final Map<Integer, ImageInfo> infos = new HashMap<>();

    SliceStack(ImageFormat format, TolerantInput input, List<SliceSeries> series) {
        this.format = format;
        this.input = input;
        this.series = series;
    }

    @Override
    public int pages() {
        return series.stream().mapToInt(SliceSeries::count).sum();
    }

    @Override
    public ImageInfo info(int page) throws IOException {
        ImageInfo info = infos.get(page);
        if (info == null) {
            PlaceInSeries slice = slice(page);
            info = slice.series().describe(format, slice.index());
            infos.put(page, info);
        }
        return info;
    }

    @Override
    public Pixels read(int page, int level, Region region) throws IOException {
        PlaceInSeries slice = slice(page);
        return slice.series().slices().read(slice.index(), region);
    }

    @Override
    public void scan(int page, RowSink sink) throws IOException {
        Size size = slice(page).series().layout().size();
        int rows = Math.max(1, PIXELS_PER_BLOCK / size.width());
        for (long top = 0; top < size.height(); top += rows) {
            sink.accept(read(page, 0, new Region(0, (int) top, size.width(), (int)
                    Math.min(rows, size.height() - top))));
        }
    }

    private PlaceInSeries slice(int page) {
        int index = page;
        for (SliceSeries each : series) {
            if (index < each.count()) {
                return new PlaceInSeries(each, index);
            }
            index -= each.count();
        }
        throw new IndexOutOfBoundsException(page);
    }

    @Override
    @Messages("SliceStack.cutOff=the file is cut off, so rows or slices are missing")
    public Optional<String> warning() {
        return input.isCutOff() ? Optional.of(Bundle.SliceStack_cutOff()) : Optional.empty();
    }
}
