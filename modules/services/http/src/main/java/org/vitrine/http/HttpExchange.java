package org.vitrine.http;

import java.io.IOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbBundle.Messages;
import org.vitrine.source.api.Locations;

/** Gets one file through redirects, logins and retries. */
final class HttpExchange {

    /** Reads or stores a successful answer. */
    @FunctionalInterface
    interface Receiver<T> {
        T receive(StreamedResponse answer) throws IOException;
    }

    private static final int MAX_REDIRECTS = 10;
    private static final int MAX_LOGINS = 4;
    private static final int LONGEST_WHOLE_RESPONSE = 4 << 20;

    private final Transport transport;
    private final Logins logins;
    private final Timeouts timeouts;

    HttpExchange(Transport transport, Logins logins, Timeouts timeouts) {
        this.transport = transport;
        this.logins = logins;
        this.timeouts = timeouts;
    }

    /** Follows no redirect and tries nothing twice, but for a login. */
    WholeResponse sendOnce(URI address, RequestTemplate call) throws IOException {
        HostFence.check(address, logins.signerOf(address).isPresent());
        try (StreamedResponse answer = authorized(address, call, Map.of())) {
            if (answer.status() == 401 || answer.status() == 407) {
                throw refusal(address, answer);
            }
            return new WholeResponse(
                    answer.status(), answer::header, ByteBuffer.wrap(answer.readStart(LONGEST_WHOLE_RESPONSE)));
        }
    }

    <T> T send(URI address, RequestTemplate call, @Nullable Download earlier, Receiver<T> receiver) throws IOException {
        for (int attempt = 1; ; attempt++) {
            try (StreamedResponse answer = follow(address, call, earlier)) {
                return receiver.receive(answer);
            } catch (ServerUnavailableException outage) {
                if (outage.kind() != ServerUnavailableException.Kind.PASSING || attempt == timeouts.attempts()) {
                    throw outage;
                }
            }
            try {
                Thread.sleep(timeouts.backoff().toMillis() << (attempt - 1));
            } catch (InterruptedException e) {
                throw RequestCancelledException.after(e);
            }
        }
    }

    @Messages({"# {0} - the limit", "HttpExchange.redirects=it is redirected past the limit of {0} redirects"})
    private StreamedResponse follow(URI start, RequestTemplate call, @Nullable Download earlier) throws IOException {
        URI address = start;
        for (int redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
            HostFence.check(address, logins.signerOf(address).isPresent());
            Map<String, String> conditions = conditions(address, earlier);
            StreamedResponse answer = authorized(address, call, conditions);
            int status = answer.status();
            if (call.isAnsweredBy(status) || (status == 304 && !conditions.isEmpty())) {
                return answer;
            }
            try (answer) {
                if (status / 100 != 3 || answer.header("Location").isEmpty()) {
                    throw refusal(address, answer);
                }
                address = target(address, answer.header("Location"));
            }
        }
        throw new IOException(Bundle.HttpExchange_redirects(MAX_REDIRECTS));
    }

    /** Validators hold only for the address that gave them, which may be the end of a redirect. */
    private static Map<String, String> conditions(URI address, @Nullable Download earlier) {
        if (earlier == null || !earlier.address().equals(address)) {
            return Map.of();
        }
        DownloadRecord receipt = earlier.receipt();
        if (!receipt.etag().isEmpty() && isSendable(receipt.etag())) {
            return Map.of("If-None-Match", receipt.etag());
        }
        return earlier.modified().isPresent() ? Map.of("If-Modified-Since", receipt.lastModified()) : Map.of();
    }

    @Messages("HttpExchange.notWeb=it is redirected to something that is not an http or https address")
    private static URI target(URI from, String location) throws IOException {
        URI target = Locations.resolve(from, location);
        if (!Addresses.isWeb(target)) {
            throw new IOException(Bundle.HttpExchange_notWeb());
        }
        return Addresses.canonical(target);
    }

    /** Each hop looks up its own origin's login, so none follows a redirect elsewhere. */
    @Messages("HttpExchange.badToken=the token holds characters that cannot be sent")
    private StreamedResponse authorized(URI address, RequestTemplate call, Map<String, String> conditions)
            throws IOException {
        URI origin = Addresses.origin(address);
        Logins.Login proxyLogin = null;
        for (int tries = 0; ; tries++) {
            Map<String, String> headers = new HashMap<>(conditions);
            Logins.Login login = logins.of(origin).orElse(null);
            Optional<Signer> signer = logins.signerOf(address);
            if (signer.isPresent()) {
                headers.putAll(signer.get().headersFor(call.method(), address, call.headers()));
            } else if (login != null) {
                String authorization = logins.authorization(login, call.method(), address);
                if (!isSendable(authorization)) {
                    logins.forget(origin);
                    throw new AccessDeniedException(null, null, Bundle.HttpExchange_badToken());
                }
                headers.put("Authorization", authorization);
            }
            if (proxyLogin != null) {
                headers.put("Proxy-Authorization", proxyLogin.header());
            }
            StreamedResponse answer = sendTrusting(address, call, headers);
            boolean proxyAsks = answer.status() == 407 && proxyLogin == null;
            if (((answer.status() != 401 || signer.isPresent()) && !proxyAsks) || tries == MAX_LOGINS) {
                return answer;
            }
            // The host's place is given up before the user is asked anything.
            answer.close();
            if (!proxyAsks
                    && logins.noteChallenge(
                            origin, answer.header("WWW-Authenticate"), headers.getOrDefault("Authorization", ""))) {
                continue;
            }
            HostFence.checkMayAsk();
            if (proxyAsks) {
                proxyLogin = transport.proxies().login(address).orElseThrow(() -> refusal(address, answer));
            } else if (!logins.renew(origin, answer.header("WWW-Authenticate"), login)) {
                throw refusal(address, answer);
            }
        }
    }

    private StreamedResponse sendTrusting(URI address, RequestTemplate call, Map<String, String> headers)
            throws IOException {
        try {
            return transport.send(address, call, headers);
        } catch (ServerUnavailableException outage) {
            Optional<CertificateTrust.Unvouched> unvouched = CertificateTrust.Unvouched.behind(outage);
            if (unvouched.isEmpty()) {
                throw outage;
            }
            HostFence.checkMayAsk();
            if (!logins.trusts(Addresses.origin(address), unvouched.get().identity())) {
                throw outage;
            }
            unvouched.get().trust();
            return transport.send(address, call, headers);
        }
    }

    private static boolean isSendable(String header) {
        return header.chars().allMatch(character -> character >= ' ' && character <= '~');
    }

    @Messages({
        "HttpExchange.login=the server asks for a valid login (HTTP 401)",
        "HttpExchange.forbidden=the server forbids access (HTTP 403)",
        "HttpExchange.proxyLogin=the proxy asks for a valid login (HTTP 407)",
        "# {0} - a status code",
        "HttpExchange.missing=not found on the server (HTTP {0})",
        "# {0} - a status code",
        "HttpExchange.failed=the server failed (HTTP {0})",
        "# {0} - a status code",
        "HttpExchange.other=the server sent no file (HTTP {0})"
    })
    private IOException refusal(URI address, StreamedResponse answer) {
        int status = answer.status();
        return switch (status) {
            case 401 -> new AccessDeniedException(null, null, Bundle.HttpExchange_login());
            case 403 -> new AccessDeniedException(null, null, Bundle.HttpExchange_forbidden());
            case 404, 410 -> new NoSuchFileException(null, null, Bundle.HttpExchange_missing(status));
            case 407 ->
                new ServerUnavailableException(
                        ServerUnavailableException.Kind.LASTING, Bundle.HttpExchange_proxyLogin(), null);
            case 408, 429, 503 -> busy(address, answer);
            case 500, 502, 504 ->
                new ServerUnavailableException(
                        ServerUnavailableException.Kind.PASSING, Bundle.HttpExchange_failed(status), null);
            default -> new FileSystemException(null, null, Bundle.HttpExchange_other(status));
        };
    }

    @Messages({
        "# {0} - a status code",
        "HttpExchange.busy=the server is too busy (HTTP {0})",
        "# {0} - a status code",
        "# {1} - seconds",
        "HttpExchange.later=the server is too busy and asks to wait for {1} s (HTTP {0})"
    })
    private ServerUnavailableException busy(URI address, StreamedResponse answer) {
        Instant serverTime = Headers.date(answer.header("Date")).orElseGet(Instant::now);
        Duration pause =
                Headers.retryAfter(answer.header("Retry-After"), serverTime).orElse(Duration.ZERO);
        if (pause.compareTo(timeouts.longestPause()) > 0) {
            return new ServerUnavailableException(
                    ServerUnavailableException.Kind.LASTING,
                    Bundle.HttpExchange_later(answer.status(), pause.toSeconds()),
                    null);
        }
        transport.gate(address).pause(pause);
        return new ServerUnavailableException(
                ServerUnavailableException.Kind.PASSING, Bundle.HttpExchange_busy(answer.status()), null);
    }
}
