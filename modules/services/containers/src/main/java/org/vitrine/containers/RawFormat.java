package org.vitrine.containers;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vitrine.image.api.ImageFormat;

/** The camera RAW formats. */
public enum RawFormat {
    CR2("image/x-canon-cr2", "cr2"),
    CR3("image/x-canon-cr3", "cr3"),
    NEF("image/x-nikon-nef", "nef", "nrw"),
    ARW("image/x-sony-arw", "arw"),
    RAF("image/x-fuji-raf", "raf"),
    ORF("image/x-olympus-orf", "orf"),
    RW2("image/x-panasonic-rw2", "rw2", "rwl"),
    PEF("image/x-pentax-pef", "pef"),
    SRW("image/x-samsung-srw", "srw"),
    DNG("image/x-adobe-dng", "dng");

    private static final Set<String> EXTENSIONS = Stream.of(values())
            .flatMap(raw -> raw.format.extensions().stream())
            .collect(Collectors.toUnmodifiableSet());

    @SuppressWarnings("ImmutableEnumChecker") // The record copies its list.
    private final ImageFormat format;

    RawFormat(String contentType, String... extensions) {
        format = ImageFormat.of(name(), contentType, extensions);
    }

    /** @param extension in lower case, without the dot */
    public static boolean isExtension(String extension) {
        return EXTENSIONS.contains(extension);
    }

    public ImageFormat format() {
        return format;
    }
}
