package org.vitrine.app;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.stream.Collectors;

/** Serves files on loopback, with a list of them at {@code /gallery.json}. */
final class GalleryServer implements AutoCloseable {
    private final HttpServer server;

    GalleryServer(Map<String, byte[]> files) throws IOException {
        byte[] list = files.keySet().stream()
                .collect(Collectors.joining("\", \"", "[\"", "\"]"))
                .getBytes(StandardCharsets.UTF_8);
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            String name = exchange.getRequestURI().getPath().substring(1);
            byte[] body = name.equals("gallery.json") ? list : files.get(name);
            exchange.sendResponseHeaders(body == null ? 404 : 200, body == null ? -1 : body.length);
            if (body != null) {
                exchange.getResponseBody().write(body);
            }
            exchange.close();
        });
        server.start();
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/gallery.json";
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
