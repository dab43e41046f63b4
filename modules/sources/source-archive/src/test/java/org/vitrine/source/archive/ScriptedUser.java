package org.vitrine.source.archive;

import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.source.spi.Authenticator;

/** Gives the answers that a test queued, then declines. */
@ServiceProvider(service = Authenticator.class)
public final class ScriptedUser implements Authenticator {
    final Queue<String> answers = new ConcurrentLinkedQueue<>();
    final List<Question> questions = new CopyOnWriteArrayList<>();

    record Question(URI realm, String refused) {}

    @Override
    public Optional<Secret> secret(URI realm, Kind kind, Secret refused) {
        questions.add(new Question(realm, refused == null ? null : refused.value()));
        return Optional.ofNullable(answers.poll()).map(answer -> new Secret("", answer));
    }
}
