package org.vitrine.http;

import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vitrine.source.spi.Authenticator;

/** A server's offer of Digest authentication (RFC 7616), which serves many requests. For any thread. */
final class DigestChallenge {
    private static final Pattern START = Pattern.compile("(?i)(?:^|,)\\s*digest\\s+");
    private static final Pattern PARAMETER =
            Pattern.compile("\\G\\s*,?\\s*([\\w-]+)\\s*=\\s*(?:\"([^\"]*)\"|([^,\\s]*))");
    private static final Map<String, String> ALGORITHMS =
            Map.of("MD5", "MD5", "SHA-256", "SHA-256", "SHA-512-256", "SHA-512/256");
    private static final String SESSION = "-SESS";

    private final Map<String, String> parameters;
    private final AtomicInteger uses = new AtomicInteger();

    private DigestChallenge(Map<String, String> parameters) {
        this.parameters = parameters;
    }

    /** The first one in a {@code WWW-Authenticate} header that can be answered. */
    static Optional<DigestChallenge> in(String header) {
        for (Matcher start = START.matcher(header); start.find(); ) {
            Map<String, String> parameters = new HashMap<>();
            for (Matcher one = PARAMETER.matcher(header.substring(start.end())); one.find(); ) {
                parameters.put(
                        one.group(1).toLowerCase(Locale.ROOT), Objects.requireNonNullElse(one.group(2), one.group(3)));
            }
            DigestChallenge challenge = new DigestChallenge(parameters);
            if (parameters.containsKey("nonce")
                    && ALGORITHMS.containsKey(challenge.algorithm().replace(SESSION, ""))) {
                return Optional.of(challenge);
            }
        }
        return Optional.empty();
    }

    /** Whether the login was right, and only the nonce too old. */
    boolean isStale() {
        return get("stale").equalsIgnoreCase("true");
    }

    String answer(Authenticator.Secret login, String method, URI address) {
        String target = address.getRawPath() + (address.getRawQuery() == null ? "" : "?" + address.getRawQuery());
        String own = UUID.randomUUID().toString().replace("-", "");
        String count = "%08x".formatted(uses.incrementAndGet());
        String secret = hash(login.user(), get("realm"), login.value());
        if (algorithm().endsWith(SESSION)) {
            secret = hash(secret, get("nonce"), own);
        }
        boolean counted = parameters.containsKey("qop");
        String response = counted
                ? hash(secret, get("nonce"), count, own, "auth", hash(method, target))
                : hash(secret, get("nonce"), hash(method, target));
        return "Digest %s, realm=\"%s\", nonce=\"%s\", uri=\"%s\", response=\"%s\""
                        .formatted(userParameter(login.user()), get("realm"), get("nonce"), target, response)
                + (parameters.containsKey("algorithm") ? ", algorithm=" + get("algorithm") : "")
                + (parameters.containsKey("opaque") ? ", opaque=\"" + get("opaque") + "\"" : "")
                + (counted ? ", qop=auth, nc=" + count + ", cnonce=\"" + own + "\"" : "");
    }

    private static String userParameter(String user) {
        return user.matches("[ -~]*")
                ? "username=\"" + user.replace("\\", "\\\\").replace("\"", "\\\"") + "\""
                : "username*=UTF-8''"
                        + URLEncoder.encode(user, StandardCharsets.UTF_8).replace("+", "%20");
    }

    private String algorithm() {
        return parameters.getOrDefault("algorithm", "MD5").toUpperCase(Locale.ROOT);
    }

    private String get(String name) {
        return parameters.getOrDefault(name, "");
    }

    private String hash(String... parts) {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance(Objects.requireNonNull(
                                    ALGORITHMS.get(algorithm().replace(SESSION, ""))))
                            .digest(String.join(":", parts).getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("These digests are part of Java", e);
        }
    }
}
