package org.vitrine.containers.embedded;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vitrine.containers.Slice;
import org.vitrine.containers.chunks.IsoBoxes;
import org.vitrine.containers.jpeg.JpegSegments;
import org.vitrine.containers.jpeg.Segment;
import org.vitrine.source.api.Bytes;

/** Finds the clip that Android phones put at the end of a JPEG or a HEIC. */
public final class MotionPhoto {

    /** Google's older and newer XMP both give the clip's distance from the end of the file. */
    private static final Pattern FROM_END = Pattern.compile("(?:MicroVideoOffset|:Length)(?:=[\"']|>)(\\d{1,10})");

    private static final int MAX_CANDIDATES = 8;
    private static final int SAMSUNG_CLIP = 0x0a30;
    private static final int SAMSUNG_ENTRY_BYTES = 12;
    private static final int MAX_SAMSUNG_INDEX_BYTES = 4096;

    private MotionPhoto() {}

    /** @param searchEnd whether to read the end of a JPEG that announces no clip, as Samsung's older ones do not */
    public static Optional<Bytes> clipIn(Bytes photo, boolean searchEnd) throws IOException {
        if (!Slice.from(photo, 0).startsWith("ÿØ")) {
            return ifMovie(
                    Slice.from(photo, 4).startsWith("ftyp") ? IsoBoxes.child(photo, "mpvd") : Slice.of(photo, 0, 0));
        }
        for (Segment segment : JpegSegments.header(photo)) {
            if (segment.is(Segment.APP1, EmbeddedMetadata.JPEG_XMP)) {
                String xmp = new String(segment.body().readAll(segment.length()), StandardCharsets.ISO_8859_1);
                boolean announced = xmp.contains("MotionPhoto") || xmp.contains("MicroVideo");
                Matcher distance = FROM_END.matcher(xmp);
                for (int tried = 0; announced && tried < MAX_CANDIDATES && distance.find(); tried++) {
                    Optional<Bytes> clip = ifMovie(Slice.from(photo, photo.size() - Long.parseLong(distance.group(1))));
                    if (clip.isPresent()) {
                        return clip;
                    }
                }
            }
        }
        return searchEnd ? inSamsungTrailer(photo) : Optional.empty();
    }

    /** The file ends with an index of blocks, its length and "SEFT". A block starts with its name. */
    private static Optional<Bytes> inSamsungTrailer(Bytes photo) throws IOException {
        if (photo.size() < 8 || !Slice.from(photo, photo.size() - 4).startsWith("SEFT")) {
            return Optional.empty();
        }
        int length = littleEndian(photo, photo.size() - 8, 4).getInt();
        long start = photo.size() - 8 - length;
        if (length < 0 || length > MAX_SAMSUNG_INDEX_BYTES || start < 0) {
            return Optional.empty();
        }
        ByteBuffer index = littleEndian(photo, start, length);
        for (int at = SAMSUNG_ENTRY_BYTES; at + SAMSUNG_ENTRY_BYTES <= length; at += SAMSUNG_ENTRY_BYTES) {
            Slice block = Slice.of(photo, start - index.getInt(at + 4), index.getInt(at + 8));
            if (index.getChar(at + 2) == SAMSUNG_CLIP && block.size() > 8) {
                return ifMovie(Slice.from(block, 8L + littleEndian(block, 4, 4).getInt()));
            }
        }
        return Optional.empty();
    }

    private static ByteBuffer littleEndian(Bytes bytes, long start, int length) throws IOException {
        return Slice.copy(bytes, start, length).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static Optional<Bytes> ifMovie(Slice candidate) throws IOException {
        return Slice.from(candidate, 4).startsWith("ftyp") ? Optional.of(candidate) : Optional.empty();
    }
}
