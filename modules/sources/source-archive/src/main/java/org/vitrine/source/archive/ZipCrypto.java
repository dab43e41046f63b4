package org.vitrine.source.archive;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import net.lingala.zip4j.crypto.engine.ZipCryptoEngine;
import org.vitrine.source.api.Bytes;

/**
 * The format's original stream cipher.
 *
 * @param check what the last byte of the header decrypts to; one wrong password in 256 passes too
 */
record ZipCrypto(byte check) implements Encryption {
    private static final int HEADER_LENGTH = 12;

    @Override
    public Optional<InputStream> decrypt(Bytes packed, byte[] password) throws IOException {
        InputStream plain = new Decrypting(packed.newStream(), password);
        return ZipRecords.read(plain, HEADER_LENGTH)[HEADER_LENGTH - 1] == check
                ? Optional.of(plain)
                : Optional.empty();
    }

    /** The library's own decrypter takes a password only in UTF-8 or the default charset, so its engine is fed here. */
    private static final class Decrypting extends BlockStream {
        private final InputStream encrypted;
        private final ZipCryptoEngine engine = new ZipCryptoEngine();

        Decrypting(InputStream encrypted, byte[] password) {
            this.encrypted = encrypted;
            engine.initKeys(new char[0], true);
            for (byte unit : password) {
                engine.updateKeys(unit);
            }
        }

        @Override
        int readBlock(byte[] buffer, int offset, int length) throws IOException {
            int count = encrypted.read(buffer, offset, length);
            for (int i = offset; i < offset + count; i++) {
                buffer[i] ^= engine.decryptByte();
                engine.updateKeys(buffer[i]);
            }
            return count;
        }
    }
}
