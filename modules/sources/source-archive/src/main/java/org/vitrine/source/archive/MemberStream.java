package org.vitrine.source.archive;

import io.airlift.compress.zstd.ZstdInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.deflate64.Deflate64CompressorInputStream;
import org.openide.util.NbBundle.Messages;
import org.tukaani.xz.LZMAInputStream;
import org.tukaani.xz.MemoryLimitException;
import org.tukaani.xz.XZInputStream;
import org.vitrine.source.api.Problem;
import org.vitrine.storage.EqualStreams;

/** Unpacks an entry. It gives no more than the declared size, and checks the checksum along with the last byte. */
final class MemberStream extends BlockStream {
    static final int STORED = 0;

    private static final int DEFLATE = 8;
    private static final int DEFLATE64 = 9;
    private static final int BZIP2 = 12;
    private static final int LZMA = 14;
    private static final int ZSTANDARD = 93;
    private static final int XZ = 95;
    private static final int PPMD = 98;
    private static final Map<Integer, String> OTHER_METHODS = Map.of(1, "Shrink", 6, "Implode", 96, "WinZip JPEG");
    /** What one decompressor may take, in KiB. */
    static final int MOST_KIBIBYTES =
            (int) Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / 3 / 1024);

    private final Member member;
    private final InputStream unpacked;
    private final Closeable owned;
    private final CRC32 crc = new CRC32();
    private long remaining;

    private MemberStream(Member member, InputStream unpacked, Closeable owned) {
        this.member = member;
        this.unpacked = unpacked;
        this.owned = owned;
        remaining = member.size();
    }

    /** @param owned closed with the result */
    @Messages({"# {0} - a name or a number", "MemberStream.method=its compression method ({0}) is not supported"})
    static InputStream open(Member member, InputStream packed, Closeable owned) throws IOException {
        int method = member.method();
        InputStream unpacked = switch (method) {
            case STORED -> packed;
            case DEFLATE -> inflate(packed);
            case DEFLATE64 -> new Deflate64CompressorInputStream(packed);
            case BZIP2 -> blaming(() -> new BZip2CompressorInputStream(packed));
            case LZMA -> blaming(() -> lzma(packed, member.size()));
            case XZ -> blaming(() -> new XZInputStream(packed, MOST_KIBIBYTES));
            case ZSTANDARD -> new ZstdInputStream(packed);
            case PPMD -> Libarchive.unpackZipMember(member, packed);
            default ->
                throw new IOException(
                        Bundle.MemberStream_method(OTHER_METHODS.getOrDefault(method, String.valueOf(method))));
        };
        return new MemberStream(member, unpacked, owned);
    }

    @Override
    int readBlock(byte[] buffer, int offset, int length) throws IOException {
        if (remaining == 0) {
            if (member.size() == 0 && member.packedSize() > 0) {
                checkEnd();
            }
            return -1;
        }
        int count = unpack(buffer, offset, (int) Math.min(length, remaining));
        if (count < 0) {
            throw DamagedException.size(member.size());
        }
        crc.update(buffer, offset, count);
        if (count == remaining) {
            checkEnd();
        }
        remaining -= count;
        return count;
    }

    private void checkEnd() throws IOException {
        if (unpack(new byte[1], 0, 1) > 0) {
            throw DamagedException.size(member.size());
        }
        if (member.hasCrc() && (int) crc.getValue() != member.crc()) {
            throw DamagedException.checksum();
        }
    }

    private int unpack(byte[] buffer, int offset, int length) throws IOException {
        try {
            return unpacked.read(buffer, offset, length);
        } catch (IOException | RuntimeException e) {
            throw blame(e);
        }
    }

    @Override
    public void close() throws IOException {
        try (owned) {
            unpacked.close();
        }
    }

    private static InputStream inflate(InputStream packed) {
        return new InflaterInputStream(packed, new Inflater(true), 16 * 1024) {
            @Override
            public void close() {
                inf.end();
            }
        };
    }

    /** A zip states the properties in a header of its own. No dictionary need be larger than the file. */
    private static InputStream lzma(InputStream packed, long size) throws IOException {
        ByteBuffer header = ZipRecords.wrap(ZipRecords.read(packed, 9));
        long dictionary = Math.min(ZipRecords.u32(header, 5), size);
        if (dictionary >> 10 > MOST_KIBIBYTES) {
            throw new MemoryLimitException((int) (dictionary >> 10), MOST_KIBIBYTES);
        }
        LZMAInputStream unpacked = new LZMAInputStream(packed, size, header.get(4), (int) dictionary);
        unpacked.enableRelaxedEndCondition();
        return unpacked;
    }

    private static InputStream blaming(EqualStreams.Opener decompressor) throws IOException {
        try {
            return decompressor.open();
        } catch (IOException e) {
            throw blame(e);
        }
    }

    /** The decompressors have no exception of their own for bad data. */
    @Messages({"# {0} - the error", "MemberStream.corrupt=an entry cannot be unpacked: {0}"})
    static IOException blame(Exception failure) {
        if (failure instanceof IOException known
                && (known instanceof DamagedException
                        || known instanceof Libarchive.Failure
                        || Thread.currentThread().isInterrupted())) {
            return known;
        }
        return new DamagedException(
                Bundle.MemberStream_corrupt(Problem.of("", failure).cause()), failure);
    }
}
