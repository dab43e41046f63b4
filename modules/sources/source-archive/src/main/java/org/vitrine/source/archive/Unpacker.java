package org.vitrine.source.archive;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the members of an archive that is no zip. Their {@link Member#offset} is their number in it. */
interface Unpacker {
    List<CentralDirectory.Item> items();

    InputStream open(Member member) throws IOException;

    default boolean isEncrypted() {
        return false;
    }

    /** Whether reading would ask for a password. */
    default boolean isLocked() {
        return false;
    }

    static CentralDirectory.Item item(
            int number, String path, long size, int crc, boolean folder, boolean link, @Nullable Instant modified) {
        return new CentralDirectory.Item(
                new StoredName(path.getBytes(StandardCharsets.UTF_8), true),
                Member.unpacked(number, folder ? 0 : size, crc, folder, link, modified));
    }
}
