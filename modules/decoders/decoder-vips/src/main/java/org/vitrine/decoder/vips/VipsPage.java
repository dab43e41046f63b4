package org.vitrine.decoder.vips;

import java.io.IOException;
import java.util.List;
import org.vitrine.containers.appearance.StatedAppearance;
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
record VipsPage(StoredPicture full, List<Level> smaller, boolean tiled, Calibration lengths, StatedAppearance stated) {

    record Level(StoredPicture plane, Size size) {}

    /** A page that is read from the top down. */
    static VipsPage of(StoredPicture plane, StatedAppearance stated) {
        return new VipsPage(plane, List.of(), false, Calibration.NONE, stated);
    }

    StoredPicture level(int index) {
        return index == 0 ? full : smaller.get(index - 1).plane();
    }

    ImageInfo describe(ImageFormat format) throws IOException {
        return full.inspect(header -> {
            BandLayout bands = header.bands();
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
            if (full.loader() == VipsLoader.JPEG_XL && bands.sample() == BandLayout.Sample.FLOAT) {
                info.displayRange(new Range(0, 1));
            }
            smaller.forEach(level -> info.level(level.size()));
            return (bands.isStoredColour()
                            ? stated.addTo(info)
                            : stated.shapeOnly().addTo(info))
                    .build();
        });
    }
}
