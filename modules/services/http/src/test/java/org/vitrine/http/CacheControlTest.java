package org.vitrine.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CacheControlTest extends FetcherFixture {
    private final AtomicInteger requests = new AtomicInteger();
    private HttpServer server;

    @AfterEach
    void stop() {
        server.stop(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            public, max-age=600         | 1 | true  | true
            max-age=0                   | 2 | true  | true
            max-age=0, must-revalidate  | 2 | true  | false
            No-Cache                    | 2 | true  | false
            private, no-store           | 2 | false | false
            """)
    void theServerSaysWhatIsAskedAgainStoredAndShownWhenItIsAway(
            String policy, int asked, boolean stored, boolean standsIn) throws IOException {
        URI address = serveWith(policy);
        text(address);
        restart();
        assertThat(text(address)).isEqualTo("body");
        assertThat(requests).hasValue(asked);
        assertThat(storedFiles().isEmpty()).isEqualTo(!stored);

        server.stop(0);
        restart();
        assertThat(catchThrowable(() -> text(address)) == null).isEqualTo(standsIn);
    }

    @Test
    void anOfflineCopyIsTheUsersWishWhateverTheServerSays() throws IOException {
        URI address = serveWith("no-store");
        fetcher().keep(address, SizeLimit.DOWNLOAD);
        server.stop(0);
        restart();

        assertThat(text(address)).isEqualTo("body");
    }

    private URI serveWith(String policy) throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            requests.incrementAndGet();
            exchange.getResponseHeaders().set("Cache-Control", policy);
            exchange.sendResponseHeaders(200, 4);
            exchange.getResponseBody().write("body".getBytes(StandardCharsets.UTF_8));
            exchange.close();
        });
        server.start();
        return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/a");
    }
}
