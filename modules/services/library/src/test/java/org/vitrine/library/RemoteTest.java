package org.vitrine.library;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.vitrine.library.api.LibraryFolder;

class RemoteTest extends InLibrary {
    private static final Pattern RANGE = Pattern.compile("bytes=(\\d+)-(\\d+)");

    private final List<String> requests = new CopyOnWriteArrayList<>();
    private volatile boolean servesRanges = true;
    private HttpServer server;

    @BeforeEach
    void serve() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            Path file = photos.resolve(exchange.getRequestURI().getPath().substring(1));
            String asked = String.valueOf(exchange.getRequestHeaders().getFirst("Range"));
            requests.add(file.getFileName() + " " + asked);
            try (exchange) {
                if (!Files.exists(file)) {
                    exchange.sendResponseHeaders(404, -1);
                    return;
                }
                byte[] body = Files.readAllBytes(file);
                Matcher range = RANGE.matcher(asked);
                boolean ranged = servesRanges && range.matches();
                int first = ranged ? Integer.parseInt(range.group(1)) : 0;
                int end = ranged ? Math.min(body.length, Integer.parseInt(range.group(2)) + 1) : body.length;
                if (ranged) {
                    exchange.getResponseHeaders()
                            .add("Content-Range", "bytes " + first + "-" + (end - 1) + "/" + body.length);
                }
                exchange.sendResponseHeaders(ranged ? 206 : 200, end - first);
                exchange.getResponseBody().write(body, first, end - first);
            }
        });
        server.start();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    private URI gallery(String items) throws IOException {
        Files.writeString(photos.resolve("gallery.json"), "[" + items + "]");
        return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/gallery.json");
    }

    /** Its directory follows a megabyte of pixels. */
    private void tiffWithItsHeaderLast(String name) throws IOException {
        ByteBuffer tiff = ByteBuffer.allocate(1_100_000);
        tiff.put(new byte[] {'M', 'M', 0, 42})
                .putInt(1_000_008)
                .position(1_000_008)
                .putShort((short) 8);
        int[] fields = {256, 1000, 257, 1000, 258, 8, 259, 1, 262, 1, 273, 8, 278, 1000, 279, 1_000_000};
        for (int field = 0; field < fields.length; field += 2) {
            tiff.putShort((short) fields[field]).putShort((short) 4).putInt(1).putInt(fields[field + 1]);
        }
        Files.write(photos.resolve(name), tiff.array());
    }

    @Test
    void onlyHeadersAreFetchedAndTheGalleryStaysSearchableOffline() throws IOException {
        Files.write(
                photo("a.jpg", "-Make=Canon", "-GPSLatitude*=38.71", "-GPSLongitude*=-9.13"),
                new byte[3 << 20],
                StandardOpenOption.APPEND);
        tiffWithItsHeaderLast("b.tif");
        add(
                gallery(
                        "{\"url\": \"a.jpg\", \"title\": \"Morning tram\", \"description\": \"By the river\"}, \"b.tif\", \"a.jpg\""));
        update();

        assertThat(requests.stream().filter(request -> !request.startsWith("gallery")))
                .containsExactlyInAnyOrder("a.jpg bytes=0-65535", "b.tif bytes=0-65535", "b.tif bytes=983040-1048575");
        server.stop(0);
        update();
        assertThat(find("canon lisbon morning river")).containsExactly("a.jpg");
        assertThat(find("width:1000")).containsExactly("b.tif");
        assertThat(problems).isEmpty();
    }

    @Test
    void wholeFilesAreDownloadedOnlyWithLeave() throws IOException {
        servesRanges = false;
        Files.write(photo("a.jpg", "-Make=Canon"), new byte[3 << 20], StandardOpenOption.APPEND);
        tiffWithItsHeaderLast("b.tif");
        zip(photos.resolve("c.zip"), photo("zipped.jpg"));
        LibraryFolder folder = add(gallery("\"a.jpg\", \"b.tif\", \"c.zip\""));

        assertThat(requests)
                .doesNotContain("a.jpg null", "b.tif null")
                .noneMatch(request -> request.startsWith("c.zip"));
        assertThat(find("canon")).containsExactly("a.jpg");
        assertThat(find("-width:>0")).containsExactly("b.tif");
        assertThat(library.folders().get(0).awaitingDownload()).isEqualTo(2);

        library.setOptions(folder.withMayDownload(true));
        update();

        assertThat(find("width:>0")).containsExactlyInAnyOrder("a.jpg", "b.tif", "zipped.jpg");
        assertThat(library.folders().get(0).awaitingDownload()).isZero();
    }

    @Test
    void aFileThatTheServerLacksIsTriedAgainAndOneThatLeftTheGalleryGoes() throws IOException {
        photo("old.jpg");
        add(gallery("\"late.jpg\", \"old.jpg\""));
        assertThat(problems)
                .singleElement()
                .satisfies(problem -> assertThat(problem.message()).contains("late.jpg", "404"));

        photo("late.jpg", "-Make=Canon");
        gallery("\"late.jpg\"");
        update();

        assertThat(find("")).isEqualTo(find("canon")).containsExactly("late.jpg");
    }

    @Test
    void aGalleryThatMerelyLiesInAFolderIsNotFollowed() throws IOException {
        URI elsewhere = gallery("").resolve("a.jpg");
        gallery("\"" + elsewhere + "\"");

        add(photos);

        assertThat(requests).isEmpty();
        assertThat(find("")).isEmpty();
    }
}
