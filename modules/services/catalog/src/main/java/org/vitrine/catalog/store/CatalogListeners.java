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
import org.openide.util.NbBundle.Messages;
import org.vitrine.catalog.api.Catalog;
import org.vitrine.marks.api.Marks;
import org.vitrine.source.api.Problem;

/** Tells the catalog's listeners. One that fails stops neither the others nor the edit. */
final class CatalogListeners {
    private static final Logger LOG = Logger.getLogger(CatalogListeners.class.getName());
    private static final int MAX_UNHEARD = 100;

    private final List<Catalog.Listener> listeners = new CopyOnWriteArrayList<>();
    private final List<Problem> unheard = new ArrayList<>();

    void add(Catalog.Listener listener) {
        if (listener instanceof Catalog.SilentListener) {
            listeners.add(listener);
            return;
        }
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
            present = listeners.stream()
                    .filter(listener -> !(listener instanceof Catalog.SilentListener))
                    .toList();
            if (present.isEmpty() && unheard.size() < MAX_UNHEARD) {
                unheard.add(problem);
            }
        }
        tell(present, listener -> listener.warn(problem));
    }

    /** One warning, however many there are. */
    @Messages({"# {0} - a cause", "# {1} - a count", "CatalogListeners.more={0} (and {1} more like it)"})
    void warnOfAll(List<Problem> problems) {
        if (problems.size() == 1) {
            warn(problems.get(0));
        } else if (!problems.isEmpty()) {
            Problem first = problems.get(0);
            warn(new Problem(first.input(), Bundle.CatalogListeners_more(first.cause(), problems.size() - 1)));
        }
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
