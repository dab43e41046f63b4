package org.vitrine.containers.appearance;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;

/** Writes an ICC 2.1 display profile of three primaries and one curve. The JDK can only read profiles. */
final class MatrixProfile {

    private static final int HEADER_BYTES = 128;
    private static final int TAG_ENTRY_BYTES = 12;
    private static final int CURVE_POINTS = 1024;
    private static final int VERSION = 0x02100000;
    private static final int FILE_SIGNATURE_AT = 36;
    private static final int ILLUMINANT_AT = 68;

    /** A description has room for a Unicode and a Macintosh text after its own. */
    private static final int EMPTY_TRANSLATIONS_BYTES = 78;

    private MatrixProfile() {}

    static byte[] of(Primaries primaries, TransferCurve curve) {
        Map<String, byte[]> tags = new LinkedHashMap<>();
        tags.put("desc", description(primaries + " " + curve));
        tags.put("wtpt", xyz(0.9642, 1, 0.8249));
        for (int primary = 0; primary < 3; primary++) {
            char letter = "rgb".charAt(primary);
            tags.put(
                    letter + "XYZ",
                    xyz(primaries.xyz(primary, 0), primaries.xyz(primary, 1), primaries.xyz(primary, 2)));
            tags.put(letter + "TRC", table(curve));
        }
        int offset = HEADER_BYTES + Integer.BYTES + TAG_ENTRY_BYTES * tags.size();
        int size = offset + tags.values().stream().mapToInt(tag -> tag.length).sum();
        ByteBuffer profile = ByteBuffer.allocate(size).putInt(size).putInt(0).putInt(VERSION);
        profile.put(ascii("mntrRGB XYZ ")).put(FILE_SIGNATURE_AT, ascii("acsp"));
        profile.put(ILLUMINANT_AT, tags.get("wtpt"), 8, 12)
                .position(HEADER_BYTES)
                .putInt(tags.size());
        for (Map.Entry<String, byte[]> tag : tags.entrySet()) {
            profile.put(ascii(tag.getKey())).putInt(offset).putInt(tag.getValue().length);
            profile.put(offset, tag.getValue());
            offset += tag.getValue().length;
        }
        return profile.array();
    }

    private static byte[] description(String text) {
        ByteBuffer body = ByteBuffer.allocate(Integer.BYTES + text.length() + 1 + EMPTY_TRANSLATIONS_BYTES);
        return tag("desc", body.putInt(text.length() + 1).put(ascii(text)));
    }

    private static byte[] xyz(double... values) {
        ByteBuffer body = ByteBuffer.allocate(values.length * Integer.BYTES);
        for (double value : values) {
            body.putInt((int) Math.round(value * (1 << 16)));
        }
        return tag("XYZ ", body);
    }

    private static byte[] table(TransferCurve curve) {
        ByteBuffer body = ByteBuffer.allocate(Integer.BYTES + CURVE_POINTS * Character.BYTES)
                .putInt(CURVE_POINTS);
        for (int point = 0; point < CURVE_POINTS; point++) {
            body.putChar((char) Math.round(curve.light(point / (CURVE_POINTS - 1.0)) * Character.MAX_VALUE));
        }
        return tag("curv", body);
    }

    /** Padded to a multiple of four bytes. */
    private static byte[] tag(String type, ByteBuffer body) {
        return ByteBuffer.allocate((8 + body.capacity() + 3) & ~3)
                .put(ascii(type))
                .putInt(0)
                .put(body.rewind())
                .array();
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
