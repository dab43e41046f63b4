package org.vitrine.source.webdav;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.EntrySink;
import org.vitrine.source.api.Listing;
import org.vitrine.source.api.Problem;
import org.vitrine.source.api.Sources;

/** Replies in other servers' styles, and bad ones. */
class RepliesTest {
    private static final String SELF = "<d:response><d:href>/p/</d:href><d:propstat><d:prop>"
            + "<d:resourcetype><d:collection/></d:resourcetype></d:prop></d:propstat></d:response>";

    private final List<String> requests = new CopyOnWriteArrayList<>();
    private final List<String> problems = new ArrayList<>();
    private HttpServer server;
    private volatile byte[] reply;

    @BeforeEach
    void start() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            requests.add(exchange.getRequestMethod());
            exchange.getRequestBody().readAllBytes();
            exchange.sendResponseHeaders(207, reply.length);
            try (OutputStream out = exchange.getResponseBody()) {
                out.write(reply);
            }
        });
        server.start();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "ISO-8859-1"})
    void namesAreReadHoweverTheyAreEncodedAndEscaped(String encoding) throws IOException {
        reply = ("<?xml version='1.0' encoding='" + encoding + "'?>\r\n"
                        + multistatus(file("/p/%c3%a9t%C3%A9+1.bin"), file("http://127.0.0.1/p/déjà 100%.bin")))
                .getBytes(Charset.forName(encoding));

        assertThat(list()).extracting(Entry::name).containsExactly("été+1.bin", "déjà 100%.bin");
        assertThat(list().get(0).size()).hasValue(5);
        assertThat(list().get(0).modified()).isEmpty();
    }

    @Test
    void anEntryOutsideTheFolderIsNamedAndTheRestListed() throws IOException {
        reply = multistatus(file("/other/a.bin"), file("/p/%2e%2e"), file("/p/b.bin"))
                .getBytes(StandardCharsets.UTF_8);

        assertThat(list()).extracting(Entry::name).containsExactly("b.bin");
        assertThat(problems).containsExactly("/other/a.bin", "/p/%2e%2e");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/", "/inner/p/"})
    void aProxyMayStripOrAddAPrefix(String ownPath) throws IOException {
        reply = multistatus(file(ownPath + "a.bin"))
                .replace("<d:href>/p/<", "<d:href>" + ownPath + "<")
                .getBytes(StandardCharsets.UTF_8);

        assertThat(list()).extracting(entry -> entry.location().getPath()).containsExactly("/p/a.bin");
        assertThat(problems).isEmpty();
    }

    @Test
    void entitiesAreNeverResolved(@TempDir Path scratch) throws IOException {
        Path secret = Files.writeString(scratch.resolve("secret"), "secret");
        reply = ("<!DOCTYPE m SYSTEM 'http://" + host() + "/dtd' [<!ENTITY s SYSTEM '" + secret.toUri() + "'>]>"
                        + multistatus(file("/p/&s;")))
                .getBytes(StandardCharsets.UTF_8);

        assertThatThrownBy(this::list).hasMessageContaining("damaged");
        assertThat(requests).containsOnly("PROPFIND");
    }

    @Test
    void aWebPageIsNoFolder() {
        reply = "<!DOCTYPE html><html><body>Log in".getBytes(StandardCharsets.UTF_8);

        assertThatThrownBy(this::list).hasMessageContaining("does not answer as a WebDAV folder");
    }

    private List<Entry> list() throws IOException {
        List<Entry> entries = new ArrayList<>();
        Listing.of(Sources.resolve(URI.create("dav://" + host() + "/p/"))).otherFiles(true).stream(new EntrySink() {
            @Override
            public void accept(Entry entry) {
                entries.add(entry);
            }

            @Override
            public void problem(Problem problem) {
                problems.add(problem.input());
            }
        });
        return entries;
    }

    private String host() {
        return "127.0.0.1:" + server.getAddress().getPort();
    }

    private static String multistatus(String... responses) {
        return "<d:multistatus xmlns:d='DAV:'>" + SELF + String.join("\n", responses) + "</d:multistatus>";
    }

    private static String file(String href) {
        return "<d:response><d:href>" + href + "</d:href>"
                + "<d:propstat><d:prop><d:getcontentlength/><d:getetag/></d:prop><d:status>HTTP/1.1 404 Not Found</d:status></d:propstat>"
                + "<d:propstat><d:prop><d:getcontentlength> 5 </d:getcontentlength><d:getlastmodified>soon</d:getlastmodified>"
                + "<d:resourcetype/></d:prop></d:propstat></d:response>";
    }
}
