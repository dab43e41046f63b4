package org.vitrine.containers.tiff;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.imageio.IIOException;
import org.vitrine.containers.Slice;
import org.vitrine.image.api.Orientation;
import org.vitrine.source.api.Bytes;

/** One image file directory. */
public final class Ifd {
    private static final int MAX_BLOCK = 32 << 20;
    private static final int MAX_TEXT = 64 << 10;
    private static final int MAX_CHILDREN = 64;

    private final IfdFile file;
    private final long offset;
    private final Map<Integer, Field> fields;
    private final long linkPosition;
    private final long next;

    Ifd(IfdFile file, long offset, Map<Integer, Field> fields, long linkPosition, long next) {
        this.file = file;
        this.offset = offset;
        this.fields = fields;
        this.linkPosition = linkPosition;
        this.next = next;
    }

    public IfdFile file() {
        return file;
    }

    public long offset() {
        return offset;
    }

    /** Where the entries end, and {@link #nextOffset} is stored. */
    public long linkPosition() {
        return linkPosition;
    }

    /** Where the next directory is, or 0 after the last. */
    public long nextOffset() {
        return next;
    }

    /** Every entry, by its number. */
    public Map<Integer, Field> fields() {
        return Collections.unmodifiableMap(fields);
    }

    public boolean has(Tag tag) {
        return find(tag).isPresent();
    }

    public Optional<Field> find(Tag tag) {
        return Optional.ofNullable(fields.get(tag.number()));
    }

    public Field field(Tag tag) throws IIOException {
        return find(tag).orElseThrow(() -> new IIOException("No " + tag + " entry"));
    }

    /** The first value, held to the range of an int. */
    public int integer(Tag tag, int fallback) throws IOException {
        return has(tag)
                ? (int) Math.max(0, Math.min(Integer.MAX_VALUE, field(tag).integer(0)))
                : fallback;
    }

    /** Empty also where the value lies past the end of the file. */
    public Optional<byte[]> bytes(Tag tag) throws IOException {
        if (!has(tag)) {
            return Optional.empty();
        }
        try {
            ByteBuffer values = field(tag).start(MAX_BLOCK);
            byte[] bytes = new byte[values.remaining()];
            values.get(bytes);
            return Optional.of(bytes);
        } catch (EOFException pastTheEnd) {
            return Optional.empty();
        }
    }

    /** The start of a text, as far as the file goes. Empty if there is none. */
    public String text(Tag tag) throws IOException {
        if (!has(tag)) {
            return "";
        }
        Bytes text = field(tag).block();
        return StandardCharsets.UTF_8
                .decode(Slice.copy(text, 0, (int) Math.min(text.size(), MAX_TEXT)))
                .toString();
    }

    /** The readable directories that an entry points to. */
    public List<Ifd> children(Tag tag) throws IOException {
        List<Ifd> children = new ArrayList<>();
        long count = Math.min(find(tag).map(Field::count).orElse(0L), MAX_CHILDREN);
        for (long i = 0; i < count; i++) {
            try {
                children.add(file.at(field(tag).integer(i)));
            } catch (EOFException pastTheEnd) {
                // The others may still be there.
            }
        }
        return children;
    }

    public Orientation orientation() throws IOException {
        return Orientation.ofExif(integer(Tag.ORIENTATION, 1));
    }

    /** The bytes that one entry gives the offset of, and another the length. */
    public Optional<Bytes> block(Tag offsetTag, Tag lengthTag) throws IOException {
        return has(offsetTag) && has(lengthTag)
                ? Optional.of(Slice.of(
                        file.bytes(),
                        field(offsetTag).integer(0),
                        field(lengthTag).integer(0)))
                : Optional.empty();
    }
}
