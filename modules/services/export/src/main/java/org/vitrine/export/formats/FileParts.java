package org.vitrine.export.formats;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import javax.imageio.IIOException;
import org.vitrine.containers.Slice;
import org.vitrine.containers.tiff.IfdFile;
import org.vitrine.image.api.Orientation;

/**
 * A file taken apart.
 *
 * @param picture all that drawing it needs, colour profile included; together a valid file
 * @param iptc the segments of a JPEG that hold it
 * @param upright whether the picture is stored the right way up, and so needs no metadata to be shown
 * @param ordinary whether browsers can decode this variant of the format
 */
public record FileParts(List<ByteBuffer> picture, List<ByteBuffer> iptc, boolean upright, boolean ordinary) {
    /** A damaged block of EXIF counts as upright. */
    static boolean isUpright(Slice exif) throws IOException {
        try {
            return IfdFile.ofExif(exif).remainsOfFirst().orientation() == Orientation.UPRIGHT;
        } catch (EOFException | IIOException damaged) {
            return true;
        }
    }

    /** A view of a stretch, which must be there whole. */
    static ByteBuffer part(byte[] file, long start, long end) throws EOFException {
        if (end > file.length) {
            throw new EOFException();
        }
        return ByteBuffer.wrap(file).slice((int) start, (int) (end - start));
    }
}
