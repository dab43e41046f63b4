package org.vitrine.servers;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Debian's OpenSSH, which lets this user in by a key and offers SFTP alone. */
public final class OpenSsh extends LoopbackServer {
    private final Path userKey;

    /** @param sshFolder the client's, which gets a key unless it has one */
    public OpenSsh(Path folder, Path sshFolder) throws IOException {
        super(folder);
        userKey = Files.createDirectories(sshFolder).resolve("id_ed25519");
        if (!Files.exists(userKey)) {
            makeKey(userKey, "ed25519", "");
        }
        makeKey(folder.resolve("host_ed25519"), "ed25519", "");
        makeKey(folder.resolve("host_ecdsa"), "ecdsa", "");
        if (System.getProperty("user.name").equals("root")) {
            Files.createDirectories(Path.of("/run/sshd"));
        }
        start();
    }

    public void makeKey(Path file, String kind, String passphrase) throws IOException {
        Files.deleteIfExists(file);
        run("ssh-keygen", "-q", "-t", kind, "-N", passphrase, "-f", file.toString());
    }

    /** Its line for {@code known_hosts}. */
    public String knownHostLine(String kind) throws IOException {
        return "[127.0.0.1]:" + port + " " + Files.readString(folder.resolve("host_" + kind + ".pub"));
    }

    /** Makes it the one server that the client knows. */
    public OpenSsh known() throws IOException {
        Files.writeString(userKey.resolveSibling("known_hosts"), knownHostLine("ed25519"));
        return this;
    }

    @Override
    protected List<String> command() throws IOException {
        Path configuration = Files.writeString(folder.resolve("sshd_config"), """
                ListenAddress 127.0.0.1:%d
                HostKey %s/host_ed25519
                HostKey %<s/host_ecdsa
                AuthorizedKeysFile %s.pub
                PasswordAuthentication no
                KbdInteractiveAuthentication no
                DisableForwarding yes
                StrictModes no
                PidFile none
                Subsystem sftp internal-sftp
                ForceCommand internal-sftp
                """.formatted(port, folder, userKey));
        return List.of("/usr/sbin/sshd", "-D", "-e", "-f", configuration.toString());
    }

    @Override
    public URI location(String path) {
        return URI.create("sftp://" + System.getProperty("user.name") + "@127.0.0.1:" + port
                + root().toUri().getRawPath() + path);
    }
}
