package org.vitrine.containers.chunks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.vitrine.containers.Slice;
import org.vitrine.source.api.Bytes;

/** The boxes of a file, or of another box's body. One with an impossible length takes all the rest. */
public final class IsoBoxes extends ChunkWalker {
    private static final int LONG_LENGTH_FOLLOWS = 1;
    private static final int MAX_SIBLINGS = 4096;

    public IsoBoxes(Bytes parent) {
        super(parent, 0);
    }

    /** The body of the first box of a type, which is empty if there is none. */
    public static Slice child(Bytes parent, String type) throws IOException {
        return new IsoBoxes(parent)
                .atMost(MAX_SIBLINGS)
                .find(type)
                .map(Chunk::body)
                .orElse(Slice.of(parent, 0, 0));
    }

    /** Up to 4,096 of them. */
    public static List<Chunk> children(Bytes parent) throws IOException {
        List<Chunk> children = new ArrayList<>();
        ChunkWalker boxes = new IsoBoxes(parent).atMost(MAX_SIBLINGS);
        for (Chunk box; (box = boxes.next()) != null; ) {
            children.add(box);
        }
        return children;
    }

    @Override
    Chunk chunkAt(long offset) throws IOException {
        String type = typeAt(offset + 4);
        long declared = window.number(offset, 4);
        long start = offset + HEADER_BYTES;
        if (declared == LONG_LENGTH_FOLLOWS) {
            declared = window.number(start, Long.BYTES);
            start += Long.BYTES;
        }
        boolean possible = declared >= start - offset && declared <= Long.MAX_VALUE - offset;
        long end = possible ? offset + declared : Math.max(start, file.size());
        return new Chunk(file, type, offset, start, end - start, end);
    }
}
