package org.vitrine.catalog.source;

import java.io.Closeable;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.openide.util.RequestProcessor;
import org.vitrine.catalog.api.Catalog;
import org.vitrine.source.spi.Watchable;

/** Tells a folder of marks, once for each burst of edits, that its images may have changed. */
record CatalogWatch(Supplier<Catalog> catalog) implements Watchable {
    private static final RequestProcessor NOTIFIER = new RequestProcessor(CatalogWatch.class);
    private static final int BURST_MILLIS = 150;

    @Override
    public Closeable watch(Runnable listener) {
        AtomicBoolean due = new AtomicBoolean();
        RequestProcessor.Task task = NOTIFIER.create(() -> {
            due.set(false);
            listener.run();
        });
        Catalog.SilentListener relay = marks -> {
            if (!due.getAndSet(true)) {
                task.schedule(BURST_MILLIS);
            }
        };
        catalog.get().addListener(relay);
        return () -> {
            catalog.get().removeListener(relay);
            task.cancel();
        };
    }
}
