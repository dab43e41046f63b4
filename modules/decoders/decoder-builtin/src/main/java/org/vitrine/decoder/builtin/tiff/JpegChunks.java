package org.vitrine.decoder.builtin.tiff;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.atomic.AtomicInteger;
import org.vitrine.containers.Slice;
import org.vitrine.containers.tiff.Ifd;
import org.vitrine.containers.tiff.Tag;
import org.vitrine.decoder.builtin.input.DamageLog;
import org.vitrine.decoder.builtin.input.HeapGuard;
import org.vitrine.decoder.builtin.jpeg.JpegHeader;
import org.vitrine.decoder.builtin.jpeg.JpegRows;
import org.vitrine.decoder.builtin.samples.PackedBits;
import org.vitrine.decoder.builtin.samples.RowBatcher;
import org.vitrine.image.api.Size;

/** Decodes the chunks of one JPEG-compressed directory, which share their tables. */
final class JpegChunks {
    private final SampleCoding coding;
    private final ChunkGrid grid;
    private final byte[] tables;
    /** A chunk without the rows that are past the height of the image. */
    private final Size needed;

    JpegChunks(Ifd ifd, SampleCoding coding, ChunkGrid grid) throws IOException {
        this.coding = coding;
        this.grid = grid;
        needed = new Size(
                grid.chunk().width(),
                Math.min(grid.chunk().height(), grid.size().height()));
        tables = ifd.bytes(Tag.JPEG_TABLES).filter(JpegHeader.SIGNATURE::isIn).orElse(new byte[0]);
    }

    /** Delivers rows as wide as the grid's chunks, and no more of them than those have. */
    void decode(Slice chunk, DamageLog damage, JpegRows.Receiver receiver) throws IOException {
        JpegHeader header;
        try {
            header = JpegHeader.read(chunk.after(tables));
        } catch (IOException e) {
            damage.note(e);
            return;
        }
        boolean tooShallow = header.precision() == 8 && coding.samples().type().bytes() > 1;
        if (tooShallow || header.components() != coding.samples().count() / grid.planes()) {
            damage.noteCorrupt();
            return;
        }
        // Some scanners call subsampled chroma RGB.
        boolean ycc = coding.photometric() == SampleCoding.YCBCR || (header.components() == 3 && header.isSubsampled());
        byte[] fitted = new byte[RowBatcher.rowBytes(grid.chunk().width(), header.components())];
        AtomicInteger wanted = new AtomicInteger(needed.height());
        JpegRows.decode(header, ycc, damage, row -> {
            if (wanted.getAndDecrement() > 0) {
                System.arraycopy(row, 0, fitted, 0, Math.min(row.length, fitted.length));
                if (header.components() == 4) {
                    // TIFF stores four components as they are, so the reader's inversion is taken back.
                    PackedBits.invert(fitted);
                }
                receiver.accept(fitted);
            }
        });
    }

    InputStream unpack(Slice chunk, DamageLog damage) throws IOException {
        int count = coding.samples().count() / grid.planes();
        HeapGuard.require(needed, 16 * count);
        ByteArrayOutputStream rows = new ByteArrayOutputStream((int) needed.area() * count);
        decode(chunk, damage, rows::writeBytes);
        return new ByteArrayInputStream(rows.toByteArray());
    }
}
