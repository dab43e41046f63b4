package org.vitrine.decoder.builtin.samples;

import java.io.IOException;
import org.openide.util.NbBundle.Messages;
import org.vitrine.decoder.builtin.input.DamageLog;
import org.vitrine.decoder.builtin.input.UnreadableException;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Size;
import org.vitrine.image.spi.TiledImage.RowSink;
import org.vitrine.storage.Cancellation;

/** Gathers rows from the top down, and passes them on a few at a time. */
public final class RowBatcher {
    /** Small enough to stay in the processor's cache on the way to the sink. */
    private static final int BAND_PIXELS = 1 << 16;

    private static final int MAX_ROW_BYTES = 32 << 20;

    private final PixelLayout layout;
    private final Size size;
    private final RowSink sink;
    private final int rowBytes;
    private final byte[] band;
    private int held;
    private int rows;

    public RowBatcher(PixelLayout layout, Size size, RowSink sink) throws UnreadableException {
        this.layout = layout;
        this.size = size;
        this.sink = sink;
        rowBytes = rowBytes(size.width(), layout.bytesPerPixel());
        band = new byte[rowBytes * Math.max(1, Math.min(size.height(), BAND_PIXELS / size.width()))];
    }

    /** The length of a row, which is refused if it could not be held. */
    @Messages("RowBatcher.tooWide=one row of the image is larger than the limit of 32 MB")
    public static int rowBytes(int width, int bytesPerPixel) throws UnreadableException {
        if ((long) width * bytesPerPixel > MAX_ROW_BYTES) {
            throw new UnreadableException(Bundle.RowBatcher_tooWide());
        }
        return width * bytesPerPixel;
    }

    /** How many rows were added. */
    public int rows() {
        return rows;
    }

    public boolean isComplete() {
        return rows == size.height();
    }

    public void add(byte[] data, int offset) throws IOException {
        System.arraycopy(data, offset, band, held * rowBytes, rowBytes);
        held++;
        rows++;
        if (held * rowBytes == band.length || isComplete()) {
            Cancellation.check();
            Pixels pixels = layout.convert(band, size.width(), held);
            held = 0;
            sink.accept(pixels);
        }
    }

    /** Adds blank rows for those that could not be read, or fails if that is all of them. */
    public void finish(DamageLog damage) throws IOException {
        if (rows == 0) {
            throw damage.nothingReadable();
        }
        if (!isComplete()) {
            damage.noteCorrupt();
            skipTo(size.height());
        }
    }

    /** Adds blank rows until there are so many. */
    public void skipTo(int row) throws IOException {
        if (rows < row) {
            byte[] blank = new byte[rowBytes];
            while (rows < row) {
                add(blank, 0);
            }
        }
    }
}
