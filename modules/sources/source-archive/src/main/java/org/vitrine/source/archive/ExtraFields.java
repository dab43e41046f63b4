package org.vitrine.source.archive;

import static org.vitrine.source.archive.ZipRecords.u16;
import static org.vitrine.source.archive.ZipRecords.u32;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Optional;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** The tagged fields that follow a name in the directory. One that is too short counts as absent. */
final class ExtraFields {
    private static final int ZIP64 = 0x0001;
    private static final int NTFS_TIMES = 0x000a;
    private static final int UNIX_TIMES = 0x5455;
    private static final int OLD_UNIX_TIMES = 0x5855;
    private static final int UNICODE_NAME = 0x7075;
    private static final long SEE_ZIP64 = 0xFFFFFFFFL;
    private static final Instant NTFS_EPOCH = Instant.parse("1601-01-01T00:00:00Z");
    private static final long NTFS_TICKS_PER_SECOND = 10_000_000;

    private final ByteBuffer fields;

    ExtraFields(byte[] bytes) {
        fields = ZipRecords.wrap(bytes);
    }

    Optional<ByteBuffer> field(int id, int minLength) {
        for (int at = 0; at + 4 <= fields.limit(); at += 4 + u16(fields, at + 2)) {
            int length = Math.min(u16(fields, at + 2), fields.limit() - at - 4);
            if (u16(fields, at) == id && length >= minLength) {
                return Optional.of(fields.slice(at + 4, length).order(ByteOrder.LITTLE_ENDIAN));
            }
        }
        return Optional.empty();
    }

    /** The size, packed size and offset, with Zip64's value for each that did not fit. */
    long[] widen(long size, long packedSize, long offset) throws DamagedException {
        long[] values = {size, packedSize, offset};
        Optional<ByteBuffer> wide = field(ZIP64, 0);
        for (int i = 0; i < values.length && wide.isPresent(); i++) {
            if (values[i] == SEE_ZIP64) {
                values[i] =
                        wide.get().remaining() < Long.BYTES ? -1 : wide.get().getLong();
            }
            if (values[i] < 0) {
                throw DamagedException.cutOff();
            }
        }
        return values;
    }

    /** The name in UTF-8, unless a program that did not know this field has renamed the entry since. */
    Optional<byte[]> unicodeName(byte[] legacyName) {
        return field(UNICODE_NAME, 6)
                .filter(field -> u32(field, 1) == crc(legacyName))
                .map(field -> {
                    byte[] name = new byte[field.limit() - 5];
                    field.get(5, name);
                    return name;
                });
    }

    /** The most exact times on offer. */
    Member.Times times(int dosTime) {
        return field(NTFS_TIMES, 32)
                .filter(field -> u16(field, 4) == 1 && field.getLong(8) > 0)
                .map(field ->
                        new Member.Times(ntfs(field.getLong(8)), ntfs(field.getLong(16)), ntfs(field.getLong(24))))
                .or(() -> field(UNIX_TIMES, 5)
                        .filter(field -> (field.get(0) & 1) != 0)
                        .map(field -> new Member.Times(unix(field, 1), null, null)))
                .or(() -> field(OLD_UNIX_TIMES, 8).map(field -> new Member.Times(unix(field, 4), unix(field, 0), null)))
                .orElseGet(() -> new Member.Times(dos(dosTime), null, null));
    }

    private static long crc(byte[] bytes) {
        CRC32 crc = new CRC32();
        crc.update(bytes);
        return crc.getValue();
    }

    private static @Nullable Instant ntfs(long ticks) {
        return ticks <= 0
                ? null
                : NTFS_EPOCH.plusSeconds(ticks / NTFS_TICKS_PER_SECOND).plusNanos(ticks % NTFS_TICKS_PER_SECOND * 100);
    }

    private static Instant unix(ByteBuffer field, int index) {
        return Instant.ofEpochSecond(u32(field, index));
    }

    /** A DOS time has no zone, so it is read in the user's. */
    private static @Nullable Instant dos(int time) {
        int month = (time >> 21) & 0xF;
        int day = (time >> 16) & 0x1F;
        if (month < 1 || month > 12 || day < 1) {
            return null;
        }
        return LocalDateTime.of(1980 + (time >>> 25), month, 1, 0, 0)
                .plusDays(day - 1L)
                .plusSeconds(((time >> 11) & 0x1F) * 3600L + ((time >> 5) & 0x3F) * 60L + (time & 0x1F) * 2L)
                .atZone(ZoneId.systemDefault())
                .toInstant();
    }
}
