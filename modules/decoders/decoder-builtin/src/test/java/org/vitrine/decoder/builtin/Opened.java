package org.vitrine.decoder.builtin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ij.process.ImageProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.openide.util.Lookup;
import org.vitrine.image.api.ImageFormat;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Size;
import org.vitrine.image.spi.Decoder;
import org.vitrine.image.spi.TiledImage;
import org.vitrine.source.api.Bytes;

/** Opens files as the image provider does, and looks at their pixels. */
final class Opened {
    private Opened() {}

    static TiledImage image(Path file) throws IOException {
        String name = file.getFileName().toString();
        return image(Bytes.of(Files.readAllBytes(file)), name.substring(name.lastIndexOf('.') + 1));
    }

    static TiledImage image(Bytes bytes, String extension) throws IOException {
        byte[] header = bytes.newStream().readNBytes(4096);
        for (Decoder decoder : Lookup.getDefault().lookupAll(Decoder.class)) {
            Optional<ImageFormat> format = decoder.identify(header, extension);
            if (format.isPresent()) {
                return decoder.open(null, bytes, format.get());
            }
        }
        throw new IOException("not identified");
    }

    static Pixels pixels(Path file) throws IOException {
        return page(image(file), 0);
    }

    /** A page as {@link TiledImage#scan} delivers it, which must be exactly its rows. */
    static Pixels page(TiledImage image, int page) throws IOException {
        Size size = image.info(page).levels().get(0);
        List<Pixels> bands = new ArrayList<>();
        image.scan(page, bands::add);
        assertThat(bands.stream().mapToInt(Pixels::height).sum()).isEqualTo(size.height());
        List<ImageProcessor> channels = new ArrayList<>();
        for (ImageProcessor like : bands.get(0).channels()) {
            ImageProcessor whole = like.createProcessor(size.width(), size.height());
            int top = 0;
            for (Pixels band : bands) {
                whole.insert(band.channels().get(channels.size()), 0, top);
                top += band.height();
            }
            channels.add(whole);
        }
        return Pixels.ofChannels(channels, bands.get(0).hasAlpha());
    }

    /** The rows of a picture that needs no whole decode, or none. */
    static List<Pixels> reducedBands(TiledImage image, Size atLeast) throws IOException {
        List<Pixels> bands = new ArrayList<>();
        return image.scanReduced(0, atLeast, size -> bands::add) ? bands : List.of();
    }

    /** Red, green, blue or alpha, from 0 to 1. */
    static double sample(Pixels pixels, int x, int y, int index) {
        List<ImageProcessor> channels = pixels.channels();
        if (index == 3 && !pixels.hasAlpha()) {
            return 1;
        }
        if (pixels.isPacked()) {
            return ((channels.get(0).get(x, y) >> (index == 3 ? 24 : 16 - 8 * index)) & 0xff) / 255.0;
        }
        ImageProcessor channel = channels.get(index == 3 ? channels.size() - 1 : pixels.isColour() ? index : 0);
        return channel.getf(x, y) / (pixels.bitDepth() == 32 ? 1 : (1 << pixels.bitDepth()) - 1.0);
    }

    static void assertColour(Pixels pixels, int x, int y, int rgb, int tolerance) {
        for (int i = 0; i < 3; i++) {
            assertThat(255 * sample(pixels, x, y, i))
                    .as("sample %d at %d,%d of %06x", i, x, y, rgb)
                    .isCloseTo((rgb >> (16 - 8 * i)) & 0xff, within(tolerance + 0.01));
        }
    }
}
