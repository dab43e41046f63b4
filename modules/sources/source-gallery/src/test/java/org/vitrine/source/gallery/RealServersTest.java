package org.vitrine.source.gallery;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Sources;

/** Directory listings from nginx and Caddy themselves. */
class RealServersTest {
    private static final String AWKWARD = "été 100% #1 + a:b?.jpg";

    @TempDir
    Path scratch;

    private final String top = UUID.randomUUID().toString();
    private Path root;
    private int port;
    private Process server;

    @BeforeEach
    void writeFiles() throws IOException {
        root = scratch.resolve("www");
        Path folder = Files.createDirectories(root.resolve(top));
        Files.createDirectories(folder.resolve("my trips/empty"));
        Files.writeString(folder.resolve(AWKWARD), "first");
        Files.setLastModifiedTime(folder.resolve(AWKWARD), FileTime.from(Instant.parse("2024-05-01T10:00:00Z")));
        Files.writeString(folder.resolve("README"), "text");
        Files.writeString(folder.resolve("a.jpg.json"), "{}");
        Files.writeString(folder.resolve("my trips/b.jpg"), "second");
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getByName("localhost"))) {
            port = free.getLocalPort();
        }
    }

    @AfterEach
    void stopServer() throws InterruptedException {
        if (server != null) {
            server.destroy();
            server.waitFor();
        }
    }

    @Test
    void nginx() throws Exception {
        String temporary = Stream.of("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
                .map(kind -> kind + "_temp_path tmp;")
                .collect(Collectors.joining());
        Path config = Files.writeString(scratch.resolve("nginx.conf"), """
            daemon off; master_process off; pid nginx.pid; events {}
            http {
              access_log off; gzip on; gzip_types *; %s
              server { listen 127.0.0.1:%d; root "%s"; autoindex on; autoindex_format json; }
            }""".formatted(temporary, port, root));
        // Debian puts it where an ordinary user's PATH does not look.
        String nginx = Files.isExecutable(Path.of("/usr/sbin/nginx")) ? "/usr/sbin/nginx" : "nginx";
        start(nginx, "-p", scratch.toString(), "-c", config.toString(), "-e", "stderr");
        checkListing();
    }

    @Test
    void caddy() throws Exception {
        Path config = Files.writeString(scratch.resolve("Caddyfile"), """
            {
              admin off
              auto_https off
            }
            http://:%d {
              bind 127.0.0.1
              root * "%s"
              encode gzip
              file_server browse
            }
            """.formatted(port, root));
        start("caddy", "run", "--config", config.toString(), "--adapter", "caddyfile");
        checkListing();
    }

    private void checkListing() throws IOException {
        // Without its last slash, so that the server redirects.
        Entry folder = Sources.resolve(URI.create("http://127.0.0.1:" + port + "/" + top));
        assertThat(folder.isOrdered()).isFalse();
        Listed listed = Listed.of(folder);
        assertThat(listed.names()).containsExactlyInAnyOrder(AWKWARD, "README", "a.jpg.json", "my trips");
        assertThat(List.of(listed.get("README"), listed.get("a.jpg.json")))
                .extracting(Entry::kind)
                .containsOnly(Entry.Kind.FILE);
        Entry image = listed.get(AWKWARD);
        assertThat(image.kind()).isEqualTo(Entry.Kind.IMAGE);
        assertThat(image.size()).hasValue(5);
        assertThat(image.modified()).contains(Instant.parse("2024-05-01T10:00:00Z"));
        assertThat(SiteFixture.read(image)).isEqualTo("first");

        Listed trips = Listed.of(listed.get("my trips").location());
        assertThat(SiteFixture.read(trips.get("b.jpg"))).isEqualTo("second");
        assertThat(Listed.of(trips.get("empty")).entries()).isEmpty();

        Files.writeString(root.resolve(top).resolve("new.jpg"), "third");
        assertThat(Listed.of(folder).names()).contains("new.jpg");
    }

    private void start(String... command) throws IOException, InterruptedException {
        Path log = scratch.resolve("server.log");
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
        Stream.of("HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME")
                .forEach(name -> builder.environment().put(name, scratch.toString()));
        server = builder.start();
        while (!isListening()) {
            assertThat(server.waitFor(20, TimeUnit.MILLISECONDS))
                    .as(Files.readString(log))
                    .isFalse();
        }
    }

    private boolean isListening() {
        try (Socket probe = new Socket("localhost", port)) {
            return probe.isConnected();
        } catch (IOException notYet) {
            return false;
        }
    }
}
