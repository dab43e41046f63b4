package org.vitrine.image.provider;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.spi.IIORegistry;
import javax.imageio.spi.ImageReaderSpi;
import javax.imageio.spi.ImageReaderWriterSpi;
import javax.imageio.spi.ImageWriterSpi;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Size;
import org.vitrine.image.provider.api.Description;
import org.vitrine.image.provider.api.Picture;
import org.vitrine.source.api.Entry;
import org.vitrine.storage.DiskCache;

/** Thumbnails on disk: photographs as JPEG, and the rest without loss. A cache that fails is a cache that misses. */
final class ThumbnailStore {
    private static final Logger LOG = Logger.getLogger(ThumbnailStore.class.getName());
    private static final String FORMAT_VERSION = "2";
    private static final float JPEG_QUALITY = 0.92f;
    private static final int MIN_JPEG_PIXELS = 96 * 96;

    private final DiskCache cache;

    ThumbnailStore(DiskCache cache) {
        this.cache = cache;
    }

    Optional<Picture> find(Entry image, String version, int side) {
        try {
            if (image.isConfidential()) {
                // An earlier release may have left one there.
                cache.remove(key(image, version, side));
                return Optional.empty();
            }
            Optional<Path> file = cache.find(key(image, version, side));
            return file.isPresent() ? Optional.of(decode(Files.readAllBytes(file.get()))) : Optional.empty();
        } catch (IOException | RuntimeException e) {
            LOG.log(Level.FINE, "An unreadable thumbnail is made again", e);
            return Optional.empty();
        }
    }

    void store(Entry image, String version, int side, Picture thumbnail) {
        if (image.isConfidential()) {
            return;
        }
        try {
            byte[] encoded = encode(thumbnail);
            cache.put(key(image, version, side), file -> Files.write(file, encoded));
        } catch (IOException | RuntimeException e) {
            LOG.log(Level.FINE, "The thumbnail shows without being kept", e);
        }
    }

    private static String key(Entry image, String version, int side) {
        return String.join(" ", FORMAT_VERSION, image.location().toString(), version, Integer.toString(side));
    }

    private static byte[] encode(Picture thumbnail) throws IOException {
        Pixels pixels = thumbnail.pixels();
        int[] argb = (int[]) SampleLayout.array(pixels, 0);
        boolean lossless = pixels.hasAlpha() || argb.length < MIN_JPEG_PIXELS || isDrawing(argb);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        CacheRecord.write(out, thumbnail.description());
        CacheRecord.write(out, pixels.size());
        out.writeBoolean(pixels.hasAlpha());
        out.writeBoolean(lossless);
        if (lossless) {
            ByteBuffer raw = ByteBuffer.allocate(argb.length * Integer.BYTES);
            raw.asIntBuffer().put(argb);
            try (OutputStream deflating = new DeflaterOutputStream(out)) {
                deflating.write(raw.array());
            }
        } else {
            writeJpeg(thumbnail.image(), out);
        }
        return CacheRecord.seal(bytes.toByteArray());
    }

    private static Picture decode(byte[] sealed) throws IOException {
        DataInputStream in = CacheRecord.unseal(sealed);
        Description description = CacheRecord.readDescription(in);
        Size size = CacheRecord.readSize(in);
        int[] argb = new int[size.width() * size.height()];
        Pixels pixels = Pixels.ofArgb(size.width(), size.height(), argb, in.readBoolean());
        if (in.readBoolean()) {
            try (InputStream inflating = new InflaterInputStream(in)) {
                ByteBuffer.wrap(inflating.readAllBytes()).asIntBuffer().get(argb);
            }
        } else {
            readJpeg(in, Srgb.imageOf(pixels));
        }
        return DerivedPictures.thumbnail(description, pixels, Optional.empty());
    }

    /** Flat colour deflates well, and JPEG would fringe its edges. */
    private static boolean isDrawing(int[] argb) {
        int repeats = 0;
        for (int i = 1; i < argb.length; i++) {
            repeats += argb[i] == argb[i - 1] ? 1 : 0;
        }
        return repeats > argb.length * 2 / 3;
    }

    private static void writeJpeg(BufferedImage image, OutputStream out) throws IOException {
        ImageWriter writer = jdkJpeg(ImageWriterSpi.class).createWriterInstance();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            ImageWriteParam quality = writer.getDefaultWriteParam();
            quality.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
            quality.setCompressionQuality(JPEG_QUALITY);
            writer.setOutput(stream);
            writer.write(null, new IIOImage(image, null, null), quality);
        } finally {
            writer.dispose();
        }
    }

    private static void readJpeg(InputStream in, BufferedImage target) throws IOException {
        ImageReader reader = jdkJpeg(ImageReaderSpi.class).createReaderInstance();
        try (ImageInputStream stream = new MemoryCacheImageInputStream(in)) {
            ImageReadParam destination = reader.getDefaultReadParam();
            destination.setDestination(target);
            reader.setInput(stream, true, true);
            reader.read(0, destination);
        } finally {
            reader.dispose();
        }
    }

    /** The JDK's own codec, whichever plugins stand before it. */
    private static <T extends ImageReaderWriterSpi> T jdkJpeg(Class<T> kind) {
        return IIORegistry.getDefaultInstance()
                .getServiceProviders(kind, provider -> isJdkJpeg(kind.cast(provider)), false)
                .next();
    }

    private static boolean isJdkJpeg(ImageReaderWriterSpi provider) {
        return provider.getClass().getModule().equals(ImageIO.class.getModule())
                && List.of(provider.getFormatNames()).contains("jpeg");
    }
}
