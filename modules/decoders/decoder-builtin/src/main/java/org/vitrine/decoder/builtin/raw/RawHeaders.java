package org.vitrine.decoder.builtin.raw;

import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.vitrine.containers.RawFormat;
import org.vitrine.containers.tiff.Ifd;
import org.vitrine.containers.tiff.IfdFile;
import org.vitrine.containers.tiff.Tag;
import org.vitrine.decoder.builtin.input.Signature;
import org.vitrine.source.api.Bytes;

/** Tells the RAW formats from each other and from an ordinary TIFF. */
final class RawHeaders {

    private static final Map<Signature, RawFormat> SIGNED = Map.of(
            new Signature(4, "ftypcrx "),
            RawFormat.CR3,
            Signature.of("FUJIFILMCCD-RAW"),
            RawFormat.RAF,
            Signature.of("IIRO"),
            RawFormat.ORF,
            Signature.of("IIRS"),
            RawFormat.ORF,
            Signature.of("MMOR"),
            RawFormat.ORF,
            Signature.of("IIU\0"),
            RawFormat.RW2);

    private RawHeaders() {}

    static Optional<RawFormat> identify(byte[] header, String extension) {
        if (!IfdFile.isTiff(header)) {
            return SIGNED.entrySet().stream()
                    .filter(signed -> signed.getKey().isIn(header))
                    .map(Map.Entry::getValue)
                    .findAny();
        }
        if (new Signature(8, "CR\2").isIn(header)) {
            return Optional.of(RawFormat.CR2);
        }
        Optional<RawFormat> named = Stream.of(RawFormat.NEF, RawFormat.ARW, RawFormat.DNG, RawFormat.PEF, RawFormat.SRW)
                .filter(raw -> raw.format().extensions().contains(extension))
                .findAny();
        // Nothing in their first directory tells these from a TIFF.
        if (named.filter(raw -> raw == RawFormat.PEF || raw == RawFormat.SRW).isPresent()) {
            return named;
        }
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
            return Optional.of(RawFormat.DNG);
        }
        if (!first.has(Tag.SUB_IFDS)) {
            return Optional.empty();
        }
        String make = first.text(Tag.MAKE).toUpperCase(Locale.ROOT);
        boolean startsWithPreview = first.integer(Tag.SUBFILE_TYPE, 0) == 1;
        if (startsWithPreview && make.startsWith("NIKON")) {
            return Optional.of(RawFormat.NEF);
        }
        return startsWithPreview && make.startsWith("SONY") ? Optional.of(RawFormat.ARW) : named;
    }
}
