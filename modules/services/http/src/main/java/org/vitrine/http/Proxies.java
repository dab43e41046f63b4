package org.vitrine.http;

import java.io.IOException;
import java.net.Authenticator;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.SocketAddress;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import org.openide.util.NbBundle.Messages;

/** Follows the default proxy selector and authenticator, which the platform installs from its own settings. */
final class Proxies extends ProxySelector {

    @Override
    public List<Proxy> select(URI address) {
        ProxySelector selector = ProxySelector.getDefault();
        List<Proxy> proxies = selector == null ? List.of() : selector.select(address);
        return proxies.isEmpty() ? List.of(Proxy.NO_PROXY) : proxies;
    }

    @Override
    public void connectFailed(URI address, SocketAddress proxy, IOException failure) {
        ProxySelector selector = ProxySelector.getDefault();
        if (selector != null) {
            selector.connectFailed(address, proxy, failure);
        }
    }

    /** The JDK's client would go around a SOCKS proxy without a word. */
    @Messages("Proxies.socks=the proxy settings name a SOCKS proxy, and only HTTP proxies are supported")
    void checkSupported(URI address) throws ServerUnavailableException {
        if (select(address).get(0).type() == Proxy.Type.SOCKS) {
            throw new ServerUnavailableException(ServerUnavailableException.Kind.LASTING, Bundle.Proxies_socks(), null);
        }
    }

    Optional<Logins.Login> login(URI address) {
        if (!(select(address).get(0).address() instanceof InetSocketAddress proxy)) {
            return Optional.empty();
        }
        PasswordAuthentication answer = Authenticator.requestPasswordAuthentication(
                proxy.getHostString(),
                null,
                proxy.getPort(),
                "http",
                "",
                "basic",
                null,
                Authenticator.RequestorType.PROXY);
        return Optional.ofNullable(answer)
                .map(given -> Logins.Login.basic(given.getUserName(), new String(given.getPassword())));
    }
}
