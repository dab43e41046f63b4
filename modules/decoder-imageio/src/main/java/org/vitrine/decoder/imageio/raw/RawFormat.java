package org.vitrine.decoder.imageio.raw;

import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.vitrine.decoder.imageio.ifd.Ifd;
import org.vitrine.decoder.imageio.ifd.IfdFile;
import org.vitrine.decoder.imageio.ifd.Tag;
import org.vitrine.decoder.imageio.input.Signature;
import org.vitrine.decoder.imageio.tiff.TiffImage;
import org.vitrine.image.api.ImageFormat;
import org.vitrine.source.api.Bytes;

/** The RAW formats, and how to tell them from each other and from an ordinary TIFF. */
enum RawFormat {
    CR2("image/x-canon-cr2", "cr2"),
    CR3("image/x-canon-cr3", "cr3"),
    NEF("image/x-nikon-nef", "nef", "nrw"),
    ARW("image/x-sony-arw", "arw"),
    RAF("image/x-fuji-raf", "raf"),
    ORF("image/x-olympus-orf", "orf"),
    RW2("image/x-panasonic-rw2", "rw2", "rwl"),
    DNG("image/x-adobe-dng", "dng");

    private static final Map<Signature, RawFormat> SIGNED = Map.of(
            new Signature(4, "ftypcrx "),
            CR3,
            Signature.of("FUJIFILMCCD-RAW"),
            RAF,
            Signature.of("IIRO"),
            ORF,
            Signature.of("IIRS"),
            ORF,
            Signature.of("MMOR"),
            ORF,
            Signature.of("IIU\0"),
            RW2);

    @SuppressWarnings("ImmutableEnumChecker") // The record copies its list.
    private final ImageFormat format;

    RawFormat(String contentType, String... extensions) {
        format = ImageFormat.of(name(), contentType, extensions);
    }

    ImageFormat format() {
        return format;
    }

    static Optional<RawFormat> of(byte[] header, String extension) {
        if (!TiffImage.isTiff(header)) {
            return SIGNED.entrySet().stream()
                    .filter(signed -> signed.getKey().isIn(header))
                    .map(Map.Entry::getValue)
                    .findAny();
        }
        if (new Signature(8, "CR\2").isIn(header)) {
            return Optional.of(CR2);
        }
        Optional<RawFormat> named = Stream.of(NEF, ARW, DNG)
                .filter(raw -> raw.format.extensions().contains(extension))
                .findAny();
        try {
            return byDirectory(IfdFile.open(Bytes.of(header)).first(), named);
        } catch (IOException | RuntimeException e) {
            // The first directory lies past the header, so only the name can tell.
            return named;
        }
    }

    /** A TIFF developed from a RAW file keeps its maker's name, but has its picture in the first directory. */
    private static Optional<RawFormat> byDirectory(Ifd first, Optional<RawFormat> named) throws IOException {
        if (first.has(Tag.DNG_VERSION)) {
            return Optional.of(DNG);
        }
        if (!first.has(Tag.SUB_IFDS)) {
            return Optional.empty();
        }
        String make = first.text(Tag.MAKE).toUpperCase(Locale.ROOT);
        boolean startsWithPreview = first.integer(Tag.SUBFILE_TYPE, 0) == 1;
        if (startsWithPreview && make.startsWith("NIKON")) {
            return Optional.of(NEF);
        }
        return startsWithPreview && make.startsWith("SONY") ? Optional.of(ARW) : named;
    }
}
