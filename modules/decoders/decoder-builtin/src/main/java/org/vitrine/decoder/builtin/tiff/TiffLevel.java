package org.vitrine.decoder.builtin.tiff;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.vitrine.containers.Slice;
import org.vitrine.containers.tiff.Ifd;
import org.vitrine.decoder.builtin.input.DamageLog;
import org.vitrine.decoder.builtin.input.HeapGuard;
import org.vitrine.decoder.builtin.samples.PixelLayout;
import org.vitrine.decoder.builtin.samples.RowBatcher;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Region;
import org.vitrine.image.api.Size;
import org.vitrine.image.spi.TiledImage.RowSink;
import org.vitrine.storage.Cancellation;

/** The pixels of one directory in a streamed coding. Threads may share it. */
final class TiffLevel {
    /** Roughly what the buffers of one open chunk take. */
    private static final int BUFFER_BYTES = 48 * 1024;

    private final SampleCoding coding;
    private final ChunkGrid grid;
    private final PixelLayout layout;
    private final JpegChunks jpeg;
    private final DamageLog damage;

    TiffLevel(Ifd ifd, DamageLog damage) throws IOException {
        this.damage = damage;
        coding = SampleCoding.of(ifd);
        grid = ChunkGrid.of(ifd);
        jpeg = new JpegChunks(ifd, coding, grid);
        layout = coding.photometric() == SampleCoding.WHITE_IS_ZERO
                ? new InvertedLayout(coding.layout(ifd), coding)
                : coding.layout(ifd);
    }

    /** Unpacks only the chunks that the region touches. Whatever cannot be read is blank. */
    Pixels read(Region region) throws IOException {
        HeapGuard.require(region.size(), 16 * layout.bytesPerPixel());
        Size chunk = grid.chunk();
        int rowBytes = region.width() * layout.bytesPerPixel();
        byte[] data = new byte[rowBytes * region.height()];
        int bottom = region.y() + region.height();
        for (int row = region.y() / chunk.height(); row <= (bottom - 1) / chunk.height(); row++) {
            int top = row * chunk.height();
            int last = (region.x() + region.width() - 1) / chunk.width();
            for (int column = region.x() / chunk.width(); column <= last; column++) {
                Cancellation.check();
                try (ChunkCell cell = open(column, row)) {
                    for (int y = top; y < bottom && y - top < chunk.height() && cell.advance(); y++) {
                        if (y >= region.y()) {
                            cell.copy(region.x(), region.width(), data, (y - region.y()) * rowBytes);
                        }
                    }
                }
            }
        }
        return layout.convert(data, region.width(), region.height());
    }

    /** Holds one row of chunks open at a time. */
    void scan(RowSink sink) throws IOException {
        RowBatcher bands = new RowBatcher(layout, grid.size(), sink);
        for (int row = 0; row < grid.storedRows(); row++) {
            Cancellation.check();
            if (coding.compression() == SampleCoding.JPEG && grid.columns() == 1 && grid.planes() == 1) {
                scanJpegStrip(row, bands);
            } else {
                scanCells(row, bands);
            }
        }
        bands.finish(damage);
    }

    private void scanJpegStrip(int row, RowBatcher bands) throws IOException {
        Optional<Slice> chunk = locate(0, 0, row);
        if (chunk.isEmpty()) {
            bands.skipTo(grid.top(row + 1));
            return;
        }
        jpeg.decode(chunk.get(), damage, decoded -> {
            bands.skipTo(grid.top(row));
            if (!bands.isComplete()) {
                bands.add(decoded, 0);
            }
        });
    }

    private void scanCells(int row, RowBatcher bands) throws IOException {
        int held = coding.compression() == SampleCoding.JPEG ? grid.chunk().height() : 1;
        int heldRows = Math.max(held, BUFFER_BYTES / grid.chunk().width());
        HeapGuard.require(new Size(grid.size().width(), heldRows), 8 * layout.bytesPerPixel());
        byte[] line = new byte[grid.size().width() * layout.bytesPerPixel()];
        List<ChunkCell> cells = new ArrayList<>();
        try {
            for (int column = 0; column < grid.columns(); column++) {
                cells.add(open(column, row));
            }
            for (int y = grid.top(row); y < grid.top(row + 1) && readLine(cells, line); y++) {
                bands.skipTo(y);
                bands.add(line, 0);
            }
        } finally {
            for (ChunkCell cell : cells) {
                cell.close();
            }
        }
    }

    private boolean readLine(List<ChunkCell> cells, byte[] line) throws IOException {
        Arrays.fill(line, (byte) 0);
        boolean any = false;
        for (ChunkCell cell : cells) {
            any |= cell.advance();
            cell.copy(0, grid.size().width(), line, 0);
        }
        return any;
    }

    private ChunkCell open(int column, int row) throws IOException {
        int width = grid.chunk().width();
        List<ChunkRows> planes = new ArrayList<>();
        for (int plane = 0; plane < grid.planes(); plane++) {
            Slice chunk = locate(plane, column, row).orElse(null);
            if (chunk == null) {
                return new ChunkCell(column * width, width, layout.bytesPerPixel(), List.of());
            }
            InputStream unpacked = coding.compression() == SampleCoding.JPEG
                    ? jpeg.unpack(chunk, damage)
                    : ChunkRows.unpack(coding, chunk);
            planes.add(new ChunkRows(coding, unpacked, width, coding.samples().count() / grid.planes(), damage));
        }
        return new ChunkCell(column * width, width, layout.bytesPerPixel(), planes);
    }

    /** A chunk's bytes: none if it is left out on purpose, and of no length if it cannot be found. */
    private Optional<Slice> locate(int plane, int column, int row) throws IOException {
        try {
            return grid.bytes(plane, column, row);
        } catch (IOException e) {
            damage.note(e);
            return Optional.of(Slice.of(grid.offsets().file().bytes(), 0, 0));
        }
    }
}
