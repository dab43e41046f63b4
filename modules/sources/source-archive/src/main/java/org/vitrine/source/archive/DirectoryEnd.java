package org.vitrine.source.archive;

import static org.vitrine.source.archive.ZipRecords.u16;
import static org.vitrine.source.archive.ZipRecords.u32;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.openide.util.NbBundle.Messages;
import org.vitrine.source.api.Bytes;

/**
 * Where the central directory is, by the records at the end of an archive.
 *
 * @param shortfall by how much the archive's own offset of it is too small
 * @param count the declared entries, which old programs let wrap at 65,536
 */
record DirectoryEnd(long start, long length, long shortfall, long count) {
    static final long WRAP = 1L << 32;

    private static final int END_LENGTH = 22;
    private static final int MAX_COMMENT = 0xFFFF;
    private static final int LOCATOR_LENGTH = 20;
    private static final int ZIP64_END_LENGTH = 56;

    @Messages({
        "DirectoryEnd.missing=its directory is missing, as after an unfinished download",
        "DirectoryEnd.notZip=not a zip archive, or a damaged one",
        "DirectoryEnd.split=it is one part of a split archive; join the parts first"
    })
    static DirectoryEnd find(Bytes archive) throws IOException {
        boolean startsAsZip = ZipRecords.isAt(archive, 0, ZipRecords.LOCAL_HEADER);
        long tailStart = Math.max(0, archive.size() - END_LENGTH - MAX_COMMENT);
        ByteBuffer tail = ZipRecords.read(archive, tailStart, (int) (archive.size() - tailStart));
        boolean split = false;
        for (int at = tail.limit() - END_LENGTH; at >= 0; at--) {
            if (tail.getInt(at) == ZipRecords.END) {
                DirectoryEnd end = read(archive, tailStart + at);
                // A cut-off archive may end in the directory of one that it holds, which looks prefixed.
                if (end.isSound(archive) && !(startsAsZip && end.prefix() > 0) && !isLaterPart(tail, at)) {
                    return end;
                }
                split |= isLaterPart(tail, at) && at + END_LENGTH + u16(tail, at + 20) == tail.limit();
            }
        }
        if (split) {
            throw new IOException(Bundle.DirectoryEnd_split());
        }
        throw startsAsZip
                ? new DamagedException(Bundle.DirectoryEnd_missing())
                : new IOException(Bundle.DirectoryEnd_notZip());
    }

    /** Whether offsets start anew at each 4 GiB, as older macOS wrote them in place of Zip64. */
    boolean wraps() {
        return shortfall > 0 && shortfall % WRAP == 0;
    }

    /** The length of a program in front of the archive, which its own offsets leave out. */
    long prefix() {
        return wraps() ? 0 : shortfall;
    }

    private static boolean isLaterPart(ByteBuffer tail, int at) {
        int disk = u16(tail, at + 4);
        return disk != 0 && disk != 0xFFFF;
    }

    private static DirectoryEnd read(Bytes archive, long position) throws IOException {
        long locator = position - LOCATOR_LENGTH;
        if (ZipRecords.isAt(archive, locator, ZipRecords.ZIP64_LOCATOR)) {
            long declared = ZipRecords.read(archive, locator, LOCATOR_LENGTH).getLong(8);
            for (long candidate : new long[] {declared, locator - ZIP64_END_LENGTH}) {
                if (ZipRecords.isAt(archive, candidate, ZipRecords.ZIP64_END)) {
                    ByteBuffer end = ZipRecords.read(archive, candidate, ZIP64_END_LENGTH);
                    return endingAt(archive, candidate, end.getLong(40), end.getLong(48), end.getLong(32));
                }
            }
        }
        ByteBuffer end = ZipRecords.read(archive, position, END_LENGTH);
        return endingAt(archive, position, u32(end, 12), u32(end, 16), u16(end, 10));
    }

    private static DirectoryEnd endingAt(Bytes archive, long end, long length, long offset, long count)
            throws IOException {
        boolean padded = offset < end - length
                && !ZipRecords.isAt(archive, end - length, ZipRecords.CENTRAL_HEADER)
                && length > 0;
        long start = padded ? offset : end - length;
        return new DirectoryEnd(start, length, start - offset, count);
    }

    private boolean isSound(Bytes archive) throws IOException {
        if (length == 0) {
            return count == 0 && start == 0;
        }
        return length > 0 && shortfall >= 0 && ZipRecords.isAt(archive, start, ZipRecords.CENTRAL_HEADER);
    }
}
