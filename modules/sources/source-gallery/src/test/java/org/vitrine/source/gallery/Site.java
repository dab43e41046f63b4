package org.vitrine.source.gallery;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/** A web server on loopback that serves a folder, or what a test tells it to. */
final class Site implements AutoCloseable {
    static {
        System.setProperty("sun.net.httpserver.nodelay", "true");
    }

    // The cache outlives a test run and ports come round again, so no two sites share an address.
    private final String prefix = "/" + UUID.randomUUID() + "/";
    private final Path folder;
    private final HttpServer server;
    private final Map<String, HttpHandler> handlers = new ConcurrentHashMap<>();
    private final List<String> requests = Collections.synchronizedList(new ArrayList<>());
    private final String base;

    Site(Path folder) throws IOException {
        this.folder = folder;
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext(prefix, this::handle);
        server.start();
        base = "http://localhost:" + server.getAddress().getPort() + prefix;
    }

    URI at(String path) {
        return URI.create(base + path);
    }

    /** Serves a text in which {@code BASE/} stands for this site. */
    URI put(String path, String text) throws IOException {
        Files.createDirectories(folder.resolve(path).getParent());
        Files.writeString(folder.resolve(path), text.replace("BASE/", base));
        return at(path);
    }

    URI on(String path, HttpHandler handler) {
        handlers.put(path, handler);
        return at(path);
    }

    /** The paths asked for so far, with their queries. */
    List<String> requests() {
        return List.copyOf(requests);
    }

    static void send(HttpExchange exchange, String text) throws IOException {
        send(exchange, text.getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private static void send(HttpExchange exchange, byte[] body) throws IOException {
        exchange.getResponseHeaders().set("Content-Type", "text/plain");
        exchange.sendResponseHeaders(200, body.length == 0 ? -1 : body.length);
        exchange.getResponseBody().write(body);
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            String path = exchange.getRequestURI().getPath().substring(prefix.length());
            String query = exchange.getRequestURI().getQuery();
            requests.add(query == null ? path : path + "?" + query);
            if (handlers.containsKey(path)) {
                handlers.get(path).handle(exchange);
            } else if (Files.isRegularFile(folder.resolve(path))) {
                send(exchange, Files.readAllBytes(folder.resolve(path)));
            } else {
                exchange.sendResponseHeaders(404, -1);
            }
        }
    }
}
