package org.vitrine.source.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.vitrine.source.api.Entries.file;
import static org.vitrine.source.api.Entries.folder;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vitrine.source.spi.Content;

class SourcesTest {
    private static final byte[] PICTURE = "PIC".getBytes(StandardCharsets.UTF_8);

    @ParameterizedTest
    @CsvSource({
        "test:/a.PIC?x, IMAGE",
        "test:/a.txt?PIC, IMAGE",
        "test:/a.box?x, FOLDER",
        "test:/a.txt?BOX, FOLDER",
        "TEST:/a.png?x, FILE",
        "test:/a.box?x#/in.box/in.box, FOLDER"
    })
    void anOpenedFileIsKnownByItsNameOrElseItsBytes(URI location, Entry.Kind kind) throws IOException {
        assertThat(Sources.resolve(location).kind()).isEqualTo(kind);
    }

    @ParameterizedTest
    @CsvSource({
        "gopher://host/a, opens \"gopher:\"",
        "test:/a.box?x#/gone, no such file",
        "test:/a.txt?x#/inside, no installed source opens a.txt",
        "test:/no-query, Test plugin failed"
    })
    void aFailureNamesItsCause(URI location, String cause) {
        assertThatIOException()
                .isThrownBy(() -> Sources.resolve(location))
                .satisfies(e -> assertThat(Problem.of("it", e).message())
                        .startsWith("it: ")
                        .contains(cause));
    }

    @Test
    void aListingReadsOnlyNearFilesWithoutAnExtension() throws IOException {
        Entry near = folder(
                "near", file("bare", PICTURE).build(), file("a.txt", PICTURE).build());
        assertThat(Entries.names(Listing.of(near).toList())).containsExactly("bare");
        assertThat(Listing.of(near.toBuilder().remote(true).build())
                        .otherFiles(true)
                        .toList())
                .hasSize(2)
                .allMatch(entry -> entry.isRemote() && entry.kind() == Entry.Kind.FILE);
    }

    @Test
    void lockedFilesAreNeverPeekedAt() throws IOException {
        Content locked = new Content() {
            @Override
            public InputStream openStream() {
                throw new AssertionError("asked for a password");
            }

            @Override
            public boolean isLocked() {
                return true;
            }
        };
        Entry archive = folder(
                "archive",
                file("bare", PICTURE).content(locked).build(),
                file("a.peek").content(locked).build(),
                file("a.box").content(locked).build());
        assertThat(Listing.of(archive).otherFiles(true).toList())
                .extracting(Entry::kind)
                .containsExactly(Entry.Kind.FILE, Entry.Kind.FILE, Entry.Kind.FOLDER);
    }

    @Test
    void anArchiveThatHoldsItselfEndsAtTheLimit() throws IOException {
        assertThat(Listing.of(Sources.resolve(URI.create("test:/a.box?x")))
                        .recursive(true)
                        .toList())
                .hasSize(8);
    }

    @Test
    void aProblemIsOneLineWithoutClassNames() {
        assertThat(Problem.of("a", new UncheckedIOException(new IOException("one\n  two")))
                        .message())
                .isEqualTo("a: one; two");
    }
}
