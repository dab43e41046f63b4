package org.vitrine.source.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.net.URI;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Listing;
import org.vitrine.source.api.Locations;
import org.vitrine.source.api.Sources;
import org.vitrine.source.spi.Content;
import org.vitrine.source.spi.SourceWriter;

/** What every source with a {@link SourceWriter} must do, besides the rest. Extend it and implement {@link #emptyFolder}. */
public abstract class WritableSourceContract extends SourceContract {
    private static final byte[] OURS = {1, 2, 3};
    private static final byte[] THEIRS = {4, 5, 6, 7};

    private @Nullable URI top;

    /** Something done at the moment that a stream has been read to its end. */
    @FunctionalInterface
    private interface Interference {
        void happen() throws IOException;
    }

    /** For subclasses. */
    protected WritableSourceContract() {}

    /**
     * Makes a new folder that can be written.
     *
     * @param scratch an empty folder that is removed after the test
     */
    protected abstract URI emptyFolder(Path scratch) throws IOException;

    @Override
    protected final URI store(Map<String, byte[]> files, Path scratch) throws IOException {
        top = emptyFolder(scratch);
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            URI place = top;
            for (Iterator<String> names = List.of(file.getKey().split("/")).iterator(); names.hasNext(); ) {
                String name = names.next();
                place = writer().childOf(place, name, names.hasNext());
                if (names.hasNext() && writer().find(place).isEmpty()) {
                    writer().createFolder(place);
                }
            }
            upload(place, file.getValue(), () -> {});
        }
        return top;
    }

    @Test
    final void itsLocationsAreThoseOfItsListingsAndKnowTheirParents() throws IOException {
        for (Entry listed : children()) {
            assertEquals(listed.location(), writer().childOf(top(), listed.name(), listed.isFolder()));
            assertEquals(
                    listed.location(),
                    writer().find(file(listed.name())).orElseThrow().location());
            assertEquals(Optional.of(top()), Locations.parent(listed.location()));
        }
        assertEquals(Optional.empty(), writer().find(file("a")));
    }

    @Test
    final void nothingIsReplacedNotEvenWhatAppearsAtTheLastMoment() throws IOException {
        assertThrows(
                FileAlreadyExistsException.class,
                () -> upload(file("new"), OURS, () -> upload(file("new"), THEIRS, () -> {})));
        assertThrows(
                FileAlreadyExistsException.class, () -> writer().createFolder(writer().childOf(top(), "trips", true)));
        assertArrayEquals(THEIRS, bytesAt(file("new")));
        assertEquals(5, children().size());
    }

    @Test
    final void anUploadThatBreaksOffNeverShowsAndLeavesNothing() throws IOException {
        Set<Entry> before = Set.copyOf(children());
        assertThrows(
                IOException.class,
                () -> upload(file("large"), new byte[9 << 20], () -> {
                    assertEquals(Optional.empty(), writer().find(file("large")));
                    throw new IOException("the card was pulled out");
                }));
        writer().discardUnfinished(file("large"), idOf(9 << 20));
        assertEquals(
                before.stream().map(Entry::name).sorted().toList(),
                children().stream().map(Entry::name).sorted().toList());
    }

    @Test
    final void aLargeFileArrivesWhole() throws IOException {
        byte[] large = new byte[(17 << 20) + 1];
        new Random(1).nextBytes(large);
        upload(file("large"), large, () -> {});
        assertEquals(-1, Arrays.mismatch(large, bytesAt(file("large"))));
    }

    @Test
    final void removesNoFileThatHasChangedAndNoFolderThatHoldsAnything() throws IOException {
        Entry stale = writer().find(file("a.bin")).orElseThrow();
        writer().remove(stale);
        upload(file("a.bin"), THEIRS, () -> {});
        assertThrows(FileSystemException.class, () -> writer().remove(stale));
        assertThrows(
                FileSystemException.class,
                () -> writer().remove(writer().find(file("trips")).orElseThrow()));
        assertArrayEquals(THEIRS, bytesAt(file("a.bin")));

        URI folder = writer().childOf(top(), "empty folder", true);
        writer().createFolder(folder);
        writer().remove(writer().find(folder).orElseThrow());
        assertEquals(4, children().size());
    }

    @Test
    final void renamesOntoNothingThatIsThereOrSaysThatItCannot() throws IOException {
        Entry item = writer().find(file("a.bin")).orElseThrow();
        byte[] bytes = bytesAt(item.location());
        assertThrows(FileSystemException.class, () -> writer().rename(item, file("empty.bin")));
        boolean renames = writer().canRename(item.location(), file("moved"));
        if (renames) {
            writer().rename(item, file("moved"));
        }
        assertArrayEquals(bytes, bytesAt(file(renames ? "moved" : "a.bin")));
        assertEquals(0, bytesAt(file("empty.bin")).length);
        assertEquals(4, children().size());
    }

    private URI top() {
        return Objects.requireNonNull(top);
    }

    private SourceWriter writer() {
        return Sources.writerFor(top()).orElseThrow();
    }

    private URI file(String name) {
        return writer().childOf(top(), name, false);
    }

    private List<Entry> children() throws IOException {
        return Listing.of(Sources.resolve(top())).hidden(true).otherFiles(true).toList();
    }

    private byte[] bytesAt(URI location) throws IOException {
        try (InputStream in = writer().find(location).orElseThrow().openStream()) {
            return in.readAllBytes();
        }
    }

    private void upload(URI target, byte[] bytes, Interference beforeLastByte) throws IOException {
        writer().upload(new TestUpload(target, idOf(bytes.length), bytes.length, () -> {
            InputStream last = new InputStream() {
                private boolean given = bytes.length == 0;

                @Override
                public int read() throws IOException {
                    if (given) {
                        return -1;
                    }
                    beforeLastByte.happen();
                    given = true;
                    return Byte.toUnsignedInt(bytes[bytes.length - 1]);
                }

                @Override
                public int read(byte[] buffer, int offset, int length) throws IOException {
                    int unit = read();
                    buffer[offset] = (byte) unit;
                    return unit < 0 ? -1 : 1;
                }
            };
            return new SequenceInputStream(new ByteArrayInputStream(bytes, 0, Math.max(0, bytes.length - 1)), last);
        }));
    }

    /** No two uploads that run at once have one length. */
    private static String idOf(int length) {
        return "upload-" + length;
    }

    private record TestUpload(URI target, String id, long size, Content content) implements SourceWriter.Upload {
        @Override
        public Optional<Instant> modified() {
            return Optional.empty();
        }

        @Override
        public Optional<String> contentType() {
            return Optional.empty();
        }

        @Override
        public InputStream openStream() throws IOException {
            return content.openStream();
        }
    }
}
