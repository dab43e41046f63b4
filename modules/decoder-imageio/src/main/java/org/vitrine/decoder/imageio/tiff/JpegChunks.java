package org.vitrine.decoder.imageio.tiff;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.atomic.AtomicInteger;
import org.vitrine.decoder.imageio.input.Damage;
import org.vitrine.decoder.imageio.input.Heap;
import org.vitrine.decoder.imageio.jpeg.JpegHeader;
import org.vitrine.decoder.imageio.jpeg.JpegRows;
import org.vitrine.decoder.imageio.samples.Bands;
import org.vitrine.decoder.imageio.samples.PackedBits;
import org.vitrine.formats.Slice;
import org.vitrine.formats.tiff.Ifd;
import org.vitrine.formats.tiff.Tag;

/** Decodes the chunks of one JPEG-compressed directory, which share their tables. */
final class JpegChunks {
    private final Coding coding;
    private final Grid grid;
    private final byte[] tables;

    JpegChunks(Ifd ifd, Coding coding, Grid grid) throws IOException {
        this.coding = coding;
        this.grid = grid;
        tables = ifd.bytes(Tag.JPEG_TABLES).filter(JpegHeader.SIGNATURE::isIn).orElse(new byte[0]);
    }

    /** Delivers rows as wide as the grid's chunks, and no more of them than those have. */
    void decode(Slice chunk, Damage damage, JpegRows.Receiver receiver) throws IOException {
        JpegHeader header;
        try {
            header = JpegHeader.read(chunk.after(tables));
        } catch (IOException e) {
            damage.note(e);
            return;
        }
        if (header.components() != coding.samples().count() / grid.planes()) {
            damage.noteCorrupt();
            return;
        }
        // Some scanners call subsampled chroma RGB.
        boolean ycc = coding.photometric() == Coding.YCBCR || (header.components() == 3 && header.isSubsampled());
        byte[] fitted = new byte[Bands.rowBytes(grid.chunk().width(), header.components())];
        AtomicInteger wanted = new AtomicInteger(grid.chunk().height());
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

    InputStream unpack(Slice chunk, Damage damage) throws IOException {
        int count = coding.samples().count() / grid.planes();
        Heap.require(grid.chunk(), 16 * count);
        ByteArrayOutputStream rows =
                new ByteArrayOutputStream((int) grid.chunk().area() * count);
        decode(chunk, damage, rows::writeBytes);
        return new ByteArrayInputStream(rows.toByteArray());
    }
}
