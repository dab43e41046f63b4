package org.vitrine.decoder.imageio.tiff;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vitrine.decoder.imageio.ifd.Ifd;
import org.vitrine.decoder.imageio.input.Cancellation;
import org.vitrine.decoder.imageio.input.Damage;
import org.vitrine.decoder.imageio.input.Heap;
import org.vitrine.decoder.imageio.input.Slice;
import org.vitrine.decoder.imageio.samples.Bands;
import org.vitrine.decoder.imageio.samples.PixelLayout;
import org.vitrine.decoder.imageio.samples.Planes;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Region;
import org.vitrine.image.api.Size;
import org.vitrine.image.spi.TiledImage.RowSink;

/** The pixels of one directory in a streamed coding. Threads may share it. */
final class Level {
    private final Coding coding;
    private final Grid grid;
    private final PixelLayout layout;
    private final JpegChunks jpeg;
    private final Damage damage;

    Level(Ifd ifd, Damage damage) throws IOException {
        this.damage = damage;
        coding = Coding.of(ifd);
        grid = Grid.of(ifd);
        jpeg = new JpegChunks(ifd, coding, grid);
        layout = coding.photometric() == Coding.WHITE_IS_ZERO
                ? new InvertedLayout(coding.layout(ifd), coding)
                : coding.layout(ifd);
    }

    /** Unpacks only the chunks that the region touches. Whatever cannot be read is blank. */
    Pixels read(Region region) throws IOException {
        Heap.require(region.size(), 16 * layout.bytesPerPixel());
        Size chunk = grid.chunk();
        int rowBytes = region.width() * layout.bytesPerPixel();
        byte[] data = new byte[rowBytes * region.height()];
        int bottom = region.y() + region.height();
        for (int row = region.y() / chunk.height(); row <= (bottom - 1) / chunk.height(); row++) {
            int top = row * chunk.height();
            int last = (region.x() + region.width() - 1) / chunk.width();
            for (int column = region.x() / chunk.width(); column <= last; column++) {
                Cancellation.check();
                try (Stack stack = new Stack(column, row)) {
                    for (int y = top; y < bottom && y - top < chunk.height() && stack.advance(); y++) {
                        if (y >= region.y()) {
                            stack.copy(region.x(), region.width(), data, (y - region.y()) * rowBytes);
                        }
                    }
                }
            }
        }
        return layout.convert(data, region.width(), region.height());
    }

    /** Holds one row of strips, or the decompressors of one row of tiles. */
    void scan(RowSink sink) throws IOException {
        Bands bands = new Bands(layout, grid.size(), sink);
        byte[] line = new byte[grid.size().width() * layout.bytesPerPixel()];
        boolean anyRead = false;
        for (int row = 0; row < grid.rows(); row++) {
            int end = (int)
                    Math.min(grid.size().height(), (row + 1L) * grid.chunk().height());
            if (coding.compression() == Coding.JPEG && grid.columns() == 1 && grid.planes() == 1) {
                anyRead |= scanJpegStrip(row, end, bands);
            } else {
                anyRead |= scanChunks(row, end, line, bands);
            }
            if (!anyRead
                    && (row == grid.rows() - 1
                            || locate(0, 0, row + 1)
                                    .filter(next -> next.size() == 0)
                                    .isPresent()
                            || row + 1L >= grid.offsets().count())) {
                throw damage.nothingReadable();
            }
            Arrays.fill(line, (byte) 0);
            while (bands.rows() < end) {
                bands.add(line, 0);
            }
        }
    }

    private boolean scanJpegStrip(int row, int end, Bands bands) throws IOException {
        int before = bands.rows();
        Optional<Slice> chunk = locate(0, 0, row);
        if (chunk.isPresent()) {
            jpeg.decode(chunk.get(), damage, decoded -> {
                if (bands.rows() < end) {
                    bands.add(decoded, 0);
                }
            });
        }
        return chunk.isEmpty() || bands.rows() > before;
    }

    private boolean scanChunks(int row, int end, byte[] line, Bands bands) throws IOException {
        int before = bands.rows();
        List<Stack> stacks = new ArrayList<>();
        try {
            if (grid.columns() > 1) {
                Heap.require(
                        new Size(
                                grid.size().width(),
                                Math.max(
                                        grid.chunk().height(),
                                        Stack.OVERHEAD / grid.chunk().width())),
                        8 * layout.bytesPerPixel());
            }
            for (int column = 0; column < grid.columns(); column++) {
                stacks.add(new Stack(column, row));
            }
            for (boolean alive = true; alive && bands.rows() < end; ) {
                alive = false;
                Arrays.fill(line, (byte) 0);
                for (Stack stack : stacks) {
                    alive |= stack.advance();
                    stack.copy(0, grid.size().width(), line, 0);
                }
                if (alive) {
                    bands.add(line, 0);
                }
            }
        } finally {
            for (Stack stack : stacks) {
                stack.close();
            }
        }
        return bands.rows() > before;
    }

    /** A chunk's bytes: none if it is left out on purpose, and no length if it cannot be found. */
    private Optional<Slice> locate(int plane, int column, int row) throws IOException {
        try {
            return grid.bytes(plane, column, row);
        } catch (IOException e) {
            damage.note(e);
            return Optional.of(Slice.of(grid.offsets().file().bytes(), 0, 0));
        }
    }

    /** The chunks of all planes at one place of the grid, read in step. */
    private final class Stack implements Closeable {
        /** Roughly the bytes that an open chunk's buffers take. */
        static final int OVERHEAD = 48 * 1024;

        private final int left;
        private final List<ChunkRows> planes = new ArrayList<>();
        private final byte[] @Nullable [] current = new byte[grid.planes()][];

        Stack(int column, int row) throws IOException {
            left = column * grid.chunk().width();
            int step = coding.samples().count() / grid.planes();
            for (int plane = 0; plane < grid.planes(); plane++) {
                Slice chunk = locate(plane, column, row).orElse(null);
                if (chunk != null) {
                    InputStream unpacked = coding.compression() == Coding.JPEG
                            ? jpeg.unpack(chunk, damage)
                            : ChunkRows.unpack(coding, chunk);
                    planes.add(new ChunkRows(coding, unpacked, grid.chunk().width(), step, damage));
                }
            }
        }

        /** Moves to the next row, and tells whether there is one. Chunks that were left out have blank rows. */
        boolean advance() throws IOException {
            boolean any = planes.isEmpty();
            for (int i = 0; i < planes.size(); i++) {
                current[i] = planes.get(i).next();
                any |= current[i] != null;
            }
            return any;
        }

        /** Copies this row's share of a run of pixels, whose first pixel goes to {@code offset}. */
        void copy(int x, int width, byte[] target, int offset) {
            int from = Math.max(x, left);
            int count =
                    (int) Math.min((long) x + width, (long) left + grid.chunk().width()) - from;
            int step = layout.bytesPerPixel();
            int length = step / grid.planes();
            for (int i = 0; i < planes.size(); i++) {
                byte[] row = current[i];
                if (row != null) {
                    Planes.spread(
                            row,
                            (from - left) * length,
                            length,
                            target,
                            offset + (from - x) * step + i * length,
                            step,
                            count);
                }
            }
        }

        @Override
        public void close() throws IOException {
            for (ChunkRows plane : planes) {
                plane.close();
            }
        }
    }
}
