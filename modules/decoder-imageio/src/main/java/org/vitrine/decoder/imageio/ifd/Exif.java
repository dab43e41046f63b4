package org.vitrine.decoder.imageio.ifd;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.vitrine.decoder.imageio.input.Damage;
import org.vitrine.decoder.imageio.input.Signature;
import org.vitrine.formats.Slice;
import org.vitrine.formats.tiff.Ifd;
import org.vitrine.formats.tiff.IfdFile;
import org.vitrine.formats.tiff.Tag;
import org.vitrine.image.api.Orientation;
import org.vitrine.source.api.Bytes;

/** An EXIF block. One that is broken or empty says nothing, and does not spoil its picture. */
public final class Exif {
    public static final Signature PREFIX = Signature.of("Exif\0");
    public static final Exif NONE = new Exif(new byte[0]);

    private final Bytes bytes;

    /** @param block with or without the prefix that it has in a JPEG */
    public Exif(byte[] block) {
        bytes = Slice.from(Bytes.of(block), PREFIX.isIn(block) ? PREFIX.end() + 1 : 0);
    }

    public Orientation orientation() throws IOException {
        return Damage.optional(() -> Optional.of(IfdFile.open(bytes).first().orientation()))
                .orElse(Orientation.UPRIGHT);
    }

    /** A small JPEG of the picture. */
    public Optional<Bytes> thumbnail() throws IOException {
        return Damage.optional(() -> {
            List<Ifd> chain = new ArrayList<>();
            Chain.walk(IfdFile.open(bytes), new Damage(), chain::add);
            return chain.size() < 2 ? Optional.empty() : chain.get(1).block(Tag.JPEG_OFFSET, Tag.JPEG_LENGTH);
        });
    }
}
