package org.vitrine.source.webdav;

import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.source.spi.Authenticator;
import org.vitrine.source.spi.Authenticator.Kind;
import org.vitrine.source.spi.Authenticator.Secret;

/** Trusts a server while a test says so, and has no secrets. */
@ServiceProvider(service = Authenticator.class)
public final class TrustingUser implements Authenticator {
    final List<String> questions = new CopyOnWriteArrayList<>();
    volatile boolean trusting = true;

    static TrustingUser get() {
        return (TrustingUser) Authenticator.getDefault();
    }

    @Override
    public Optional<Secret> secret(URI realm, Kind kind, Secret refused) {
        return Optional.empty();
    }

    @Override
    public boolean trusts(URI server, String identity) {
        questions.add(identity);
        return trusting;
    }
}
