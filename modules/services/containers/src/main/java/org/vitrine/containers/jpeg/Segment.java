package org.vitrine.containers.jpeg;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.vitrine.containers.Slice;
import org.vitrine.source.api.Bytes;

/**
 * A part of a JPEG's header.
 *
 * @param marker the byte after 0xff that names it
 * @param start where its body begins
 */
public record Segment(Bytes file, int marker, long start, int length) {
    static final int START_OF_SCAN = 0xda;

    private static final int MAX_SEGMENTS = 256;

    /** Those up to and with the first scan's own. The list ends early at anything that is not a segment. */
    public static List<Segment> headerOf(Bytes file) throws IOException {
        List<Segment> segments = new ArrayList<>();
        for (long at = 2; segments.size() < MAX_SEGMENTS; ) {
            ByteBuffer head = Slice.copy(file, at, 4);
            int marker = head.getChar() - 0xff00;
            int length = head.getChar() - 2;
            if (marker < 0xc0 || marker == 0xff || length < 0) {
                break;
            }
            segments.add(new Segment(file, marker, at + 4, length));
            if (marker == START_OF_SCAN) {
                break;
            }
            at += 4 + length;
        }
        return segments;
    }

    public boolean startsWith(String name) throws IOException {
        ByteBuffer wanted = StandardCharsets.ISO_8859_1.encode(name);
        return length >= wanted.limit()
                && Slice.copy(file, start, wanted.limit()).equals(wanted);
    }

    ByteBuffer body() throws IOException {
        return Slice.copy(file, start, length);
    }
}
