package org.vitrine.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A gallery file that lies in a folder, and names a gallery and an image on a server. */
class UnopenedGalleryTest {
    @TempDir
    Path folder;

    private final List<String> requests = new CopyOnWriteArrayList<>();
    private HttpServer server;
    private String site;

    @BeforeEach
    void serve() throws IOException {
        Path served = Run.picture(folder.resolve("served/far.png"), 8, 8).getParent();
        Files.writeString(served.resolve("more.json"), "[\"far.png\"]");
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        // The cache outlives a run, and ports come round again.
        String prefix = "/" + UUID.randomUUID() + "/";
        server.createContext(prefix, exchange -> {
            String name = exchange.getRequestURI().getPath().substring(prefix.length());
            requests.add(name);
            exchange.sendResponseHeaders(200, 0);
            Files.copy(served.resolve(name), exchange.getResponseBody());
            exchange.close();
        });
        server.start();
        site = "http://127.0.0.1:" + server.getAddress().getPort() + prefix;

        Run.picture(folder.resolve("photos/near.png"), 4, 4);
        Path gallery = Files.writeString(
                folder.resolve("photos/stray.json"),
                "{\"vitrine\": 1, \"items\": [{\"title\": \"inline\", \"items\": [\"" + site + "more.json\"]}]}");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(served.resolve("pack.zip")))) {
            for (String name : List.of("top.json", "sub/stray.json")) {
                zip.putNextEntry(new ZipEntry(name));
                Files.copy(gallery, zip);
            }
        }
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"list --recursive", "thumbnails --recursive", "duplicates --similar", "export --out out"})
    void isLeftOutWithANoticeUntilItIsNamed(String command) {
        Run ofFolder = Run.in(folder, (command + " photos").split(" "));
        assertThat(requests).isEmpty();
        assertThat(ofFolder.exit()).isZero();
        assertThat(ofFolder.errors())
                .singleElement()
                .asString()
                .contains("A gallery was left out")
                .endsWith(folder.resolve("photos/stray.json").toString());

        Run ofGallery = Run.in(folder, (command + " photos/stray.json").split(" "));
        assertThat(ofGallery.errors()).isEmpty();
        assertThat(requests).contains("more.json");
    }

    @Test
    void aFolderInsideAGalleryCountsAsThatGallery() {
        Run run = Run.in(
                folder,
                "list",
                "--recursive",
                folder.resolve("photos/stray.json").toUri() + "#/inline");
        assertThat(run.lines()).containsExactly(site + "more.json/", site + "far.png");
    }

    @Test
    void anArchiveOnTheWebIsNoGallery() {
        Run run = Run.in(folder, "list", "--recursive", site + "pack.zip");
        assertThat(requests).containsOnly("pack.zip");
        assertThat(run.errors()).singleElement().asString().contains("2 galleries were left out");
    }

    @Test
    void aCopyOfARemoteFolderTakesItAsAFile() {
        Run run = Run.in(folder, "files", "copy", site + "pack.zip#/sub", ".");
        assertThat(run.errors()).isEmpty();
        assertThat(requests).containsOnly("pack.zip");
        assertThat(folder.resolve("sub/stray.json")).hasSameBinaryContentAs(folder.resolve("photos/stray.json"));
    }
}
