package org.vitrine.decoder.imageio.ifd;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.imageio.IIOException;
import org.vitrine.decoder.imageio.input.Damage;
import org.vitrine.decoder.imageio.input.Slice;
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
    private final long next;

    Ifd(IfdFile file, long offset, Map<Integer, Field> fields, long next) {
        this.file = file;
        this.offset = offset;
        this.fields = fields;
        this.next = next;
    }

    public IfdFile file() {
        return file;
    }

    public long offset() {
        return offset;
    }

    long next() {
        return next;
    }

    public boolean has(Tag tag) {
        return find(tag).isPresent();
    }

    public Optional<Field> find(Tag tag) {
        return Optional.ofNullable(fields.get(tag.number())).filter(field -> field.count() > 0);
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
        return has(tag) ? Damage.optional(() -> Optional.of(field(tag).bytes(MAX_BLOCK))) : Optional.empty();
    }

    /** The start of a text, or an empty one. */
    public String text(Tag tag) throws IOException {
        return has(tag)
                ? Damage.optional(() -> Optional.of(new String(field(tag).bytes(MAX_TEXT), StandardCharsets.UTF_8)))
                        .orElse("")
                : "";
    }

    /** The readable directories that an entry points to. */
    public List<Ifd> children(Tag tag) throws IOException {
        List<Ifd> children = new ArrayList<>();
        long count = Math.min(find(tag).map(Field::count).orElse(0L), MAX_CHILDREN);
        for (long i = 0; i < count; i++) {
            long index = i;
            Damage.optional(() -> Optional.of(file.at(field(tag).integer(index))))
                    .ifPresent(children::add);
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
