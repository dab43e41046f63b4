package org.vitrine.image.provider;

import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.util.Optional;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Range;
import org.vitrine.image.api.Size;
import org.vitrine.image.provider.api.Description;
import org.vitrine.image.provider.api.Outcome;
import org.vitrine.image.provider.api.Picture;

/** Makes pictures from other pictures, without decoding. */
final class DerivedPictures {
    private static final Range EIGHT_BITS = new Range(0, 0xff);
    private static final int OVERHEAD_BYTES = 1024;

    private DerivedPictures() {}

    static boolean isFullSize(Picture whole) {
        return whole.pixels().size().equals(whole.description().size());
    }

    /** @param window in the source's own pixels */
    static Picture part(Picture source, FractionalRectangle window, Size size) throws IOException {
        Pixels pixels = Resampler.resample(source.pixels(), window, size);
        Pixels shown = sharesArray(source) ? pixels : Resampler.resample(Srgb.pixelsOf(source.image()), window, size);
        return new Picture(source.description(), pixels, Srgb.imageOf(shown), source.range(), source.warning());
    }

    static Picture thumbnail(Picture whole, Size size) throws IOException {
        Pixels shown = Srgb.pixelsOf(whole.image());
        return thumbnail(
                whole.description(),
                Resampler.resample(shown, FractionalRectangle.of(shown.size()), size),
                whole.warning());
    }

    static Picture thumbnail(Description description, Pixels srgb, Optional<String> warning) {
        return new Picture(description, srgb, Srgb.imageOf(srgb), EIGHT_BITS, warning);
    }

    /** A thumbnail that its source supplied in place of the image. */
    static Picture standIn(Picture thumbnail) {
        return thumbnail(thumbnail.description().asStandIn(), thumbnail.pixels(), thumbnail.warning());
    }

    static long bytesOf(Outcome outcome) {
        if (!(outcome instanceof Picture picture)) {
            return OVERHEAD_BYTES;
        }
        int perPixel = SampleLayout.of(picture.pixels()).bytesInMemory() + (sharesArray(picture) ? 0 : Integer.BYTES);
        return OVERHEAD_BYTES + picture.pixels().size().area() * perPixel;
    }

    private static boolean sharesArray(Picture picture) {
        DataBufferInt shown = (DataBufferInt) picture.image().getRaster().getDataBuffer();
        return SampleLayout.array(picture.pixels(), 0) == shown.getData();
    }
}
