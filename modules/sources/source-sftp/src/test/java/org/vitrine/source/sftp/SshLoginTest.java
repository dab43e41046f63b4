package org.vitrine.source.sftp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.sshd.server.SshServer;
import org.apache.sshd.server.keyprovider.SimpleGeneratorHostKeyProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vitrine.servers.OpenSsh;
import org.vitrine.source.spi.Authenticator;
import org.vitrine.source.spi.RemotePath;

class SshLoginTest {
    private final AnsweringUser user = (AnsweringUser) Authenticator.getDefault();

    @TempDir
    Path folder;

    @TempDir
    Path ssh;

    @BeforeEach
    void forgetAnswers() {
        user.identities.clear();
        user.trusting = false;
    }

    @Test
    void anUnknownHostIsAskedAboutAndThenKnownToSshToo() throws Exception {
        try (OpenSsh server = new OpenSsh(folder, ssh)) {
            assertThatIOException().isThrownBy(() -> logIn(server.location(""))).withMessageContaining("is not known");
            assertThat(ssh.resolve("known_hosts")).doesNotExist();
            user.trusting = true;
            logIn(server.location(""));
            logIn(server.location(""));

            String fingerprint = output(
                            "ssh-keygen",
                            "-lf",
                            folder.resolve("host_ed25519.pub").toString())
                    .split(" ")[1];
            assertThat(user.identities).hasSize(2).allMatch(identity -> identity.contains(fingerprint));
            assertThat(output(
                            "ssh-keygen",
                            "-lF",
                            "[127.0.0.1]:" + server.port(),
                            "-f",
                            ssh.resolve("known_hosts").toString()))
                    .contains(fingerprint);
        }
    }

    @Test
    void aChangedHostKeyIsRefusedWithoutAQuestion() throws IOException {
        try (OpenSsh server = new OpenSsh(folder, ssh).known()) {
            server.close();
            server.makeKey(folder.resolve("host_ed25519"), "ed25519", "");
            server.start();
            user.trusting = true;

            assertThatIOException().isThrownBy(() -> logIn(server.location(""))).withMessageContaining("has changed");
            assertThat(user.identities).isEmpty();
        }
    }

    @Test
    void aHashedLineForAnotherOfItsKeysAndANicknameWillDo() throws Exception {
        try (OpenSsh server = new OpenSsh(folder, ssh)) {
            Files.writeString(ssh.resolve("known_hosts"), server.knownHostLine("ecdsa"));
            output("ssh-keygen", "-Hf", ssh.resolve("known_hosts").toString());
            Files.writeString(
                    ssh.resolve("config"), "Host localhost\n  HostName 127.0.0.1\n  Port " + server.port() + "\n");

            logIn(URI.create("sftp://localhost/"));
            assertThat(user.identities).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"ed25519", "rsa"})
    void aKeysPassphraseIsAskedUntilItIsRight(String kind) throws IOException {
        try (OpenSsh server = new OpenSsh(folder, ssh).known()) {
            server.makeKey(ssh.resolve("id_ed25519"), kind, "sésame");
            assertThatIOException()
                    .isThrownBy(() -> logIn(server.location("")))
                    .withMessageContaining("none of your keys");
            user.secrets.addAll(List.of("wrong", "sésame"));

            logIn(server.location(""));
            assertThat(user.secrets).isEmpty();
        }
    }

    /** OpenSSH would need an account of the system for this. */
    @Test
    void aPasswordIsAskedUntilItIsRight() throws IOException {
        try (SshServer server = SshServer.setUpDefaultServer()) {
            server.setHost("127.0.0.1");
            server.setKeyPairProvider(new SimpleGeneratorHostKeyProvider());
            server.setPasswordAuthenticator(
                    (name, password, session) -> name.equals("anna") && password.equals("pässword"));
            server.start();
            user.trusting = true;
            user.secrets.addAll(List.of("wrong", "pässword"));

            logIn(URI.create("sftp://anna@127.0.0.1:" + server.getPort() + "/"));
            assertThat(user.secrets).isEmpty();
        }
    }

    private void logIn(URI location) throws IOException {
        new SshLogin(RemotePath.of(location).root(), ssh).open().close();
    }

    private static String output(String... command) throws IOException {
        return new String(new ProcessBuilder(command).start().getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }
}
