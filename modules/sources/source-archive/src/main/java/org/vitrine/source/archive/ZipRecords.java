package org.vitrine.source.archive;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import org.vitrine.containers.Slice;
import org.vitrine.source.api.Bytes;

/** The fixed parts of the format: little-endian records that start with a signature. */
final class ZipRecords {
    static final int LOCAL_HEADER = 0x04034b50;
    static final int CENTRAL_HEADER = 0x02014b50;
    static final int END = 0x06054b50;
    static final int ZIP64_END = 0x06064b50;
    static final int ZIP64_LOCATOR = 0x07064b50;

    private ZipRecords() {}

    static ByteBuffer wrap(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** A run that must lie inside the bytes. */
    static Bytes slice(Bytes bytes, long start, long length) throws DamagedException {
        if (start < 0 || length < 0 || length > bytes.size() - start) {
            throw DamagedException.cutOff();
        }
        return Slice.of(bytes, start, length);
    }

    static ByteBuffer read(Bytes bytes, long position, int length) throws IOException {
        return wrap(read(Channels.newInputStream(slice(bytes, position, length).newChannel()), length));
    }

    static byte[] read(InputStream in, int length) throws IOException {
        byte[] bytes = in.readNBytes(length);
        if (bytes.length < length) {
            throw DamagedException.cutOff();
        }
        return bytes;
    }

    static boolean isAt(Bytes bytes, long position, int signature) throws IOException {
        return position >= 0
                && position <= bytes.size() - 4
                && read(bytes, position, 4).getInt() == signature;
    }

    static int u16(ByteBuffer buffer, int index) {
        return Short.toUnsignedInt(buffer.getShort(index));
    }

    static long u32(ByteBuffer buffer, int index) {
        return Integer.toUnsignedLong(buffer.getInt(index));
    }
}
