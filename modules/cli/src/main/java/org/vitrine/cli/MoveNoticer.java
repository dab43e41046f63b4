package org.vitrine.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.vitrine.source.api.Entry;

/** Shows a listing's images to the catalog, so that marks follow those that have moved. The listing does not depend on it. */
final class MoveNoticer implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(MoveNoticer.class.getName());
    private static final int BATCH = 10_000;

    private final Terminal terminal;
    private final List<Entry> images = new ArrayList<>();

    MoveNoticer(Terminal terminal) {
        this.terminal = terminal;
    }

    void see(Entry entry) {
        if (entry.isMedia() && !entry.isRemote() && images.add(entry) && images.size() == BATCH) {
            close();
        }
    }

    @Override
    public void close() {
        try (CatalogUse use = CatalogUse.by(terminal)) {
            use.catalog().notice(images);
        } catch (IOException e) {
            LOG.log(Level.FINE, "A command that needs the catalog reports this", e);
        }
        images.clear();
    }
}
