package org.vitrine.source.archive;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vitrine.source.api.Bytes;

/** How an entry is encrypted. */
sealed interface Encryption permits ZipCrypto, WinZipAes, Encryption.Unsupported {

    /** Null for a plain entry. */
    static @Nullable Encryption of(int flags, int method, ExtraFields extra, int crc, int dosTimeOfDay) {
        boolean encrypted = (flags & 0x01) != 0;
        boolean sizesFollowData = (flags & 0x08) != 0;
        boolean strong = (flags & 0x40) != 0;
        if (!encrypted) {
            return null;
        } else if (method == WinZipAes.METHOD) {
            return WinZipAes.of(extra).orElseGet(Unsupported::new);
        }
        return strong ? new Unsupported() : new ZipCrypto((byte) (sizesFollowData ? dosTimeOfDay >>> 8 : crc >>> 24));
    }

    /** The decrypted bytes, or empty if a quick check refuses the password. */
    Optional<InputStream> decrypt(Bytes packed, byte[] password) throws IOException;

    /** PKWARE's own schemes. */
    record Unsupported() implements Encryption {
        @Override
        public Optional<InputStream> decrypt(Bytes packed, byte[] password) {
            return Optional.empty();
        }
    }
}
