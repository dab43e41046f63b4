package org.vitrine.servers;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Debian's lighttpd with its WebDAV module. Beneath /private it asks for a Basic login, and beneath /digest for Digest. */
public final class Lighttpd extends LoopbackServer {
    public static final String USER = "anna";
    public static final String PASSWORD = "pässword";

    private final String extraConfiguration;

    public Lighttpd(Path folder, String extraConfiguration) throws IOException {
        super(folder);
        this.extraConfiguration = extraConfiguration;
        Files.createDirectories(root().resolve("private"));
        Files.writeString(folder.resolve("users"), USER + ":" + PASSWORD + "\n");
        start();
    }

    @Override
    protected List<String> command() throws IOException {
        Path configuration =
                Files.writeString(folder.resolve("lighttpd.conf"), """
                server.modules = ("mod_auth", "mod_authn_file", "mod_webdav", "mod_accesslog")
                server.bind = "127.0.0.1"
                server.port = %d
                server.document-root = "%s/root"
                server.upload-dirs = ("%<s")
                server.stat-cache-engine = "disable"
                mimetype.assign = ("" => "application/octet-stream")
                accesslog.filename = "%<s/access.log"
                accesslog.format = "%%m %%s %%b"
                auth.backend = "plain"
                auth.backend.plain.userfile = "%<s/users"
                auth.require = (
                  "/private" => ("method" => "basic", "realm" => "test", "require" => "valid-user"),
                  "/digest" => ("method" => "digest", "algorithm" => "SHA-256", "realm" => "test", "require" => "valid-user"))
                webdav.activate = "enable"
                %s
                """.formatted(port, folder, extraConfiguration));
        return List.of("/usr/sbin/lighttpd", "-D", "-f", configuration.toString());
    }

    @Override
    public URI location(String path) {
        return URI.create("dav://127.0.0.1:" + port + "/" + path);
    }

    /** Stops the server, which writes out its log, and gives the status and the size of each download. */
    public List<String> stopAndListDownloads() throws IOException {
        close();
        return Files.readAllLines(folder.resolve("access.log")).stream()
                .filter(line -> line.startsWith("GET "))
                .map(line -> line.substring("GET ".length()))
                .toList();
    }
}
