package org.vitrine.decoder.builtin.input;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Bytes that mark a format or a block, one for each character of the text. */
public record Signature(int offset, String text) {

    public static Signature of(String text) {
        return new Signature(0, text);
    }

    public boolean isIn(byte[] data) {
        byte[] expected = text.getBytes(StandardCharsets.ISO_8859_1);
        return data.length >= end() && Arrays.equals(data, offset, end(), expected, 0, expected.length);
    }

    public int end() {
        return offset + text.length();
    }
}
