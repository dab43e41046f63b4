package org.vitrine.source.archive;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Optional;
import javax.crypto.Cipher;
import javax.crypto.Mac;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;
import javax.crypto.spec.SecretKeySpec;
import org.vitrine.source.api.Bytes;

/**
 * WinZip's AES: a salt, two bytes that verify the password, the data in counter mode, and an authentication code. The
 * JDK does the ciphering, three times as fast as zip4j does.
 *
 * @param method the compression inside
 */
record WinZipAes(int keyLength, int method) implements Encryption {
    static final int METHOD = 99;

    private static final int EXTRA_FIELD = 0x9901;
    private static final int VERIFIER_LENGTH = 2;
    private static final int CODE_LENGTH = 10;
    private static final int ITERATIONS = 1000;
    private static final int BLOCK = 16;
    private static final String HMAC = "HmacSHA1";

    static Optional<Encryption> of(ExtraFields extra) {
        return extra.field(EXTRA_FIELD, 7)
                .filter(field -> field.get(4) >= 1 && field.get(4) <= 3)
                .map(field -> new WinZipAes(8 + 8 * field.get(4), ZipRecords.u16(field, 5)));
    }

    @Override
    public Optional<InputStream> decrypt(Bytes packed, byte[] password) throws IOException {
        int saltLength = keyLength / 2;
        int start = saltLength + VERIFIER_LENGTH;
        byte[] header = ZipRecords.read(packed, 0, start).array();
        try {
            byte[] keys = deriveKeys(password, Arrays.copyOf(header, saltLength));
            if (!Arrays.equals(keys, 2 * keyLength, keys.length, header, saltLength, start)) {
                return Optional.empty();
            }
            // The counter is little-endian, unlike that of the JDK's counter mode, so its blocks are encrypted here.
            @SuppressWarnings("InsecureCryptoUsage")
            Cipher cipher = Cipher.getInstance("AES/ECB/NoPadding");
            cipher.init(Cipher.ENCRYPT_MODE, new SecretKeySpec(keys, 0, keyLength, "AES"));
            Mac mac = Mac.getInstance(HMAC);
            mac.init(new SecretKeySpec(keys, keyLength, keyLength, HMAC));
            Bytes data = ZipRecords.slice(packed, start, packed.size() - start - CODE_LENGTH);
            byte[] code = ZipRecords.read(packed, packed.size() - CODE_LENGTH, CODE_LENGTH)
                    .array();
            return Optional.of(new Decrypting(data, cipher, mac, code));
        } catch (GeneralSecurityException e) {
            throw new IOException(e);
        }
    }

    /** The keys for the cipher and for the code, then the verifier. */
    private byte[] deriveKeys(byte[] password, byte[] salt) throws GeneralSecurityException {
        char[] characters = new String(password, StandardCharsets.UTF_8).toCharArray();
        return SecretKeyFactory.getInstance("PBKDF2WithHmacSHA1")
                .generateSecret(
                        new PBEKeySpec(characters, salt, ITERATIONS, (2 * keyLength + VERIFIER_LENGTH) * Byte.SIZE))
                .getEncoded();
    }

    private static final class Decrypting extends BlockStream {
        private final InputStream encrypted;
        private final Cipher cipher;
        private final Mac mac;
        private final byte[] code;
        private ByteBuffer keyStream = ByteBuffer.allocate(0);
        private long counter;
        private long remaining;

        Decrypting(Bytes data, Cipher cipher, Mac mac, byte[] code) {
            encrypted = data.newStream();
            remaining = data.size();
            this.cipher = cipher;
            this.mac = mac;
            this.code = code;
        }

        @Override
        int readBlock(byte[] buffer, int offset, int length) throws IOException {
            int count = encrypted.read(buffer, offset, length);
            if (count < 0) {
                return count;
            }
            mac.update(buffer, offset, count);
            remaining -= count;
            if (remaining == 0 && !MessageDigest.isEqual(code, Arrays.copyOf(mac.doFinal(), CODE_LENGTH))) {
                throw DamagedException.checksum();
            }
            for (int i = offset; i < offset + count; i++) {
                if (!keyStream.hasRemaining()) {
                    keyStream = nextKeyStream();
                }
                buffer[i] ^= keyStream.get();
            }
            return count;
        }

        private ByteBuffer nextKeyStream() {
            byte[] blocks = new byte[256 * BLOCK];
            ByteBuffer counters = ZipRecords.wrap(blocks);
            for (int at = 0; at < counters.limit(); at += BLOCK) {
                counters.putLong(at, ++counter);
            }
            return ByteBuffer.wrap(cipher.update(blocks));
        }
    }
}
