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
import org.vitrine.source.api.Bytes;

/** The header of a JPEG as cameras write it: one scan of 8-bit grey or YCbCr. Any other is refused. */
final class BaselineHeader {
    /**
     * @param across its blocks in the width of a coded unit
     * @param step what a block's coded mean is multiplied by
     */
    record Component(int across, int down, int step, HuffmanTable means, HuffmanTable detail) {}

    private static final int BASELINE = 0xc0;
    private static final int EXTENDED = 0xc1;
    private static final int CODES = 0xc4;
    private static final int STEPS = 0xdb;
    private static final int RESTARTS = 0xdd;
    private static final int APP0 = 0xe0;
    private static final int APP14 = 0xee;
    private static final int ADOBE_TRANSFORM_AT = 11;
    private static final int ADOBE_YCC = 1;
    private static final int DETAIL_CLASS = 0x10;

    private final Map<Integer, HuffmanTable> codes = new HashMap<>();
    private final Map<Integer, Integer> meanSteps = new HashMap<>();
    private final List<Component> components = new ArrayList<>();
    private ByteBuffer frame = ByteBuffer.allocate(0);
    private int restartInterval;
    private long dataStart;

    BaselineHeader(Bytes file) throws IOException {
        try {
            for (Segment segment : Segment.headerOf(file)) {
                take(segment);
            }
        } catch (BufferUnderflowException | IndexOutOfBoundsException e) {
            throw new IIOException("A segment is too short", e);
        }
        require(!components.isEmpty());
    }

    Size size() {
        return new Size(frame.getChar(3), frame.getChar(1));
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
            case BASELINE, EXTENDED -> frame = segment.body();
            case CODES -> takeCodes(segment.body());
            case STEPS -> takeSteps(segment.body());
            case RESTARTS -> restartInterval = segment.body().getChar();
            case APP14 -> require(!segment.startsWith("Adobe") || segment.body().get(ADOBE_TRANSFORM_AT) == ADOBE_YCC);
            case Segment.START_OF_SCAN -> {
                takeScan(segment.body());
                dataStart = segment.start() + segment.length();
            }
            default -> require(segment.marker() >= APP0);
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
        int count = scan.get();
        require((count == 1 || count == 3) && frame.get(5) == count && frame.get(0) == 8);
        frame.position(6);
        for (int index = 0; index < count; index++) {
            // Other numbers may stand for red, green and blue.
            require(frame.get() == index + 1 && scan.get() == index + 1);
            int sampling = frame.get();
            require(sampling == 0x11 || (index == 0 && List.of(0x12, 0x21, 0x22).contains(sampling)));
            // A lone component is coded block by block, whatever the frame says.
            int blocks = count == 1 ? 0x11 : sampling;
            int tables = scan.get();
            components.add(new Component(
                    blocks >> 4,
                    blocks & 0xf,
                    defined(meanSteps, frame.get()),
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
