package org.vitrine.shell;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.prefs.Preferences;
import org.jspecify.annotations.Nullable;
import org.netbeans.api.keyring.Keyring;
import org.openide.util.NbBundle.Messages;
import org.openide.util.NbPreferences;
import org.openide.util.RequestProcessor;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.source.api.Locations;
import org.vitrine.source.spi.Authenticator;
import org.vitrine.storage.Cancellation;
import org.vitrine.widgets.Questions;

/** Asks for secrets in a dialog, keeps them until the app exits, and in the platform's keyring if the user wishes. */
@ServiceProvider(service = Authenticator.class, position = 100)
public final class KeyringAuthenticator implements Authenticator {
    /** A folder of locked images asks once for each, so one Cancel has to answer for them all. */
    private static final Duration DECLINED_FOR = Duration.ofSeconds(3);

    private final Map<URI, Realm> realms = new ConcurrentHashMap<>();
    private final Map<String, TrustAnswer> trustAnswers = new HashMap<>();

    @Override
    public Optional<Secret> secret(URI realm, Kind kind, @Nullable Secret refused) throws IOException {
        return realms.computeIfAbsent(realm, Realm::new).secret(kind, refused);
    }

    private static final class Realm {
        private final URI location;
        private final String key;
        // Opening the keyring can ask for its own password, so that is done only for what is known to be in it.
        private final Preferences kept =
                NbPreferences.forModule(KeyringAuthenticator.class).node("kept");
        private @Nullable Secret known;
        private @Nullable CompletableFuture<Optional<Secret>> question;
        private Instant declinedUntil = Instant.MIN;

        Realm(URI location) {
            this.location = location;
            key = "vitrine." + UUID.nameUUIDFromBytes(location.toString().getBytes(StandardCharsets.UTF_8));
        }

        Optional<Secret> secret(Kind kind, @Nullable Secret refused) throws IOException {
            try {
                return answer(kind, refused).get();
            } catch (InterruptedException e) {
                throw Cancellation.restored();
            } catch (ExecutionException e) {
                throw new IOException(e.getCause());
            }
        }

        private synchronized CompletableFuture<Optional<Secret>> answer(Kind kind, @Nullable Secret refused) {
            if (known != null && !known.equals(refused)) {
                return CompletableFuture.completedFuture(Optional.of(known));
            }
            if (Instant.now().isBefore(declinedUntil)) {
                declinedUntil = Instant.now().plus(DECLINED_FOR);
                return CompletableFuture.completedFuture(Optional.empty());
            }
            if (question == null || question.isDone()) {
                question = CompletableFuture.supplyAsync(() -> find(kind, refused), RequestProcessor.getDefault());
            }
            return question;
        }

        private Optional<Secret> find(Kind kind, @Nullable Secret refused) {
            Optional<Secret> found =
                    fromKeyring().filter(secret -> !secret.equals(refused)).or(() -> ask(kind, refused));
            synchronized (this) {
                known = found.orElse(null);
                declinedUntil = found.isEmpty() ? Instant.now().plus(DECLINED_FOR) : Instant.MIN;
            }
            return found;
        }

        private Optional<Secret> fromKeyring() {
            String user = kept.get(key, null);
            return user == null
                    ? Optional.empty()
                    : Optional.ofNullable(Keyring.read(key)).map(value -> new Secret(user, new String(value)));
        }

        private Optional<Secret> ask(Kind kind, @Nullable Secret refused) {
            Optional<SecretForm.Answer> answer = Questions.onEventThread(() -> SecretForm.ask(location, kind, refused));
            answer.ifPresent(given -> {
                if (given.remember()) {
                    Keyring.save(key, given.secret().value().toCharArray(), "Vitrine: " + Locations.display(location));
                    kept.put(key, given.secret().user());
                } else if (kept.get(key, null) != null) {
                    Keyring.delete(key);
                    kept.remove(key);
                }
            });
            return answer.map(SecretForm.Answer::secret);
        }
    }

    /** One question at a time, and one answer for all the requests that waited with it. */
    @Override
    @Messages({
        "KeyringAuthenticator.trustTitle=Unknown Server",
        "# {0} - a server",
        "# {1} - what it presented",
        "KeyringAuthenticator.trustQuestion=Vitrine cannot tell whether this is really {0}. {1} Trust it only if that is what the server itself shows.",
        "KeyringAuthenticator.trust=Trust This Server"
    })
    public synchronized boolean trusts(URI server, String identity) {
        String question = Bundle.KeyringAuthenticator_trustQuestion(Locations.display(server), identity);
        TrustAnswer recent = trustAnswers.get(question);
        boolean trusted = (recent != null && Instant.now().isBefore(recent.until()))
                ? recent.trusted()
                : Questions.confirmFromBackground(
                        Bundle.KeyringAuthenticator_trustTitle(), question, Bundle.KeyringAuthenticator_trust());
        trustAnswers.put(question, new TrustAnswer(trusted, Instant.now().plus(DECLINED_FOR)));
        return trusted;
    }

    private record TrustAnswer(boolean trusted, Instant until) {}
}
