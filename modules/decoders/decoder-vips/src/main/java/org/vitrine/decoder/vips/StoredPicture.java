package org.vitrine.decoder.vips;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.vitrine.image.api.Size;
import org.vitrine.source.api.Bytes;

/**
 * One picture in a file, such as a page, a level or a preview, and how to ask libvips for it.
 *
 * @param options the loader's options, as names and values in turn
 * @param shrink the side of the squares that are averaged into one pixel after loading
 * @param opaque whether a channel after the colours is something other than alpha
 */
record StoredPicture(Vips vips, VipsLoader loader, Bytes bytes, List<Object> options, int shrink, boolean opaque) {

    StoredPicture(Vips vips, VipsLoader loader, Bytes bytes) {
        this(vips, loader, bytes, List.of(), 1, false);
    }

    StoredPicture with(String option, Number value) {
        List<Object> more =
                Stream.concat(options.stream(), Stream.of(option, value)).toList();
        return new StoredPicture(vips, loader, bytes, more, shrink, opaque);
    }

    StoredPicture shrunk(int factor) {
        return new StoredPicture(vips, loader, bytes, options, factor, opaque);
    }

    StoredPicture withoutAlpha() {
        return new StoredPicture(vips, loader, bytes, options, shrink, true);
    }

    /** Looks at the header, and decodes no pixels. */
    <T> T inspect(Function<VipsImage, T> reader) throws IOException {
        try (VipsPipeline pipeline = VipsPipeline.load(this, VipsLoader.FailOn.ERROR)) {
            return reader.apply(pipeline.image());
        }
    }

    Size size() throws IOException {
        return inspect(VipsImage::size);
    }
}
