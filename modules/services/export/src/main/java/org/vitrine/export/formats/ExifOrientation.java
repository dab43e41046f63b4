package org.vitrine.export.formats;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The orientation in a block of EXIF. */
final class ExifOrientation {
    static final String PREFIX = "Exif\0\0";

    private static final short ORIENTATION = 0x112;
    private static final int ENTRY_BYTES = 12;

    private ExifOrientation() {}

    /**
     * Sets the block's orientation to upright, and unlinks its thumbnail, which is still turned.
     *
     * @return whether it was upright already, as a damaged block counts
     */
    static boolean makeUpright(ByteBuffer block) {
        int start = FileParts.startsWith(block, 0, PREFIX) ? PREFIX.length() : 0;
        ByteBuffer tiff = block.slice(start, block.limit() - start);
        tiff.order(FileParts.startsWith(tiff, 0, "II") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        boolean upright = true;
        try {
            int first = tiff.getInt(4) + 2;
            int end = first + Short.toUnsignedInt(tiff.getShort(first - 2)) * ENTRY_BYTES;
            for (int entry = first; entry < end; entry += ENTRY_BYTES) {
                // Some programs write the value as a long, so either half may hold it.
                if (tiff.getShort(entry) == ORIENTATION
                        && Math.max(tiff.getShort(entry + 8), tiff.getShort(entry + 10)) > 1) {
                    upright = false;
                    tiff.putShort(entry + 2, (short) 3).putInt(entry + 8, 0).putShort(entry + 8, (short) 1);
                }
            }
            if (!upright) {
                tiff.putInt(end, 0);
            }
            return upright;
        } catch (IndexOutOfBoundsException damaged) {
            return upright;
        }
    }
}
