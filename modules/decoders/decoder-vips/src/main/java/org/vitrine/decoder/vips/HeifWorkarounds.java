package org.vitrine.decoder.vips;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.vitrine.containers.Slice;
import org.vitrine.containers.chunks.HeifItems;
import org.vitrine.source.api.Bytes;

/** Gets sound photos past checks of libheif that refuse them. */
final class HeifWorkarounds {

    /** They tie gain maps, mattes and metadata to a picture, and iOS 18 ties them to two. libheif 1.15 allows one. */
    private static final Set<String> AUXILIARY_REFERENCES = Set.of("auxl", "cdsc");

    private static final byte[] UNKNOWN_REFERENCE = {'f', 'r', 'e', 'e'};
    private static final int MAX_HEADER_BYTES = 16 << 20;

    private HeifWorkarounds() {}

    /** libheif's own limits on sides and items are lifted, since the helper has a limit on memory. */
    static StoredPicture applyTo(StoredPicture file) throws IOException {
        return new StoredPicture(file.vips(), file.loader(), withoutSharedReferences(file.bytes()))
                .with("unlimited", 1);
    }

    private static Bytes withoutSharedReferences(Bytes file) throws IOException {
        List<Long> places = new HeifItems(file).referencesWithManyTargets(AUXILIARY_REFERENCES);
        long end = places.isEmpty() ? 0 : Collections.max(places) + UNKNOWN_REFERENCE.length;
        if (end == 0 || end > MAX_HEADER_BYTES) {
            return file;
        }
        byte[] header = Slice.of(file, 0, end).readAll(MAX_HEADER_BYTES);
        places.forEach(place -> ByteBuffer.wrap(header).put(place.intValue(), UNKNOWN_REFERENCE));
        return Slice.from(file, end).after(header);
    }
}
