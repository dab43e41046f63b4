package org.vitrine.decoder.vips;

import java.io.IOException;
import java.util.List;
import org.vitrine.image.api.Calibration;
import org.vitrine.image.api.ImageFormat;
import org.vitrine.image.api.ImageInfo;
import org.vitrine.image.api.Orientation;
import org.vitrine.image.api.Range;
import org.vitrine.image.api.Size;

/**
 * A page of a file.
 *
 * @param smaller its other levels, from the largest down
 * @param lengths the size of its pixels
 */
record Page(Plane full, List<Level> smaller, boolean tiled, Calibration lengths) {

    record Level(Plane plane, Size size) {}

    /** A page that is read from the top down. */
    static Page of(Plane plane) {
        return new Page(plane, List.of(), false, Calibration.NONE);
    }

    Plane level(int index) {
        return index == 0 ? full : smaller.get(index - 1).plane();
    }

    ImageInfo describe(ImageFormat format) throws IOException {
        return full.inspect(header -> {
            Bands bands = header.bands();
            int bias = bands.isStoredColour() ? bands.sample().bias : 0;
            ImageInfo.Builder info = ImageInfo.builder(format, header.size())
                    .tiled(tiled)
                    .profile(header.blob("icc-profile-data")
                            .filter(bands::isDescribedBy)
                            .orElse(null))
                    .calibration(
                            new Calibration(lengths.pixelWidth(), lengths.pixelHeight(), lengths.unit(), -bias, 1, ""));
            if (!full.loader().turnsUpright()) {
                info.orientation(Orientation.ofExif(header.integer("orientation", 1)));
            }
            if (full.loader() == Loader.JPEG_XL && bands.sample() == Bands.Sample.FLOAT) {
                info.displayRange(new Range(0, 1));
            }
            smaller.forEach(level -> info.level(level.size()));
            return info.build();
        });
    }
}
