package org.vitrine.source.sftp;

import java.io.IOException;
import java.net.SocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.GeneralSecurityException;
import java.security.PublicKey;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import org.apache.sshd.client.config.hosts.KnownHostEntry;
import org.apache.sshd.client.keyverifier.ServerKeyVerifier;
import org.apache.sshd.client.session.ClientSession;
import org.apache.sshd.common.NamedFactory;
import org.apache.sshd.common.SshConstants;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.apache.sshd.common.config.keys.PublicKeyEntry;
import org.apache.sshd.common.config.keys.PublicKeyEntryResolver;
import org.apache.sshd.common.signature.Signature;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbBundle.Messages;
import org.vitrine.source.spi.Authenticator;

/**
 * Judges one server's key by the user's {@code known_hosts}. It only notes what it saw, since the library asks on a thread
 * that must not wait for the user.
 */
final class KnownHosts implements ServerKeyVerifier {

    private final Path file;
    private final String hostPattern;
    private final List<PublicKey> known = new ArrayList<>();
    private final List<PublicKey> revoked = new ArrayList<>();
    private volatile @Nullable PublicKey refused;

    KnownHosts(Path file, String host, int port) throws IOException {
        this.file = file;
        hostPattern = port == SshConstants.DEFAULT_PORT ? host : "[" + host + "]:" + port;
        for (String line :
                Files.isRegularFile(file) ? Files.readAllLines(file, StandardCharsets.ISO_8859_1) : List.<String>of()) {
            try {
                KnownHostEntry entry = KnownHostEntry.parseKnownHostEntry(line.replace("\u00EF\u00BB\u00BF", ""));
                if (entry != null && entry.isHostMatch(host, port) && !"cert-authority".equals(entry.getMarker())) {
                    ("revoked".equals(entry.getMarker()) ? revoked : known)
                            .add(entry.getKeyEntry().resolvePublicKey(null, PublicKeyEntryResolver.FAILING));
                }
            } catch (GeneralSecurityException | IOException | RuntimeException e) {
                Logger.getLogger(KnownHosts.class.getName()).log(Level.FINE, "ssh passes over such a line too", e);
            }
        }
    }

    /** A server has several keys, and must be asked for one of the kinds that are known. */
    List<NamedFactory<Signature>> preferringKnownKinds(List<NamedFactory<Signature>> algorithms) {
        Set<String> kinds = known.stream().map(KeyUtils::getKeyType).collect(Collectors.toSet());
        return algorithms.stream()
                .filter(algorithm -> !algorithm.getName().contains("-cert-"))
                .sorted(Comparator.comparing((NamedFactory<Signature> algorithm) ->
                                !kinds.contains(KeyUtils.getCanonicalKeyType(algorithm.getName())))
                        .thenComparing(algorithm -> !algorithm.getName().equals("ssh-ed25519")))
                .toList();
    }

    @Override
    public boolean verifyServerKey(ClientSession session, SocketAddress address, PublicKey key) {
        boolean accepted = isAmong(key, known) && !isAmong(key, revoked);
        refused = accepted ? null : key;
        return accepted;
    }

    /**
     * After a connection has failed: asks about a key that was refused for being unknown, and remembers a yes.
     *
     * @return whether to connect again
     */
    @Messages({
        "# {0} - a fingerprint",
        "# {1} - a file",
        "KnownHosts.changed=its host key has changed or is revoked, so it may be another computer. It now shows {0}. If that is right, remove its old line from {1}",
        "# {0} - a kind of key",
        "# {1} - a fingerprint",
        "KnownHosts.identity=Its {0} host key has the fingerprint {1}.",
        "# {0} - a fingerprint",
        "KnownHosts.unknown=its host key ({0}) is not known; accept it in the window, on a terminal, or with ssh"
    })
    boolean settleRefusal(URI server) throws IOException {
        PublicKey key = refused;
        if (key == null) {
            return false;
        }
        String fingerprint = KeyUtils.getFingerPrint(key);
        if (!known.isEmpty() || isAmong(key, revoked)) {
            throw new AccessDeniedException(null, null, Bundle.KnownHosts_changed(fingerprint, file));
        } else if (!Authenticator.getDefault()
                .trusts(server, Bundle.KnownHosts_identity(KeyUtils.getKeyType(key), fingerprint))) {
            throw new AccessDeniedException(null, null, Bundle.KnownHosts_unknown(fingerprint));
        }
        Files.createDirectories(file.getParent());
        boolean unended = Files.exists(file)
                && Files.size(file) > 0
                && !Files.readString(file, StandardCharsets.ISO_8859_1).endsWith("\n");
        Files.writeString(
                file,
                (unended ? "\n" : "") + hostPattern + " " + PublicKeyEntry.toString(key) + "\n",
                StandardOpenOption.CREATE,
                StandardOpenOption.APPEND);
        known.add(key);
        refused = null;
        return true;
    }

    private static boolean isAmong(PublicKey key, List<PublicKey> keys) {
        return keys.stream().anyMatch(other -> KeyUtils.compareKeys(key, other));
    }
}
