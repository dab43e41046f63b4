package org.vitrine.containers.chunks;

import java.io.IOException;
import java.util.Optional;
import org.vitrine.containers.Slice;
import org.vitrine.image.api.Size;
import org.vitrine.source.api.Bytes;

/** The upright size that a file of ISO boxes states, where asking its codec would take a fifth of a second. */
public final class StatedSize {
    private static final int MATRIX_BYTES = 36;
    private static final int FIXED_POINT_BITS = 16;

    private StatedSize() {}

    /** Of a HEIC or an AVIF. Empty for any other file. */
    public static Optional<Size> ofPicture(Bytes file) throws IOException {
        if (!Slice.from(file, Integer.BYTES).startsWith("ftyp")) {
            return Optional.empty();
        }
        HeifItems items = new HeifItems(file);
        for (Chunk property : items.primaryProperties()) {
            if (property.type().equals("ispe")) {
                FullBox extent = new FullBox(property.body());
                return size(extent.next(4), extent.next(4)).map(items.orientation()::apply);
            }
        }
        return Optional.empty();
    }

    /** Of the first track of an MP4 or a MOV that has one. */
    public static Optional<Size> ofMovie(Bytes file) throws IOException {
        for (Chunk track : IsoBoxes.children(IsoBoxes.child(file, "moov"))) {
            if (track.type().equals("trak")) {
                FullBox header = new FullBox(IsoBoxes.child(track.body(), "tkhd"));
                // Its times, id and length, and then its layer and volume.
                header.skip((header.version == 1 ? 32 : 20) + 16);
                boolean sideways = header.next(4) == 0;
                header.skip(MATRIX_BYTES - 4);
                long width = header.next(4) >> FIXED_POINT_BITS;
                long height = header.next(4) >> FIXED_POINT_BITS;
                if (width > 0 && height > 0) {
                    return size(sideways ? height : width, sideways ? width : height);
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<Size> size(long across, long down) {
        return Math.min(across, down) > 0 && Math.max(across, down) <= Integer.MAX_VALUE
                ? Optional.of(new Size((int) across, (int) down))
                : Optional.empty();
    }
}
