package org.vitrine.export.formats;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.vitrine.containers.embedded.EmbeddedMetadata;
import org.vitrine.containers.tiff.Field;
import org.vitrine.containers.tiff.Ifd;
import org.vitrine.containers.tiff.Tag;

/**
 * Writes a new block of EXIF for an upright sRGB copy, from an image of any format. Maker notes and thumbnails stay
 * behind, since they point at parts of the old file.
 */
public final class ExifCopy {

    /** Description, make, model, software, time of change, artist and copyright. */
    private static final Set<Integer> MAIN_TAGS = Set.of(270, 271, 272, 305, 306, 315, 33432);

    /** Exposure, aperture, ISO, date and focal length, which RAW files may keep in their first directory. */
    private static final Set<Integer> MISPLACED_TAGS = Set.of(33434, 33437, 34855, 36867, 37386);

    /** The subject's area, the maker note, the size, the rules of Adobe RGB, the subject's place, sensor and gamma. */
    private static final Set<Integer> OUTDATED_TAGS = Set.of(37396, 37500, 40962, 40963, 40965, 41492, 41730, 42240);

    private static final int HEADER_BYTES = 8;
    private static final int ENTRY_BYTES = 12;
    private static final int SHORT = 3;
    private static final int LONG = 4;
    private static final int LAST_TYPE = 12;
    private static final int LONGEST_VALUE = 4096;

    /** Three directories then fit into a segment of a JPEG. */
    private static final int MAX_DIRECTORY_BYTES = 20_000;

    private record Value(int type, int count, ByteBuffer bytes) {}

    private final ByteOrder order;
    private final ByteBuffer block;

    private ExifCopy(ByteOrder order) {
        this.order = order;
        block = ByteBuffer.allocate(4 * MAX_DIRECTORY_BYTES).order(order).position(HEADER_BYTES);
    }

    /** In TIFF's structure, and empty if the image has no EXIF. */
    public static byte[] of(EmbeddedMetadata image) throws IOException {
        Optional<Ifd> first = image.exif();
        return first.isEmpty() ? new byte[0] : new ExifCopy(first.get().file().order()).copy(first.get(), image);
    }

    private byte[] copy(Ifd first, EmbeddedMetadata image) throws IOException {
        SortedMap<Integer, Value> main = read(Optional.of(first), MAIN_TAGS::contains);
        SortedMap<Integer, Value> exposure = read(Optional.of(first), MISPLACED_TAGS::contains);
        exposure.putAll(read(image.exifPart(Tag.EXIF), tag -> !OUTDATED_TAGS.contains(tag)));
        SortedMap<Integer, Value> position = read(image.exifPart(Tag.GPS), tag -> true);
        if (first.text(Tag.DESCRIPTION).matches("(?s)(<\\?xml|ImageJ=|Aperio|\\{).*")) {
            // Such a text describes the pages of the old file.
            main.remove(Tag.DESCRIPTION.number());
        }
        main.put(Tag.ORIENTATION.number(), shortOne());
        if (!exposure.isEmpty()) {
            exposure.put(Tag.COLOUR_SPACE.number(), shortOne());
            main.put(Tag.EXIF.number(), pointerTo(write(exposure)));
        }
        if (!position.isEmpty()) {
            main.put(Tag.GPS.number(), pointerTo(write(position)));
        }
        int start = write(main);
        char letters = order.equals(ByteOrder.LITTLE_ENDIAN) ? (char) 0x4949 : (char) 0x4d4d;
        block.putChar(0, letters).putChar(2, '*').putInt(4, start);
        return Arrays.copyOf(block.array(), block.position());
    }

    private SortedMap<Integer, Value> read(Optional<Ifd> directory, IntPredicate wanted) throws IOException {
        SortedMap<Integer, Value> values = new TreeMap<>();
        long room = MAX_DIRECTORY_BYTES;
        for (Map.Entry<Integer, Field> entry :
                new TreeMap<>(directory.map(Ifd::fields).orElse(Map.of())).entrySet()) {
            Field field = entry.getValue();
            long length = field.count() * Field.sizeOf(field.type());
            boolean sound = field.type() <= LAST_TYPE
                    && field.block().size() == length
                    && field.file().order().equals(order);
            if (wanted.test(entry.getKey()) && sound && length <= Math.min(LONGEST_VALUE, room)) {
                values.put(entry.getKey(), new Value(field.type(), (int) field.count(), field.start(LONGEST_VALUE)));
                room -= length + ENTRY_BYTES + 1;
            }
        }
        return values;
    }

    /** Returns where the directory starts. Its longer values follow it. */
    private int write(SortedMap<Integer, Value> directory) {
        int start = block.position();
        int free = start + Character.BYTES + ENTRY_BYTES * directory.size() + Integer.BYTES;
        block.putChar((char) directory.size());
        for (Map.Entry<Integer, Value> entry : directory.entrySet()) {
            Value value = entry.getValue();
            int length = value.bytes.remaining();
            boolean inline = length <= Integer.BYTES;
            block.putChar((char) entry.getKey().intValue())
                    .putChar((char) value.type)
                    .putInt(value.count);
            int place = inline ? block.position() : free;
            block.putInt(inline ? 0 : free).put(place, value.bytes, value.bytes.position(), length);
            free += inline ? 0 : length + length % 2;
        }
        block.position(free);
        return start;
    }

    /** Upright as an orientation, and sRGB as a colour space. */
    private Value shortOne() {
        return new Value(
                SHORT, 1, ByteBuffer.allocate(Character.BYTES).order(order).putChar(0, (char) 1));
    }

    private Value pointerTo(int offset) {
        return new Value(
                LONG, 1, ByteBuffer.allocate(Integer.BYTES).order(order).putInt(0, offset));
    }
}
