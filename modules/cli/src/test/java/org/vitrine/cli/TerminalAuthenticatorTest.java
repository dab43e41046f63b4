package org.vitrine.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.vitrine.source.spi.Authenticator.Kind;
import org.vitrine.source.spi.Authenticator.Secret;

class TerminalAuthenticatorTest {
    private final TerminalAuthenticator authenticator =
            new TerminalAuthenticator(null, Map.of("VITRINE_USER", "ann", "VITRINE_PASSWORD", "sesame"));

    @Test
    void offersTheEnvironmentsPasswordUntilItIsRefused() {
        URI archive = URI.create("file:///a.zip");
        Secret secret = new Secret("", "sesame");

        assertThat(authenticator.secret(archive, Kind.PASSWORD, null)).contains(secret);
        assertThat(authenticator.secret(archive, Kind.PASSWORD, secret)).isEmpty();
    }

    @Test
    void onlyAServerThatTheUserTypedGetsIt() {
        authenticator.trust(URI.create("https://photos.example/gallery.json"));

        assertThat(authenticator.secret(URI.create("https://photos.example"), Kind.USER_AND_PASSWORD, null))
                .contains(new Secret("ann", "sesame"));
        assertThat(authenticator.secret(URI.create("https://other.example"), Kind.USER_AND_PASSWORD, null))
                .isEmpty();
    }
}
