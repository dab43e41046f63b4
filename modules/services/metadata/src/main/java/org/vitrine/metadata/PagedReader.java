package org.vitrine.metadata;

import com.drew.lang.BufferBoundsException;
import com.drew.lang.RandomAccessReader;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.openide.util.NbBundle.Messages;
import org.vitrine.containers.Slice;
import org.vitrine.source.api.Bytes;

/** Serves the library's single-byte reads from a few pages. Its offsets are ints, so it sees the first 2 GiB. */
final class PagedReader extends RandomAccessReader {
    private static final int PAGE = 8 * 1024;
    private static final int MAX_PAGES = 4096;

    private final Bytes bytes;
    private final Map<Integer, byte[]> pages = new HashMap<>();

    PagedReader(Bytes bytes) {
        this.bytes = bytes;
    }

    @Override
    public int toUnshiftedOffset(int localOffset) {
        return localOffset;
    }

    @Override
    public long getLength() {
        return Math.min(bytes.size(), Integer.MAX_VALUE);
    }

    @Override
    public byte getByte(int index) throws IOException {
        validateIndex(index, 1);
        return page(index / PAGE)[index % PAGE];
    }

    @Override
    public byte[] getBytes(int index, int count) throws IOException {
        validateIndex(index, count);
        if (count > MetadataBlocks.MAX_BLOCK) {
            throw tooLarge();
        }
        return Slice.copy(bytes, index, count).array();
    }

    @Override
    protected boolean isValidIndex(int index, int count) {
        return index >= 0 && count >= 0 && (long) index + count <= getLength();
    }

    @Override
    protected void validateIndex(int index, int count) throws IOException {
        if (!isValidIndex(index, count)) {
            throw new BufferBoundsException(index, count, getLength());
        }
    }

    private byte[] page(int number) throws IOException {
        byte[] page = pages.get(number);
        if (page == null) {
            if (pages.size() == MAX_PAGES) {
                throw tooLarge();
            }
            long start = (long) number * PAGE;
            page = Slice.copy(bytes, start, (int) Math.min(PAGE, bytes.size() - start))
                    .array();
            pages.put(number, page);
        }
        return page;
    }

    @Messages("PagedReader.tooLarge=its metadata is past the limit of 32 MiB, or 8 MiB for one block")
    private static IOException tooLarge() {
        return new IOException(Bundle.PagedReader_tooLarge());
    }
}
