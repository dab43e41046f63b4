package org.vitrine.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vitrine.files.Sandbox.SKIPPING;
import static org.vitrine.files.Sandbox.assertComplete;

import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.vitrine.catalog.api.Catalog;
import org.vitrine.files.api.FileAbility;
import org.vitrine.files.api.Result;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Listing;
import org.vitrine.source.api.Sources;

class ExtractionTest extends InSandbox {

    @Test
    void copyOutOfZipExtractsWithSidecarAndMarks() throws IOException {
        Entry zip = zip("ch1/1.jpg", "ch1/1.jpg.xmp", "ch1/2.jpg");
        Entry image = Sources.resolve(URI.create(zip.location() + "#/ch1/1.jpg"));
        Catalog.getDefault().edit(List.of(image), marks -> marks.withTag("cover"));

        assertComplete(files.copy(List.of(image), box.at(box.far), SKIPPING));

        assertThat(Sandbox.tree(box.far)).containsExactly("1.jpg=ch1/1.jpg", "1.jpg.xmp=ch1/1.jpg.xmp");
        assertThat(box.marks(box.far.resolve("1.jpg")).tags()).containsExactly("cover");
        box.undo();
        assertThat(box.far).isEmptyDirectory();
    }

    @Test
    void insideOfZipIsReadOnly() throws IOException {
        Entry zip = zip("1.jpg");
        List<Entry> inside = Listing.of(zip).otherFiles(true).toList();

        assertThat(FileAbility.MODIFY.isOfferedBy(zip)).isTrue();
        assertThat(FileAbility.RECEIVE.isOfferedBy(zip)).isFalse();
        assertThat(FileAbility.MODIFY.isOfferedBy(inside.get(0))).isFalse();
        assertThat(List.of(
                        files.move(inside, box.at(box.far), SKIPPING),
                        files.trash(inside, SKIPPING),
                        files.delete(inside, SKIPPING),
                        files.rename(inside.get(0), "2.jpg", SKIPPING),
                        files.copy(inside, zip, SKIPPING)))
                .allSatisfy(result -> assertThat(result.failed().toString()).contains("read-only"));
    }

    @Test
    void noNamePlacesFileOutsideTheTarget() throws IOException {
        List<Entry> entries = new ArrayList<>(Listing.of(zip("../../up.jpg", "/abs.jpg"))
                .hidden(true)
                .otherFiles(true)
                .toList());
        int fromZip = entries.size();
        for (String name : List.of("../out.jpg", "..", "", box.near + "/abs.jpg", "..\\w.jpg", "é".repeat(300))) {
            entries.add(Entry.builder(URI.create("test:/" + entries.size()), name)
                    .content(() -> new ByteArrayInputStream(new byte[] {'x'}))
                    .build());
        }

        assertComplete(files.copy(entries, box.folder("x/y/to"), SKIPPING));

        assertThat(box.tree())
                .filteredOn(line -> !line.startsWith("book.zip"))
                .hasSizeGreaterThanOrEqualTo(fromZip + 6)
                .allMatch(line -> line.startsWith("x/y/to/"));
    }

    @Test
    void copyOfGalleryDownloadsItsImagesAndKeepsEqualNamesApart() throws IOException {
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            String path = exchange.getRequestURI().getPath();
            String body = path.endsWith(".json")
                    ? "{\"vitrine\":1,\"items\":[\"1/a.jpg\",\"2/a.jpg\",{\"url\":\"long.jpg\",\"size\":2}]}"
                    : path;
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write(body.getBytes(StandardCharsets.UTF_8));
            exchange.close();
        });
        server.start();
        try {
            Entry gallery = Sources.resolve(
                    URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/trip.json"));

            Result result = files.copy(List.of(gallery), box.at(""), SKIPPING);

            assertThat(box.tree()).containsExactly("trip/a (2).jpg=/2/a.jpg", "trip/a.jpg=/1/a.jpg");
            assertThat(result.failed()).singleElement().asString().contains("long.jpg");
        } finally {
            server.stop(0);
        }
    }

    private Entry zip(String... names) throws IOException {
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(box.near.resolve("book.zip")))) {
            for (String name : names) {
                out.putNextEntry(new ZipEntry(name));
                out.write(name.getBytes(StandardCharsets.UTF_8));
            }
        }
        return box.at("book.zip");
    }
}
