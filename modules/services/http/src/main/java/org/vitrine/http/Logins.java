package org.vitrine.http;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbBundle.Messages;
import org.vitrine.source.spi.Authenticator;

/** The credentials in use, by origin. They live in memory; the {@link Authenticator} remembers them for longer. */
final class Logins {
    static final Logins SHARED = new Logins(Authenticator::getDefault);
    // A grid asks for many files in a row, and one refusal answers for them all.
    private static final Duration QUIET_AFTER_DECLINING = Duration.ofSeconds(5);
    private static final Pattern BASIC = Pattern.compile("(?i)(^|,)\\s*basic\\b");
    private static final Pattern BEARER = Pattern.compile("(?i)(^|,)\\s*bearer\\b|^$");

    record Login(Authenticator.Kind kind, Authenticator.Secret secret) {
        static Login basic(String user, String password) {
            return new Login(Authenticator.Kind.USER_AND_PASSWORD, new Authenticator.Secret(user, password));
        }

        String header() {
            if (kind == Authenticator.Kind.TOKEN) {
                return "Bearer " + secret.value().strip();
            }
            byte[] pair = (secret.user() + ":" + secret.value()).getBytes(StandardCharsets.UTF_8);
            return "Basic " + Base64.getEncoder().encodeToString(pair);
        }
    }

    private final Supplier<Authenticator> authenticator;
    private final Map<URI, Login> current = new ConcurrentHashMap<>();
    private final Map<URI, DigestChallenge> digests = new ConcurrentHashMap<>();
    private final Map<String, Signer> signersByPrefix = new ConcurrentHashMap<>();
    private final Map<URI, Instant> declined = new ConcurrentHashMap<>();

    Logins(Supplier<Authenticator> authenticator) {
        this.authenticator = authenticator;
    }

    Optional<Login> of(URI origin) {
        return Optional.ofNullable(current.get(origin));
    }

    /** @param folder ends in a slash */
    void sign(URI folder, Signer signer) {
        signersByPrefix.put(folder.toString(), signer);
    }

    Optional<Signer> signerOf(URI address) {
        return signersByPrefix.entrySet().stream()
                .filter(signer -> address.toString().startsWith(signer.getKey()))
                .max(Comparator.comparing(signer -> signer.getKey().length()))
                .map(Map.Entry::getValue);
    }

    /** The value of the {@code Authorization} header. */
    String authorization(Login login, String method, URI address) {
        DigestChallenge digest = digests.get(Addresses.origin(address));
        return digest == null ? login.header() : digest.answer(login.secret(), method, address);
    }

    /**
     * Takes in a refusal's challenge.
     *
     * @param sent the refused request's {@code Authorization}
     * @return whether the same login is worth another try
     */
    boolean noteChallenge(URI origin, String challenge, String sent) {
        Optional<DigestChallenge> digest = DigestChallenge.in(challenge);
        digests.compute(origin, (same, old) -> digest.orElse(null));
        return digest.isPresent()
                && !sent.isEmpty()
                && (!sent.startsWith("Digest ") || digest.get().isStale());
    }

    boolean trusts(URI origin, String identity) throws IOException {
        return authenticator.get().trusts(origin, identity);
    }

    void offer(URI origin, Authenticator.Secret secret) {
        current.put(origin, Login.basic(secret.user(), secret.value()));
    }

    /**
     * Finds another login after a refusal, and says whether there is one.
     *
     * @param challenge the {@code WWW-Authenticate} header
     */
    @Messages({
        "# {0} - an authentication scheme",
        "Logins.unsupported=the server asks for {0} authentication, and only Basic, Digest and Bearer are supported"
    })
    boolean renew(URI origin, String challenge, @Nullable Login refused) throws IOException {
        Login latest = current.get(origin);
        if (latest != null && !latest.equals(refused)) {
            return true;
        }
        boolean byPassword = BASIC.matcher(challenge).find() || digests.containsKey(origin);
        if (!byPassword && !BEARER.matcher(challenge).find()) {
            throw new AccessDeniedException(
                    null, null, Bundle.Logins_unsupported(challenge.split(" ", 2)[0]));
        }
        if (declined.getOrDefault(origin, Instant.MIN).isAfter(Instant.now().minus(QUIET_AFTER_DECLINING))) {
            return false;
        }
        Authenticator.Kind kind = byPassword ? Authenticator.Kind.USER_AND_PASSWORD : Authenticator.Kind.TOKEN;
        Optional<Authenticator.Secret> secret =
                authenticator.get().secret(origin, kind, refused == null ? null : refused.secret());
        RequestCancelledException.check();
        if (secret.isPresent()) {
            current.put(origin, new Login(kind, secret.get()));
        } else {
            declined.put(origin, Instant.now());
        }
        return secret.isPresent();
    }

    /** Drops a login that cannot be sent, so that the user is asked again. */
    void forget(URI origin) {
        current.remove(origin);
    }
}
