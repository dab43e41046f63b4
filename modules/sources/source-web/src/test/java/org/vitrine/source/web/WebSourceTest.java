package org.vitrine.source.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vitrine.source.api.Bytes;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Sources;
import org.vitrine.storage.Directories;

class WebSourceTest {
    @Test
    void aTypedPasswordIsUsedButNeverStored() throws IOException {
        List<String> logins = new CopyOnWriteArrayList<>();
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            try (exchange) {
                logins.add(exchange.getRequestHeaders().getFirst("Authorization"));
                exchange.sendResponseHeaders(200, 2);
                exchange.getResponseBody().write("in".getBytes(StandardCharsets.UTF_8));
            }
        });
        server.start();
        try {
            String place = "127.0.0.1:" + server.getAddress().getPort() + "/" + UUID.randomUUID();
            Entry entry = Sources.resolve(URI.create("http://ann:sesame@" + place));
            assertThat(entry.location()).isEqualTo(URI.create("http://" + place));
            assertThat(entry.version()).isPresent();
            try (Bytes bytes = entry.openBytes()) {
                assertThat(bytes.file().orElseThrow()).hasContent("in");
            }
        } finally {
            server.stop(0);
        }
        assertThat(logins).containsExactly("Basic YW5uOnNlc2FtZQ==");
        try (Stream<Path> files = Files.walk(Directories.current().cache())) {
            assertThat(files.filter(Files::isRegularFile))
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(file).content().doesNotContain("sesame"));
        }
    }
}
