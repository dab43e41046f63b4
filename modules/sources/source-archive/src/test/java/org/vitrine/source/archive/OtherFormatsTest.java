package org.vitrine.source.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import io.airlift.compress.zstd.ZstdOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Listing;
import org.vitrine.source.api.Sources;
import org.vitrine.source.spi.Authenticator;
import org.vitrine.storage.UserCache;

class OtherFormatsTest {
    private final ScriptedUser user = (ScriptedUser) Authenticator.getDefault();

    @TempDir
    Path folder;

    @Test
    void aComicIsKnownByItsContentWhateverItsName() throws Exception {
        Map<String, byte[]> pages = pages(2);
        Zips.madeBy(folder, "7z", "a", "-t7z", "test.zip", "*.jpg");
        Path shelf = Files.createDirectory(folder.resolve("shelf"));
        Files.copy(folder.resolve("test.zip"), shelf.resolve("seven.cb7"));
        Files.copy(folder.resolve("test.zip"), shelf.resolve("really-7z.cbz"));
        Files.write(shelf.resolve("really-zip.cbr"), Zips.of(pages).bytes());
        Files.write(shelf.resolve("really-rar.cbz"), Rars.of(pages));

        List<Entry> comics = Listing.of(Sources.resolve(shelf.toUri())).toList();
        assertThat(comics).hasSize(4);
        for (Entry comic : comics) {
            assertHolds(Zips.walk(comic), pages, 2);
        }
    }

    @Test
    void aSolidArchiveIsReadInAnyOrder() throws Exception {
        Map<String, byte[]> pages = pages(60);
        List<Entry> entries =
                new ArrayList<>(Zips.walk(Zips.madeBy(folder, "7z", "a", "-t7z", "-ms=on", "test.zip", "*.jpg")));
        Collections.reverse(entries);

        assertHolds(entries, pages, 60);
    }

    @Test
    void aRarsNamesAreNoPatternsAndOneThatIsCutShortSaysSo() throws IOException {
        byte[] rar = Rars.of(new TreeMap<>(
                Map.of("a1.jpg", Zips.sample(10), "a[1].jpg", Zips.sample(20), "b.jpg", Zips.sample(30))));
        Map<String, Entry> entries =
                Zips.walk(Zips.open(folder, rar)).stream().collect(Collectors.toMap(Entry::name, entry -> entry));

        assertThat(Zips.read(entries.get("a[1].jpg"))).isEqualTo(Zips.sample(20));
        assertThatIOException()
                .isThrownBy(() -> Zips.walk(Zips.open(folder, Arrays.copyOf(rar, rar.length - 20))))
                .withMessageContaining("libarchive cannot read it");
    }

    @Test
    void zstandardIsRead() throws IOException {
        byte[] plain = Zips.sample(50_000);
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new ZstdOutputStream(packed)) {
            out.write(plain);
        }
        CRC32 crc = new CRC32();
        crc.update(plain);
        byte[] zip = new Zips().stored().add("a.jpg", packed.toByteArray()).bytes();
        Zips.lastRecord(zip, ZipRecords.CENTRAL_HEADER)
                .putShort(10, (short) 93)
                .putInt(16, (int) crc.getValue())
                .putInt(24, plain.length);

        assertThat(Zips.read(Zips.only(Zips.open(folder, zip)))).isEqualTo(plain);
    }

    @Test
    void offsetsThatWrapPastFourGibibytesAreFollowed() throws IOException {
        byte[] small = Zips.of("first.jpg", "last.jpg").stored().bytes();
        int second = Zips.lastRecord(small, ZipRecords.CENTRAL_HEADER).getInt(42);
        int directory = Zips.lastRecord(small, ZipRecords.END).getInt(16);
        // The first member grows by just under 4 GiB, and all later offsets by a whole turn.
        ZipRecords.wrap(small).putInt(directory + 20, -2).putInt(directory + 24, -2);
        Path file = folder.resolve("huge.zip");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.write(small, 0, second);
            sparse.seek(DirectoryEnd.WRAP + second);
            sparse.write(small, second, small.length - second);
        }

        assertThat(Zips.text(Zips.walk(Sources.resolve(file.toUri())).get(1))).isEqualTo("last.jpg");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-t7z", "-tzip"})
    void nothingOfAnEncryptedArchiveGetsAFileInTheCache(String format) throws Exception {
        Files.write(
                folder.resolve("inner.cbz"),
                new Zips().stored().add("large.jpg", new byte[17 << 20]).bytes());
        Entry inner = Listing.of(Zips.madeBy(folder, "7z", "a", format, "-mx1", "-psesame", "test.zip", "inner.cbz"))
                .toList()
                .get(0);
        UserCache.UNPACKED.disk().clear();
        assertThat(inner.isLocked()).isTrue();
        user.answers.addAll(List.of("wrong", "sesame"));

        Entry large = Zips.only(inner);
        assertThat(Zips.read(large)).hasSize(17 << 20);
        assertThat(large.isConfidential()).isTrue();
        assertThat(UserCache.UNPACKED.disk().size()).isZero();
    }

    private Map<String, byte[]> pages(int count) throws IOException {
        Map<String, byte[]> pages = new TreeMap<>();
        for (int number = 0; number < count; number++) {
            pages.put(number + ".jpg", Zips.sample(1000 + number));
            Files.write(folder.resolve(number + ".jpg"), Zips.sample(1000 + number));
        }
        return pages;
    }

    private static void assertHolds(List<Entry> entries, Map<String, byte[]> pages, int count) throws IOException {
        assertThat(entries).hasSize(count);
        for (Entry page : entries) {
            assertThat(Zips.read(page)).isEqualTo(pages.get(page.name()));
        }
    }
}
