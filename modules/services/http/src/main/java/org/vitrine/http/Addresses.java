package org.vitrine.http;

import java.io.IOException;
import java.net.IDN;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.openide.util.NbBundle.Messages;
import org.vitrine.source.spi.Authenticator;

/** The parts of web addresses. */
final class Addresses {
    private Addresses() {}

    static boolean isWeb(URI location) {
        return "http".equalsIgnoreCase(location.getScheme()) || "https".equalsIgnoreCase(location.getScheme());
    }

    /** The address in one spelling, without user, password or fragment. */
    @Messages("Addresses.invalid=not an http or https address with a valid host")
    static URI canonical(URI location) throws IOException {
        String authority = location.getRawAuthority();
        if (!isWeb(location) || authority == null) {
            throw new IOException(Bundle.Addresses_invalid());
        }
        String scheme = location.getScheme().toLowerCase(Locale.ROOT);
        String host = authority.substring(authority.lastIndexOf('@') + 1).toLowerCase(Locale.ROOT);
        String defaultPort = scheme.equals("http") ? ":80" : ":443";
        if (host.endsWith(defaultPort)) {
            host = host.substring(0, host.length() - defaultPort.length());
        }
        String path = location.getRawPath().isEmpty() ? "/" : location.getRawPath();
        String query = location.getRawQuery() == null ? "" : "?" + location.getRawQuery();
        try {
            int port = host.lastIndexOf(':') < 0 ? host.length() : host.lastIndexOf(':');
            String ascii = IDN.toASCII(host.substring(0, port)) + host.substring(port);
            URI address = new URI(scheme + "://" + ascii + path + query);
            if (address.getHost() == null || address.getPort() > 0xFFFF) {
                throw new IOException(Bundle.Addresses_invalid());
            }
            return address;
        } catch (URISyntaxException | IllegalArgumentException e) {
            throw new IOException(Bundle.Addresses_invalid(), e);
        }
    }

    /** The scheme, host and port of a canonical address. */
    static URI origin(URI address) {
        return URI.create(address.getScheme() + "://" + address.getRawAuthority());
    }

    static Optional<Authenticator.Secret> secretIn(URI location) {
        String authority = Objects.requireNonNullElse(location.getAuthority(), "");
        int at = authority.lastIndexOf('@');
        if (at <= 0) {
            return Optional.empty();
        }
        String[] parts = authority.substring(0, at).split(":", 2);
        return Optional.of(new Authenticator.Secret(parts[0], parts.length == 2 ? parts[1] : ""));
    }
}
