package org.vitrine.decoder.vips;

import java.io.IOException;
import java.util.Iterator;
import java.util.regex.Pattern;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Region;
import org.vitrine.image.api.Size;
import org.vitrine.storage.Cancellation;

/**
 * Decodes a plane once, from the top down. At damage it starts over with the loader's next, more lenient setting, and
 * when there is none the remaining rows are blank. For one thread.
 */
final class RowReader implements AutoCloseable {
    /** Few enough rows to stay in the processor's cache, and to lose little at a cut. */
    static final int STRIP_ROWS = 16;

    /** Faults that cameras and scanners write into sound JPEGs. */
    private static final Pattern HARMLESS =
            Pattern.compile("extraneous bytes|Invalid SOS parameters|unknown JFIF revision|Unknown Adobe color");

    private final StoredPicture plane;
    private final Runnable onDamage;
    private final Iterator<VipsLoader.FailOn> attempts;
    private final Size size;
    private final BandLayout bands;
    private VipsPipeline pipeline;
    private byte[] strip = {};
    private boolean exhausted;

    RowReader(StoredPicture plane, Runnable onDamage) throws IOException {
        this.plane = plane;
        this.onDamage = onDamage;
        attempts = plane.loader().attempts().iterator();
        pipeline = VipsPipeline.decode(plane, attempts.next());
        size = pipeline.image().size();
        bands = pipeline.image().bands();
    }

    Size size() {
        return size;
    }

    /** @param region lies below all that were read before */
    Pixels read(Region region) throws IOException {
        PixelBlock block = new PixelBlock(bands, region.size());
        int stripBytes = PixelBlock.stripBytes(bands, region.width(), Math.min(STRIP_ROWS, region.height()));
        if (strip.length < stripBytes) {
            strip = new byte[stripBytes];
        }
        for (int row = 0; row < region.height(); row += STRIP_ROWS) {
            int rows = Math.min(STRIP_ROWS, region.height() - row);
            if (fetch(new Region(region.x(), region.y() + row, region.width(), rows))) {
                block.put(strip, row, rows);
            }
        }
        return block.pixels();
    }

    private boolean fetch(Region region) throws IOException {
        Cancellation.check();
        while (!exhausted) {
            try {
                pipeline.fetch(region, strip);
                return true;
            } catch (VipsException damage) {
                recover(damage, region.y());
            }
        }
        return false;
    }

    private void recover(VipsException damage, int row) throws IOException {
        if (attempts.hasNext()) {
            VipsPipeline failed = pipeline;
            pipeline = VipsPipeline.decode(plane, attempts.next());
            failed.close();
        } else if (row == 0) {
            throw damage;
        } else {
            exhausted = true;
        }
        if (exhausted || !damage.mentions(HARMLESS)) {
            onDamage.run();
        }
    }

    @Override
    public void close() {
        pipeline.close();
    }
}
