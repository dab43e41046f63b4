package org.vitrine.catalog.xmp;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.vitrine.source.api.Bytes;
import org.vitrine.source.api.Entry;

/** Reads small pieces of an image by position. A piece that runs past the end comes back short. For one thread. */
abstract class PositionalReader implements Closeable {

    /** A member of an archive is unpacked only as far as it is read, and no further than a packet's limit. */
    static PositionalReader on(Entry image) throws IOException {
        return image.location().getRawFragment() == null
                ? new Seeking(image.openBytes())
                : new Streaming(image.openStream(), image.size().orElse(Long.MAX_VALUE));
    }

    abstract long size();

    abstract byte[] fetch(long position, int length) throws IOException;

    final byte[] bytes(long position, long length) throws IOException {
        return position < 0 || length < 0 || length > XmpPackets.MAX_BYTES
                ? new byte[0]
                : fetch(position, (int) length);
    }

    final String text(long position, int length) throws IOException {
        return new String(bytes(position, length), StandardCharsets.ISO_8859_1);
    }

    /** An unsigned number of up to 8 bytes; 0 past the end. */
    final long number(long position, int length, ByteOrder order) throws IOException {
        byte[] bytes = bytes(position, length);
        long number = 0;
        for (int i = 0; i < bytes.length; i++) {
            number = (number << 8) | (bytes[order.equals(ByteOrder.BIG_ENDIAN) ? i : bytes.length - 1 - i] & 0xFF);
        }
        return number;
    }

    final long number(long position, int length) throws IOException {
        return number(position, length, ByteOrder.BIG_ENDIAN);
    }

    private static byte[] slice(byte[] block, long start, int length) {
        return start >= block.length
                ? new byte[0]
                : Arrays.copyOfRange(block, (int) start, (int) Math.min(block.length, start + length));
    }

    private static final class Seeking extends PositionalReader {
        private static final int BLOCK = 4096;

        private final Bytes file;
        private byte[] block = {};
        private long blockStart;

        Seeking(Bytes file) {
            this.file = file;
        }

        @Override
        long size() {
            return file.size();
        }

        @Override
        byte[] fetch(long position, int length) throws IOException {
            if (position >= file.size()) {
                return new byte[0];
            }
            if (position < blockStart || position + length > blockStart + block.length) {
                block = Channels.newInputStream(file.newChannel().position(position))
                        .readNBytes(Math.max(length, BLOCK));
                blockStart = position;
            }
            return slice(block, position - blockStart, length);
        }

        @Override
        public void close() throws IOException {
            file.close();
        }
    }

    private static final class Streaming extends PositionalReader {
        private final InputStream stream;
        private final long size;
        private byte[] start = {};

        Streaming(InputStream stream, long size) {
            this.stream = stream;
            this.size = size;
        }

        @Override
        long size() {
            return size;
        }

        @Override
        byte[] fetch(long position, int length) throws IOException {
            if (position > XmpPackets.MAX_BYTES - length) {
                return new byte[0];
            }
            if (position + length > start.length && start.length < size) {
                int had = start.length;
                byte[] more = stream.readNBytes(Math.max((int) position + length - had, Math.max(had, 4096)));
                start = Arrays.copyOf(start, had + more.length);
                System.arraycopy(more, 0, start, had, more.length);
            }
            return slice(start, position, length);
        }

        @Override
        public void close() throws IOException {
            stream.close();
        }
    }
}
