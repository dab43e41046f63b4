package org.vitrine.fuzz;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** Makes a mutant's checksums agree with its damaged content, as far as its structure can still be followed. */
final class ChecksumRepairs {
    private static final int CENTRAL_HEADER = 0x02014b50;

    private ChecksumRepairs() {}

    static void png(byte[] file) {
        ByteBuffer data = ByteBuffer.wrap(file);
        int at = 8;
        while (at + 12 <= file.length && data.getInt(at) >= 0 && data.getInt(at) <= file.length - at - 12) {
            int length = data.getInt(at);
            data.putInt(at + 8 + length, crc(file, at + 4, length + 4));
            at += length + 12;
        }
    }

    /** Mends the directory's checksum and size of the entries that are stored or deflated, and not encrypted. */
    static void zip(byte[] file) {
        ByteBuffer data = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
        for (int at = 0; at + 46 <= file.length; at++) {
            int local = data.getInt(at + 42);
            if (data.getInt(at) != CENTRAL_HEADER || (file[at + 8] & 1) != 0 || local < 0 || local > file.length - 30) {
                continue;
            }
            int start = local + 30 + data.getChar(local + 26) + data.getChar(local + 28);
            int length = data.getInt(at + 20);
            if (length < 0 || length > file.length - start) {
                continue;
            }
            if (data.getChar(at + 10) == 0) {
                data.putInt(at + 16, crc(file, start, length));
            } else if (data.getChar(at + 10) == 8) {
                byte[] plain = new byte[1 << 16];
                int size = inflate(data.slice(start, length), plain);
                data.putInt(at + 16, crc(plain, 0, size)).putInt(at + 24, size);
            }
        }
    }

    private static int inflate(ByteBuffer packed, byte[] plain) {
        Inflater inflater = new Inflater(true);
        try {
            inflater.setInput(packed);
            return inflater.inflate(plain);
        } catch (DataFormatException broken) {
            return inflater.getTotalOut();
        } finally {
            inflater.end();
        }
    }

    private static int crc(byte[] bytes, int start, int length) {
        CRC32 crc = new CRC32();
        crc.update(bytes, start, length);
        return (int) crc.getValue();
    }
}
