package org.vitrine.catalog.api;

import java.io.IOException;
import java.util.Optional;
import org.vitrine.catalog.xmp.CopyPacket;
import org.vitrine.image.api.Size;
import org.vitrine.marks.api.Marks;
import org.vitrine.source.api.Entry;

/** Puts an image's marks and description into XMP that can leave with a copy. It blocks, and stores nothing. */
public final class XmpForCopies {

    private XmpForCopies() {}

    /**
     * The packet for a copy with new pixels, which are upright and rotated as marked.
     *
     * @param marks empty if the catalog could not be read
     */
    public static byte[] embedded(Entry image, Optional<Marks> marks, Size copy) throws IOException {
        return new CopyPacket(image, marks).forNewPixels(copy);
    }

    /** The sidecar for an exact copy. Empty if the file itself holds all its marks. */
    public static Optional<byte[]> sidecar(Entry image, Marks marks) throws IOException {
        return new CopyPacket(image, Optional.of(marks)).forSameFile();
    }
}
