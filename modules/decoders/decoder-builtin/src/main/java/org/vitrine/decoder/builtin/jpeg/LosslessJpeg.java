package org.vitrine.decoder.builtin.jpeg;

import com.twelvemonkeys.imageio.plugins.jpeg.JPEGImageReaderSpi;
import ij.process.ShortProcessor;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;
import javax.imageio.spi.ImageReaderSpi;
import javax.imageio.spi.ServiceRegistry;
import org.vitrine.decoder.builtin.input.DamageLog;
import org.vitrine.decoder.builtin.input.HeapGuard;
import org.vitrine.decoder.builtin.input.OpenReader;
import org.vitrine.decoder.builtin.samples.Rasters;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Size;
import org.vitrine.image.spi.TiledImage;

/** Lossless JPEG, as medical devices write it, through TwelveMonkeys. It is decoded whole. */
final class LosslessJpeg {

    /** The library holds each sample as an int before it makes the picture. */
    private static final int WORKING_BITS_PER_SAMPLE = 48;

    private static final int BAND_ROWS = 64;

    private LosslessJpeg() {}

    static void scan(JpegHeader header, DamageLog damage, TiledImage.RowSink sink) throws IOException {
        Size size = header.size();
        HeapGuard.require(size, header.components() * WORKING_BITS_PER_SAMPLE);
        // Each sample takes at least a bit.
        if (size.area() / Byte.SIZE > header.scans().size()) {
            damage.noteCutOff();
            throw damage.nothingReadable();
        }
        BufferedImage image;
        try (OpenReader reader = OpenReader.open(provider(), header.withoutMetadata(/* ycc= */ false))) {
            image = DamageLog.required(() -> reader.imageIo().read(0));
        }
        if (header.precision() == Byte.SIZE || header.components() != 1) {
            Rasters.scan(image, sink);
            return;
        }
        for (int top = 0; top < size.height(); top += BAND_ROWS) {
            int rows = Math.min(BAND_ROWS, size.height() - top);
            ShortProcessor band = new ShortProcessor(size.width(), rows);
            int[] samples = image.getRaster().getSamples(0, top, size.width(), rows, 0, (int[]) null);
            for (int i = 0; i < samples.length; i++) {
                band.set(i, samples[i]);
            }
            sink.accept(Pixels.ofChannels(List.of(band), false));
        }
    }

    /** It finds the JDK's reader, which it wraps, when it is told that it has been registered. */
    private static ImageReaderSpi provider() {
        ServiceRegistry registry =
                new ServiceRegistry(List.<Class<?>>of(ImageReaderSpi.class).iterator());
        ImageReaderSpi provider = new JPEGImageReaderSpi();
        registry.registerServiceProvider(OpenReader.jdk("jpeg"), ImageReaderSpi.class);
        registry.registerServiceProvider(provider, ImageReaderSpi.class);
        return provider;
    }
}
