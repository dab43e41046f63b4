package org.vitrine.source.spi;

import java.io.Closeable;
import java.io.IOException;

/** An ability of a folder: it tells when its children come, go or change. */
@FunctionalInterface
public interface Watchable {

    /** Runs the listener, on any thread, after each burst of changes until the result is closed. */
    Closeable watch(Runnable listener) throws IOException;
}
