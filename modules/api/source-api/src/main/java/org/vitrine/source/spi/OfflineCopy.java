package org.vitrine.source.spi;

import java.io.IOException;

/** An ability of a remote entry: what it needs can be stored for use without the network. */
@FunctionalInterface
public interface OfflineCopy {

    /** Fetches this entry, not its children, and keeps it apart from the caches that are trimmed. */
    void keep() throws IOException;
}
