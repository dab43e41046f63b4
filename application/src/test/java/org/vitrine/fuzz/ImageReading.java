package org.vitrine.fuzz;

import java.io.IOException;
import java.net.URI;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.vitrine.containers.jpeg.BlockMeans;
import org.vitrine.containers.jpeg.JpegSegments;
import org.vitrine.image.api.ImageFormat;
import org.vitrine.image.api.ImageInfo;
import org.vitrine.image.api.Region;
import org.vitrine.image.api.Size;
import org.vitrine.image.spi.Decoder;
import org.vitrine.image.spi.TiledImage;
import org.vitrine.source.api.Entry;

/**
 * Asks a decoder for all that the image provider would, but without the provider, which turns any crash into a message.
 *
 * @param heldBitsPerPixel what a format that can only be decoded whole asks of the heap, or 0 if it streams
 */
record ImageReading(Decoder decoder, int heldBitsPerPixel) implements FuzzTarget.Parser {
    private static final long PROVIDERS_PIXEL_LIMIT = 4_000_000_000L;
    private static final Size THUMBNAIL = new Size(2, 1);
    private static final int TILE = 256;
    private static final int MAX_WHOLE_PIXELS = 1 << 18;
    /** The library's lossy WebP makes 120 bytes for each pixel, most of them short-lived. */
    private static final int WHOLE_BYTES_PER_PIXEL = 160;

    private interface ReducedScan {
        boolean run(Function<Size, TiledImage.RowSink> sinks) throws IOException;
    }

    @Override
    public void read(String name, MeteredFile file) throws IOException {
        Entry entry = Entry.builder(URI.create("memory:/" + name), name)
                .content(file::newStream)
                .build();
        ImageFormat format = decoder.identify(entry.readHeader(), entry.extension())
                .orElseThrow(() -> new IOException("not an image"));
        try (TiledImage image = decoder.open(entry, file, format)) {
            int pages = image.pages();
            for (int page : IntStream.of(0, 1, pages - 1).distinct().toArray()) {
                if (page == 0 || (page > 0 && page < pages)) {
                    readPage(image, page, file);
                }
            }
        }
    }

    /** The block means alone, since the decoder would refuse a bad header before they see it. */
    static void readBlockMeans(MeteredFile file) throws IOException {
        if (!scanReduced(file, sinks -> BlockMeans.scan(JpegSegments.header(file), THUMBNAIL, sinks))) {
            throw new IOException("left to a full decoder");
        }
    }

    private void readPage(TiledImage image, int page, MeteredFile file) throws IOException {
        if (page >= image.pages()) {
            throw new IOException("no pages");
        }
        ImageInfo info = image.info(page);
        Size size = info.levels().get(0);
        if (info.levels().stream().anyMatch(level -> level.width() < 1 || level.height() < 1)
                || size.area() > PROVIDERS_PIXEL_LIMIT) {
            throw new IOException("the provider refuses this size");
        }
        // A picture that is too large for half of the heap gets no allowance, since it must be refused at once.
        if (heldBitsPerPixel > 0
                && size.area() * heldBitsPerPixel / Byte.SIZE
                        <= Runtime.getRuntime().maxMemory() / 2) {
            if (size.area() > MAX_WHOLE_PIXELS) {
                throw new Fuzzer.TooLargeToTry();
            }
            file.allowAllocation(WHOLE_BYTES_PER_PIXEL * size.area());
        }
        image.glimpse();
        scanReduced(file, sinks -> image.scanReduced(page, THUMBNAIL, sinks));
        if (info.isTiled()) {
            for (int level = 0; level < info.levels().size(); level++) {
                readCorners(image, page, level, file);
            }
            return;
        }
        CheckedRows rows = new CheckedRows(file, size);
        try {
            image.scan(page, rows);
        } catch (CheckedRows.Enough stopped) {
            return;
        }
        rows.requireComplete();
    }

    private static void readCorners(TiledImage image, int page, int level, MeteredFile file) throws IOException {
        Size size = image.info(page).levels().get(level);
        Size tile = new Size(Math.min(TILE, size.width()), Math.min(TILE, size.height()));
        Region last =
                new Region(size.width() - tile.width(), size.height() - tile.height(), tile.width(), tile.height());
        for (Region region : new Region[] {Region.of(tile), last}) {
            CheckedRows rows = new CheckedRows(file, tile);
            rows.accept(image.read(page, level, region));
            rows.requireComplete();
        }
    }

    private static boolean scanReduced(MeteredFile file, ReducedScan scan) throws IOException {
        Deque<CheckedRows> sinks = new ArrayDeque<>();
        try {
            if (!scan.run(size -> {
                sinks.push(new CheckedRows(file, size));
                return sinks.element();
            })) {
                return false;
            }
        } catch (CheckedRows.Enough stopped) {
            return true;
        }
        sinks.element().requireComplete();
        return true;
    }
}
