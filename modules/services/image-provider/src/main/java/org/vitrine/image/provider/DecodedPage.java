package org.vitrine.image.provider;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbBundle.Messages;
import org.vitrine.image.api.ImageInfo;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Range;
import org.vitrine.image.api.Region;
import org.vitrine.image.api.Size;
import org.vitrine.image.provider.api.Description;
import org.vitrine.image.provider.api.Picture;
import org.vitrine.image.provider.spi.Refinable;
import org.vitrine.image.provider.spi.VideoPoster;
import org.vitrine.image.spi.TiledImage;
import org.vitrine.image.spi.TiledImage.RowSink;
import org.vitrine.storage.Cancellation;

/** One page as one decoder reads it. It finds the cheapest way to a picture that does not hold the page whole. */
final class DecodedPage implements MultiResolutionPage {
    private static final long GIGAPIXEL = 1_000_000_000;
    private static final long MAX_PLAIN_GIGAPIXELS = 4;
    private static final long MAX_PYRAMID_GIGAPIXELS = 1_000;
    private static final long MAX_HELD_PIXELS = 16 << 20;
    private static final long MAX_PIXELS_UNDER_A_TILE = 4 << 20;

    private final TiledImage image;
    private final int index;
    private final ImageInfo info;
    private final PageRendering page;
    private final Map<Integer, Range> measuredRanges;

    /**
     * @param measuredRanges the extremes of the file's float pages, shared so that each is measured once
     * @param clipLength if the file is a motion photo
     */
    @Messages({
        "# {0} - a page, from 1",
        "# {1} - the count of pages",
        "DecodedPage.noPage=there is no page {0}: it has {1}"
    })
    DecodedPage(TiledImage image, int index, Map<Integer, Range> measuredRanges, Optional<Duration> clipLength)
            throws IOException {
        int pages = image.pages();
        if (index < 0 || index >= pages) {
            throw new IOException(Bundle.DecodedPage_noPage(index + 1, pages));
        }
        this.image = image;
        this.index = index;
        this.measuredRanges = measuredRanges;
        info = image.info(index);
        page = PageRendering.of(
                info,
                pages,
                image instanceof VideoPoster poster ? Optional.of(poster.videoLength()) : clipLength,
                image instanceof Refinable refinable ? refinable.basis() : Description.Basis.PIXELS);
        checkSize();
    }

    PageRendering page() {
        return page;
    }

    Optional<String> warning() {
        return image.warning();
    }

    @Override
    public List<LevelGrid> grids() {
        return info.levels().stream()
                .map(level -> LevelGrid.of(page.storedSize(), level))
                .toList();
    }

    @Override
    public Pixels read(int level, Region region) throws IOException {
        return image.read(index, level, region);
    }

    /** Whether a tile over this window is quick to read without building a pyramid. */
    boolean readsTile(FractionalRectangle window) {
        Size size = info.size();
        double covered = Math.min(window.width(), size.width()) * Math.min(window.height(), size.height());
        return hasPyramid() || (info.isTiled() && covered <= MAX_PIXELS_UNDER_A_TILE);
    }

    /** A window of the upright page. */
    Picture picture(FractionalRectangle upright, Size size) throws IOException {
        FractionalRectangle window = page.toStored(upright);
        Size storedSize = page.orientation().apply(size);
        Optional<Pixels> reduced = hasPyramid() ? Optional.empty() : fromReduced(window, storedSize);
        if (reduced.isPresent()) {
            return finish(reduced.get());
        }
        return info.isTiled() ? finish(sample(window, storedSize)) : fromScan(window, storedSize);
    }

    /** A window of the upright page, from the file's own tiles. */
    Picture tile(FractionalRectangle upright, Size size) throws IOException {
        return finish(sample(page.toStored(upright), page.orientation().apply(size)));
    }

    /** The file's tiny copy of the page, without its bars. */
    Optional<Picture> glimpse() throws IOException {
        Pixels copy = image.glimpse().orElse(null);
        Size full = page.storedSize();
        if (copy == null || copy.size().area() >= full.area()) {
            return Optional.empty();
        }
        Size size = full.fitInto(copy.size());
        Region middle = new Region(
                (copy.width() - size.width()) / 2, (copy.height() - size.height()) / 2, size.width(), size.height());
        return Optional.of(finish(Resampler.resample(copy, FractionalRectangle.of(middle, 0), size)));
    }

    /** Streams the whole page at full resolution, and returns the range to show it with. */
    Range scan(RowSink sink) throws IOException {
        SampleExtremes extremes = new SampleExtremes();
        AtomicReference<Optional<Range>> known = new AtomicReference<>(Optional.empty());
        AtomicInteger rowsToCome = new AtomicInteger(page.storedSize().height());
        RowSink measuring = rows -> {
            // A finished decode is kept, since a cancelled request is often followed by one for another size.
            if (rowsToCome.addAndGet(-rows.height()) != 0) {
                Cancellation.check();
            }
            known.set(page.rangeOf(SampleLayout.of(rows)));
            extremes.accept(rows);
            sink.accept(rows);
        };
        if (info.isTiled()) {
            stream(0, Region.of(page.storedSize()), measuring);
        } else {
            image.scan(index, measuring);
        }
        return Objects.requireNonNull(known.get())
                .orElseGet(() -> measuredRanges.computeIfAbsent(index, key -> extremes.range()));
    }

    private boolean hasPyramid() {
        return info.isTiled() && info.levels().size() > 1;
    }

    private Optional<Pixels> fromReduced(FractionalRectangle window, Size size) throws IOException {
        Size full = page.storedSize();
        boolean whole = window.equals(FractionalRectangle.of(full));
        double scale = Math.max(size.width() / window.width(), size.height() / window.height());
        Size atLeast =
                whole ? size : new Size((int) Math.ceil(full.width() * scale), (int) Math.ceil(full.height() * scale));
        // A decoder may hand over up to four times the area asked for.
        if (atLeast.area() >= full.area() || atLeast.area() > (whole ? MAX_HELD_PIXELS : MAX_HELD_PIXELS / 4)) {
            return Optional.empty();
        }
        AtomicReference<@Nullable Resampler> last = new AtomicReference<>();
        boolean found = image.scanReduced(index, atLeast, held -> {
            FractionalRectangle there = whole
                    ? FractionalRectangle.of(held)
                    : LevelGrid.of(full, held).locate(window);
            Resampler resampler = new Resampler(there.columns(held, size), there.rows(held, size));
            last.set(resampler);
            return resampler;
        });
        return found ? Optional.of(Objects.requireNonNull(last.get()).result()) : Optional.empty();
    }

    private Picture fromScan(FractionalRectangle window, Size size) throws IOException {
        Size full = page.storedSize();
        Resampler resampler = new Resampler(window.columns(full, size), window.rows(full, size));
        Range range = scan(resampler);
        return page.picture(resampler.result(), range, warning());
    }

    private Picture finish(Pixels stored) throws IOException {
        Optional<Range> known = page.rangeOf(SampleLayout.of(stored));
        return page.picture(stored, known.isPresent() ? known.get() : measuredRange(), warning());
    }

    private Range measuredRange() throws IOException {
        Range measured = measuredRanges.get(index);
        if (measured != null) {
            return measured;
        }
        if (!hasPyramid()) {
            return scan(rows -> {});
        }
        int level = 0;
        while (level < info.levels().size() - 1 && info.levels().get(level).area() > MAX_HELD_PIXELS) {
            level++;
        }
        SampleExtremes extremes = new SampleExtremes();
        stream(level, Region.of(info.levels().get(level)), extremes);
        return measuredRanges.computeIfAbsent(index, key -> extremes.range());
    }

    @Messages({
        "DecodedPage.noPixels=its header gives it no pixels",
        "# {0} - width",
        "# {1} - height",
        "# {2} - the limit",
        "DecodedPage.pastPlainLimit={0} x {1} pixels is past the limit of {2} gigapixels for an image without a pyramid",
        "# {0} - width",
        "# {1} - height",
        "# {2} - the limit",
        "DecodedPage.pastPyramidLimit={0} x {1} pixels is past the limit of {2} gigapixels"
    })
    private void checkSize() throws IOException {
        if (info.levels().stream().anyMatch(level -> level.width() < 1 || level.height() < 1)) {
            throw new IOException(Bundle.DecodedPage_noPixels());
        }
        Size size = info.size();
        String width = Integer.toString(size.width());
        String height = Integer.toString(size.height());
        Size smallest = hasPyramid() ? info.levels().get(info.levels().size() - 1) : size;
        if (hasPyramid() && size.area() > MAX_PYRAMID_GIGAPIXELS * GIGAPIXEL) {
            throw new IOException(Bundle.DecodedPage_pastPyramidLimit(width, height, MAX_PYRAMID_GIGAPIXELS));
        }
        if (smallest.area() > MAX_PLAIN_GIGAPIXELS * GIGAPIXEL) {
            throw new IOException(Bundle.DecodedPage_pastPlainLimit(width, height, MAX_PLAIN_GIGAPIXELS));
        }
    }
}
