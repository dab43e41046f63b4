package org.vitrine.decoder.imageio.ifd;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.vitrine.decoder.imageio.input.BytesInput;
import org.vitrine.decoder.imageio.input.Damage;
import org.vitrine.decoder.imageio.input.Slice;
import org.vitrine.source.api.Bytes;

/** Bytes in the TIFF or BigTIFF structure. For one thread. */
public final class IfdFile {
    private static final int BIG_TIFF = 43;
    private static final int MAX_DIRECTORIES = 100_000;

    private final Bytes bytes;
    private final BytesInput input;
    private final boolean big;

    /** For directories with no header before them, as in a maker note. */
    public IfdFile(Bytes bytes, ByteOrder order) {
        this(bytes, order, false);
    }

    private IfdFile(Bytes bytes, ByteOrder order, boolean big) {
        this.bytes = bytes;
        this.big = big;
        input = new BytesInput(bytes);
        input.setByteOrder(order);
    }

    /** Any version number is accepted, since camera makers use their own. */
    public static IfdFile open(Bytes bytes) throws IOException {
        ByteBuffer header = ByteBuffer.wrap(new BytesInput(Slice.of(bytes, 0, 4)).readBytes(4));
        header.order(header.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        return new IfdFile(bytes, header.order(), header.getShort(2) == BIG_TIFF);
    }

    public Bytes bytes() {
        return bytes;
    }

    public ByteOrder order() {
        return input.getByteOrder();
    }

    public Ifd first() throws IOException {
        input.seek(wordSize());
        return at(readWord());
    }

    /** The first directory and those that follow it, up to a loop or a broken link. */
    public List<Ifd> chain(Damage damage) throws IOException {
        List<Ifd> chain = new ArrayList<>(List.of(first()));
        Set<Long> seen = new HashSet<>(Set.of(chain.get(0).offset()));
        try {
            for (long next = chain.get(0).next(); next != 0 && seen.add(next) && seen.size() <= MAX_DIRECTORIES; ) {
                Ifd ifd = at(next);
                chain.add(ifd);
                next = ifd.next();
            }
        } catch (IOException | RuntimeException e) {
            damage.note(e);
        }
        return chain;
    }

    public Ifd at(long offset) throws IOException {
        input.seek(offset);
        long count = big ? input.readLong() : input.readUnsignedShort();
        Map<Integer, Field> fields = new HashMap<>();
        for (long i = 0; i < Math.min(count, 0xffff); i++) {
            int tag = input.readUnsignedShort();
            int type = input.readUnsignedShort();
            long values = readWord();
            long inline = input.getStreamPosition();
            long pointer = readWord();
            boolean fits = values * Field.sizeOf(type) <= wordSize();
            fields.putIfAbsent(tag, new Field(input, type, values, fits ? inline : pointer));
        }
        return new Ifd(this, offset, fields, input.remaining() < wordSize() ? 0 : readWord());
    }

    private int wordSize() {
        return big ? 8 : 4;
    }

    private long readWord() throws IOException {
        return big ? input.readLong() : input.readUnsignedInt();
    }
}
