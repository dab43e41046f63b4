package org.vitrine.source.archive;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The format's original stream cipher.
 *
 * @param check what the last byte of the header decrypts to; one wrong password in 256 passes too
 */
record ZipCrypto(byte check) implements Encryption {
    private static final int HEADER_LENGTH = 12;
    private static final int[] CRC_TABLE =
            IntStream.range(0, 256).map(ZipCrypto::crcOfByte).toArray();

    @Override
    public Optional<InputStream> decrypt(Slice packed, byte[] password) throws IOException {
        InputStream plain = new Decrypting(packed.newStream(), password);
        return ZipRecords.read(plain, HEADER_LENGTH)[HEADER_LENGTH - 1] == check
                ? Optional.of(plain)
                : Optional.empty();
    }

    private static int crcOfByte(int value) {
        int crc = value;
        for (int bit = 0; bit < Byte.SIZE; bit++) {
            crc = (crc >>> 1) ^ ((crc & 1) * 0xEDB88320);
        }
        return crc;
    }

    private static final class Decrypting extends BlockStream {
        private final InputStream encrypted;
        private int key0 = 0x12345678;
        private int key1 = 0x23456789;
        private int key2 = 0x34567890;

        Decrypting(InputStream encrypted, byte[] password) {
            this.encrypted = encrypted;
            for (byte unit : password) {
                absorb(unit);
            }
        }

        @Override
        int readBlock(byte[] buffer, int offset, int length) throws IOException {
            int count = encrypted.read(buffer, offset, length);
            for (int i = offset; i < offset + count; i++) {
                int seed = key2 | 2;
                buffer[i] ^= (byte) ((seed * (seed ^ 1)) >>> 8);
                absorb(buffer[i]);
            }
            return count;
        }

        private void absorb(byte plain) {
            key0 = crcStep(key0, plain);
            key1 = (key1 + (key0 & 0xFF)) * 134775813 + 1;
            key2 = crcStep(key2, key1 >>> 24);
        }

        private static int crcStep(int crc, int value) {
            return (crc >>> 8) ^ CRC_TABLE[(crc ^ value) & 0xFF];
        }
    }
}
