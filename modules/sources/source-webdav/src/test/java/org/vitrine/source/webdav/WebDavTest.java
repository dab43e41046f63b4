package org.vitrine.source.webdav;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openide.util.Lookup;
import org.vitrine.servers.Lighttpd;
import org.vitrine.source.api.Bytes;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.EntrySink;
import org.vitrine.source.api.Listing;
import org.vitrine.source.api.Sources;
import org.vitrine.source.spi.Connector;

class WebDavTest {
    private static final int MIB = 1 << 20;

    @TempDir
    Path scratch;

    @Test
    void oneEntryOfALargeArchiveCostsAFewRangesOnce() throws IOException {
        ByteArrayOutputStream archive = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(archive)) {
            zip.setLevel(0);
            for (int i = 0; i < 40; i++) {
                zip.putNextEntry(new ZipEntry(i + ".bin"));
                zip.write(noise(i, MIB / 2));
            }
        }
        try (Lighttpd server = new Lighttpd(scratch, "")) {
            server.put("book.zip", archive.toByteArray());
            assertThat(read(server.location("book.zip#/20.bin"))).isEqualTo(noise(20, MIB / 2));
            assertThat(read(server.location("book.zip#/20.bin"))).isEqualTo(noise(20, MIB / 2));

            assertThat(server.stopAndListDownloads()).hasSizeBetween(2, 4).allMatch(line -> line.startsWith("206 "));
        }
    }

    @Test
    void aServerWithoutRangesSendsTheFileOnce() throws IOException {
        try (Lighttpd server = new Lighttpd(scratch, "server.range-requests = \"disable\"")) {
            server.put("large.bin", noise(1, 9 * MIB));

            assertThat(Arrays.mismatch(read(server.location("large.bin")), noise(1, 9 * MIB)))
                    .isNegative();
            assertThat(server.stopAndListDownloads()).containsExactly("200 " + 9 * MIB);
        }
    }

    @Test
    void aLargeFileMayComeFromStorageWithAnotherEntityTag() throws IOException {
        try (Lighttpd storage = new Lighttpd(scratch.resolve("storage"), "");
                Lighttpd server = new Lighttpd(scratch.resolve("front"), """
                        server.modules += ("mod_redirect")
                        $HTTP["request-method"] == "GET" { url.redirect = ("" => "http://127.0.0.1:%d/blob") }
                        """.formatted(storage.port()))) {
            storage.put("blob", noise(1, 9 * MIB));
            server.put("large.bin", new byte[9 * MIB]);

            assertThat(Arrays.mismatch(read(server.location("large.bin")), noise(1, 9 * MIB)))
                    .isNegative();
        }
    }

    @Test
    void partsOfTwoVersionsAreNeverJoined() throws IOException {
        try (Lighttpd server = new Lighttpd(scratch, "")) {
            server.put("large.bin", noise(1, 9 * MIB));
            try (Bytes bytes = Sources.resolve(server.location("large.bin")).openBytes()) {
                server.put("large.bin", noise(2, 9 * MIB));
                Files.setLastModifiedTime(scratch.resolve("root/large.bin"), FileTime.fromMillis(1_000_000));

                assertThatThrownBy(() -> bytes.read(ByteBuffer.allocate(8), 5 * MIB))
                        .hasMessageContaining("changed on the server");
            }
            assertThat(Arrays.mismatch(read(server.location("large.bin")), noise(2, 9 * MIB)))
                    .isNegative();
        }
    }

    @Test
    void theFormLogsInAndKeepsThePasswordOutOfTheLocation() throws IOException {
        try (Lighttpd server = new Lighttpd(scratch, "")) {
            server.put("private/a.bin", noise(1, 10));
            String typed = " " + server.location("private").toString().replace("dav:", "http:");
            Connector form = Lookup.getDefault().lookup(Connector.class);

            assertThatThrownBy(() -> form.connect(List.of(typed, Lighttpd.USER, "wrong")))
                    .hasMessageContaining("valid login");
            assertThat(form.connect(List.of(typed, Lighttpd.USER, Lighttpd.PASSWORD)))
                    .isEqualTo(server.location("private/"));
            assertThat(read(server.location("private/a.bin"))).isEqualTo(noise(1, 10));
        }
    }

    @Test
    void whatWasSeenStaysReadableWhenTheServerIsGone() throws IOException {
        Entry folder;
        try (Lighttpd server = new Lighttpd(scratch, "")) {
            server.put("photos/a.bin", noise(1, 10));
            folder = Sources.resolve(server.location("photos/"));
            Listing.of(folder).otherFiles(true).toList().get(0).readHeader();
        }
        List<String> seen = new ArrayList<>();
        Listing.of(folder).otherFiles(true).stream(new EntrySink() {
            @Override
            public void accept(Entry entry) throws IOException {
                seen.add(entry.name() + " " + entry.readHeader().length);
            }

            @Override
            public void notice(String text) {
                seen.add(text);
            }
        });
        assertThat(seen).hasSize(2).endsWith("a.bin 10").first().asString().contains("cannot be reached");
    }

    private static byte[] read(URI location) throws IOException {
        try (InputStream in = Sources.resolve(location).openStream()) {
            return in.readAllBytes();
        }
    }

    private static byte[] noise(long seed, int length) {
        byte[] bytes = new byte[length];
        new Random(seed).nextBytes(bytes);
        return bytes;
    }
}
