package org.vitrine.source.archive;

import static org.vitrine.source.archive.ZipRecords.u16;
import static org.vitrine.source.archive.ZipRecords.u32;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbBundle.Messages;
import org.vitrine.source.api.Bytes;

/**
 * An archive's table of contents.
 *
 * @param damage why the items stop early, if they do
 * @param length its bytes in the archive
 */
record CentralDirectory(List<Item> items, Optional<DamagedException> damage, long length) {
    static final int MAX_ENTRIES = 2_000_000;

    private static final long MAX_LENGTH = 512L << 20;
    private static final int HEADER_LENGTH = 46;
    private static final int UTF8_FLAG = 1 << 11;

    record Item(StoredName name, Member member) {}

    @Messages({
        "CentralDirectory.tooLong=its directory is past the limit of 512 MiB",
        "# {0} - a count",
        "CentralDirectory.broken=its directory breaks off after {0,choice,0#0 entries|1#1 entry|1<{0} entries}"
    })
    static CentralDirectory read(Bytes archive) throws IOException {
        DirectoryEnd end = DirectoryEnd.find(archive);
        checkCount(end.count());
        if (end.length() > MAX_LENGTH) {
            throw new IOException(Bundle.CentralDirectory_tooLong());
        }
        List<Item> items = new ArrayList<>();
        try (InputStream in =
                ZipRecords.slice(archive, end.start(), end.length()).newStream()) {
            for (Item item = next(in, end.prefix()); item != null; item = next(in, end.prefix())) {
                items.add(
                        end.wraps() && !items.isEmpty()
                                ? unwrapped(item, items.get(items.size() - 1).member())
                                : item);
                checkCount(items.size());
            }
        } catch (DamagedException e) {
            return new CentralDirectory(
                    items,
                    Optional.of(new DamagedException(Bundle.CentralDirectory_broken(items.size()), e)),
                    end.length());
        }
        return new CentralDirectory(items, Optional.empty(), end.length());
    }

    @Messages({"# {0} - the limit", "CentralDirectory.tooMany=it is past the limit of {0} entries in one archive"})
    static void checkCount(long count) throws IOException {
        if (Long.compareUnsigned(count, MAX_ENTRIES) > 0) {
            throw new IOException(Bundle.CentralDirectory_tooMany(MAX_ENTRIES));
        }
    }

    /** Members lie in the order of the directory. */
    private static Item unwrapped(Item item, Member previous) {
        long earliest = previous.offset() + previous.packedSize();
        return new Item(
                item.name(),
                item.member().at(earliest + Math.floorMod(item.member().offset() - earliest, DirectoryEnd.WRAP)));
    }

    private static @Nullable Item next(InputStream in, long prefix) throws IOException {
        ByteBuffer header = ZipRecords.wrap(in.readNBytes(HEADER_LENGTH));
        if (header.limit() == 0) {
            return null;
        }
        if (header.limit() < HEADER_LENGTH || header.getInt(0) != ZipRecords.CENTRAL_HEADER) {
            throw DamagedException.cutOff();
        }
        byte[] name = ZipRecords.read(in, u16(header, 28));
        ExtraFields extra = new ExtraFields(ZipRecords.read(in, u16(header, 30)));
        ZipRecords.read(in, u16(header, 32));
        StoredName stored = extra.unicodeName(name)
                .map(unicode -> new StoredName(unicode, true))
                .orElseGet(() -> new StoredName(name, (u16(header, 8) & UTF8_FLAG) != 0));
        return new Item(stored, member(header, extra, prefix));
    }

    private static Member member(ByteBuffer header, ExtraFields extra, long prefix) throws DamagedException {
        long[] wide = extra.widen(u32(header, 24), u32(header, 20), u32(header, 42));
        int method = u16(header, 10);
        Encryption encryption = Encryption.of(u16(header, 8), method, extra, header.getInt(16), u16(header, 12));
        return new Member(
                prefix + wide[2],
                wide[1],
                wide[0],
                header.getInt(16),
                encryption instanceof WinZipAes aes ? aes.method() : method,
                encryption,
                header.getInt(38),
                extra.times(header.getInt(12)));
    }
}
