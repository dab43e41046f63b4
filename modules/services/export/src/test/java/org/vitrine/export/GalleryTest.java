package org.vitrine.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vitrine.catalog.api.Catalog;
import org.vitrine.export.api.ExportOptions.Form;
import org.vitrine.image.provider.api.ImageProvider;
import org.vitrine.source.api.Attribute;
import org.vitrine.source.api.Attributes;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Listing;
import org.vitrine.source.api.Sources;
import org.vitrine.source.spi.OwnThumbnail;

class GalleryTest {
    private static final String NOTE = "<script>alert(1)</script> & \"été\"";
    private static final String ODD_NAME = "b #1 100% +é'.jpg";
    /** Shows the gallery in a frame, follows each of its links, and prints what the browser made of them. */
    private static final String PROBE = """
            <!DOCTYPE html><meta charset="utf-8"><pre></pre>
            <iframe src="index.html" width="1200" height="800"></iframe>
            <script>
            onload = () => frames[0].document.querySelectorAll('figure').forEach(figure => {
              const large = new Image();
              large.onload = () => document.querySelector('pre').append(
                  ['seen', figure.querySelector('img').naturalWidth, large.naturalWidth,
                   encodeURIComponent(figure.querySelector('p')?.textContent ?? '')].join('|') + '\\n');
              large.src = figure.querySelector('a').href;
            });
            </script>
            """;

    @TempDir
    Path folder;

    private Studio studio;
    private HttpServer server;
    private String site;

    @BeforeEach
    void exportAndServe() throws IOException {
        studio = new Studio(folder);
        studio.picture("scan.tif");
        studio.picture(ODD_NAME);
        Files.move(studio.picture("x.png"), folder.resolve("page.jpg"));
        Catalog.getDefault().edit(List.of(studio.entry(ODD_NAME)), marks -> marks.withNote(NOTE));
        assertThat(studio.export("site", Studio.plain(Form.GALLERY), "scan.tif", ODD_NAME, "page.jpg")
                        .failed())
                .isEmpty();
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            Path file = folder.resolve("site" + exchange.getRequestURI().getPath());
            boolean found = Files.isRegularFile(file);
            if (file.toString().endsWith(".html")) {
                exchange.getResponseHeaders().set("Content-Type", "text/html");
            }
            exchange.sendResponseHeaders(found ? 200 : 404, found ? Files.size(file) : -1);
            if (found) {
                Files.copy(file, exchange.getResponseBody());
            }
            exchange.close();
        });
        server.start();
        site = "http://127.0.0.1:" + server.getAddress().getPort() + "/";
    }

    @AfterEach
    void stopServing() throws IOException {
        server.stop(0);
        Catalog.getDefault().forget(folder.toUri());
    }

    @Test
    void opensOverHttpInOrderWithNotesAndThumbnails() throws IOException {
        Attribute<?> description = Attributes.byId("description").orElseThrow();

        List<Entry> images = Listing.of(Sources.resolve(URI.create(site + "gallery.json")))
                .with(description)
                .toList();

        assertThat(images).extracting(Entry::name).containsExactly("scan.png", ODD_NAME, "page.png");
        assertThat(images).map(description::text).containsExactly("", NOTE, "");
        try (InputStream in = images.get(1).openStream()) {
            assertThat(in).hasBinaryContent(Files.readAllBytes(folder.resolve(ODD_NAME)));
        }
        Entry thumbnail = images.get(0).abilities().lookup(OwnThumbnail.class).thumbnail();
        assertThat(ImageProvider.getDefault().describe(thumbnail, 0).format()).isEqualTo("JPEG");
    }

    @Test
    void chromiumShowsEveryPictureAndTheNoteAsText() throws IOException {
        Files.writeString(folder.resolve("site/probe.html"), PROBE);
        List<String> command = new ArrayList<>(List.of(
                "chromium",
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--no-proxy-server",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                "--user-data-dir=" + folder.resolve("profile"),
                "--virtual-time-budget=10000",
                "--dump-dom",
                site + "probe.html"));
        if (Files.getAttribute(folder, "unix:uid").equals(0)) {
            command.add("--no-sandbox");
        }

        String page = studio.run(command.toArray(String[]::new));

        assertThat(Pattern.compile("seen\\|.*").matcher(page).results())
                .map(line -> URLDecoder.decode(line.group(), StandardCharsets.UTF_8))
                .containsExactlyInAnyOrder("seen|64|64|", "seen|64|64|" + NOTE, "seen|64|64|");
    }

    @Test
    void folderThatHoldsAnythingIsRefused() {
        assertThatIOException()
                .isThrownBy(() -> studio.export("site", Studio.plain(Form.GALLERY), "scan.tif"))
                .withMessageContaining("new or empty");
    }
}
