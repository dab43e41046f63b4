package org.vitrine.source.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vitrine.source.api.Attribute;
import org.vitrine.source.api.Attributes;
import org.vitrine.source.api.Bytes;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Listing;
import org.vitrine.source.api.Locations;
import org.vitrine.source.api.Order;
import org.vitrine.source.api.Sources;

class FolderSourceTest {
    @TempDir
    Path folder;

    @Test
    void aFolderHasOneLocationHoweverItIsReached() throws IOException {
        Files.createDirectory(folder.resolve("é x"));
        Entry listed = only();
        assertThat(listed.location().toString()).endsWith("/%C3%A9%20x/");
        for (String start : List.of("", "file:", "file://", "file://localhost")) {
            for (String end : List.of("/é x", "/é x/", "/./other/../é x")) {
                assertThat(Sources.resolve(Locations.parse(start + folder + end, folder))
                                .location())
                        .hasToString(listed.location().toString());
            }
        }
    }

    @Test
    void theRootOpensAndAnotherHostDoesNot() throws IOException {
        assertThat(Sources.resolve(URI.create("file:///")).location()).hasToString("file:///");
        assertThatIOException()
                .isThrownBy(() -> Sources.resolve(URI.create("file://server/a")))
                .withMessageContaining("another computer");
    }

    @ParameterizedTest
    @CsvSource({"caf%E9.jpg, caf\uFFFD.jpg", "e%CC%81%F0%9F%93%B7%3F.jpg, e\u0301📷?.jpg", "a%5Cb%25%23;%5B, a\\b%#;["})
    void anyNameListsAndReopens(String escaped, String name) throws IOException {
        URI location = URI.create(folder.toUri() + escaped);
        Files.writeString(Path.of(location), "x");
        assertThat(only().name()).isEqualTo(name);
        assertThat(only().location()).isEqualTo(location);
        try (Bytes bytes = Sources.resolve(location).openBytes()) {
            assertThat(bytes.size()).isOne();
            bytes.file().ifPresent(file -> assertThat(new File(file.toString())).exists());
        }
    }

    @Test
    void linksShowTheirTargetsAndAreNotWalked() throws IOException {
        Files.createSymbolicLink(folder.resolve("loop"), folder);
        Files.createSymbolicLink(folder.resolve("to-file"), Files.writeString(folder.resolve(".file"), "abc"));
        List<Entry> entries = Listing.of(root())
                .otherFiles(true)
                .recursive(true)
                .sorted(Order.by(Attributes.NAME))
                .toList();
        assertThat(entries).allMatch(Entry::isLink).extracting(Entry::isFolder).containsExactly(true, false);
        assertThat(entries.get(1).size()).hasValue(3);
    }

    @Test
    void aBrokenLinkIsListedAndSaysWhatItLacks() throws IOException {
        Files.createSymbolicLink(folder.resolve("a.jpg"), Path.of("gone.jpg"));
        assertThatIOException().isThrownBy(only()::openBytes).withMessageContaining("link to gone.jpg");
    }

    @Test
    void aPipeIsListedButNeverOpened() throws Exception {
        assertThat(new ProcessBuilder("mkfifo", folder + "/pipe").start().waitFor())
                .isZero();
        assertThatIOException().isThrownBy(only()::openStream).withMessage("not a regular file");
        assertThatIOException().isThrownBy(only()::openBytes).withMessage("not a regular file");
    }

    @Test
    void theVersionNoticesAnEditThatKeepsSizeAndTime() throws Exception {
        Path file = Files.writeString(folder.resolve("a.jpg"), "old");
        FileTime time = Files.getLastModifiedTime(file);
        Entry entry = only();
        Optional<String> before = entry.version();
        // File times advance in ticks of up to 10 ms.
        Thread.sleep(30);
        Files.setLastModifiedTime(Files.writeString(file, "new"), time);
        assertThat(entry.version()).isNotEqualTo(before);
        assertThat(only().modified()).contains(time.toInstant());
    }

    @Test
    void ownerAndPermissionsAreAttributes() throws IOException {
        Files.setPosixFilePermissions(
                Files.createFile(folder.resolve("a")), PosixFilePermissions.fromString("rw-r-----"));
        List<Attribute<?>> wanted = List.of(
                Attributes.byId("owner").orElseThrow(),
                Attributes.byId("permissions").orElseThrow());
        Entry loaded = Attributes.load(only(), wanted);
        assertThat(wanted)
                .map(attribute -> attribute.text(loaded))
                .containsExactly(Files.getOwner(folder).getName(), "rw-r-----");

        Entry inArchive = Entry.builder(only().childLocation("b"), "b")
                .content(InputStream::nullInputStream)
                .build();
        assertThat(wanted.get(0).text(Attributes.load(inArchive, wanted))).isEmpty();
    }

    private Entry root() throws IOException {
        return Sources.resolve(folder.toUri());
    }

    private Entry only() throws IOException {
        List<Entry> entries = Listing.of(root()).otherFiles(true).toList();
        assertThat(entries).hasSize(1);
        return entries.get(0);
    }
}
