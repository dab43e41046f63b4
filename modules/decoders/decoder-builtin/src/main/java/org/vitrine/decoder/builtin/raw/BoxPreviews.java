package org.vitrine.decoder.builtin.raw;

import java.io.IOException;
import java.util.Optional;
import org.vitrine.containers.ByteWindow;
import org.vitrine.containers.Slice;
import org.vitrine.containers.chunks.Chunk;
import org.vitrine.containers.chunks.IsoBoxes;
import org.vitrine.containers.tiff.IfdFile;
import org.vitrine.source.api.Bytes;

/** Searches a CR3, which is built of nested boxes like an MP4 film. */
final class BoxPreviews {
    private static final long CANON_METADATA = 0x85c0b687820f11e0L;
    private static final long CANON_PREVIEW = 0xeaf42b5e1c984b88L;
    private static final int UUID_LENGTH = 16;
    private static final int PREVIEW_FIELDS = 16;
    private static final int MAX_DEPTH = 8;

    private final RawFindings contents;
    private final Bytes file;
    private int boxesLeft = 10_000;

    BoxPreviews(RawFindings contents, Bytes file) {
        this.contents = contents;
        this.file = file;
    }

    void search() throws IOException {
        search(file, 0);
    }

    private void search(Bytes parent, int depth) throws IOException {
        IsoBoxes boxes = new IsoBoxes(parent);
        for (Chunk box; depth < MAX_DEPTH && boxesLeft-- > 0 && (box = boxes.next()) != null; ) {
            visit(box.type(), box.body(), depth + 1);
        }
    }

    private void visit(String type, Bytes body, int depth) throws IOException {
        switch (type) {
            case "moov", "trak", "mdia", "minf", "stbl" -> search(body, depth);
            case "uuid" -> {
                long kind = new ByteWindow(body).number(0, Long.BYTES);
                if (kind == CANON_METADATA || kind == CANON_PREVIEW) {
                    search(Slice.from(body, UUID_LENGTH + (kind == CANON_PREVIEW ? 8 : 0)), depth);
                }
            }
            case "CMT1" -> contents.takeOrientation(IfdFile.open(body).first());
            case "THMB", "PRVW" -> contents.addJpeg(Optional.of(Slice.from(body, PREVIEW_FIELDS)));
            // Where a track's first sample is. One track holds the full-size JPEG.
            case "co64" -> contents.addJpeg(Optional.of(Slice.from(file, new ByteWindow(body).number(8, Long.BYTES))));
            default -> {}
        }
    }
}
