package org.vitrine.source.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vitrine.source.api.Bytes;
import org.vitrine.source.api.Entry;
import org.vitrine.source.spi.Content;

class ReadingTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"Copy", "Deflate", "Deflate64", "BZip2", "LZMA", "XZ", "PPMd"})
    void readsWhatSevenZipWrites(String method) throws Exception {
        byte[] data = Zips.sample(200_000);
        Files.write(folder.resolve("a.jpg"), data);
        assertThat(Zips.read(Zips.only(Zips.madeBy(folder, "7z", "a", "-mm=" + method, "test.zip", "a.jpg"))))
                .isEqualTo(data);
    }

    @Test
    void anUnsupportedMethodIsNamed() throws Exception {
        byte[] zip = Zips.of("a.jpg").bytes();
        Zips.lastRecord(zip, ZipRecords.CENTRAL_HEADER).putShort(10, (short) 6);
        Entry file = Zips.only(Zips.open(folder, zip));
        assertThatIOException().isThrownBy(() -> Zips.read(file)).withMessageContaining("Implode");
    }

    @Test
    void aStoredEntryIsReadInPlaceAndTheDirectoryOnlyOnce() throws IOException {
        byte[] data = Zips.sample(3_000_000);
        Counting content = new Counting(Zips.of().add("big.jpg", data).stored().bytes());
        Entry zip = new ArchiveSource()
                .mount(Entry.builder(URI.create("test:/a.zip"), "a.zip")
                        .content(content)
                        .build());
        Zips.only(zip);
        content.bytesRead = 0;
        try (Bytes bytes = Zips.only(zip).openBytes()) {
            assertThat(ZipRecords.read(bytes, 2_000_000, 100).array())
                    .isEqualTo(Arrays.copyOfRange(data, 2_000_000, 2_000_100));
        }
        assertThat(content.bytesRead).isBetween(100L, 200L);
    }

    @Test
    void theCacheDropsTheOldestIndexPastItsBound() throws IOException {
        Entry zip = Zips.of("1.jpg").openIn(folder);
        IndexCache cache = new IndexCache(1);
        ArchiveIndex first = cache.get(zip, "1", Optional.empty());
        assertThat(cache.get(zip, "1", Optional.empty())).isSameAs(first);
        cache.get(zip, "2", Optional.empty());
        assertThat(cache.get(zip, "1", Optional.empty())).isNotSameAs(first);
    }

    @Test
    void listedEntriesFollowARewrittenArchive() throws IOException {
        Entry zip = Zips.of("a.jpg", "b.jpg").openIn(folder);
        List<Entry> before = Zips.walk(zip);
        Optional<String> version = before.get(0).version();
        Zips.of("c.jpg").add("a.jpg", new byte[] {1}).openIn(folder);

        assertThat(Zips.paths(zip)).containsExactly("a.jpg", "c.jpg");
        assertThat(Zips.read(before.get(0))).containsExactly(1);
        assertThat(before.get(0).version()).isNotEqualTo(version);
        assertThatThrownBy(() -> Zips.read(before.get(1))).isInstanceOf(NoSuchFileException.class);
    }

    @Test
    void noHandleOutlivesItsReadEvenAFailedOne() throws IOException {
        byte[] archive = Zips.of("a.jpg")
                .add("in.zip", Zips.of("b.jpg").bytes())
                .add("lost.jpg", new byte[9])
                .stored()
                .bytes();
        Zips.lastRecord(archive, ZipRecords.CENTRAL_HEADER).putInt(42, 1);
        Entry zip = Zips.open(folder, archive);
        for (Entry entry : Zips.walk(zip)) {
            if (entry.name().equals("lost.jpg")) {
                assertThatIOException().isThrownBy(entry::openStream);
                assertThatIOException().isThrownBy(entry::openBytes);
            } else {
                try (InputStream in = entry.openStream();
                        Bytes bytes = entry.openBytes()) {
                    assertThat(openHandles()).isPositive();
                }
            }
        }
        assertThat(openHandles()).isZero();
    }

    private long openHandles() throws IOException {
        Path archive = folder.resolve("test.zip").toRealPath();
        long count = 0;
        for (File descriptor : new File("/proc/self/fd").listFiles()) {
            count += descriptor.getCanonicalFile().toPath().equals(archive) ? 1 : 0;
        }
        return count;
    }

    private static final class Counting implements Content, Bytes {
        private final Bytes bytes;
        long bytesRead;

        Counting(byte[] array) {
            bytes = Bytes.of(array);
        }

        @Override
        public InputStream openStream() {
            return newStream();
        }

        @Override
        public Optional<Bytes> openBytes() {
            return Optional.of(this);
        }

        @Override
        public Optional<String> version() {
            return Optional.of("1");
        }

        @Override
        public long size() {
            return bytes.size();
        }

        @Override
        public int read(ByteBuffer target, long position) throws IOException {
            int count = bytes.read(target, position);
            bytesRead += Math.max(0, count);
            return count;
        }

        @Override
        public void close() {}
    }
}
