package org.vitrine.containers.jpeg;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vitrine.containers.ByteWindow;
import org.vitrine.source.api.Bytes;

/** Goes from one marker of a JPEG to the next, past coded data, padding and stray bytes. For one thread. */
public final class JpegSegments {
    private static final int MAX_SEGMENTS = 1 << 16;
    private static final long MAX_STRAY_HEADER_BYTES = 16 << 20;

    private final Bytes file;
    private final ByteWindow window;
    private long position;
    private long skippableBytes;
    private int segments;

    /** Walks from the first marker in these bytes to their end. */
    public JpegSegments(Bytes file) {
        this(file, 0, Long.MAX_VALUE);
    }

    private JpegSegments(Bytes file, long position, long skippableBytes) {
        this.file = file;
        this.position = position;
        this.skippableBytes = skippableBytes;
        window = new ByteWindow(file);
    }

    /** The segments after the signature, up to and with the first scan's own, or as far as the file goes. */
    public static List<Segment> header(Bytes file) throws IOException {
        JpegSegments walker = new JpegSegments(file, 2, MAX_STRAY_HEADER_BYTES);
        List<Segment> header = new ArrayList<>();
        for (Segment segment; (segment = walker.next()) != null; ) {
            header.add(segment);
            if (segment.marker() == Segment.START_OF_SCAN) {
                break;
            }
        }
        return header;
    }

    /** Null at the end of the file, and at the limits. */
    public @Nullable Segment next() throws IOException {
        int marker = segments++ < MAX_SEGMENTS ? readMarker() : -1;
        if (marker < 0) {
            return null;
        }
        boolean bare = marker == Segment.START_OF_IMAGE || marker == Segment.END_OF_IMAGE;
        int length = bare ? 0 : (int) Math.max(0, window.number(position, 2) - 2);
        Segment segment = new Segment(file, marker, position - 2, bare ? position : position + 2, length);
        position = segment.end();
        return segment;
    }

    private int readMarker() throws IOException {
        long at = position;
        for (int previous = 0, value;
                at - position - 2 < skippableBytes && (value = window.at(at++)) >= 0;
                previous = value) {
            if (previous == 0xff && value >= 0xc0 && value != 0xff && !isRestart(value)) {
                skippableBytes -= at - position - 2;
                position = at;
                return value;
            }
        }
        return -1;
    }

    private static boolean isRestart(int marker) {
        return marker >= 0xd0 && marker <= 0xd7;
    }
}
