package org.vitrine.source.gallery.document;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/**
 * How a text is stored.
 *
 * @param markLength the bytes of its byte-order mark
 */
record TextEncoding(Charset charset, int markLength) {
    /** The guess for a text that is not Unicode. */
    static final TextEncoding WESTERN = new TextEncoding(Charset.forName("windows-1252"), 0);

    private static final List<Charset> WIDE = List.of(
            Charset.forName("UTF-32LE"),
            Charset.forName("UTF-32BE"),
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE);

    /** By the byte-order mark, or by the zeros around a first character that is ASCII. */
    static TextEncoding of(byte[] start) {
        for (Charset charset : WIDE) {
            byte[] mark = "\uFEFF".getBytes(charset);
            byte[] first = Arrays.copyOf(start, mark.length);
            if (Arrays.equals(first, mark)) {
                return new TextEncoding(charset, mark.length);
            } else if (start.length >= mark.length && new String(first, charset).matches("[\\x01-\\x7F]")) {
                return new TextEncoding(charset, 0);
            }
        }
        boolean marked = new String(start, 0, Math.min(3, start.length), StandardCharsets.UTF_8).equals("\uFEFF");
        return new TextEncoding(StandardCharsets.UTF_8, marked ? 3 : 0);
    }

    /** The bytes that one UTF-16 unit of the text takes. Each half of a surrogate pair takes half. */
    int bytesOf(char unit) {
        if (Character.isSurrogate(unit)) {
            return 2;
        } else if (charset.equals(StandardCharsets.UTF_8)) {
            return unit < 0x80 ? 1 : unit < 0x800 ? 2 : 3;
        }
        return charset.name().startsWith("UTF-32") ? 4 : charset.name().startsWith("UTF-16") ? 2 : 1;
    }
}
