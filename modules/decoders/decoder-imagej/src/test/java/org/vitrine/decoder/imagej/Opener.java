package org.vitrine.decoder.imagej;

import ij.process.ImageProcessor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vitrine.image.api.Calibration;
import org.vitrine.image.api.ImageFormat;
import org.vitrine.image.api.Region;
import org.vitrine.image.spi.TiledImage;
import org.vitrine.source.api.Bytes;
import org.vitrine.source.api.Entry;

/** Opens bytes the way the image provider does. */
final class Opener {
    private Opener() {}

    static Optional<ImageFormat> identify(byte[] file, String extension) {
        return new ImageJDecoder().identify(Arrays.copyOf(file, Math.min(4096, file.length)), extension);
    }

    static TiledImage open(byte[] file) throws IOException {
        Entry entry = Entry.builder(URI.create("memory:/a.dcm"), "a.dcm")
                .content(() -> new ByteArrayInputStream(file))
                .build();
        return new ImageJDecoder()
                .open(entry, Bytes.of(file), identify(file, "dcm").orElseThrow());
    }

    static ImageProcessor plane(TiledImage image, int page) throws IOException {
        return image.read(page, 0, Region.of(image.info(page).size()))
                .channels()
                .get(0);
    }

    /** The calibrated values of a page, row by row. */
    static double[] values(TiledImage image, int page) throws IOException {
        ImageProcessor plane = plane(image, page);
        Calibration calibration = image.info(page).calibration();
        return IntStream.range(0, plane.getPixelCount())
                .mapToDouble(index -> calibration.valueOf(plane.getf(index)) + 0.0)
                .toArray();
    }
}
