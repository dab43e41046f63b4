package org.vitrine.app;

import com.sun.net.httpserver.BasicAuthenticator;
import com.sun.net.httpserver.HttpContext;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Serves files on loopback, with a list of them at {@code /gallery.json}. */
final class GalleryServer implements AutoCloseable {
    private final HttpServer server;
    private final HttpContext context;
    private final List<String> requests = new CopyOnWriteArrayList<>();

    GalleryServer(Map<String, byte[]> files) throws IOException {
        byte[] list = files.keySet().stream()
                .collect(Collectors.joining("\", \"", "[\"", "\"]"))
                .getBytes(StandardCharsets.UTF_8);
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        context = server.createContext("/", exchange -> {
            String name = exchange.getRequestURI().getPath().substring(1);
            requests.add(name);
            byte[] body = files.getOrDefault(name, name.equals("gallery.json") ? list : null);
            exchange.sendResponseHeaders(body == null ? 404 : 200, body == null ? -1 : body.length);
            if (body != null) {
                exchange.getResponseBody().write(body);
            }
            exchange.close();
        });
        server.start();
    }

    static GalleryServer hosting(Path site) throws IOException {
        Map<String, byte[]> files = new HashMap<>();
        try (Stream<Path> paths = Files.walk(site)) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                files.put(site.relativize(file).toString(), Files.readAllBytes(file));
            }
        }
        return new GalleryServer(files);
    }

    void requireLogin(String user, String password) {
        context.setAuthenticator(new BasicAuthenticator("gallery") {
            @Override
            public boolean checkCredentials(String givenUser, String givenPassword) {
                return user.equals(givenUser) && password.equals(givenPassword);
            }
        });
    }

    List<String> requests() {
        return List.copyOf(requests);
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/gallery.json";
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
