package org.vitrine.decoder.builtin.ifd;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.vitrine.containers.Slice;
import org.vitrine.containers.tiff.Ifd;
import org.vitrine.containers.tiff.IfdFile;
import org.vitrine.containers.tiff.Tag;
import org.vitrine.decoder.builtin.input.DamageLog;
import org.vitrine.image.api.Orientation;
import org.vitrine.source.api.Bytes;

/** An EXIF block. One that is broken or empty says nothing, and does not spoil its picture. */
public final class ExifBlock {

    public static final ExifBlock NONE = new ExifBlock(new byte[0]);

    private final Slice bytes;

    /** @param block with or without the prefix that it has in a JPEG */
    public ExifBlock(byte[] block) {
        bytes = Slice.from(Bytes.of(block), 0);
    }

    public Orientation orientation() throws IOException {
        return DamageLog.optional(
                        () -> Optional.of(IfdFile.ofExif(bytes).first().orientation()))
                .orElse(Orientation.UPRIGHT);
    }

    /** A small JPEG of the picture. */
    public Optional<Bytes> thumbnail() throws IOException {
        return DamageLog.optional(() -> {
            List<Ifd> chain = new ArrayList<>();
            DirectoryChain.walk(IfdFile.ofExif(bytes), new DamageLog(), chain::add);
            return chain.size() < 2 ? Optional.empty() : chain.get(1).block(Tag.JPEG_OFFSET, Tag.JPEG_LENGTH);
        });
    }
}
