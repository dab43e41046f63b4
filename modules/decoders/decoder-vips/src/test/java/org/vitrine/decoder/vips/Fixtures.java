package org.vitrine.decoder.vips;

import static org.assertj.core.api.Assertions.assertThat;

import ij.process.ColorProcessor;
import java.awt.image.BufferedImage;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.vitrine.image.api.ImageFormat;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Region;
import org.vitrine.image.api.Size;
import org.vitrine.image.spi.Decoder;
import org.vitrine.image.spi.TiledImage;
import org.vitrine.source.api.Bytes;
import org.vitrine.source.api.Entry;

/** Makes files with Java and the vips, convert and exiftool commands, and opens them as the image provider does. */
abstract class Fixtures {
    static final int RED = 0xff0000;
    static final int GREEN = 0x00ff00;
    static final int BLUE = 0x0000ff;
    static final int WHITE = 0xffffff;

    /** It has an environment of its own, so these tests also run where VITRINE_NATIVE is off. */
    static final Decoder DECODER =
            new VipsDecoder(new VipsInstallation(HostSystem.named(System.getProperty("os.name")), Map.of()));

    @TempDir
    Path folder;

    private final Deque<Closeable> opened = new ArrayDeque<>();

    @AfterEach
    void closeAll() throws IOException {
        while (!opened.isEmpty()) {
            opened.pop().close();
        }
    }

    /** Writes quarters.png: red and green above blue and white. */
    void quarters(int width, int height) throws IOException {
        int[] colours = {RED, GREEN, BLUE, WHITE};
        paint("quarters.png", width, height, (x, y) -> colours[2 * (2 * y / height) + 2 * x / width]);
    }

    void noise(int width, int height) throws IOException {
        Random random = new Random(1);
        paint("noise.png", width, height, (x, y) -> 0xc00000 | (random.nextInt() & 0x3f3f3f));
    }

    void paint(String name, int width, int height, IntBinaryOperator rgb) throws IOException {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        for (int index = 0; index < width * height; index++) {
            image.setRGB(index % width, index / width, rgb.applyAsInt(index % width, index / width));
        }
        ImageIO.write(image, "png", folder.resolve(name).toFile());
    }

    /** Runs a command in the folder. Its arguments are separated by spaces. */
    void run(String command) throws IOException {
        Process process = new ProcessBuilder(command.split(" "))
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.onExit().join().exitValue())
                .as("%s: %s", command, output)
                .isZero();
    }

    byte[] content(String name) throws IOException {
        return Files.readAllBytes(folder.resolve(name));
    }

    TiledImage open(String name) throws IOException {
        return open(name, Bytes.of(folder.resolve(name)));
    }

    TiledImage open(String name, Bytes bytes) throws IOException {
        opened.push(bytes);
        Entry entry = entry(name, bytes);
        try (InputStream in = bytes.newStream()) {
            ImageFormat format =
                    DECODER.identify(in.readNBytes(4096), entry.extension()).orElseThrow();
            TiledImage image = DECODER.open(entry, bytes, format);
            opened.push(image);
            return image;
        }
    }

    static Entry entry(String name, Bytes bytes) {
        return Entry.builder(URI.create("memory:/image"), name)
                .content(bytes::newStream)
                .build();
    }

    TiledImage openStart(String name, double share) throws IOException {
        byte[] whole = content(name);
        return open(name, Bytes.of(Arrays.copyOf(whole, (int) (whole.length * share))));
    }

    static Pixels whole(TiledImage image) throws IOException {
        return image.read(0, 0, Region.of(image.info(0).levels().get(0)));
    }

    /** The last of the pictures that a reduced scan gives, in one piece. */
    static Optional<Pixels> reduced(TiledImage image, Size atLeast) throws IOException {
        List<ColorProcessor> pictures = new ArrayList<>();
        boolean found = image.scanReduced(0, atLeast, size -> {
            ColorProcessor picture = new ColorProcessor(size.width(), size.height());
            pictures.add(picture);
            AtomicInteger top = new AtomicInteger();
            return rows -> picture.insert(rows.channels().get(0), 0, top.getAndAdd(rows.height()));
        });
        return found
                ? Optional.of(Pixels.ofChannels(List.of(pictures.get(pictures.size() - 1)), false))
                : Optional.empty();
    }

    /** The colour of a pixel, with its strongest channels full and the others none. */
    static int pure(Pixels pixels, int x, int y) {
        int rgb = pixels.channels().get(0).get(x, y);
        int strongest = Math.max(rgb >> 16 & 0xff, Math.max(rgb >> 8 & 0xff, rgb & 0xff));
        return IntStream.of(0, 8, 16)
                .filter(shift -> (rgb >> shift & 0xff) > 0.8 * strongest)
                .map(shift -> 0xff << shift)
                .sum();
    }

    static List<Integer> corners(Pixels pixels) {
        int right = pixels.width() - 2;
        int bottom = pixels.height() - 2;
        return List.of(
                pure(pixels, 1, 1), pure(pixels, right, 1), pure(pixels, 1, bottom), pure(pixels, right, bottom));
    }
}
