package org.vitrine.source.archive;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbBundle.Messages;
import org.vitrine.source.api.Bytes;

/**
 * What the directory says of one stored file or folder.
 *
 * @param offset where its local header starts
 * @param attributes DOS attributes in the low byte and a Unix mode in the high half
 */
record Member(
        long offset,
        long packedSize,
        long size,
        int crc,
        int method,
        @Nullable Encryption encryption,
        int attributes,
        Times times) {
    private static final int DOS_HIDDEN = 0x02;
    private static final int DOS_FOLDER = 0x10;
    private static final int UNIX_FOLDER = 0x4;
    private static final int UNIX_LINK = 0xA;
    private static final int LOCAL_HEADER_LENGTH = 30;

    record Times(
            @Nullable Instant modified,
            @Nullable Instant accessed,
            @Nullable Instant created) {}

    /** One that an {@link Unpacker} hands over as it is. A checksum of 0 is unknown. */
    static Member unpacked(int number, long size, int crc, boolean folder, boolean link, @Nullable Instant modified) {
        return new Member(
                number,
                -1,
                size,
                crc,
                MemberStream.STORED,
                null,
                folder ? DOS_FOLDER : link ? UNIX_LINK << 28 : 0,
                new Times(modified, null, null));
    }

    Member at(long otherOffset) {
        return new Member(otherOffset, packedSize, size, crc, method, encryption, attributes, times);
    }

    boolean isMarkedAsFolder() {
        return size == 0 && ((attributes & DOS_FOLDER) != 0 || attributes >>> 28 == UNIX_FOLDER);
    }

    boolean isHidden() {
        return (attributes & DOS_HIDDEN) != 0;
    }

    boolean isLink() {
        return attributes >>> 28 == UNIX_LINK;
    }

    /** AES and an {@link Unpacker} have checks of their own, and may leave the checksum out. */
    boolean hasCrc() {
        return crc != 0 || !(encryption instanceof WinZipAes || packedSize < 0);
    }

    /** Its bytes as they lie in the archive. Sizes come from the directory, so a data descriptor is never needed. */
    @Messages("Member.misplaced=an entry is not where the directory says")
    Bytes packedIn(Bytes archive) throws IOException {
        ByteBuffer header = ZipRecords.read(archive, offset, LOCAL_HEADER_LENGTH);
        if (header.getInt(0) != ZipRecords.LOCAL_HEADER) {
            throw new DamagedException(Bundle.Member_misplaced());
        }
        return ZipRecords.slice(
                archive,
                offset + LOCAL_HEADER_LENGTH + ZipRecords.u16(header, 26) + ZipRecords.u16(header, 28),
                packedSize);
    }
}
