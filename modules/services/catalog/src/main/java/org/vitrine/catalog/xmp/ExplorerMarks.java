package org.vitrine.catalog.xmp;

import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import javax.imageio.IIOException;
import org.vitrine.containers.tiff.Ifd;
import org.vitrine.containers.tiff.Tag;
import org.vitrine.marks.api.Marks;

/** The EXIF fields that Windows Explorer writes. Some cameras put their stars there too. */
final class ExplorerMarks {
    private ExplorerMarks() {}

    static StatedMarks in(Ifd first) throws IOException {
        Marks marks = Marks.NONE.withRating(stars(first));
        String keywords = text(first, Tag.WINDOWS_KEYWORDS);
        String comment = text(first, Tag.WINDOWS_COMMENT);
        String note = comment.isEmpty() ? text(first, Tag.WINDOWS_TITLE) : comment;
        // These drones keep firmware versions and shooting modes in the text fields.
        if ((keywords + note).isEmpty() || first.text(Tag.MAKE).startsWith("DJI")) {
            return StatedMarks.whereSet(marks);
        }
        return StatedMarks.whereSet(marks.withTags(List.of(keywords.split(";"))).withNote(note));
    }

    private static int stars(Ifd first) throws IOException {
        try {
            int stars = (short) first.integer(Tag.RATING, 0);
            if (stars != 0) {
                return stars >= Marks.REJECTED && stars <= Marks.MOST_STARS ? stars : Marks.UNRATED;
            }
            // One to five stars are written as 1, 25, 50, 75 and 99.
            int percent = first.integer(Tag.RATING_PERCENT, 0);
            return percent == 0 || percent > 100 ? Marks.UNRATED : 1 + (percent + 12) / 25;
        } catch (IIOException | EOFException noValue) {
            return Marks.UNRATED;
        }
    }

    /** Little-endian, whatever the order of the file. */
    private static String text(Ifd first, Tag tag) throws IOException {
        return first.bytes(tag)
                .map(bytes -> new String(bytes, 0, bytes.length & ~1, StandardCharsets.UTF_16LE))
                .map(text -> text.replaceFirst("(?s)\0.*", "").strip())
                .orElse("");
    }
}
