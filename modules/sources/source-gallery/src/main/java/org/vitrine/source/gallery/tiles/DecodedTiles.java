package org.vitrine.source.gallery.tiles;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbBundle.Messages;
import org.vitrine.image.api.Size;
import org.vitrine.source.api.Entry;
import org.vitrine.storage.Cancellation;

/** The tiles that were used last, since neighbouring regions share them. Any thread may call it. */
final class DecodedTiles {
    private static final long HELD_PIXELS = 4_000_000;
    private static final int MAX_HELD_TILES = 256;
    private static final long MAX_TILE_PIXELS = 100_000_000;
    private static final long SPARE_PIXELS = 1 << 20;

    private record Key(Size level, int column, int row) {}

    private static final class Slot {
        final Lock lock = new ReentrantLock();
        final long pixels;

        @Nullable
        BufferedImage image;

        Slot(long pixels) {
            this.pixels = pixels;
        }
    }

    private final TileSet tiles;
    private final Map<Key, Slot> slots = new LinkedHashMap<>(16, 0.75f, true);
    private long heldPixels;

    DecodedTiles(TileSet tiles) {
        this.tiles = tiles;
    }

    BufferedImage get(TileLevel level, int column, int row) throws IOException {
        Rectangle extent = level.extent(column, row);
        Slot slot = slot(new Key(level.size(), column, row), (long) extent.width * extent.height);
        Cancellation.lock(slot.lock);
        try {
            if (slot.image == null) {
                Optional<Entry> file = tiles.find(level, column, row);
                slot.image = file.isPresent() ? decode(file.get(), slot.pixels) : blank();
            }
            return slot.image;
        } finally {
            slot.lock.unlock();
        }
    }

    /** White, as the background of a slide or a scan is, unless the set has transparency. */
    private BufferedImage blank() {
        BufferedImage pixel = new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB);
        pixel.setRGB(0, 0, tiles.hasAlpha() ? 0 : Color.WHITE.getRGB());
        return pixel;
    }

    /** The newest tile stays whatever its size, because a service without tiles sends each level whole. */
    private synchronized Slot slot(Key key, long pixels) {
        Slot slot = slots.get(key);
        if (slot == null) {
            Iterator<Slot> oldest = slots.values().iterator();
            while (oldest.hasNext() && (heldPixels + pixels > HELD_PIXELS || slots.size() >= MAX_HELD_TILES)) {
                heldPixels -= oldest.next().pixels;
                oldest.remove();
            }
            slot = new Slot(pixels);
            slots.put(key, slot);
            heldPixels += pixels;
        }
        return slot;
    }

    @Messages({
        "DecodedTiles.unknown=it is not a JPEG, PNG, GIF or TIFF image",
        "DecodedTiles.damaged=it is damaged or cut off",
        "DecodedTiles.tooLarge=it is much larger than its descriptor says, or past the limit of 100 megapixels"
    })
    private static BufferedImage decode(Entry tile, long expectedPixels) throws IOException {
        try (InputStream in = tile.openStream();
                ImageInputStream stream = new MemoryCacheImageInputStream(in)) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(stream);
            if (!readers.hasNext()) {
                throw new IOException(Bundle.DecodedTiles_unknown());
            }
            ImageReader reader = readers.next();
            try {
                reader.setInput(stream, true, true);
                long pixels = (long) reader.getWidth(0) * reader.getHeight(0);
                if (pixels > Math.min(MAX_TILE_PIXELS, 4 * expectedPixels + SPARE_PIXELS)) {
                    throw new IOException(Bundle.DecodedTiles_tooLarge());
                }
                return withPlainGrey(reader.read(0));
            } catch (RuntimeException e) {
                throw new IOException(Bundle.DecodedTiles_damaged(), e);
            } finally {
                reader.dispose();
            }
        } catch (IOException e) {
            throw e instanceof InterruptedIOException ? e : TileSet.about(tile, e);
        }
    }

    /** Java 2D takes grey with alpha for linear light, and would brighten it. */
    private static BufferedImage withPlainGrey(BufferedImage image) {
        Raster raster = image.getRaster();
        if (raster.getNumBands() != 2) {
            return image;
        }
        int shift = Math.max(0, raster.getSampleModel().getSampleSize(0) - 8);
        BufferedImage plain = new BufferedImage(image.getWidth(), image.getHeight(), BufferedImage.TYPE_INT_ARGB);
        for (int y = 0; y < image.getHeight(); y++) {
            for (int x = 0; x < image.getWidth(); x++) {
                int grey = raster.getSample(x, y, 0) >> shift;
                int alpha = raster.getSample(x, y, 1) >> shift;
                plain.setRGB(x, y, (alpha << 24) | (grey * 0x010101));
            }
        }
        return plain;
    }
}
