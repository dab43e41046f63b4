package org.vitrine.shell.api;

import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

/** Tells the windows that hold on to entries when the app moves or removes one. On the event thread. */
public final class Departures {
    private static final List<BiConsumer<URI, Optional<URI>>> LISTENERS = new ArrayList<>();

    private Departures() {}

    /** @param listener gets the old location, and the new one if there is any */
    public static void listen(BiConsumer<URI, Optional<URI>> listener) {
        LISTENERS.add(listener);
    }

    public static void announce(URI from, Optional<URI> to) {
        LISTENERS.forEach(listener -> listener.accept(from, to));
    }
}
