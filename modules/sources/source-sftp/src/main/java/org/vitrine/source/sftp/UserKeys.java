package org.vitrine.source.sftp;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.apache.sshd.client.config.hosts.HostConfigEntry;
import org.apache.sshd.common.NamedResource;
import org.apache.sshd.common.config.keys.FilePasswordProvider;
import org.apache.sshd.common.util.security.SecurityUtils;
import org.jspecify.annotations.Nullable;
import org.vitrine.source.spi.Authenticator;

/** The user's private keys for a server: those that {@code ~/.ssh/config} names, and those with the usual names. */
record UserKeys(List<Path> files) {
    private static final List<String> USUAL = List.of("id_ed25519", "id_ecdsa", "id_rsa");

    static UserKeys in(Path sshFolder, HostConfigEntry host) {
        return new UserKeys(Stream.concat(
                        host.getIdentities().stream().map(Path::of),
                        USUAL.stream().map(sshFolder::resolve))
                .filter(Files::isRegularFile)
                .distinct()
                .toList());
    }

    /** Those that need no passphrase. */
    List<KeyPair> unprotected() {
        return files.stream().flatMap(file -> load(file, null).stream()).toList();
    }

    /** Asks for the passphrase of each of the others, until it is right or the user declines. */
    List<KeyPair> unlockProtected() throws IOException {
        List<KeyPair> keys = new ArrayList<>();
        for (Path file : files) {
            List<KeyPair> loaded = load(file, null);
            Authenticator.Secret passphrase = null;
            while (loaded.isEmpty()) {
                passphrase = Authenticator.getDefault()
                        .secret(file.toUri(), Authenticator.Kind.PASSWORD, passphrase)
                        .orElse(null);
                if (passphrase == null) {
                    break;
                }
                loaded = load(file, passphrase.value());
                keys.addAll(loaded);
            }
        }
        return keys;
    }

    private static List<KeyPair> load(Path file, @Nullable String passphrase) {
        List<KeyPair> keys = new ArrayList<>();
        try (InputStream in = Files.newInputStream(file)) {
            SecurityUtils.loadKeyPairIdentities(
                            null,
                            NamedResource.ofName(file.toString()),
                            in,
                            passphrase == null ? null : FilePasswordProvider.of(passphrase))
                    .forEach(keys::add);
        } catch (IOException | GeneralSecurityException | RuntimeException e) {
            Logger.getLogger(UserKeys.class.getName()).log(Level.FINE, "It is protected, or no key", e);
        }
        return keys;
    }
}
