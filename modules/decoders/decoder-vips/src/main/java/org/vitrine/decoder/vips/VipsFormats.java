package org.vitrine.decoder.vips;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.vitrine.containers.tiff.IfdFile;
import org.vitrine.image.api.ImageFormat;

/** The formats that libvips is used for, told apart by their first bytes. */
final class VipsFormats {
    static final ImageFormat JPEG = ImageFormat.of("JPEG", "image/jpeg", "jpg", "jpeg", "jpe", "jfif", "mpo");
    static final ImageFormat PNG = ImageFormat.of("PNG", "image/png", "png");
    static final ImageFormat WEBP = ImageFormat.of("WebP", "image/webp", "webp");
    static final ImageFormat TIFF = ImageFormat.of("TIFF", "image/tiff", "tif", "tiff");
    static final ImageFormat HEIC = ImageFormat.of("HEIC", "image/heic", "heic", "heif", "hif");
    static final ImageFormat AVIF = ImageFormat.of("AVIF", "image/avif", "avif");
    static final ImageFormat JPEG_XL = ImageFormat.of("JPEG XL", "image/jxl", "jxl");
    static final ImageFormat JPEG_2000 =
            ImageFormat.of("JPEG 2000", "image/jp2", "jp2", "j2k", "j2c", "jpc", "jpf", "jpx");
    static final ImageFormat OPENEXR = ImageFormat.of("OpenEXR", "image/x-exr", "exr");
    static final ImageFormat RADIANCE = ImageFormat.of("Radiance HDR", "image/vnd.radiance", "hdr", "rgbe");
    static final ImageFormat SLIDE = ImageFormat.of(
            "Whole slide", "image/x-whole-slide", "svs", "ndpi", "scn", "bif", "mrxs", "vms", "vmu", "svslide");
    static final List<ImageFormat> ALL =
            List.of(JPEG, PNG, WEBP, TIFF, HEIC, AVIF, JPEG_XL, JPEG_2000, OPENEXR, RADIANCE, SLIDE);

    private static final Map<ImageFormat, VipsLoader> LOADERS = Map.ofEntries(
            Map.entry(JPEG, VipsLoader.JPEG),
            Map.entry(PNG, VipsLoader.PNG),
            Map.entry(WEBP, VipsLoader.WEBP),
            Map.entry(TIFF, VipsLoader.TIFF),
            Map.entry(HEIC, VipsLoader.HEIF),
            Map.entry(AVIF, VipsLoader.HEIF),
            Map.entry(JPEG_XL, VipsLoader.JPEG_XL),
            Map.entry(JPEG_2000, VipsLoader.JPEG_2000),
            Map.entry(OPENEXR, VipsLoader.OPENEXR),
            Map.entry(RADIANCE, VipsLoader.RADIANCE),
            Map.entry(SLIDE, VipsLoader.OPENSLIDE));

    private static final Set<String> HEIF_BRANDS =
            Set.of("heic", "heix", "heim", "heis", "hevc", "hevx", "mif1", "msf1");
    private static final int SIGNATURE_LENGTH = 128;

    private VipsFormats() {}

    static VipsLoader loaderOf(ImageFormat format) {
        return Objects.requireNonNull(LOADERS.get(format), format.name());
    }

    static Optional<ImageFormat> identify(byte[] header, String extension) {
        String start = new String(header, 0, Math.min(header.length, SIGNATURE_LENGTH), StandardCharsets.ISO_8859_1);
        if (start.startsWith("\u00ff\u00d8\u00ff")) {
            // A MIRAX slide is an overview JPEG beside a folder of data.
            return Optional.of(extension.equals("mrxs") ? SLIDE : JPEG);
        }
        if (IfdFile.isTiff(header)) {
            return Optional.of(SLIDE.extensions().contains(extension) ? SLIDE : TIFF);
        }
        if (start.startsWith("\u0089PNG\r\n\u001a\n")) {
            return Optional.of(PNG);
        }
        if (start.startsWith("RIFF") && start.startsWith("WEBP", 8)) {
            return isAnimatedWebp(start) ? Optional.empty() : Optional.of(WEBP);
        }
        if (startsWithAny(start, "\u00ff\n", "\0\0\0\fJXL \r\n\u0087\n")) {
            return Optional.of(JPEG_XL);
        }
        if (startsWithAny(start, "\u00ffO\u00ffQ", "\0\0\0\fjP  \r\n\u0087\n")) {
            return Optional.of(JPEG_2000);
        }
        if (start.startsWith("v/1\u0001")) {
            return Optional.of(OPENEXR);
        }
        if (startsWithAny(start, "#?RADIANCE", "#?RGBE")) {
            return Optional.of(RADIANCE);
        }
        if (start.contains("Virtual Microscope Specimen]")
                || (start.startsWith("SQLite format 3") && extension.equals("svslide"))) {
            return Optional.of(SLIDE);
        }
        return start.startsWith("ftyp", 4)
                ? byBrands(start, ByteBuffer.wrap(header).getInt())
                : Optional.empty();
    }

    private static boolean startsWithAny(String start, String... signatures) {
        return Stream.of(signatures).anyMatch(start::startsWith);
    }

    /** libvips decodes every frame before the one asked for, so animations are left to the built-in decoder. */
    private static boolean isAnimatedWebp(String start) {
        return start.startsWith("VP8X", 12) && start.length() > 20 && (start.charAt(20) & 0x02) != 0;
    }

    private static Optional<ImageFormat> byBrands(String start, int boxLength) {
        Set<String> brands = new HashSet<>();
        for (int at = 8; at + 4 <= Math.min(boxLength, start.length()); at += 4) {
            brands.add(start.substring(at, at + 4));
        }
        if (brands.contains("avif") || brands.contains("avis")) {
            return Optional.of(AVIF);
        }
        return Collections.disjoint(brands, HEIF_BRANDS) ? Optional.empty() : Optional.of(HEIC);
    }
}
