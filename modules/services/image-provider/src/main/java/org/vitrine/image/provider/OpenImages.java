package org.vitrine.image.provider;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.vitrine.source.api.Entry;

/** Shares each open image among its users, and closes it in the background after the last. Nothing here waits. */
final class OpenImages {
    private static final Logger LOG = Logger.getLogger(OpenImages.class.getName());
    private static final long LINGER_SECONDS = 2;

    private final Function<Entry, OpenImage> opener;
    private final Executor background;
    private final Map<Entry, Shared> open = new HashMap<>();
    private @Nullable Lease lingering;

    OpenImages(Function<Entry, OpenImage> opener, Executor background) {
        this.opener = opener;
        this.background = background;
    }

    synchronized Lease lease(Entry entry) {
        Shared shared = open.computeIfAbsent(entry, key -> new Shared(key, opener.apply(key)));
        shared.users++;
        return new Lease(shared);
    }

    /** Keeps one image open for a moment, since the next request is likely to be for it. */
    synchronized void linger(Entry entry) {
        Lease previous = lingering;
        Lease lease = lease(entry);
        lingering = lease;
        if (previous != null) {
            previous.close();
        }
        CompletableFuture.delayedExecutor(LINGER_SECONDS, TimeUnit.SECONDS, Runnable::run)
                .execute(lease::close);
    }

    /** Later leases get the image opened afresh. */
    synchronized void forget(Entry entry) {
        open.remove(entry);
    }

    private static final class Shared {
        final Entry entry;
        final OpenImage image;
        int users;

        Shared(Entry entry, OpenImage image) {
            this.entry = entry;
            this.image = image;
        }

        void close() {
            try {
                image.close();
            } catch (IOException e) {
                LOG.log(Level.FINE, "An image that was only read loses nothing", e);
            }
        }
    }

    final class Lease implements AutoCloseable {
        private @Nullable Shared shared;

        private Lease(Shared shared) {
            this.shared = shared;
        }

        OpenImage image() {
            return Objects.requireNonNull(shared).image;
        }

        @Override
        public void close() {
            synchronized (OpenImages.this) {
                Shared released = shared;
                shared = null;
                if (released != null && --released.users == 0) {
                    open.remove(released.entry, released);
                    background.execute(released::close);
                }
            }
        }
    }
}
