package org.vitrine.containers.jpeg;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import javax.imageio.IIOException;
import org.vitrine.image.api.Size;

/** The segment that gives a baseline JPEG's size and sampling, which is quick to read without the tables. */
record BaselineFrame(ByteBuffer fields) {
    private static final int BASELINE = 0xc0;
    private static final int EXTENDED = 0xc1;
    private static final int BYTES_WITH_ONE_COMPONENT = 9;

    static BaselineFrame in(List<Segment> header) throws IOException {
        List<Segment> frames = header.stream().filter(Segment::isFrame).toList();
        if (frames.size() != 1
                || !List.of(BASELINE, EXTENDED).contains(frames.get(0).marker())
                || frames.get(0).length() < BYTES_WITH_ONE_COMPONENT) {
            throw new IIOException("No baseline frame");
        }
        return new BaselineFrame(frames.get(0).read());
    }

    Size size() {
        return new Size(fields.getChar(3), fields.getChar(1));
    }

    boolean hasSubsampledColour() {
        return fields.get(5) > 1 && fields.get(7) != 0x11;
    }
}
