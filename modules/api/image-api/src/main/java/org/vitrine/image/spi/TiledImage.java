package org.vitrine.image.spi;

import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Function;
import org.vitrine.image.api.ImageInfo;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Region;
import org.vitrine.image.api.Size;

/**
 * An open image file. Pages count from 0, and are also the slices of a stack and the finished frames of an animation.
 * All sizes, regions and pixels are as stored, before orientation, and all blocks of a page have the same channels. One
 * thread calls it at a time, unless {@link #isConcurrent} says otherwise.
 */
public interface TiledImage extends Closeable {

    /** Takes the rows of a page from top to bottom. */
    @FunctionalInterface
    interface RowSink {

        /** @param rows one or more whole rows, which the sink may keep */
        void accept(Pixels rows) throws IOException;
    }

    default int pages() throws IOException {
        return 1;
    }

    ImageInfo info(int page) throws IOException;

    /** A region of one of {@link ImageInfo#levels}, in that level's pixels. It lies inside the level. */
    Pixels read(int page, int level, Region region) throws IOException;

    /**
     * Decodes a page at full resolution in one pass. An image that is not {@linkplain ImageInfo#isTiled tiled} is read
     * only this way, so a format that can be large overrides this to hold few rows at a time.
     */
    default void scan(int page, RowSink sink) throws IOException {
        sink.accept(read(page, 0, Region.of(info(page).levels().get(0))));
    }

    /**
     * The whole page, smaller, where that is quicker than {@link #scan}: decoded at a fraction of its size, or from an
     * embedded preview of the same picture.
     *
     * @param atLeast the result is no smaller than this, and of the same shape
     */
    default Optional<Pixels> reduced(int page, Size atLeast) throws IOException {
        return Optional.empty();
    }

    /**
     * Like {@link #reduced}, in one pass that need hold few rows at a time.
     *
     * @param sinks makes the sink for a picture of a size. It is asked again where a picture proves damaged and a better
     *     one follows.
     * @return whether the last sink got a whole picture
     */
    default boolean scanReduced(int page, Size atLeast, Function<Size, RowSink> sinks) throws IOException {
        Pixels whole = reduced(page, atLeast).orElse(null);
        if (whole != null) {
            sinks.apply(whole.size()).accept(whole);
        }
        return whole != null;
    }

    /**
     * A small embedded copy of the first page that costs next to nothing, to show until the real thumbnail is made. It
     * may have bars on two sides, as an EXIF thumbnail often does.
     */
    default Optional<Pixels> glimpse() throws IOException {
        return Optional.empty();
    }

    /** What was wrong with the parts read so far, such as that the file is cut off. Missing rows are still delivered. */
    default Optional<String> warning() {
        return Optional.empty();
    }

    /** Whether threads may call this image at once. */
    default boolean isConcurrent() {
        return false;
    }

    @Override
    default void close() throws IOException {}
}
