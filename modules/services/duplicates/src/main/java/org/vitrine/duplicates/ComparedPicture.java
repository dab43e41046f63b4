package org.vitrine.duplicates;

import java.io.IOException;
import java.util.OptionalDouble;
import org.vitrine.image.api.Size;
import org.vitrine.image.provider.api.ImageProvider;
import org.vitrine.image.provider.api.Picture;
import org.vitrine.image.provider.api.Request;
import org.vitrine.source.api.Entry;
import org.vitrine.source.spi.OwnThumbnail;

/** What is compared of an image's picture. */
record ComparedPicture(Size size, int pages, PerceptualSignature look) {
    private static final int SIDE = Request.Thumbnail.SMALL;
    private static final double MAX_STRETCH = 0.02;

    static ComparedPicture of(Entry image, ImageProvider provider) throws IOException {
        // A gallery's own thumbnail may be cropped, or be one placeholder for all its images.
        Picture picture = provider.load(
                image.abilities().lookup(OwnThumbnail.class) == null
                        ? new Request.Thumbnail(image, SIDE)
                        : new Request.Overview(image, 0, new Size(SIDE, SIDE)));
        // Else a file that breaks off near its end would pass for a copy, and might be the one that is kept.
        if (picture.warning().isPresent()) {
            throw new IOException(picture.warning().get());
        }
        return new ComparedPicture(
                picture.description().size(), picture.description().pages(), new PerceptualSignature(picture.image()));
    }

    /** Empty unless the other, which is no larger, is a copy of this picture. */
    OptionalDouble differenceFrom(ComparedPicture smaller) {
        double shape = (double) size.width() * smaller.size.height() / size.height() / smaller.size.width();
        double rounding = 1.0 / Math.min(smaller.size.width(), smaller.size.height());
        return pages == smaller.pages && Math.abs(shape - 1) <= MAX_STRETCH + rounding
                ? look.differenceFrom(smaller.look)
                : OptionalDouble.empty();
    }
}
