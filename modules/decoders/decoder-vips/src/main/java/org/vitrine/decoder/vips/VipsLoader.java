package org.vitrine.decoder.vips;

import java.util.List;

/** The only libvips loaders that are ever called. */
enum VipsLoader {
    // libjpeg reports corrupt data as a warning, and makes the most of it when allowed to.
    JPEG("jpegload_source", FailOn.WARNING, FailOn.ERROR, FailOn.NOTHING),
    PNG("pngload_source", FailOn.TRUNCATION),
    WEBP("webpload_source", FailOn.ERROR),
    TIFF("tiffload_source", FailOn.ERROR),
    HEIF("heifload_source", FailOn.ERROR),
    JPEG_XL("jxlload_source", FailOn.ERROR),
    JPEG_2000("jp2kload_source", FailOn.ERROR),
    RADIANCE("radload_source", FailOn.ERROR),
    OPENEXR("openexrload", FailOn.ERROR),
    OPENSLIDE("openslideload", FailOn.ERROR);

    /** What makes a loader give up. */
    enum FailOn {
        NOTHING(0),
        TRUNCATION(1),
        ERROR(2),
        WARNING(3);

        final int code;

        FailOn(int code) {
            this.code = code;
        }
    }

    private final String operation;

    @SuppressWarnings("ImmutableEnumChecker") // It comes from List.of.
    private final List<FailOn> attempts;

    VipsLoader(String operation, FailOn... attempts) {
        this.operation = operation;
        this.attempts = List.of(attempts);
    }

    String operation() {
        return operation;
    }

    /** The settings to decode with, from strict to lenient. A failure is how damage becomes known. */
    List<FailOn> attempts() {
        return attempts;
    }

    /** Whether it runs in the app itself. These are the formats that are paged through, and whose codecs are the most tried. */
    boolean staysInProcess() {
        return this == JPEG || this == PNG || this == TIFF;
    }

    boolean needsFileName() {
        return this == OPENEXR || this == OPENSLIDE;
    }

    /** Whether the codec turns pixels upright itself, so that an EXIF orientation beside them must be ignored. */
    boolean turnsUpright() {
        return this == HEIF || this == JPEG_XL;
    }

    /** Whether the codec holds a whole picture in memory, however it is stored. */
    boolean decodesWhole() {
        return this == HEIF || this == JPEG_XL || this == WEBP;
    }
}
