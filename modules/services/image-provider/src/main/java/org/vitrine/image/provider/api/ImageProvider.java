package org.vitrine.image.provider.api;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import org.openide.util.Lookup;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Region;
import org.vitrine.image.api.SharedImages;
import org.vitrine.image.api.Size;
import org.vitrine.source.api.Entry;

/** The one queue and the caches behind every picture. Methods that throw IOException block; the others never wait. */
public interface ImageProvider extends SharedImages {

    static ImageProvider getDefault() {
        return Objects.requireNonNull(Lookup.getDefault().lookup(ImageProvider.class));
    }

    /** @param onChange runs, on any thread, whenever one of the subscription's requests gets its outcome */
    Subscription subscribe(Runnable onChange);

    /** What memory holds for a request. */
    Optional<Outcome> peek(Request request);

    /** The largest picture of the whole page in memory, be it a thumbnail or an overview. */
    Optional<Picture> peekWhole(Entry image, int page);

    /**
     * Drops an image's failures and what memory holds of it, and lets a codec that crashed on it try once more. Requests
     * that are still wanted run again.
     */
    void retry(Entry image);

    /** Whether something that is wanted has still to be made, so that background work should wait. */
    boolean isBusy();

    /** Waits for a request, which takes the same queue and caches as any other. */
    Picture load(Request request) throws IOException;

    /** Reads the header alone. */
    Description describe(Entry image, int page) throws IOException;

    /**
     * Any part of a page at any smaller size, as the viewer would show it.
     *
     * @param region in full-resolution pixels, inside the page
     * @param size of the result
     */
    Picture render(Entry image, int page, Region region, Size size) throws IOException;

    /**
     * A part of a page for a file or the clipboard, whose {@linkplain Picture#image image} has square pixels.
     *
     * @param side the most pixels on the longer side
     */
    default Picture renderInShape(Entry image, int page, Region region, int side) throws IOException {
        Size shown = describe(image, page).pixelShape().apply(region.size()).fitInto(new Size(side, side));
        Size read = new Size(Math.min(region.width(), shown.width()), Math.min(region.height(), shown.height()));
        Picture picture = render(image, page, region, read);
        return new Picture(
                picture.description(),
                picture.pixels(),
                PixelShape.resized(picture.image(), shown),
                picture.range(),
                picture.warning());
    }

    @Override
    default int pageCount(Entry image) throws IOException {
        return describe(image, 0).pages();
    }

    @Override
    default Size sizeOf(Entry image, int page) throws IOException {
        return describe(image, page).size();
    }

    @Override
    default Pixels pixels(Entry image, int page, Region region, Size size) throws IOException {
        return render(image, page, region, size).pixels();
    }

    @Override
    default BufferedImage appearance(Entry image, int page, Region region, Size size) throws IOException {
        return render(image, page, region, size).image();
    }
}
