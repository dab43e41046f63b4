package org.vitrine.fuzz;

import java.io.IOException;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Size;
import org.vitrine.image.spi.TiledImage.RowSink;

/** Takes the rows of one picture, and checks them against its size. Of a large picture it takes only the start. */
final class CheckedRows implements RowSink {
    /** Four float channels, and the copies on their way. */
    private static final int BYTES_PER_PIXEL = 64;

    private static final int BYTES_PER_ROW = 1024;
    private static final int ENOUGH_PIXELS = 1 << 18;

    /** Ends a scan, as closing the picture does in the app. */
    static final class Enough extends IOException {}

    private final Size size;
    private long rows;

    CheckedRows(MeteredFile file, Size size) {
        this.size = size;
        long taken = Math.min(size.height(), 1 + ENOUGH_PIXELS / size.width());
        long bytes = taken * (BYTES_PER_ROW + (long) BYTES_PER_PIXEL * size.width());
        file.allowAllocation(Math.min(bytes, Runtime.getRuntime().maxMemory() / 2));
        file.allowReads(4 * taken);
    }

    @Override
    public void accept(Pixels band) throws Enough {
        rows += band.height();
        if (band.width() != size.width() || band.height() < 1 || rows > size.height()) {
            throw new Fault(Fault.Kind.WRONG_PICTURE, band.size() + " up to row " + rows + " of " + size);
        }
        if (rows < size.height() && rows * size.width() >= ENOUGH_PIXELS) {
            throw new Enough();
        }
    }

    void requireComplete() {
        if (rows != size.height()) {
            throw new Fault(Fault.Kind.WRONG_PICTURE, rows + " rows of " + size);
        }
    }
}
