package org.vitrine.export.formats;

import java.io.EOFException;
import java.nio.ByteBuffer;
import java.util.List;

/**
 * A file taken apart.
 *
 * @param picture all that drawing it needs, colour profile included; together a valid file
 * @param metadata of a JPEG, the segments that still hold for an upright copy of another size
 * @param upright whether the picture is stored the right way up, and so needs no metadata to be shown
 * @param ordinary whether browsers can decode this variant of the format
 */
public record FileParts(List<ByteBuffer> picture, List<ByteBuffer> metadata, boolean upright, boolean ordinary) {
    /** A view of a stretch, which must be there whole. */
    static ByteBuffer part(byte[] file, long start, long end) throws EOFException {
        if (end > file.length) {
            throw new EOFException();
        }
        return ByteBuffer.wrap(file).slice((int) start, (int) (end - start));
    }
}
