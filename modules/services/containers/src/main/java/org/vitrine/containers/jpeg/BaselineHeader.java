package org.vitrine.containers.jpeg;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.imageio.IIOException;
import org.vitrine.image.api.Size;

/** The header of a JPEG as cameras write it: one scan of 8-bit grey or YCbCr. Any other is refused. */
final class BaselineHeader {
    /**
     * @param across its blocks in the width of a coded unit
     * @param step what a block's coded mean is multiplied by
     */
    record Component(int across, int down, int step, HuffmanTable means, HuffmanTable detail) {}

    private static final int CODES = 0xc4;
    private static final int STEPS = 0xdb;
    private static final int RESTARTS = 0xdd;

    private static final int ADOBE_TRANSFORM_AT = 11;
    private static final int ADOBE_YCC = 1;
    private static final int DETAIL_CLASS = 0x10;

    private final Map<Integer, HuffmanTable> codes = new HashMap<>();
    private final Map<Integer, Integer> meanSteps = new HashMap<>();
    private final List<Component> components = new ArrayList<>();
    private final BaselineFrame frame;
    private int restartInterval;
    private long dataStart;

    BaselineHeader(BaselineFrame frame, List<Segment> segments) throws IOException {
        this.frame = frame;
        try {
            long expected = 2;
            for (Segment segment : segments) {
                require(segment.offset() == expected);
                take(segment);
                expected = segment.end();
            }
        } catch (BufferUnderflowException | IndexOutOfBoundsException e) {
            throw new IIOException("A segment is too short", e);
        }
        require(!components.isEmpty());
    }

    Size size() {
        return frame.size();
    }

    /** Brightness first. The others have one block in each coded unit. */
    List<Component> components() {
        return components;
    }

    /** The coded units between two restart markers, or 0. */
    int restartInterval() {
        return restartInterval;
    }

    long dataStart() {
        return dataStart;
    }

    private void take(Segment segment) throws IOException {
        switch (segment.marker()) {
            case CODES -> takeCodes(segment.read());
            case STEPS -> takeSteps(segment.read());
            case RESTARTS -> restartInterval = segment.read().getChar();
            case Segment.APP14 ->
                require(!segment.is(Segment.APP14, "Adobe") || segment.read().get(ADOBE_TRANSFORM_AT) == ADOBE_YCC);
            case Segment.START_OF_SCAN -> {
                takeScan(segment.read());
                dataStart = segment.end();
            }
            default -> require(segment.isFrame() || segment.marker() >= Segment.APP0);
        }
    }

    private void takeCodes(ByteBuffer body) throws IIOException {
        while (body.hasRemaining()) {
            codes.put(body.get() & 0xff, new HuffmanTable(body));
        }
    }

    private void takeSteps(ByteBuffer body) throws IIOException {
        while (body.hasRemaining()) {
            int name = body.get();
            require(name >> 4 == 0);
            byte[] steps = new byte[CoefficientSkipper.BLOCK];
            body.get(steps);
            meanSteps.put(name, steps[0] & 0xff);
        }
    }

    private void takeScan(ByteBuffer scan) throws IIOException {
        ByteBuffer fields = frame.fields();
        int count = scan.get();
        require((count == 1 || count == 3) && fields.get(5) == count && fields.get(0) == 8);
        fields.position(6);
        for (int index = 0; index < count; index++) {
            // Other numbers may stand for red, green and blue.
            require(fields.get() == index + 1 && scan.get() == index + 1);
            int sampling = fields.get();
            require(sampling == 0x11 || (index == 0 && List.of(0x12, 0x21, 0x22).contains(sampling)));
            // A lone component is coded block by block, whatever the frame says.
            int blocks = count == 1 ? 0x11 : sampling;
            int tables = scan.get();
            components.add(new Component(
                    blocks >> 4,
                    blocks & 0xf,
                    defined(meanSteps, fields.get()),
                    defined(codes, tables >> 4),
                    defined(codes, DETAIL_CLASS | (tables & 0xf))));
        }
    }

    private static <T> T defined(Map<Integer, T> tables, int name) throws IIOException {
        T table = tables.get(name);
        if (table == null) {
            throw new IIOException("A table is missing");
        }
        return table;
    }

    private static void require(boolean usual) throws IIOException {
        if (!usual) {
            throw new IIOException("Not a baseline JPEG");
        }
    }
}
