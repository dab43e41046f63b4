package org.vitrine.export.formats;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import javax.imageio.IIOException;
import org.vitrine.containers.Slice;
import org.vitrine.containers.tiff.Ifd;
import org.vitrine.containers.tiff.IfdFile;
import org.vitrine.containers.tiff.Tag;
import org.vitrine.source.api.Bytes;

/** The orientation in a block of EXIF. */
final class ExifOrientation {
    private static final short TYPE_SHORT = 3;
    private static final int TYPE_BEFORE_VALUE = 6;

    private ExifOrientation() {}

    /**
     * Sets the block's orientation to upright, and unlinks its thumbnail, which is still turned.
     *
     * @return whether it was upright already, as a damaged block counts
     */
    static boolean makeUpright(byte[] file, long start, long length) throws IOException {
        Ifd first;
        int value;
        try {
            first = firstDirectory(file, start, length);
            value = (int) first.field(Tag.ORIENTATION).position();
        } catch (EOFException | IIOException damagedOrMissing) {
            return true;
        }
        int tiffLength = (int) first.file().bytes().size();
        ByteBuffer tiff = FileParts.part(file, start + length - tiffLength, start + length)
                .order(first.file().order());
        boolean inDirectory = value >= first.offset() + TYPE_BEFORE_VALUE && value <= first.linkPosition() - 4;
        // Some programs write the value as a long, so either half may hold it.
        if (!inDirectory || Math.max(tiff.getShort(value), tiff.getShort(value + 2)) <= 1) {
            return true;
        }
        tiff.putShort(value - TYPE_BEFORE_VALUE, TYPE_SHORT).putInt(value, 0).putShort(value, (short) 1);
        unlinkThumbnail(file, start, length);
        return false;
    }

    /** For a copy whose pixels are turned, which the block's thumbnail is not. */
    static void unlinkThumbnail(byte[] file, long start, long length) throws IOException {
        Ifd first;
        try {
            first = firstDirectory(file, start, length);
        } catch (EOFException | IIOException damaged) {
            return;
        }
        if (first.nextOffset() != 0) {
            long tiffStart = start + length - first.file().bytes().size();
            FileParts.part(file, tiffStart, start + length).putInt((int) first.linkPosition(), 0);
        }
    }

    private static Ifd firstDirectory(byte[] file, long start, long length) throws IOException {
        return IfdFile.ofExif(Slice.of(Bytes.of(file), start, length)).remainsOfFirst();
    }
}
