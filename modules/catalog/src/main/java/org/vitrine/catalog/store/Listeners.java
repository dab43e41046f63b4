package org.vitrine.catalog.store;

import java.net.URI;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.vitrine.catalog.api.Catalog;
import org.vitrine.catalog.api.Marks;
import org.vitrine.source.api.Problem;

/** Tells the catalog's listeners. One that fails stops neither the others nor the edit. */
final class Listeners {
    private static final Logger LOG = Logger.getLogger(Listeners.class.getName());
    private static final int MAX_UNHEARD = 100;

    private final List<Catalog.Listener> listeners = new CopyOnWriteArrayList<>();
    private final List<Problem> unheard = new ArrayList<>();

    void add(Catalog.Listener listener) {
        List<Problem> waiting;
        synchronized (unheard) {
            listeners.add(listener);
            waiting = List.copyOf(unheard);
            unheard.clear();
        }
        waiting.forEach(listener::warn);
    }

    void remove(Catalog.Listener listener) {
        listeners.remove(listener);
    }

    void changed(Map<URI, Marks> marks) {
        Map<URI, Marks> shared = Collections.unmodifiableMap(marks);
        tell(listeners, listener -> listener.changed(shared));
    }

    void warn(Problem problem) {
        List<Catalog.Listener> present;
        synchronized (unheard) {
            present = List.copyOf(listeners);
            if (present.isEmpty() && unheard.size() < MAX_UNHEARD) {
                unheard.add(problem);
            }
        }
        tell(present, listener -> listener.warn(problem));
    }

    private static void tell(List<Catalog.Listener> audience, Consumer<Catalog.Listener> news) {
        for (Catalog.Listener listener : audience) {
            try {
                news.accept(listener);
            } catch (RuntimeException e) {
                LOG.log(Level.WARNING, "A listener of the catalog failed", e);
            }
        }
    }
}
