package org.vitrine.source.http.api;

import java.io.IOException;
import java.net.URI;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbBundle.Messages;
import org.vitrine.source.api.Locations;

/** Gets one file through redirects, logins and retries. */
final class Transfer {

    /** Stores a successful answer. */
    @FunctionalInterface
    interface Receiver {
        Download receive(Answer answer) throws IOException;
    }

    private static final int MAX_REDIRECTS = 10;
    private static final int MAX_LOGINS = 4;

    private final Transport transport;
    private final Logins logins;
    private final Patience patience;

    Transfer(Transport transport, Logins logins, Patience patience) {
        this.transport = transport;
        this.logins = logins;
        this.patience = patience;
    }

    /** The earlier copy if the server says that it still holds, or else a new one on the shelf. */
    Download get(URI address, @Nullable Download earlier, Shelf shelf, SizeLimit limit) throws IOException {
        return send(
                address,
                Call.GET,
                earlier,
                answer -> answer.status() == 304 && earlier != null
                        ? earlier
                        : shelf.put(address, file -> answer.save(file, limit)));
    }

    Download send(URI address, Call call, @Nullable Download earlier, Receiver receiver) throws IOException {
        for (int attempt = 1; ; attempt++) {
            try (Answer answer = follow(address, call, earlier)) {
                return receiver.receive(answer);
            } catch (Outage outage) {
                if (outage.kind() != Outage.Kind.PASSING || attempt == patience.attempts()) {
                    throw outage;
                }
            }
            try {
                Thread.sleep(patience.backoff().toMillis() << (attempt - 1));
            } catch (InterruptedException e) {
                throw Cancelled.after(e);
            }
        }
    }

    @Messages({"# {0} - the limit", "Transfer.redirects=it is redirected past the limit of {0} redirects"})
    private Answer follow(URI start, Call call, @Nullable Download earlier) throws IOException {
        URI address = start;
        for (int redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
            Map<String, String> conditions = conditions(address, earlier);
            Answer answer = authorized(address, call, conditions);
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
        throw new IOException(Bundle.Transfer_redirects(MAX_REDIRECTS));
    }

    /** Validators hold only for the address that gave them, which may be the end of a redirect. */
    private static Map<String, String> conditions(URI address, @Nullable Download earlier) {
        if (earlier == null || !earlier.address().equals(address)) {
            return Map.of();
        }
        Receipt receipt = earlier.receipt();
        if (!receipt.etag().isEmpty() && isSendable(receipt.etag())) {
            return Map.of("If-None-Match", receipt.etag());
        }
        return earlier.modified().isPresent() ? Map.of("If-Modified-Since", receipt.lastModified()) : Map.of();
    }

    @Messages("Transfer.notWeb=it is redirected to something that is not an http or https address")
    private static URI target(URI from, String location) throws IOException {
        URI target = Locations.resolve(from, location);
        if (!Addresses.isWeb(target)) {
            throw new IOException(Bundle.Transfer_notWeb());
        }
        return Addresses.canonical(target);
    }

    /** Each hop looks up its own origin's login, so none follows a redirect elsewhere. */
    @Messages("Transfer.badToken=the token holds characters that cannot be sent")
    private Answer authorized(URI address, Call call, Map<String, String> conditions) throws IOException {
        URI origin = Addresses.origin(address);
        Logins.Login proxyLogin = null;
        for (int tries = 0; ; tries++) {
            Map<String, String> headers = new HashMap<>(conditions);
            Logins.Login login = logins.of(origin).orElse(null);
            if (login != null) {
                if (!isSendable(login.header())) {
                    logins.forget(origin);
                    throw new AccessDeniedException(null, null, Bundle.Transfer_badToken());
                }
                headers.put("Authorization", login.header());
            }
            if (proxyLogin != null) {
                headers.put("Proxy-Authorization", proxyLogin.header());
            }
            Answer answer = transport.send(address, call, headers);
            boolean proxyAsks = answer.status() == 407 && proxyLogin == null;
            if ((answer.status() != 401 && !proxyAsks) || tries == MAX_LOGINS) {
                return answer;
            }
            // The host's place is given up before the user is asked anything.
            answer.close();
            if (proxyAsks) {
                proxyLogin = transport.proxies().login(address).orElseThrow(() -> refusal(address, answer));
            } else if (!logins.renew(origin, answer.header("WWW-Authenticate"), login)) {
                throw refusal(address, answer);
            }
        }
    }

    private static boolean isSendable(String header) {
        return header.chars().allMatch(character -> character >= ' ' && character <= '~');
    }

    @Messages({
        "Transfer.login=the server asks for a valid login (HTTP 401)",
        "Transfer.forbidden=the server forbids access (HTTP 403)",
        "Transfer.proxyLogin=the proxy asks for a valid login (HTTP 407)",
        "# {0} - a status code",
        "Transfer.missing=not found on the server (HTTP {0})",
        "# {0} - a status code",
        "Transfer.failed=the server failed (HTTP {0})",
        "# {0} - a status code",
        "Transfer.other=the server sent no file (HTTP {0})"
    })
    private IOException refusal(URI address, Answer answer) {
        int status = answer.status();
        return switch (status) {
            case 401 -> new AccessDeniedException(null, null, Bundle.Transfer_login());
            case 403 -> new AccessDeniedException(null, null, Bundle.Transfer_forbidden());
            case 404, 410 -> new NoSuchFileException(null, null, Bundle.Transfer_missing(status));
            case 407 -> new Outage(Outage.Kind.LASTING, Bundle.Transfer_proxyLogin(), null);
            case 408, 429, 503 -> busy(address, answer);
            case 500, 502, 504 -> new Outage(Outage.Kind.PASSING, Bundle.Transfer_failed(status), null);
            default -> new FileSystemException(null, null, Bundle.Transfer_other(status));
        };
    }

    @Messages({
        "# {0} - a status code",
        "Transfer.busy=the server is too busy (HTTP {0})",
        "# {0} - a status code",
        "# {1} - seconds",
        "Transfer.later=the server is too busy and asks to wait for {1} s (HTTP {0})"
    })
    private Outage busy(URI address, Answer answer) {
        Instant serverTime = Headers.date(answer.header("Date")).orElseGet(Instant::now);
        Duration pause =
                Headers.retryAfter(answer.header("Retry-After"), serverTime).orElse(Duration.ZERO);
        if (pause.compareTo(patience.longestPause()) > 0) {
            return new Outage(Outage.Kind.LASTING, Bundle.Transfer_later(answer.status(), pause.toSeconds()), null);
        }
        transport.gate(address).pause(pause);
        return new Outage(Outage.Kind.PASSING, Bundle.Transfer_busy(answer.status()), null);
    }
}
