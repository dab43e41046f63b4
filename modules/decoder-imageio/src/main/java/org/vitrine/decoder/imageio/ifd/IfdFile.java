package org.vitrine.decoder.imageio.ifd;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.vitrine.decoder.imageio.input.BytesInput;
import org.vitrine.decoder.imageio.input.Damage;
import org.vitrine.decoder.imageio.input.Slice;
import org.vitrine.source.api.Bytes;

/** Bytes in the TIFF or BigTIFF structure.  Threads may share it. */
public final class IfdFile {
    private static final int BIG_TIFF = 43;
    private static final int MAX_DIRECTORIES = 100_000;

    private final Bytes bytes;
    private final BytesInput input;
    private final boolean big;

    /** Takes directories in their order. */
    @FunctionalInterface
    public interface Visitor {
        void visit(Ifd ifd) throws IOException;
    }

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

    public synchronized Ifd first() throws IOException {
        input.seek(wordSize());
        return at(readWord());
    }

    /** Visits the first directory and those that follow it, up to a loop or a broken link. */
    public void walk(Damage damage, Visitor visitor) throws IOException {
        Ifd ifd = first();
        visitor.visit(ifd);
        Set<Long> seen = new HashSet<>(Set.of(0L, ifd.offset()));
        try {
            while (seen.size() <= MAX_DIRECTORIES && seen.add(ifd.next())) {
                ifd = at(ifd.next());
                visitor.visit(ifd);
            }
            if (seen.size() > MAX_DIRECTORIES) {
                damage.noteLimit(MAX_DIRECTORIES);
            }
        } catch (IOException | RuntimeException e) {
            damage.note(e);
        }
    }

    public synchronized Ifd at(long offset) throws IOException {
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
            fields.putIfAbsent(tag, new Field(this, type, values, fits ? inline : pointer));
        }
        return new Ifd(this, offset, fields, input.remaining() < wordSize() ? 0 : readWord());
    }

    /** The same file, with a header that names another directory as the first. */
    public Bytes startingAt(Ifd ifd) throws IOException {
        ByteBuffer header = ByteBuffer.allocate(2 * wordSize()).order(order()).put(read(0, wordSize()));
        byte[] patched = (big ? header.putLong(ifd.offset()) : header.putInt((int) ifd.offset())).array();
        return Slice.from(bytes, patched.length).after(patched);
    }

    ByteBuffer read(long position, int length) throws IOException {
        if (position < 0 || position > bytes.size() - length) {
            throw new EOFException();
        }
        ByteBuffer buffer = ByteBuffer.allocate(length).order(order());
        while (buffer.hasRemaining()) {
            if (bytes.read(buffer, position + buffer.position()) < 0) {
                throw new EOFException();
            }
        }
        return buffer.flip();
    }

    private int wordSize() {
        return big ? 8 : 4;
    }

    private long readWord() throws IOException {
        return big ? input.readLong() : input.readUnsignedInt();
    }
}
