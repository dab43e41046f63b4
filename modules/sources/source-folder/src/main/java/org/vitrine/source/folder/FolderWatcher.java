package org.vitrine.source.folder;

import static java.nio.file.StandardWatchEventKinds.ENTRY_CREATE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_DELETE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_MODIFY;
import static java.nio.file.StandardWatchEventKinds.OVERFLOW;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.vitrine.source.spi.Watchable;

/** Serves every {@link Watchable} folder from one thread, which also runs the listeners. */
final class FolderWatcher {
    private static final Logger LOG = Logger.getLogger(FolderWatcher.class.getName());
    private static final long QUIET_NANOS = TimeUnit.MILLISECONDS.toNanos(150);
    /** A long copy never goes quiet, and should show as it goes. */
    private static final long LONGEST_BURST_NANOS = TimeUnit.SECONDS.toNanos(1);

    private static @Nullable FolderWatcher shared;

    private final WatchService service;
    private final Set<Watch> watches = new HashSet<>();
    /** Confined to the thread. */
    private final Map<Watch, Burst> bursts = new HashMap<>();

    private FolderWatcher(WatchService service) {
        this.service = service;
    }

    static synchronized FolderWatcher shared() throws IOException {
        if (shared == null) {
            shared = new FolderWatcher(FileSystems.getDefault().newWatchService());
            Thread thread = new Thread(shared::run, "Folder watcher");
            thread.setDaemon(true);
            thread.start();
        }
        return shared;
    }

    synchronized Closeable watch(Path folder, Runnable listener) throws IOException {
        Watch watch = new Watch(folder, listener);
        watch.ownKey = register(folder);
        // Only its parent hears that a folder was renamed, or made again.
        watch.parentKey = registerIfPossible(folder.getParent());
        watches.add(watch);
        return () -> end(watch);
    }

    private WatchKey register(Path folder) throws IOException {
        return folder.register(service, ENTRY_CREATE, ENTRY_DELETE, ENTRY_MODIFY);
    }

    private @Nullable WatchKey registerIfPossible(@Nullable Path folder) {
        try {
            return folder == null ? null : register(folder);
        } catch (IOException e) {
            LOG.log(Level.FINE, "Not watching " + folder, e);
            return null;
        }
    }

    private synchronized void end(Watch watch) {
        watches.remove(watch);
        release(watch.ownKey);
        release(watch.parentKey);
    }

    /** A folder has one key, however many watch it. */
    private void release(@Nullable WatchKey key) {
        if (key != null
                && watches.stream().noneMatch(other -> key.equals(other.ownKey) || key.equals(other.parentKey))) {
            key.cancel();
        }
    }

    private void run() {
        try {
            while (true) {
                WatchKey key = bursts.isEmpty() ? service.take() : service.poll(nanosToNext(), TimeUnit.NANOSECONDS);
                if (key != null) {
                    record(key);
                }
                tellListeners();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private long nanosToNext() {
        long now = System.nanoTime();
        return bursts.values().stream()
                .mapToLong(burst -> burst.nanosLeft(now))
                .min()
                .orElse(0);
    }

    private synchronized void record(WatchKey key) {
        List<WatchEvent<?>> events = key.pollEvents();
        key.reset();
        long now = System.nanoTime();
        for (Watch watch : watches) {
            boolean replaced = key.equals(watch.parentKey) && events.stream().anyMatch(watch::mayBeReplacedBy);
            if (replaced) {
                WatchKey old = watch.ownKey;
                watch.ownKey = registerIfPossible(watch.folder);
                release(old);
            }
            if (replaced || key.equals(watch.ownKey)) {
                bursts.merge(watch, new Burst(now, now), (before, latest) -> new Burst(before.start(), now));
            }
        }
    }

    private void tellListeners() {
        long now = System.nanoTime();
        for (Watch watch : List.copyOf(bursts.keySet())) {
            if (Objects.requireNonNull(bursts.get(watch)).nanosLeft(now) <= 0) {
                bursts.remove(watch);
                tell(watch);
            }
        }
    }

    private void tell(Watch watch) {
        try {
            if (isOpen(watch)) {
                watch.listener.run();
            }
        } catch (RuntimeException e) {
            LOG.log(Level.INFO, "A listener to " + watch.folder + " failed", e);
        }
    }

    private synchronized boolean isOpen(Watch watch) {
        return watches.contains(watch);
    }

    private record Burst(long start, long latest) {
        long nanosLeft(long now) {
            return Math.min(QUIET_NANOS - (now - latest), LONGEST_BURST_NANOS - (now - start));
        }
    }

    private static final class Watch {
        final Path folder;
        final Runnable listener;

        @Nullable
        WatchKey ownKey;

        @Nullable
        WatchKey parentKey;

        Watch(Path folder, Runnable listener) {
            this.folder = folder;
            this.listener = listener;
        }

        boolean mayBeReplacedBy(WatchEvent<?> inParent) {
            return inParent.kind().equals(OVERFLOW)
                    || (!inParent.kind().equals(ENTRY_MODIFY)
                            && Objects.equals(inParent.context(), folder.getFileName()));
        }
    }
}
