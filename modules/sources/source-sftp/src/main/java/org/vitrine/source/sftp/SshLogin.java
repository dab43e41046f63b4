package org.vitrine.source.sftp;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.URI;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.security.KeyPair;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.sshd.client.SshClient;
import org.apache.sshd.client.config.hosts.ConfigFileHostEntryResolver;
import org.apache.sshd.client.config.hosts.HostConfigEntry;
import org.apache.sshd.client.config.hosts.HostConfigEntryResolver;
import org.apache.sshd.client.session.ClientSession;
import org.apache.sshd.common.SshConstants;
import org.apache.sshd.common.SshException;
import org.apache.sshd.common.keyprovider.KeyIdentityProvider;
import org.apache.sshd.core.CoreModuleProperties;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbBundle.Messages;
import org.vitrine.source.api.Problem;
import org.vitrine.source.spi.Authenticator;

/** Opens a session with one server: by the user's keys, then by protected ones, and last by a password. */
final class SshLogin {
    static final Duration PATIENCE = Duration.ofSeconds(20);

    /** A photograph arrives in one round trip only if the server may send that much unasked. */
    private static final long WINDOW_BYTES = 16 << 20;

    private final URI server;
    private final Path sshFolder;
    private final SshClient client = SshClient.setUpDefaultClient();
    private volatile Authenticator.@Nullable Secret password;

    SshLogin(URI server, Path sshFolder) {
        this.server = server;
        this.sshFolder = sshFolder;
        // The keys and the configuration are read here, from the folder that was given, and on the caller's thread.
        client.setHostConfigEntryResolver(HostConfigEntryResolver.EMPTY);
        client.setKeyIdentityProvider(KeyIdentityProvider.EMPTY_KEYS_PROVIDER);
        CoreModuleProperties.NIO_WORKERS.set(client, 2);
        CoreModuleProperties.TCP_NODELAY.set(client, true);
        CoreModuleProperties.WINDOW_SIZE.set(client, WINDOW_BYTES);
        CoreModuleProperties.IDLE_TIMEOUT.set(client, Duration.ofMinutes(2));
        CoreModuleProperties.HEARTBEAT_INTERVAL.set(client, PATIENCE.dividedBy(2));
        CoreModuleProperties.HEARTBEAT_NO_REPLY_MAX.set(client, 2);
        client.start();
    }

    void offer(String typedPassword) {
        password = new Authenticator.Secret("", typedPassword);
    }

    @Messages("SshLogin.refused=the server accepts none of your keys, and no password that was given")
    ClientSession open() throws IOException {
        HostConfigEntry host = configuration();
        KnownHosts knownHosts = new KnownHosts(sshFolder.resolve("known_hosts"), host.getHostName(), host.getPort());
        client.setServerKeyVerifier(knownHosts);
        client.setSignatureFactories(knownHosts.preferringKnownKinds(client.getSignatureFactories()));
        UserKeys keys = UserKeys.in(sshFolder, host);
        Optional<ClientSession> session = attempt(host, knownHosts, keys.unprotected());
        if (session.isEmpty()) {
            List<KeyPair> unlocked = keys.unlockProtected();
            session = unlocked.isEmpty() ? session : attempt(host, knownHosts, unlocked);
        }
        while (session.isEmpty()) {
            password = Authenticator.getDefault()
                    .secret(server, Authenticator.Kind.USER_AND_PASSWORD, password)
                    .orElseThrow(() -> new AccessDeniedException(null, null, Bundle.SshLogin_refused()));
            session = attempt(host, knownHosts, List.of());
        }
        return session.get();
    }

    /** Empty if the login is refused. */
    @Messages({"# {0} - a host", "# {1} - the cause", "SshLogin.unreachable=cannot connect to {0} ({1})"})
    private Optional<ClientSession> attempt(HostConfigEntry host, KnownHosts knownHosts, List<KeyPair> keys)
            throws IOException {
        Authenticator.Secret secret = password;
        String user = secret == null || secret.user().isEmpty() || server.getUserInfo() != null
                ? host.getUsername()
                : secret.user();
        ClientSession session = null;
        try {
            session = client.connect(user, host.getHostName(), host.getPort())
                    .verify(PATIENCE)
                    .getSession();
            keys.forEach(session::addPublicKeyIdentity);
            if (secret != null && !secret.value().isEmpty()) {
                session.addPasswordIdentity(secret.value());
            }
            session.auth().verify(PATIENCE);
            return Optional.of(session);
        } catch (IOException | RuntimeException e) {
            if (session != null) {
                session.close(true);
            }
            if (e instanceof InterruptedIOException interrupted) {
                Thread.currentThread().interrupt();
                throw interrupted;
            } else if (knownHosts.settleRefusal(server)) {
                return attempt(host, knownHosts, keys);
            } else if (e instanceof SshException refusal
                    && refusal.getDisconnectCode() == SshConstants.SSH2_DISCONNECT_NO_MORE_AUTH_METHODS_AVAILABLE) {
                return Optional.empty();
            }
            Throwable root = Stream.<Throwable>iterate(e, Objects::nonNull, Throwable::getCause)
                    .reduce(e, (outer, inner) -> inner);
            throw new IOException(
                    Bundle.SshLogin_unreachable(
                            host.getHostName(), Problem.of("", root).cause()),
                    e);
        }
    }

    private HostConfigEntry configuration() throws IOException {
        String name = server.getHost().replaceAll("^\\[|]$", "");
        HostConfigEntry stated = new ConfigFileHostEntryResolver(sshFolder.resolve("config"))
                .resolveEffectiveHost(name, server.getPort(), null, server.getUserInfo(), null, null);
        HostConfigEntry host =
                stated != null ? stated : new HostConfigEntry(name, name, server.getPort(), server.getUserInfo());
        host.setPort(host.getPort() > 0 ? host.getPort() : SshConstants.DEFAULT_PORT);
        host.setUsername(Objects.requireNonNullElse(host.getUsername(), System.getProperty("user.name")));
        return host;
    }
}
