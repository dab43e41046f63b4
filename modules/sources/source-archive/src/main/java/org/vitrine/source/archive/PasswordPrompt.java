package org.vitrine.source.archive;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.openide.util.NbBundle.Messages;
import org.vitrine.source.api.Bytes;
import org.vitrine.source.spi.Authenticator;
import org.vitrine.storage.Cancellation;

/** Asks for an archive's password when an entry first needs it, and keeps it once it has proved right. */
final class PasswordPrompt {
    private static final Logger LOG = Logger.getLogger(PasswordPrompt.class.getName());
    /** More than ZipCrypto's quick check is needed, and garbage does not inflate for this long. */
    private static final int COMPRESSED_PROOF_BYTES = 1 << 20;

    private final URI archive;
    private final List<Charset> encodings;
    private final Lock asking = new ReentrantLock();
    private final List<byte[]> proven = new CopyOnWriteArrayList<>();

    /** @param codePage that of the names, in which the password may have been typed too */
    PasswordPrompt(URI archive, Charset codePage) {
        this.archive = archive;
        encodings = Stream.of(StandardCharsets.UTF_8, codePage, Charset.forName("IBM437"))
                .distinct()
                .toList();
    }

    boolean isKnown() {
        return !proven.isEmpty();
    }

    /** The entry's plain bytes. Closing them closes the archive's. */
    @Messages("PasswordPrompt.unsupported=its kind of encryption is not supported")
    InputStream open(Member member, Encryption encryption, Bytes bytes) throws IOException {
        if (encryption instanceof Encryption.Unsupported) {
            throw new IOException(Bundle.PasswordPrompt_unsupported());
        }
        Locked entry = new Locked(member, encryption, member.packedIn(bytes));
        Optional<InputStream> plain = tryProven(entry);
        return MemberStream.open(member, plain.isPresent() ? plain.get() : askAndDecrypt(entry), bytes);
    }

    /** The entries of one archive may have different passwords. */
    private Optional<InputStream> tryProven(Locked entry) throws IOException {
        for (byte[] password : proven) {
            Optional<InputStream> plain = entry.decrypt(password);
            if (plain.isPresent() && (proven.size() == 1 || entry.isOpenedBy(password))) {
                return plain;
            }
        }
        return Optional.empty();
    }

    private InputStream askAndDecrypt(Locked entry) throws IOException {
        Cancellation.lock(asking);
        try {
            Optional<InputStream> answeredMeanwhile = tryProven(entry);
            if (answeredMeanwhile.isPresent()) {
                return answeredMeanwhile.get();
            }
            byte[] password = ask(entry);
            proven.add(password);
            return entry.decrypt(password).orElseThrow(DamagedException::checksum);
        } finally {
            asking.unlock();
        }
    }

    private byte[] ask(Locked entry) throws IOException {
        return askUntilRight(archive, secret -> {
            for (Charset encoding : encodings) {
                byte[] password = secret.value().getBytes(encoding);
                if (entry.isOpenedBy(password)) {
                    return Optional.of(password);
                }
            }
            return Optional.empty();
        });
    }

    /** Tries a password, and gives nothing for a wrong one. */
    @FunctionalInterface
    interface Trial<T> {
        Optional<T> with(Authenticator.Secret password) throws IOException;
    }

    /** Fails once the user declines, or gives a password that has been refused already. */
    @Messages({
        "PasswordPrompt.needed=it needs a password",
        "PasswordPrompt.wrong=the password is wrong, or the entry is damaged"
    })
    static <T> T askUntilRight(URI archive, Trial<T> trial) throws IOException {
        Set<Authenticator.Secret> tried = new HashSet<>();
        Authenticator.Secret refused = null;
        while (true) {
            Optional<Authenticator.Secret> secret =
                    Authenticator.getDefault().secret(archive, Authenticator.Kind.PASSWORD, refused);
            if (secret.isEmpty() || !tried.add(secret.get())) {
                throw new IOException(refused == null ? Bundle.PasswordPrompt_needed() : Bundle.PasswordPrompt_wrong());
            }
            Optional<T> accepted = trial.with(secret.get());
            if (accepted.isPresent()) {
                return accepted.get();
            }
            refused = secret.get();
        }
    }

    private record Locked(Member member, Encryption encryption, Bytes packed) {
        Optional<InputStream> decrypt(byte[] password) throws IOException {
            return encryption.decrypt(packed, password);
        }

        boolean isOpenedBy(byte[] password) throws IOException {
            Optional<InputStream> plain = decrypt(password);
            if (plain.isEmpty() || encryption instanceof WinZipAes) {
                return plain.isPresent();
            }
            try (InputStream trial = MemberStream.open(member, plain.get(), packed)) {
                trial.skipNBytes(
                        member.method() == MemberStream.STORED
                                ? member.size()
                                : Math.min(member.size(), COMPRESSED_PROOF_BYTES));
                return true;
            } catch (DamagedException e) {
                LOG.log(Level.FINE, "A wrong password passed the quick check", e);
                return false;
            }
        }
    }
}
