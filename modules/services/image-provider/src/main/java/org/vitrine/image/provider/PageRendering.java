package org.vitrine.image.provider;

import java.time.Duration;
import java.util.Optional;
import org.vitrine.image.api.Calibration;
import org.vitrine.image.api.ImageInfo;
import org.vitrine.image.api.Orientation;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Range;
import org.vitrine.image.api.Size;
import org.vitrine.image.provider.api.Description;
import org.vitrine.image.provider.api.Picture;

/** All that it takes to turn a page's stored pixels into pictures. */
record PageRendering(
        Description description, Orientation orientation, Optional<byte[]> profile, Optional<Range> ownRange) {

    static PageRendering of(ImageInfo info, int pages, Optional<Duration> videoLength, Description.Basis basis) {
        Calibration stored = info.calibration();
        Calibration upright = info.orientation().swapsSides()
                ? new Calibration(
                        /* pixelWidth= */ stored.pixelHeight(),
                        /* pixelHeight= */ stored.pixelWidth(),
                        stored.unit(),
                        stored.valueOffset(),
                        stored.valueScale(),
                        stored.valueUnit())
                : stored;
        return new PageRendering(
                new Description(
                        info.format().name(),
                        info.size(),
                        pages,
                        upright,
                        info.frameDelay(),
                        videoLength,
                        basis,
                        false),
                info.orientation(),
                info.profile(),
                info.displayRange());
    }

    Size storedSize() {
        return orientation.apply(description.size());
    }

    /** A window of the upright page, as it lies in the stored one. */
    FractionalRectangle toStored(FractionalRectangle upright) {
        return OrientationSteps.of(orientation).toStored(upright, storedSize());
    }

    /** Empty where it takes the whole page's {@link SampleExtremes}. */
    Optional<Range> rangeOf(SampleLayout layout) {
        boolean measured = layout.depth() == SampleLayout.FLOAT && !(layout.colours() == 3 && profile.isPresent());
        return ownRange.or(() -> measured ? Optional.empty() : Optional.of(new Range(0, layout.fullScale())));
    }

    Picture picture(Pixels stored, Range range, Optional<String> warning) {
        Pixels upright = OrientationSteps.of(orientation).toUpright(stored);
        Pixels shown = Srgb.convert(upright, range, profile.flatMap(ColourProfile::of));
        return new Picture(description, upright, Srgb.imageOf(shown), range, warning);
    }
}
