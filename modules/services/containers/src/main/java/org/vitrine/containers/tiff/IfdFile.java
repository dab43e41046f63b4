package org.vitrine.containers.tiff;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.vitrine.containers.Slice;
import org.vitrine.source.api.Bytes;

/** Bytes in the TIFF or BigTIFF structure. Threads may share it. */
public final class IfdFile {
    /** A byte of padding follows it. */
    public static final String EXIF_PREFIX = "Exif\0";

    private static final Set<String> SIGNATURES = Set.of("II*\0", "MM\0*", "II+\0", "MM\0+");
    private static final int BIG_TIFF = 43;
    private static final int MAX_FIELDS = 0xffff;

    /** More than any file holds, and few enough that their length in bytes does not overflow. */
    private static final long MAX_VALUES = 1L << 56;

    private final Bytes bytes;
    private final ByteOrder order;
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
        this.order = order;
        this.big = big;
    }

    public static boolean isTiff(byte[] header) {
        return header.length >= 4 && SIGNATURES.contains(new String(header, 0, 4, StandardCharsets.ISO_8859_1));
    }

    /** Any version number is accepted, since camera makers use their own. */
    public static IfdFile open(Bytes bytes) throws IOException {
        ByteBuffer header = Slice.copy(bytes, 0, 4);
        header.order(header.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        return new IfdFile(bytes, header.order(), header.getShort(2) == BIG_TIFF);
    }

    /** An EXIF block, with or without the prefix that it has in a JPEG. */
    public static IfdFile ofExif(Slice block) throws IOException {
        return open(block.startsWith(EXIF_PREFIX) ? Slice.from(block, EXIF_PREFIX.length() + 1) : block);
    }

    public Bytes bytes() {
        return bytes;
    }

    public ByteOrder order() {
        return order;
    }

    public boolean isBig() {
        return big;
    }

    public Ifd first() throws IOException {
        return at(firstOffset());
    }

    /** The entries of the first directory that are there, even if the file ends among them. */
    public Ifd remainsOfFirst() throws IOException {
        return at(firstOffset(), /* mayBeCutOff= */ true);
    }

    /**
     * Visits the directories that follow one, up to the last or to a loop.
     *
     * @param limit on their count, the first included
     * @return false if some were left out for the limit
     */
    public boolean walkAfter(Ifd first, int limit, Visitor visitor) throws IOException {
        Set<Long> seen = new HashSet<>();
        seen.add(first.offset());
        for (Ifd ifd = first; ifd.nextOffset() != 0 && seen.add(ifd.nextOffset()); ) {
            if (seen.size() > limit) {
                return false;
            }
            ifd = at(ifd.nextOffset());
            visitor.visit(ifd);
        }
        return true;
    }

    /** A directory that ends with the file, without a link, is the last. */
    public Ifd at(long offset) throws IOException {
        return at(offset, /* mayBeCutOff= */ false);
    }

    private Ifd at(long offset, boolean mayBeCutOff) throws IOException {
        int countBytes = big ? 8 : 2;
        ByteBuffer head = read(offset, countBytes);
        int declared = (int) Math.max(0, Math.min(MAX_FIELDS, big ? head.getLong() : head.getChar()));
        long start = offset + countBytes;
        int entryBytes = 4 + 2 * wordSize();
        int count = mayBeCutOff ? (int) Math.min(declared, (bytes.size() - start) / entryBytes) : declared;
        int length = count * entryBytes;
        boolean linked = count == declared && bytes.size() - start >= length + wordSize();
        ByteBuffer table = read(start, linked ? length + wordSize() : length);
        Map<Integer, Field> fields = new HashMap<>();
        for (int i = 0; i < count; i++) {
            int tag = table.getChar();
            int type = table.getChar();
            long values = Math.min(word(table), MAX_VALUES);
            int place = table.position();
            long pointer = word(table);
            if (values > 0) {
                fields.putIfAbsent(
                        tag,
                        values * Field.sizeOf(type) <= wordSize()
                                ? new Field(this, type, values, start + place, table.slice(place, wordSize()))
                                : new Field(this, type, values, pointer, null));
            }
        }
        return new Ifd(this, offset, fields, start + length, linked ? word(table) : 0);
    }

    /** The same file, with a header that names another directory as the first. */
    public Bytes startingAt(Ifd ifd) throws IOException {
        ByteBuffer header = ByteBuffer.allocate(2 * wordSize()).order(order).put(read(0, wordSize()));
        byte[] patched = (big ? header.putLong(ifd.offset()) : header.putInt((int) ifd.offset())).array();
        return Slice.from(bytes, patched.length).after(patched);
    }

    ByteBuffer read(long position, int length) throws IOException {
        return Slice.copy(bytes, position, length).order(order);
    }

    private long firstOffset() throws IOException {
        return word(read(wordSize(), wordSize()));
    }

    private int wordSize() {
        return big ? 8 : 4;
    }

    private long word(ByteBuffer buffer) {
        return big ? buffer.getLong() : Integer.toUnsignedLong(buffer.getInt());
    }
}
