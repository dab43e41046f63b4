package org.vitrine.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.vitrine.http.FaultyServer.answer;
import static org.vitrine.http.FaultyServer.ok;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.SocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vitrine.http.FaultyServer.Reply;
import org.vitrine.source.spi.Authenticator.Kind;
import org.vitrine.source.spi.Authenticator.Secret;

class RoutingTest extends FetcherFixture {
    private static final String ANN = "Basic YW5uOnNlc2FtZQ==";

    private final ProxySelector originalSelector = ProxySelector.getDefault();

    @AfterEach
    void restoreProxySettings() {
        ProxySelector.setDefault(originalSelector);
        java.net.Authenticator.setDefault(null);
    }

    @Test
    void followsTenRedirectsAndNoMore() throws IOException {
        FaultyServer server = serve((request, out) -> {
            int left = Integer.parseInt(request.target().substring(1));
            (left == 0 ? ok("end") : answer(302, "", "Location: " + (left - 1))).write(request, out);
        });
        assertThat(fetch(server.at("/10")).address()).isEqualTo(server.at("/0"));
        assertThatIOException().isThrownBy(() -> fetch(server.at("/11"))).withMessageContaining("10 redirects");
    }

    @Test
    void aRedirectNeverLeadsToALocalFile() throws IOException {
        Path local = Files.writeString(home.resolve("local.txt"), "private");
        URI address = serve(answer(301, "", "Location: " + local.toUri())).at("/a");
        assertThatIOException().isThrownBy(() -> fetch(address)).withMessageContaining("not an http or https");
    }

    @Test
    void aLoginGoesOnlyToItsOwnOrigin() throws IOException {
        FaultyServer elsewhere = serve(ok("picture"));
        FaultyServer own = serve(guarded(ANN, "Basic realm=\"x\"", answer(302, "", "Location: " + elsewhere.at("/b"))));
        List<String> questions = new ArrayList<>();
        authenticator = (realm, kind, refused) -> {
            questions.add(realm + " " + kind);
            return Optional.of(new Secret("ann", "sesame"));
        };
        assertThat(text(own.at("/a")) + text(own.at("/c"))).isEqualTo("picturepicture");
        assertThat(questions).containsExactly(own.at("") + " USER_AND_PASSWORD");
        assertThat(own.sent("authorization")).containsExactly(null, ANN, ANN);
        assertThat(elsewhere.sent("authorization")).containsExactly(null, null);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Bearer realm=\"x\"", ""})
    void aRefusedTokenIsNamedWhenAskingAgain(String challenge) throws IOException {
        authenticator = (realm, kind, refused) -> {
            assertThat(kind).isEqualTo(Kind.TOKEN);
            return Optional.of(new Secret("", refused == null ? "stale" : "after-" + refused.value()));
        };
        assertThat(text(serve(guarded("Bearer after-stale", challenge, ok("in")))
                        .at("/a")))
                .isEqualTo("in");
    }

    @Test
    void wrongLoginsEnd() throws IOException {
        authenticator = (realm, kind, refused) -> Optional.of(new Secret("ann", "wrong"));
        URI address = serve(guarded(ANN, "Basic", ok("in"))).at("/a");
        assertThatIOException().isThrownBy(() -> fetch(address)).withMessageContaining("HTTP 401");
    }

    @Test
    void anotherSchemeIsNamed() throws IOException {
        URI address = serve(guarded(ANN, "Negotiate", ok("in"))).at("/a");
        assertThatIOException().isThrownBy(() -> fetch(address)).withMessageContaining("asks for Negotiate");
    }

    @Test
    void usesTheProxyAndItsLoginAsTheyAreSetNow() throws IOException {
        FaultyServer direct = serve(ok("direct"));
        FaultyServer proxy = serve(answer(407, "", "Proxy-Authenticate: Basic"), ok("proxied"));
        assertThat(text(direct.at("/a"))).isEqualTo("direct");
        ProxySelector.setDefault(ProxySelector.of((InetSocketAddress) proxy.address()));
        java.net.Authenticator.setDefault(new java.net.Authenticator() {
            @Override
            protected PasswordAuthentication getPasswordAuthentication() {
                return new PasswordAuthentication("ann", "sesame".toCharArray());
            }
        });
        assertThat(text(direct.at("/b"))).isEqualTo("proxied");
        assertThat(proxy.sent("proxy-authorization")).containsExactly(null, ANN);
    }

    @Test
    void aSocksProxyIsNotBypassed() throws IOException {
        FaultyServer server = serve(ok("direct"));
        ProxySelector.setDefault(new ProxySelector() {
            @Override
            public List<Proxy> select(URI address) {
                return List.of(new Proxy(Proxy.Type.SOCKS, server.address()));
            }

            @Override
            public void connectFailed(URI address, SocketAddress proxy, IOException failure) {}
        });
        assertThatIOException().isThrownBy(() -> fetch(server.at("/a"))).withMessageContaining("SOCKS");
        assertThat(server.requests()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "HTTP://Example.test:80, http://example.test/",
        "https://ann:p%40ss@example.test:443/a?b#c, https://example.test/a?b",
        "http://bücher.test:81/a, http://xn--bcher-kva.test:81/a",
        "http://[::1]:8080/a, http://[::1]:8080/a",
        "http://[::1]/a, http://[::1]/a"
    })
    void anAddressHasOneSpelling(URI typed, URI canonical) throws IOException {
        assertThat(Addresses.canonical(typed)).hasToString(canonical.toString());
    }

    @Test
    void findsTheNextPageAmongOtherLinks() {
        assertThat(Headers.nextLink(List.of("</1>; rel=\"prev\", <//ann:pw@host/3,4>; rel=\"next\"")))
                .contains("//host/3,4");
        assertThat(Headers.nextLink(List.of("</1>; rel=prev; title=\"next\""))).isEmpty();
    }

    private static Reply guarded(String authorization, String challenge, Reply inside) {
        Reply refusal = challenge.isEmpty() ? answer(401, "") : answer(401, "", "WWW-Authenticate: " + challenge);
        return (request, out) ->
                (authorization.equals(request.headers().get("authorization")) ? inside : refusal).write(request, out);
    }
}
