package org.vitrine.cli;

import java.io.Console;
import java.net.URI;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbBundle.Messages;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.source.api.Locations;
import org.vitrine.source.spi.Authenticator;

/** Asks on the console, or without one takes VITRINE_USER and VITRINE_PASSWORD. The window's own stands before it. */
@ServiceProvider(service = Authenticator.class, position = 1000)
public final class TerminalAuthenticator implements Authenticator {
    private final @Nullable Console console;
    private final Map<String, String> environment;
    private final Set<String> openedHosts = ConcurrentHashMap.newKeySet();
    private final Map<URI, Optional<Secret>> answers = new HashMap<>();
    private final Map<String, Boolean> trustAnswers = new HashMap<>();

    public TerminalAuthenticator() {
        this(System.console(), System.getenv());
    }

    TerminalAuthenticator(@Nullable Console console, Map<String, String> environment) {
        this.console = console;
        this.environment = environment;
    }

    /** Tells the registered instance of a location that the user typed. */
    static void opened(URI location) {
        if (location.getHost() != null && Authenticator.getDefault() instanceof TerminalAuthenticator own) {
            own.trust(location);
        }
    }

    /** The environment's password goes to no server that a gallery or a redirect merely names. */
    void trust(URI location) {
        openedHosts.add(hostOf(location));
    }

    @Override
    public synchronized Optional<Secret> secret(URI realm, Kind kind, @Nullable Secret refused) {
        if (console == null) {
            return fromEnvironment(realm, kind).filter(secret -> !secret.equals(refused));
        }
        Optional<Secret> answer = answers.get(realm);
        if (answer == null || answer.filter(secret -> secret.equals(refused)).isPresent()) {
            answer = ask(console, realm, kind);
            answers.put(realm, answer);
        }
        return answer;
    }

    @Override
    @Messages({
        "# {0} - a server",
        "# {1} - what it presented",
        "TerminalAuthenticator.trust=Vitrine cannot tell whether this is really {0}. {1} Type yes to trust it:"
    })
    public synchronized boolean trusts(URI server, String identity) {
        String question = Terminal.printable(Bundle.TerminalAuthenticator_trust(Locations.display(server), identity));
        return console != null
                && trustAnswers.computeIfAbsent(
                        question, same -> "yes".equalsIgnoreCase(console.readLine("%s ", question)));
    }

    private Optional<Secret> fromEnvironment(URI realm, Kind kind) {
        // An archive's password never leaves this machine.
        if (kind != Kind.PASSWORD && !openedHosts.contains(hostOf(realm))) {
            return Optional.empty();
        }
        String user = kind == Kind.USER_AND_PASSWORD ? environment.getOrDefault("VITRINE_USER", "") : "";
        return Optional.ofNullable(environment.get("VITRINE_PASSWORD")).map(password -> new Secret(user, password));
    }

    private static String hostOf(URI location) {
        return String.valueOf(location.getHost()).toLowerCase(Locale.ROOT);
    }

    @Messages({
        "# {0} - a server",
        "TerminalAuthenticator.user=User name for {0}:",
        "# {0} - an archive or a server",
        "TerminalAuthenticator.password=Password for {0}:",
        "# {0} - a server",
        "TerminalAuthenticator.token=Token for {0}:"
    })
    private static Optional<Secret> ask(Console console, URI realm, Kind kind) {
        String name = Terminal.printable(Locations.display(realm));
        String user =
                kind == Kind.USER_AND_PASSWORD ? console.readLine("%s ", Bundle.TerminalAuthenticator_user(name)) : "";
        String question = kind == Kind.TOKEN
                ? Bundle.TerminalAuthenticator_token(name)
                : Bundle.TerminalAuthenticator_password(name);
        char[] value = user == null ? null : console.readPassword("%s ", question);
        return user == null || value == null || value.length == 0
                ? Optional.empty()
                : Optional.of(new Secret(user, new String(value)));
    }
}
