package org.vitrine.decoder.builtin.tiff;

import java.io.IOException;
import java.util.Optional;
import javax.imageio.IIOException;
import org.vitrine.containers.Slice;
import org.vitrine.containers.tiff.Field;
import org.vitrine.containers.tiff.Ifd;
import org.vitrine.containers.tiff.Tag;
import org.vitrine.decoder.builtin.input.DamageLog;
import org.vitrine.image.api.Size;

/**
 * How one directory is cut into chunks. A strip is a tile as wide as the image.
 *
 * @param planes 1, or the count of samples if each has chunks of its own
 */
record ChunkGrid(Size size, Size chunk, int planes, Field offsets, Optional<Field> lengths) {

    /** A tile may reach past the image, but each of its rows is unpacked whole. */
    private static final int MAX_OVERHANG = 16_384;

    static ChunkGrid of(Ifd ifd) throws IOException {
        Size size = sizeOf(ifd);
        int rows = ifd.integer(Tag.ROWS_PER_STRIP, 0);
        Size chunk = ifd.has(Tag.TILE_WIDTH)
                ? new Size(ifd.integer(Tag.TILE_WIDTH, 0), ifd.integer(Tag.TILE_HEIGHT, 0))
                : new Size(size.width(), rows == 0 ? size.height() : Math.min(rows, size.height()));
        if (size.area() == 0 || chunk.area() == 0) {
            throw new IIOException("No size");
        }
        if (chunk.width() - size.width() > MAX_OVERHANG) {
            throw new IIOException("A tile dwarfs its image");
        }
        boolean tileTags = ifd.has(Tag.TILE_OFFSETS);
        return new ChunkGrid(
                size,
                chunk,
                ifd.integer(Tag.PLANAR_CONFIGURATION, 1) == 2 ? ifd.integer(Tag.SAMPLES_PER_PIXEL, 1) : 1,
                ifd.field(tileTags ? Tag.TILE_OFFSETS : Tag.STRIP_OFFSETS),
                ifd.find(tileTags ? Tag.TILE_LENGTHS : Tag.STRIP_LENGTHS));
    }

    static Size sizeOf(Ifd ifd) throws IOException {
        return new Size(ifd.integer(Tag.WIDTH, 0), ifd.integer(Tag.HEIGHT, 0));
    }

    int columns() {
        return (size.width() - 1) / chunk.width() + 1;
    }

    int rows() {
        return (size.height() - 1) / chunk.height() + 1;
    }

    /** The rows of chunks that the file can have offsets for. */
    int storedRows() {
        long listed = Math.min(offsets.count(), offsets.file().bytes().size());
        return (int) Math.min(rows(), (listed - 1) / columns() + 1);
    }

    /** Where a row of chunks starts, or the image ends. */
    int top(int row) {
        return (int) Math.min(size.height(), (long) row * chunk.height());
    }

    /** Whether the file ends before the first chunk starts. */
    boolean isLost() throws IOException {
        return DamageLog.optional(() -> Optional.of(offsets.integer(0)))
                .filter(offset -> offset < offsets.file().bytes().size())
                .isEmpty();
    }

    /** The stored bytes of a chunk, or none where a sparse file leaves it out. */
    Optional<Slice> bytes(int plane, int column, int row) throws IOException {
        long index = ((long) plane * rows() + row) * columns() + column;
        long offset = offsets.integer(index);
        long length = lengths.isPresent() ? lengths.get().integer(index) : Long.MAX_VALUE;
        boolean absent = offset == 0 || (length == 0 && offsets.count() > 1);
        return absent
                ? Optional.empty()
                : Optional.of(Slice.of(offsets.file().bytes(), offset, length == 0 ? Long.MAX_VALUE : length));
    }
}
