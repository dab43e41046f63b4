package org.vitrine.image.spi;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.vitrine.image.api.ImageFormat;
import org.vitrine.source.api.Bytes;
import org.vitrine.source.api.Entry;

/**
 * Reads image formats. Register one with {@code @ServiceProvider(service = Decoder.class, position = ...)}. Those that
 * identify a file are tried by position, lowest first, until one succeeds. Called from several threads at once.
 */
public interface Decoder {

    /** Does no I/O. */
    String displayName();

    /** Every format that this decoder knows, also those that it lacks a library for. Does no I/O. */
    List<ImageFormat> formats();

    /**
     * The format of a file, by its content. Does no I/O.
     *
     * @param header the first 4 KiB, or all of a shorter file
     * @param extension in lower case, possibly empty or wrong: only for telling apart formats that start alike
     */
    Optional<ImageFormat> identify(byte[] header, String extension);

    /**
     * Reads the header of a file that this decoder identified, and allocates nothing in proportion to the size that it
     * claims. The bytes stay open until the image is closed; the caller closes them.
     *
     * @throws DecoderUnavailableException if something must be installed first
     */
    TiledImage open(Entry entry, Bytes bytes, ImageFormat format) throws IOException;

    /**
     * The fields of a file that this decoder identified, for formats whose metadata is not EXIF, IPTC or XMP. They show
     * under the format's name.
     *
     * @return readable values by readable name, in the order to show them
     */
    default Map<String, String> metadata(Entry entry, Bytes bytes, ImageFormat format) throws IOException {
        return Map.of();
    }

    /** One line for the About window, such as the library's version or what to install. May block. */
    default String status() {
        return formats().stream().map(ImageFormat::name).collect(Collectors.joining(", "));
    }
}
