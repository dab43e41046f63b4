package org.vitrine.decoder.vips;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.vitrine.containers.ThumbnailSize;
import org.vitrine.containers.appearance.StatedAppearance;
import org.vitrine.containers.jpeg.JpegSegments;
import org.vitrine.image.api.Calibration;
import org.vitrine.image.api.ImageFormat;
import org.vitrine.image.api.Size;

/** What a file holds, as far as its headers tell. */
record FileStructure(ImageFormat format, List<VipsPage> pages, Shortcut shortcut) {

    /** Finds a quicker way to a small picture than decoding the whole page. */
    @FunctionalInterface
    interface Shortcut {
        Shortcut NONE = (page, size, atLeast) -> List.of();

        /** Planes that may be large enough, the quickest first. */
        List<StoredPicture> candidates(StoredPicture page, Size size, Size atLeast) throws IOException;
    }

    private static final int MAX_JPEG_SHRINK = 8;
    private static final long MAX_UNAVERAGED_PIXELS = 8_000_000;

    static FileStructure single(ImageFormat format, StoredPicture file, StatedAppearance stated) {
        return new FileStructure(format, List.of(VipsPage.of(file, stated)), Shortcut.NONE);
    }

    static FileStructure jpeg(StoredPicture file) throws IOException {
        StatedAppearance stated = StatedAppearance.ofJpeg(JpegSegments.header(file.bytes()));
        return new FileStructure(VipsFormats.JPEG, List.of(VipsPage.of(file, stated)), (page, size, atLeast) -> {
            List<StoredPicture> planes = new ArrayList<>();
            // Embedded previews are compressed harder than their photo, so they serve only as thumbnails.
            if (ThumbnailSize.includes(atLeast)) {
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
    private static StoredPicture shrunkOnLoad(StoredPicture jpeg, Size size, Size atLeast) {
        int times = Math.max(1, timesLarger(size, atLeast));
        int onLoad = Math.min(MAX_JPEG_SHRINK, Integer.highestOneBit(times));
        boolean large = size.area() / onLoad / onLoad > MAX_UNAVERAGED_PIXELS;
        return jpeg.with("shrink", onLoad).shrunk(large ? times / onLoad : 1);
    }

    static FileStructure webp(StoredPicture file) {
        return new FileStructure(
                VipsFormats.WEBP, List.of(VipsPage.of(file, StatedAppearance.NONE)), (page, size, atLeast) -> {
                    // libwebp averages areas, which is soft unless a better filter does the last halving.
                    int times = timesLarger(size, atLeast) / 2;
                    return times >= 2 ? List.of(page.with("scale", 1.0 / times)) : List.of();
                });
    }

    /** The primary image comes first, wherever it is stored. */
    static FileStructure heif(ImageFormat format, StoredPicture file) throws IOException {
        StatedAppearance stated = StatedAppearance.ofHeif(file.bytes());
        List<VipsPage> pages = file.inspect(header -> {
            int primary = header.integer("heif-primary", 0);
            IntStream others = IntStream.range(0, header.integer("n-pages", 1)).filter(index -> index != primary);
            return IntStream.concat(IntStream.of(primary), others)
                    .mapToObj(index -> VipsPage.of(file.with("page", index), stated))
                    .toList();
        });
        return new FileStructure(
                format,
                pages,
                (page, size, atLeast) ->
                        ThumbnailSize.includes(atLeast) ? List.of(page.with("thumbnail", 1)) : List.of());
    }

    /** What libvips calls the pages of a JPEG 2000 file are its resolutions. */
    static FileStructure jpeg2000(StoredPicture file) throws IOException {
        List<VipsPage.Level> smaller = new ArrayList<>();
        int resolutions = file.inspect(header -> header.integer("n-pages", 1));
        for (int index = 1; index < resolutions; index++) {
            StoredPicture level = file.with("page", index);
            try {
                smaller.add(new VipsPage.Level(level, level.size()));
            } catch (VipsException vanishinglySmall) {
                break;
            }
        }
        return new FileStructure(
                VipsFormats.JPEG_2000,
                List.of(new VipsPage(file, smaller, true, Calibration.NONE, StatedAppearance.NONE)),
                Shortcut.NONE);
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
