package org.vitrine.source.spi;

import java.util.Optional;

/** Names content types. A file whose type starts with {@code image/} is listed as an image. Does no I/O. */
public interface ContentTypeResolver {

    /** The type for a lower-case extension without its dot. */
    Optional<String> forExtension(String extension);

    /** The type for the first bytes of a file. */
    Optional<String> forHeader(byte[] header);
}
