package org.vitrine.image.provider;

import ij.process.ImageProcessor;
import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntBinaryOperator;
import org.vitrine.image.api.ImageFormat;
import org.vitrine.image.api.ImageInfo;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Region;
import org.vitrine.image.api.Size;
import org.vitrine.image.spi.TiledImage;

/** An image that a test makes up, which counts how it is read. */
final class Scene {
    static final ImageFormat FORMAT = ImageFormat.of("Scene", "image/x-scene", "scene");

    @FunctionalInterface
    interface Hook {
        void run(int row) throws IOException;
    }

    final Size size;
    final ImageInfo.Builder info;
    final AtomicInteger opened = new AtomicInteger();
    final AtomicInteger stillOpen = new AtomicInteger();
    final AtomicInteger scans = new AtomicInteger();
    final Set<Integer> levelsRead = ConcurrentHashMap.newKeySet();
    SampleLayout layout = new SampleLayout(SampleLayout.PACKED, 1, false);
    int pages = 1;
    volatile String warning;
    volatile Scene glimpse;
    /** Runs before each band of a scan. */
    volatile Hook beforeRow = row -> {};

    private final IntBinaryOperator paint;

    /** @param paint the raw bits of the stored pixel at a place */
    Scene(int width, int height, IntBinaryOperator paint) {
        size = new Size(width, height);
        info = ImageInfo.builder(FORMAT, size);
        this.paint = paint;
    }

    static Scene flat(int width, int height, int rgb) {
        return new Scene(width, height, (x, y) -> rgb);
    }

    /** No two neighbours are alike, so a pixel out of place shows. */
    static Scene noise(int width, int height) {
        return new Scene(width, height, (x, y) -> ((x * 7919 + y * 104_729) * 0x9e3779b1) >>> 8);
    }

    Scene grey(int depth) {
        layout = new SampleLayout(depth, 1, false);
        return this;
    }

    Scene withAlpha() {
        layout = new SampleLayout(SampleLayout.PACKED, 1, true);
        return this;
    }

    int at(int x, int y) {
        return paint.applyAsInt(x, y);
    }

    TiledImage open() {
        opened.incrementAndGet();
        stillOpen.incrementAndGet();
        return new TiledImage() {
            @Override
            public int pages() {
                return pages;
            }

            @Override
            public ImageInfo info(int page) {
                return info.build();
            }

            @Override
            public Pixels read(int page, int level, Region region) {
                levelsRead.add(level);
                double scale =
                        (double) size.width() / info(page).levels().get(level).width();
                Pixels block = layout.allocate(region.width(), region.height());
                ImageProcessor plane = block.channels().get(0);
                for (int y = 0; y < region.height(); y++) {
                    for (int x = 0; x < region.width(); x++) {
                        plane.set(x, y, at((int) ((region.x() + x + 0.5) * scale), (int)
                                ((region.y() + y + 0.5) * scale)));
                    }
                }
                return block;
            }

            @Override
            public void scan(int page, RowSink sink) throws IOException {
                scans.incrementAndGet();
                for (int y = 0; y < size.height(); y += 50) {
                    beforeRow.run(y);
                    sink.accept(read(page, 0, new Region(0, y, size.width(), Math.min(50, size.height() - y))));
                }
            }

            @Override
            public Optional<Pixels> glimpse() throws IOException {
                return glimpse == null
                        ? Optional.empty()
                        : Optional.of(glimpse.open().read(0, 0, Region.of(glimpse.size)));
            }

            @Override
            public Optional<String> warning() {
                return Optional.ofNullable(warning);
            }

            @Override
            public void close() {
                stillOpen.decrementAndGet();
            }
        };
    }
}
