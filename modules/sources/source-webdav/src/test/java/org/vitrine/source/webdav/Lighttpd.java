package org.vitrine.source.webdav;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** Debian's lighttpd with its WebDAV module on loopback. Beneath /private it asks for a login. */
final class Lighttpd implements AutoCloseable {
    static final String USER = "anna";
    static final String PASSWORD = "pässword";

    private final Path folder;
    private final int port;
    private final Process process;

    Lighttpd(Path folder, String extraConfiguration) throws IOException {
        this.folder = folder;
        Files.createDirectories(folder.resolve("root/private"));
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        Files.writeString(folder.resolve("users"), USER + ":" + PASSWORD + "\n");
        Path configuration =
                Files.writeString(folder.resolve("lighttpd.conf"), """
                server.modules = ("mod_auth", "mod_authn_file", "mod_webdav", "mod_accesslog")
                server.bind = "127.0.0.1"
                server.port = %d
                server.document-root = "%s/root"
                server.stat-cache-engine = "disable"
                mimetype.assign = ("" => "application/octet-stream")
                accesslog.filename = "%<s/access.log"
                accesslog.format = "%%m %%s %%b"
                auth.backend = "plain"
                auth.backend.plain.userfile = "%<s/users"
                auth.require = ("/private" => ("method" => "basic", "realm" => "test", "require" => "valid-user"))
                webdav.activate = "enable"
                webdav.is-readonly = "enable"
                %s
                """.formatted(port, folder, extraConfiguration));
        process = new ProcessBuilder("/usr/sbin/lighttpd", "-D", "-f", configuration.toString())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("out.log").toFile())
                .start();
        while (!isListening()) {
            if (!process.isAlive()) {
                throw new IOException(Files.readString(folder.resolve("out.log")));
            }
            LockSupport.parkNanos(10_000_000);
        }
    }

    URI location(String path) {
        return URI.create("dav://127.0.0.1:" + port + "/" + path);
    }

    void put(String path, byte[] bytes) throws IOException {
        Path file = folder.resolve("root").resolve(path);
        Files.createDirectories(file.getParent());
        Files.write(file, bytes);
    }

    /** Stops the server, which writes out its log, and gives the status and the size of each download. */
    List<String> stopAndListDownloads() throws IOException {
        close();
        return Files.readAllLines(folder.resolve("access.log")).stream()
                .filter(line -> line.startsWith("GET "))
                .map(line -> line.substring("GET ".length()))
                .toList();
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }

    private boolean isListening() {
        try (Socket probe = new Socket(InetAddress.getLoopbackAddress(), port)) {
            return probe.isConnected();
        } catch (IOException notYet) {
            return false;
        }
    }
}
