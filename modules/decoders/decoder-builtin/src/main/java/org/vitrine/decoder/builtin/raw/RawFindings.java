package org.vitrine.decoder.builtin.raw;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vitrine.containers.appearance.StatedAppearance;
import org.vitrine.containers.tiff.Ifd;
import org.vitrine.containers.tiff.Tag;
import org.vitrine.decoder.builtin.jpeg.JpegImage;
import org.vitrine.image.api.Orientation;
import org.vitrine.image.spi.TiledImage;
import org.vitrine.source.api.Bytes;

/** What a search of a RAW file has found. */
final class RawFindings {
    private static final int MAX_PREVIEWS = 64;

    private final List<TiledImage> previews = new ArrayList<>();
    private @Nullable Orientation orientation;
    private StatedAppearance stated = StatedAppearance.NONE;

    List<TiledImage> previews() {
        return previews;
    }

    /** The camera's orientation, if the file states one outside its previews. */
    Optional<Orientation> orientation() {
        return Optional.ofNullable(orientation);
    }

    StatedAppearance stated() {
        return stated;
    }

    /** A camera that is set to Adobe RGB makes its previews so, and says it only in the RAW file's own EXIF. */
    void takeColourSpace(Ifd first) throws IOException {
        stated = StatedAppearance.ofExif(first);
    }

    void takeOrientation(Ifd ifd) throws IOException {
        if (orientation == null && ifd.has(Tag.ORIENTATION)) {
            orientation = ifd.orientation();
        }
    }

    void add(TiledImage preview) {
        if (previews.size() < MAX_PREVIEWS) {
            previews.add(preview);
        }
    }

    /** Adds the bytes if they are a viewable JPEG. */
    void addJpeg(Optional<Bytes> bytes) throws IOException {
        if (bytes.isPresent()) {
            JpegImage.tryOpen(bytes.get()).ifPresent(this::add);
        }
    }
}
