package org.vitrine.source.archive;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** An entry's path as the archive holds it. */
final class StoredName {
    private final byte[] bytes;
    private final boolean utf8;
    private final boolean certain;

    StoredName(byte[] bytes, boolean declaredUtf8) {
        this.bytes = bytes;
        boolean ascii = isAscii(bytes);
        utf8 = ascii || decodesIn(StandardCharsets.UTF_8);
        certain = ascii || (utf8 && declaredUtf8);
    }

    /** Whether it cannot be UTF-8. */
    boolean isLegacy() {
        return !utf8;
    }

    byte[] bytes() {
        return bytes;
    }

    /** The name in the code page that the user chose, unless it says itself that it is UTF-8. */
    String in(Charset chosen) {
        return new String(bytes, certain ? StandardCharsets.UTF_8 : chosen);
    }

    /** The name in an archive of this code page. Bytes are seldom valid UTF-8 by chance, except in two-byte pages. */
    String guess(Charset detected) {
        boolean mayBeChance = utf8 && !certain && CodePageDetector.isDoubleByte(detected) && decodesIn(detected);
        return in(utf8 && !mayBeChance ? StandardCharsets.UTF_8 : detected);
    }

    private boolean decodesIn(Charset charset) {
        return !charset.newDecoder()
                .decode(ByteBuffer.wrap(bytes), CharBuffer.allocate(bytes.length), true)
                .isError();
    }

    private static boolean isAscii(byte[] bytes) {
        for (byte unit : bytes) {
            if (unit < 0) {
                return false;
            }
        }
        return true;
    }
}
