package org.vitrine.source.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vitrine.source.api.Bytes;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Listing;
import org.vitrine.source.api.Locations;
import org.vitrine.source.api.Sources;

/**
 * What every source must do. Extend it and implement {@link #store}. The source is found through Lookup, as in the
 * app; one that opens files needs the folder source on the test class path too.
 */
public abstract class SourceContract {
    private static final String AWKWARD_NAME = "été 100% #1 + 写真!.bin";
    private static final Map<String, byte[]> FILES = Map.of(
            "a.bin",
            noise(1, 70_000),
            "empty.bin",
            new byte[0],
            AWKWARD_NAME,
            noise(2, 300),
            "trips/b.bin",
            noise(3, 5_000),
            "trips/2024 summer/c.bin",
            noise(4, 1));

    private @Nullable Entry root;

    /** For subclasses. */
    protected SourceContract() {}

    /**
     * Puts files into a new source.
     *
     * @param files the bytes of each file by its path, with "/" between names
     * @param scratch an empty folder that is removed after the test
     * @return the location that lists the top-level names
     */
    protected abstract URI store(Map<String, byte[]> files, Path scratch) throws IOException;

    @BeforeEach
    final void openSource(@TempDir Path scratch) throws IOException {
        root = Sources.resolve(store(FILES, scratch));
    }

    @Test
    final void listsOnlyItsOwnChildren() throws IOException {
        assertEquals(
                Set.of("a.bin", "empty.bin", AWKWARD_NAME, "trips"),
                children(root()).keySet());
    }

    @Test
    final void givesEveryFilesBytes() throws IOException {
        for (Map.Entry<String, byte[]> file : FILES.entrySet()) {
            Entry entry = find(file.getKey());
            assertFalse(entry.isFolder(), file.getKey());
            assertArrayEquals(file.getValue(), read(entry), file.getKey());
            assertEquals(file.getValue().length, entry.size().orElse(file.getValue().length), file.getKey());
        }
    }

    @Test
    final void aWalkMeetsEveryEntryOnceUnderItsOwnLocation() throws IOException {
        List<Entry> entries = walk();
        assertEquals(FILES.size() + 2, entries.size());
        assertEquals(
                entries.size(), entries.stream().map(Entry::location).distinct().count());
    }

    @Test
    final void everyLocationReopensItsEntryFromText() throws IOException {
        for (Entry listed : walk()) {
            Entry reopened = Sources.resolve(Locations.parse(listed.location().toString(), Path.of("")));
            assertEquals(listed.location(), reopened.location());
            assertEquals(listed.name(), reopened.name());
            if (listed.isFolder()) {
                assertEquals(children(listed).keySet(), children(reopened).keySet());
            } else {
                assertArrayEquals(read(listed), read(reopened), listed.name());
            }
        }
    }

    @Test
    final void anUnchangedSourceListsEqualEntries() throws IOException {
        assertEquals(Set.copyOf(walk()), Set.copyOf(walk()));
        assertEquals(find("a.bin").version(), find("a.bin").version());
    }

    @Test
    final void aMissingEntryIsAnError() throws IOException {
        URI missing = URI.create(find("a.bin").location().toString().replace("a.bin", "missing.bin"));
        assertThrows(IOException.class, () -> read(Sources.resolve(missing)));
    }

    @Test
    final void readsFromAnyPosition() throws IOException {
        byte[] expected = Objects.requireNonNull(FILES.get("a.bin"));
        try (Bytes bytes = find("a.bin").openBytes()) {
            assertEquals(expected.length, bytes.size());
            for (int position : new int[] {69_990, 0, 40_000}) {
                InputStream in = Channels.newInputStream(bytes.newChannel().position(position));
                assertArrayEquals(Arrays.copyOfRange(expected, position, position + 10), in.readNBytes(10));
            }
            assertEquals(-1, bytes.read(ByteBuffer.allocate(1), expected.length));
        }
    }

    @Test
    final void readsInParallel() throws IOException, InterruptedException, ExecutionException {
        Entry entry = find("a.bin");
        ExecutorService readers = Executors.newFixedThreadPool(8);
        try {
            for (Future<byte[]> result :
                    readers.invokeAll(Collections.<Callable<byte[]>>nCopies(24, () -> read(entry)))) {
                assertArrayEquals(FILES.get("a.bin"), result.get());
            }
        } finally {
            readers.shutdownNow();
        }
    }

    @Test
    final void anInterruptEndsAListingAndSparesTheNext() throws IOException {
        try {
            assertThrows(
                    IOException.class,
                    () -> Listing.of(root()).otherFiles(true).stream(
                            entry -> Thread.currentThread().interrupt()));
        } finally {
            assertTrue(Thread.interrupted(), "the source swallowed the interrupt");
        }
        assertArrayEquals(FILES.get("a.bin"), read(find("a.bin")));
    }

    private Entry root() {
        return Objects.requireNonNull(root);
    }

    private List<Entry> walk() throws IOException {
        return Listing.of(root()).otherFiles(true).recursive(true).toList();
    }

    private Entry find(String path) throws IOException {
        Entry entry = root();
        for (String name : path.split("/")) {
            entry = Objects.requireNonNull(children(entry).get(name), path + " is not listed");
        }
        return entry;
    }

    private static Map<String, Entry> children(Entry folder) throws IOException {
        return Listing.of(folder).otherFiles(true).toList().stream()
                .collect(Collectors.toMap(Entry::name, entry -> entry));
    }

    private static byte[] read(Entry entry) throws IOException {
        try (InputStream in = entry.openStream()) {
            return in.readAllBytes();
        }
    }

    private static byte[] noise(long seed, int length) {
        byte[] bytes = new byte[length];
        new Random(seed).nextBytes(bytes);
        return bytes;
    }
}
