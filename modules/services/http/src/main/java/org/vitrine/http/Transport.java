package org.vitrine.http;

import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.UnknownHostException;
import java.net.http.HttpClient;
import java.net.http.HttpConnectTimeoutException;
import java.net.http.HttpRequest;
import java.net.http.HttpTimeoutException;
import java.nio.channels.UnresolvedAddressException;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import javax.net.ssl.SSLException;
import org.openide.util.NbBundle.Messages;
import org.vitrine.source.api.Problem;

/** Sends single requests, and puts the ways in which they fail into words. */
final class Transport {
    // One value for every request, so that one cached copy serves them all. Caddy looks for application/json.
    private static final String ACCEPT = "image/*, application/json;q=0.9, */*;q=0.8";

    private final Timeouts timeouts;
    private final Proxies proxies = new Proxies();
    private final Map<URI, HostGate> gates = new ConcurrentHashMap<>();
    private final HttpClient client;

    Transport(Timeouts timeouts) {
        this.timeouts = timeouts;
        client = HttpClient.newBuilder()
                .connectTimeout(timeouts.connect())
                .proxy(proxies)
                .sslContext(CertificateTrust.newContext())
                .build();
    }

    Proxies proxies() {
        return proxies;
    }

    HostGate gate(URI address) {
        return gates.computeIfAbsent(Addresses.origin(address), origin -> new HostGate());
    }

    StreamedResponse send(URI address, RequestTemplate call, Map<String, String> headers) throws IOException {
        proxies.checkSupported(address);
        HttpRequest.Builder request = HttpRequest.newBuilder(address)
                .header("Accept", ACCEPT)
                .header("Accept-Encoding", "gzip")
                .header("User-Agent", "Vitrine");
        if (address.getScheme().equals("http")) {
            // The offer to upgrade to HTTP/2 without TLS confuses small servers.
            request.version(HttpClient.Version.HTTP_1_1);
        }
        if (!call.method().equals("GET")) {
            request.method(call.method(), HttpRequest.BodyPublishers.ofString(call.body()));
        }
        call.headers().forEach(request::setHeader);
        headers.forEach(request::setHeader);
        HostGate gate = gate(address);
        gate.enter();
        StreamedResponse answer = null;
        try {
            answer = new StreamedResponse(
                    call.payload().isPresent()
                            ? call.payload().get().send(client, request, call.method(), timeouts.stall())
                            : client.send(
                                    request.timeout(timeouts.stall()).build(),
                                    info -> new BodyStream(timeouts.stall())),
                    gate);
            return answer;
        } catch (InterruptedException e) {
            throw RequestCancelledException.after(e);
        } catch (Payload.Unreadable e) {
            throw (IOException) Objects.requireNonNull(e.getCause());
        } catch (IOException | IllegalArgumentException e) {
            throw outage(address, e);
        } finally {
            if (answer == null) {
                gate.leave();
            }
        }
    }

    @Messages({
        "# {0} - a host",
        "Transport.unknownHost=the host {0} was not found",
        "# {0} - a host",
        "Transport.noConnection=cannot connect to {0}",
        "# {0} - a host",
        "Transport.connectTimeout=the connection to {0} timed out",
        "# {0} - seconds",
        "Transport.silent=the request timed out with no answer in {0} s",
        "# {0} - the reason",
        "Transport.insecure=no secure connection could be made ({0})",
        "Transport.dropped=the server closed the connection without a valid answer"
    })
    private ServerUnavailableException outage(URI address, Exception failure) {
        String host = address.getAuthority();
        Throwable root = failure;
        boolean tls = false;
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            root = cause;
            tls |= cause instanceof SSLException;
        }
        if (root instanceof UnresolvedAddressException || root instanceof UnknownHostException) {
            return new ServerUnavailableException(
                    ServerUnavailableException.Kind.UNREACHABLE,
                    Bundle.Transport_unknownHost(address.getHost()),
                    failure);
        } else if (failure instanceof HttpConnectTimeoutException) {
            return new ServerUnavailableException(
                    ServerUnavailableException.Kind.UNREACHABLE, Bundle.Transport_connectTimeout(host), failure);
        } else if (failure instanceof ConnectException) {
            return new ServerUnavailableException(
                    ServerUnavailableException.Kind.UNREACHABLE, Bundle.Transport_noConnection(host), failure);
        } else if (failure instanceof HttpTimeoutException) {
            String message = Bundle.Transport_silent(timeouts.stall().toSeconds());
            return new ServerUnavailableException(ServerUnavailableException.Kind.LASTING, message, failure);
        } else if (tls) {
            return new ServerUnavailableException(
                    ServerUnavailableException.Kind.LASTING,
                    Bundle.Transport_insecure(Problem.of(host, root).cause()),
                    failure);
        }
        return new ServerUnavailableException(
                ServerUnavailableException.Kind.PASSING, Bundle.Transport_dropped(), failure);
    }
}
