package org.vitrine.servers;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Debian's Apache as a NAS box has it: WebDAV behind Digest, over TLS with a certificate that it made itself. */
public final class Apache extends LoopbackServer {
    public static final String USER = "anna";
    public static final String PASSWORD = "password";

    public Apache(Path folder) throws IOException {
        super(folder);
        run("sh", "-c", "echo %s:nas:$(printf %<s:nas:%s | md5sum | cut -c1-32) >users".formatted(USER, PASSWORD));
        renewCertificate();
        // Started by root, it works as nobody.
        run("chmod", "777", ".", "root");
        start();
    }

    /** It takes effect at the next start. */
    public void renewCertificate() throws IOException {
        run(
                "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -subj /CN=nas -keyout key -out certificate"
                        .split(" "));
    }

    /** As OpenSSL gives it. */
    public String fingerprint() throws IOException {
        run("openssl x509 -in certificate -noout -fingerprint -sha256 -out fingerprint".split(" "));
        return Files.readString(folder.resolve("fingerprint")).strip().replaceFirst(".*=", "");
    }

    @Override
    protected List<String> command() throws IOException {
        String modules = Stream.of(
                        "mpm_event",
                        "authn_core",
                        "authn_file",
                        "authz_core",
                        "authz_user",
                        "auth_digest",
                        "dav",
                        "dav_fs",
                        "dir",
                        "ssl")
                .map(name -> "LoadModule %s_module /usr/lib/apache2/modules/mod_%<s.so\n".formatted(name))
                .collect(Collectors.joining());
        Path configuration = Files.writeString(folder.resolve("httpd.conf"), modules + """
                ServerName 127.0.0.1
                Listen 127.0.0.1:%d
                User nobody
                Group nogroup
                StartServers 1
                DefaultRuntimeDir .
                PidFile pid
                ErrorLog error.log
                DocumentRoot root
                DavLockDB locks
                SSLEngine on
                SSLCertificateFile certificate
                SSLCertificateKeyFile key
                <Location />
                  Dav On
                  DirectoryIndex disabled
                  AuthType Digest
                  AuthName nas
                  AuthUserFile users
                  Require valid-user
                </Location>
                """.formatted(port));
        return List.of("/usr/sbin/apache2", "-d", folder.toString(), "-f", configuration.toString(), "-DFOREGROUND");
    }

    @Override
    public URI location(String path) {
        return URI.create("davs://127.0.0.1:" + port + "/" + path);
    }
}
