package org.vitrine.catalog.xmp;

import java.io.EOFException;
import java.io.IOException;
import java.util.Optional;
import org.vitrine.containers.StreamStart;
import org.vitrine.containers.embedded.EmbeddedMetadata;
import org.vitrine.image.api.Orientation;
import org.vitrine.sidecars.XmpText;
import org.vitrine.source.api.Bytes;
import org.vitrine.source.api.Entry;

/**
 * An image's own packet, its older marks and its orientation.
 *
 * @param packet empty if there is none
 * @param orientation empty for a format whose way of saying it is not known
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record EmbeddedXmp(
        byte[] packet, Optional<Orientation> orientation, Optional<StatedMarks> exifMarks, Optional<IptcRecord> iptc) {

    static EmbeddedXmp in(Entry image) throws IOException {
        // A member of an archive is unpacked only as far as it is read.
        try (Bytes file = image.location().getRawFragment() == null
                ? image.openBytes()
                : new StreamStart(image.openStream(), image.size().orElse(Long.MAX_VALUE), XmpText.MAX_BYTES)) {
            EmbeddedMetadata found = EmbeddedMetadata.in(file);
            return new EmbeddedXmp(
                    found.xmp(),
                    found.orientation(),
                    exifMarks(found),
                    found.iptc().map(IptcRecord::in));
        }
    }

    private static Optional<StatedMarks> exifMarks(EmbeddedMetadata found) throws IOException {
        try {
            return found.exif().isEmpty()
                    ? Optional.empty()
                    : Optional.of(ExplorerMarks.in(found.exif().get()));
        } catch (EOFException damaged) {
            return Optional.empty();
        }
    }
}
