package org.vitrine.containers.jpeg;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.IIOException;
import org.vitrine.containers.Slice;
import org.vitrine.containers.tiff.IfdFile;
import org.vitrine.containers.tiff.Tag;
import org.vitrine.source.api.Bytes;

/** The MPF index, which lists the further pictures that follow a JPEG in its file. */
public final class MultiPictureIndex {
    private static final String SIGNATURE = "MPF\0";
    private static final int ENTRY_BYTES = 16;
    private static final int MAX_ENTRIES = 16;
    /** The class of reduced copies. Others are gain maps, depth maps and second views. */
    private static final int LARGE_THUMBNAIL = 1;

    private MultiPictureIndex() {}

    /** The reduced copies, as far as the file has them. None if the index is damaged. */
    public static List<Bytes> previews(List<Segment> header) throws IOException {
        try {
            for (Segment segment : header) {
                if (segment.is(Segment.APP2, SIGNATURE)) {
                    return previewsIn(Slice.from(segment.file(), segment.start() + SIGNATURE.length()));
                }
            }
        } catch (EOFException | IIOException damaged) {
            // The photo may well be whole.
        }
        return List.of();
    }

    private static List<Bytes> previewsIn(Bytes rest) throws IOException {
        ByteBuffer entries = IfdFile.open(rest).first().field(Tag.MPF_ENTRIES).start(MAX_ENTRIES * ENTRY_BYTES);
        List<Bytes> previews = new ArrayList<>();
        for (int at = 0; at + ENTRY_BYTES <= entries.limit(); at += ENTRY_BYTES) {
            Bytes picture = Slice.of(rest, Integer.toUnsignedLong(entries.getInt(at + 8)), entries.getInt(at + 4));
            if (((entries.getInt(at) >> 16) & 0xff) == LARGE_THUMBNAIL && picture.size() > 0) {
                previews.add(picture);
            }
        }
        return previews;
    }
}
