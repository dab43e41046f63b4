package org.vitrine.source.sftp;

import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.source.spi.Authenticator;
import org.vitrine.source.spi.Authenticator.Kind;
import org.vitrine.source.spi.Authenticator.Secret;

/** Gives the answers that a test queued, then declines. */
@ServiceProvider(service = Authenticator.class)
public final class AnsweringUser implements Authenticator {
    final Queue<String> secrets = new ConcurrentLinkedQueue<>();
    final List<String> identities = new CopyOnWriteArrayList<>();
    volatile boolean trusting;

    @Override
    public Optional<Secret> secret(URI realm, Kind kind, Secret refused) {
        return Optional.ofNullable(secrets.poll()).map(answer -> new Secret("", answer));
    }

    @Override
    public boolean trusts(URI server, String identity) {
        identities.add(identity);
        return trusting;
    }
}
