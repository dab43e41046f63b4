package org.example.decoder.farbfeld;

import ij.process.ShortProcessor;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.image.api.ImageFormat;
import org.vitrine.image.api.ImageInfo;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Region;
import org.vitrine.image.api.Size;
import org.vitrine.image.spi.Decoder;
import org.vitrine.image.spi.TiledImage;
import org.vitrine.source.api.Bytes;
import org.vitrine.source.api.Entry;

/** Farbfeld is its name, a width and a height, and then rows of red, green, blue and alpha in 16 bits each. */
@ServiceProvider(service = Decoder.class, position = 250)
public final class FarbfeldDecoder implements Decoder {
    private static final ImageFormat FORMAT = ImageFormat.of("Farbfeld", "image/x-farbfeld", "ff");
    private static final int HEADER_BYTES = 16;
    private static final int CHANNELS = 4;
    private static final int PIXEL_BYTES = 2 * CHANNELS;

    @Override
    public String displayName() {
        return "Farbfeld";
    }

    @Override
    public List<ImageFormat> formats() {
        return List.of(FORMAT);
    }

    @Override
    public Optional<ImageFormat> identify(byte[] header, String extension) {
        return Optional.of(FORMAT).filter(any -> new String(header, StandardCharsets.ISO_8859_1).startsWith("farbfeld"));
    }

    @Override
    public Map<String, String> metadata(Entry entry, Bytes bytes, ImageFormat format) throws IOException {
        Size size = sizeOf(bytes);
        return Map.of("Bytes after the picture", Long.toString(bytes.size() - offsetOf(size, 0, size.height())));
    }

    @Override
    public TiledImage open(Entry entry, Bytes bytes, ImageFormat format) throws IOException {
        Size size = sizeOf(bytes);
        return new TiledImage() {
            @Override
            public ImageInfo info(int page) {
                return ImageInfo.builder(FORMAT, size).build();
            }

            @Override
            public Pixels read(int page, int level, Region region) throws IOException {
                List<ShortProcessor> channels = Stream.generate(() -> new ShortProcessor(region.width(), region.height()))
                        .limit(CHANNELS)
                        .toList();
                for (int y = 0; y < region.height(); y++) {
                    ByteBuffer row = run(bytes, offsetOf(size, region.x(), region.y() + y), region.width() * PIXEL_BYTES);
                    for (int sample = 0; row.hasRemaining(); sample++) {
                        channels.get(sample % CHANNELS).set(sample / CHANNELS, y, row.getShort());
                    }
                }
                return Pixels.ofChannels(channels, true);
            }
        };
    }

    /** What a header claims is checked before anything is allocated for it. */
    private static Size sizeOf(Bytes bytes) throws IOException {
        ByteBuffer header = run(bytes, 0, HEADER_BYTES);
        int width = header.getInt(8);
        int height = header.getInt(12);
        if (width < 1 || height < 1 || (long) width * height > (bytes.size() - HEADER_BYTES) / PIXEL_BYTES) {
            throw new IOException("it is cut off, or its header is damaged");
        }
        return new Size(width, height);
    }

    private static long offsetOf(Size size, int x, int y) {
        return HEADER_BYTES + ((long) y * size.width() + x) * PIXEL_BYTES;
    }

    private static ByteBuffer run(Bytes bytes, long position, int length) throws IOException {
        ByteBuffer run = ByteBuffer.allocate(length);
        while (run.hasRemaining()) {
            if (bytes.read(run, position + run.position()) < 0) {
                throw new EOFException("it is cut off");
            }
        }
        return run.flip();
    }
}
