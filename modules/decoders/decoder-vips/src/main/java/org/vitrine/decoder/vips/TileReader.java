package org.vitrine.decoder.vips;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Region;

/**
 * Reads regions of tiled planes for several threads. Each read borrows a pipeline for itself, so that an interrupt or
 * a bad tile spoils no other read, and closing frees nothing that is in use.
 */
final class TileReader implements AutoCloseable {
    private static final int MAX_IDLE = 4;

    /** A loader caches two rows of tiles, which is a lot in a wide image. Replacing its pipeline bounds that. */
    private static final long PIXELS_PER_PIPELINE = 8_000_000;

    /** Each fetch searches the loader's whole cache of tiles, so few are better. */
    private static final int PIXELS_PER_FETCH = 64 * 1024;

    private record Idle(StoredPicture plane, VipsPipeline pipeline) {}

    private final Runnable onDamage;
    private final List<Idle> idle = new ArrayList<>();
    private boolean closed;

    TileReader(Runnable onDamage) {
        this.onDamage = onDamage;
    }

    Pixels read(StoredPicture plane, Region region) throws IOException {
        VipsPipeline pipeline = borrow(plane);
        boolean reusable = false;
        try {
            BandLayout bands = pipeline.image().bands();
            PixelBlock block = new PixelBlock(bands, region.size());
            int step = Math.max(RowReader.STRIP_ROWS, Integer.highestOneBit(PIXELS_PER_FETCH / region.width()));
            byte[] strip = new byte[PixelBlock.stripBytes(bands, region.width(), Math.min(step, region.height()))];
            try {
                for (int row = 0; row < region.height(); row += step) {
                    int rows = Math.min(step, region.height() - row);
                    pipeline.fetch(new Region(region.x(), region.y() + row, region.width(), rows), strip);
                    block.put(strip, row, rows);
                }
                reusable = pipeline.fetchedPixels() < PIXELS_PER_PIPELINE;
            } catch (VipsException damage) {
                requireFirstTile(plane);
                onDamage.run();
            }
            return block.pixels();
        } finally {
            pipeline.image().leaveThread();
            if (!reusable || !keep(new Idle(plane, pipeline))) {
                pipeline.close();
            }
        }
    }

    /** Tells damage, which leaves a hole, from a compression that libvips lacks, which another decoder may have. */
    private void requireFirstTile(StoredPicture plane) throws IOException {
        try (RowReader reader = new RowReader(plane, onDamage)) {
            reader.read(new Region(0, 0, 1, 1));
        }
    }

    private VipsPipeline borrow(StoredPicture plane) throws IOException {
        synchronized (this) {
            for (int i = idle.size() - 1; i >= 0; i--) {
                if (idle.get(i).plane().equals(plane)) {
                    return idle.remove(i).pipeline();
                }
            }
        }
        return VipsPipeline.decode(plane, VipsLoader.FailOn.ERROR);
    }

    private synchronized boolean keep(Idle returned) {
        if (closed) {
            return false;
        }
        if (idle.size() == MAX_IDLE) {
            idle.remove(0).pipeline().close();
        }
        return idle.add(returned);
    }

    @Override
    public synchronized void close() {
        closed = true;
        idle.forEach(each -> each.pipeline().close());
        idle.clear();
    }
}
