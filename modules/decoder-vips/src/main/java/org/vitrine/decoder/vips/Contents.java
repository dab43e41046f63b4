package org.vitrine.decoder.vips;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.vitrine.image.api.Calibration;
import org.vitrine.image.api.ImageFormat;
import org.vitrine.image.api.Size;

/** What a file holds, as far as its headers tell. */
record Contents(ImageFormat format, List<Page> pages, Shortcut shortcut) {

    /** Finds a quicker way to a small picture than decoding the whole page. */
    @FunctionalInterface
    interface Shortcut {
        Shortcut NONE = (page, size, atLeast) -> List.of();

        /** Planes that may be large enough, the quickest first. */
        List<Plane> candidates(Plane page, Size size, Size atLeast) throws IOException;
    }

    /** Embedded previews are compressed harder than their photo, so they serve only as thumbnails. */
    private static final int MAX_THUMBNAIL_SIDE = 512;

    private static final int MAX_JPEG_SHRINK = 8;
    private static final long MAX_UNAVERAGED_PIXELS = 8_000_000;

    static Contents single(ImageFormat format, Plane file) {
        return new Contents(format, List.of(Page.of(file)), Shortcut.NONE);
    }

    static Contents jpeg(Plane file) {
        return new Contents(Formats.JPEG, List.of(Page.of(file)), (page, size, atLeast) -> {
            List<Plane> planes = new ArrayList<>();
            if (isThumbnail(atLeast)) {
                for (JpegPreviews.Preview preview : JpegPreviews.of(page)) {
                    planes.add(shrunkOnLoad(preview.plane(), preview.size(), atLeast));
                }
            }
            if (timesLarger(size, atLeast) >= 2) {
                planes.add(shrunkOnLoad(page, size, atLeast));
            }
            return planes;
        });
    }

    /** libjpeg shrinks by 2, 4 or 8. What is then still far too large is averaged down before it reaches the heap. */
    private static Plane shrunkOnLoad(Plane jpeg, Size size, Size atLeast) {
        int times = Math.max(1, timesLarger(size, atLeast));
        int onLoad = Math.min(MAX_JPEG_SHRINK, Integer.highestOneBit(times));
        boolean large = size.area() / onLoad / onLoad > MAX_UNAVERAGED_PIXELS;
        return jpeg.with("shrink", onLoad).shrunk(large ? times / onLoad : 1);
    }

    static Contents webp(Plane file) {
        return new Contents(Formats.WEBP, List.of(Page.of(file)), (page, size, atLeast) -> {
            // libwebp averages areas, which is soft unless a better filter does the last halving.
            int times = timesLarger(size, atLeast) / 2;
            return times >= 2 ? List.of(page.with("scale", 1.0 / times)) : List.of();
        });
    }

    /** The primary image comes first, wherever it is stored. */
    static Contents heif(ImageFormat format, Plane file) throws IOException {
        List<Page> pages = file.inspect(header -> {
            int primary = header.integer("heif-primary", 0);
            IntStream others = IntStream.range(0, header.integer("n-pages", 1)).filter(index -> index != primary);
            return IntStream.concat(IntStream.of(primary), others)
                    .mapToObj(index -> Page.of(file.with("page", index)))
                    .toList();
        });
        return new Contents(
                format,
                pages,
                (page, size, atLeast) -> isThumbnail(atLeast) ? List.of(page.with("thumbnail", 1)) : List.of());
    }

    /** What libvips calls the pages of a JPEG 2000 file are its resolutions. */
    static Contents jpeg2000(Plane file) throws IOException {
        List<Page.Level> smaller = new ArrayList<>();
        int resolutions = file.inspect(header -> header.integer("n-pages", 1));
        for (int index = 1; index < resolutions; index++) {
            Plane level = file.with("page", index);
            try {
                smaller.add(new Page.Level(level, level.size()));
            } catch (VipsException vanishinglySmall) {
                break;
            }
        }
        return new Contents(Formats.JPEG_2000, List.of(new Page(file, smaller, true, Calibration.NONE)), Shortcut.NONE);
    }

    private static boolean isThumbnail(Size size) {
        return Math.max(size.width(), size.height()) <= MAX_THUMBNAIL_SIDE;
    }

    private static int timesLarger(Size size, Size atLeast) {
        return Math.min(size.width() / atLeast.width(), size.height() / atLeast.height());
    }

    /** Whether one size is a reduction of another, allowing for either side to have been rounded. */
    static boolean isReduction(Size small, Size full) {
        long skew = Math.abs((long) small.width() * full.height() - (long) small.height() * full.width());
        return small.area() < full.area() && skew <= (long) full.width() + full.height();
    }
}
