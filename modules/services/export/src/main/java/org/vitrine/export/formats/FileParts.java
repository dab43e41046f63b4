package org.vitrine.export.formats;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * A file taken apart.
 *
 * @param picture all that drawing it needs, colour profile included; together a valid file
 * @param metadata of a JPEG, the segments that still hold for an upright copy of another size
 * @param upright whether the picture is stored the right way up, and so needs no metadata to be shown
 * @param ordinary whether browsers can decode this variant of the format
 */
public record FileParts(List<ByteBuffer> picture, List<ByteBuffer> metadata, boolean upright, boolean ordinary) {
    /** The next bytes of a buffer, which moves past them. */
    static ByteBuffer take(ByteBuffer file, int count) {
        ByteBuffer part = file.slice(file.position(), count);
        file.position(file.position() + count);
        return part;
    }

    static boolean startsWith(ByteBuffer part, int offset, String text) {
        return part.limit() >= offset + text.length()
                && part.slice(offset, text.length()).equals(StandardCharsets.ISO_8859_1.encode(text));
    }

    static String text(ByteBuffer part, int offset, int count) {
        return StandardCharsets.ISO_8859_1.decode(part.slice(offset, count)).toString();
    }
}
