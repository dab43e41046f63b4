package org.vitrine.image.provider;

import java.util.concurrent.atomic.AtomicReference;
import org.netbeans.api.progress.ProgressHandle;
import org.netbeans.modules.progress.spi.Controller;
import org.netbeans.modules.progress.spi.InternalHandle;
import org.netbeans.modules.progress.spi.ProgressEnvironment;
import org.openide.util.Cancellable;
import org.openide.util.lookup.ServiceProvider;

/** Stands in for the status bar, so that a test can press Cancel. */
@ServiceProvider(service = ProgressEnvironment.class)
public final class RecordedProgress implements ProgressEnvironment {
    private static final AtomicReference<InternalHandle> LATEST = new AtomicReference<>();

    private final Controller controller = new Controller(null);

    static InternalHandle latest() {
        return LATEST.get();
    }

    @Override
    public ProgressHandle createHandle(String name, Cancellable cancellable, boolean userInitiated) {
        InternalHandle handle = new InternalHandle(name, cancellable, userInitiated) {};
        LATEST.set(handle);
        return handle.createProgressHandle();
    }

    @Override
    public Controller getController() {
        return controller;
    }
}
