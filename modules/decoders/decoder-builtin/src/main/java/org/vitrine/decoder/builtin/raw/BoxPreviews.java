package org.vitrine.decoder.builtin.raw;

import java.io.IOException;
import java.util.Optional;
import org.vitrine.containers.Slice;
import org.vitrine.containers.tiff.IfdFile;
import org.vitrine.decoder.builtin.input.BytesInput;
import org.vitrine.source.api.Bytes;

/** Searches a CR3, which is built of nested boxes like an MP4 film. */
final class BoxPreviews {
    private static final long CANON_METADATA = 0x85c0b687820f11e0L;
    private static final long CANON_PREVIEW = 0xeaf42b5e1c984b88L;
    private static final int UUID_LENGTH = 16;
    private static final int PREVIEW_FIELDS = 16;
    private static final int MAX_DEPTH = 8;

    private final RawFindings contents;
    private final Bytes bytes;
    private final BytesInput input;

    BoxPreviews(RawFindings contents, Bytes bytes) {
        this.contents = contents;
        this.bytes = bytes;
        input = new BytesInput(bytes);
    }

    void search() throws IOException {
        search(0, bytes.size(), 0);
    }

    private void search(long from, long to, int depth) throws IOException {
        for (long at = from; at + 8 <= to && depth < MAX_DEPTH; ) {
            input.seek(at);
            long length = input.readUnsignedInt();
            String name = input.readName();
            length = length == 1 ? input.readLong() : length;
            long end = length < 8 || length > to - at ? to : at + length;
            visit(name, input.getStreamPosition(), end, depth + 1);
            at = end;
        }
    }

    private void visit(String name, long body, long end, int depth) throws IOException {
        switch (name) {
            case "moov", "trak", "mdia", "minf", "stbl" -> search(body, end, depth);
            case "uuid" -> {
                long kind = input.readLong();
                if (kind == CANON_METADATA || kind == CANON_PREVIEW) {
                    search(body + UUID_LENGTH + (kind == CANON_PREVIEW ? 8 : 0), end, depth);
                }
            }
            case "CMT1" ->
                contents.takeOrientation(
                        IfdFile.open(Slice.of(bytes, body, end - body)).first());
            case "THMB", "PRVW" ->
                contents.addJpeg(Optional.of(Slice.of(bytes, body + PREVIEW_FIELDS, end - body - PREVIEW_FIELDS)));
            case "co64" -> {
                // Where a track's first sample is. One track holds the full-size JPEG.
                input.seek(body + 8);
                contents.addJpeg(Optional.of(Slice.from(bytes, input.readLong())));
            }
            default -> {}
        }
    }
}
