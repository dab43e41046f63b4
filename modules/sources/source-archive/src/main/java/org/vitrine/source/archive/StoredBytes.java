package org.vitrine.source.archive;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import org.vitrine.source.api.Bytes;

/**
 * Random access to an entry that is neither compressed nor encrypted. Reading it all for the checksum would defeat the
 * purpose, so that is checked only if the reads happen to cover it from start to end, as they do for a photo.
 */
final class StoredBytes implements Bytes {
    private final Bytes archive;
    private final Bytes data;
    private final int expectedCrc;
    private final CRC32 crc = new CRC32();
    private long summed;

    StoredBytes(Member member, Bytes archive) throws IOException {
        if (member.packedSize() != member.size()) {
            throw DamagedException.size(member.size());
        }
        this.archive = archive;
        data = member.packedIn(archive);
        expectedCrc = member.crc();
    }

    @Override
    public long size() {
        return data.size();
    }

    @Override
    public int read(ByteBuffer target, long position) throws IOException {
        int start = target.position();
        int count = data.read(target, position);
        if (count > 0) {
            sum(target.slice(start, count), position);
        } else if (count < 0 && position < size()) {
            throw DamagedException.cutOff();
        }
        return count;
    }

    private synchronized void sum(ByteBuffer read, long position) throws DamagedException {
        long end = position + read.limit();
        if (position <= summed && summed < end) {
            crc.update(read.position((int) (summed - position)));
            summed = end;
        }
        if (summed == size() && (int) crc.getValue() != expectedCrc) {
            throw DamagedException.checksum();
        }
    }

    @Override
    public void close() throws IOException {
        archive.close();
    }
}
