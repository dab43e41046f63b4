package org.vitrine.containers.jpeg;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.vitrine.containers.Slice;
import org.vitrine.source.api.Bytes;

/**
 * A marker of a JPEG with its body, as declared. The file may end before it does.
 *
 * @param marker the byte after 0xff that names it
 * @param offset where that 0xff is
 * @param start where its body begins
 */
public record Segment(Bytes file, int marker, long offset, long start, int length) {
    public static final int START_OF_IMAGE = 0xd8;
    public static final int END_OF_IMAGE = 0xd9;
    public static final int START_OF_SCAN = 0xda;
    public static final int APP0 = 0xe0;
    public static final int APP1 = 0xe1;
    public static final int APP2 = 0xe2;
    public static final int APP14 = 0xee;

    /** The most that a body can hold. */
    public static final int MAX_LENGTH = 0xffff - 2;

    /** A whole segment, whose body starts with a name of one byte for each character. */
    public static byte[] of(int marker, String name, byte[] content) {
        return ByteBuffer.allocate(4 + name.length() + content.length)
                .put((byte) 0xff)
                .put((byte) marker)
                .putChar((char) (2 + name.length() + content.length))
                .put(name.getBytes(StandardCharsets.ISO_8859_1))
                .put(content)
                .array();
    }

    public long end() {
        return start + length;
    }

    /** Whether it describes the frame. Three markers in the frames' range mean something else. */
    public boolean isFrame() {
        return marker == 0xc0 || (marker <= 0xcf && marker % 4 != 0);
    }

    /** Whether it is an application's segment of this number, whose body starts with this name. */
    public boolean is(int application, String name) throws IOException {
        return marker == application && body().startsWith(name);
    }

    /** As much of the body as the file has. */
    public Slice body() {
        return Slice.of(file, start, length);
    }

    /** The body, which must be there whole. */
    public ByteBuffer read() throws IOException {
        return Slice.copy(file, start, length);
    }
}
