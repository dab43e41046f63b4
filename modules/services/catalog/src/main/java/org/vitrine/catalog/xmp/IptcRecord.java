package org.vitrine.catalog.xmp;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vitrine.marks.api.Marks;

/** The texts in an IPTC block. What comes before any damage counts. */
record IptcRecord(List<String> keywords, String caption, List<String> creators, String copyright) {
    private static final int MARKER = 0x1c;
    private static final int HEADER_BYTES = 5;
    private static final int LONG_LENGTH = 0x8000;
    private static final int CHARACTER_SET = 1 << 8 | 90;
    private static final int KEYWORD = 2 << 8 | 25;
    private static final int CREATOR = 2 << 8 | 80;
    private static final int COPYRIGHT = 2 << 8 | 116;
    private static final int CAPTION = 2 << 8 | 120;
    private static final int LONGEST_KEYWORD = 64;
    private static final Charset WESTERN = Charset.forName("windows-1252");
    /** By the last letter of the ISO 2022 escape that names them. */
    private static final Map<Character, Integer> ISO_8859_PARTS =
            Map.of('A', 1, 'B', 2, 'C', 3, 'D', 4, 'L', 5, 'G', 6, 'F', 7, 'H', 8, 'M', 9, 'b', 15);

    StatedMarks marks() {
        return StatedMarks.whereSet(Marks.NONE.withTags(keywords).withNote(caption));
    }

    static IptcRecord in(byte[] block) {
        ByteBuffer bytes = ByteBuffer.wrap(block);
        Optional<Charset> declared = Optional.empty();
        List<String> keywords = new ArrayList<>();
        String caption = "";
        List<String> creators = new ArrayList<>();
        String copyright = "";
        while (bytes.remaining() >= HEADER_BYTES && bytes.get() == MARKER) {
            int dataset = bytes.getChar();
            long length = length(bytes);
            if (length > bytes.remaining()) {
                break;
            }
            byte[] value = new byte[(int) length];
            bytes.get(value);
            switch (dataset) {
                case CHARACTER_SET -> declared = charsetOf(new String(value, StandardCharsets.ISO_8859_1));
                case KEYWORD -> keywords.add(decode(value, declared));
                case CAPTION -> caption = decode(value, declared).replaceAll("\r\n?", "\n");
                case CREATOR -> creators.add(decode(value, declared));
                case COPYRIGHT -> copyright = decode(value, declared);
                default -> {}
            }
        }
        return new IptcRecord(keywords, caption, creators, copyright);
    }

    /** A long value gives the size of its length first. */
    private static long length(ByteBuffer bytes) {
        int field = bytes.getChar();
        if (field < LONG_LENGTH) {
            return field;
        }
        int size = field - LONG_LENGTH;
        if (size > Math.min(Integer.BYTES, bytes.remaining())) {
            return Long.MAX_VALUE;
        }
        long length = 0;
        for (int i = 0; i < size; i++) {
            length = length << 8 | Byte.toUnsignedInt(bytes.get());
        }
        return length;
    }

    private static Optional<Charset> charsetOf(String escapes) {
        if (escapes.startsWith("\033%")) {
            return Optional.of(StandardCharsets.UTF_8);
        }
        return ISO_8859_PARTS.entrySet().stream()
                .filter(part -> escapes.matches("(?s).*\033[-./]" + part.getKey() + ".*"))
                .map(part -> part.getValue() == 1 ? WESTERN.name() : "ISO-8859-" + part.getValue())
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .findFirst();
    }

    /** Most programs declare nothing, and write UTF-8 or the Western Windows page. Some declare UTF-8 and do too. */
    private static String decode(byte[] value, Optional<Charset> declared) {
        CharsetDecoder decoder = declared.orElse(StandardCharsets.UTF_8).newDecoder();
        CharBuffer text = CharBuffer.allocate(value.length);
        ByteBuffer bytes = ByteBuffer.wrap(value);
        // A value that was cut at its limit may end in half a character.
        boolean fits = !decoder.decode(bytes, text, false).isError()
                && (!bytes.hasRemaining() || (declared.isPresent() && value.length >= LONGEST_KEYWORD));
        return (fits ? text.flip().toString() : new String(value, WESTERN))
                .replace("\0", "")
                .strip();
    }
}
