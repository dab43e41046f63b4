package org.vitrine.cli;

import java.io.IOException;
import java.net.URI;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.vitrine.catalog.api.Catalog;
import org.vitrine.marks.api.Marks;
import org.vitrine.source.api.Problem;

/** A command's use of the catalog. Until it is closed, the catalog's warnings go to standard error. */
record CatalogUse(Catalog catalog, Terminal terminal) implements Catalog.Listener, AutoCloseable {

    private static final Logger LOG = Logger.getLogger(CatalogUse.class.getName());

    static CatalogUse by(Terminal terminal) {
        CatalogUse use = new CatalogUse(Catalog.getDefault(), terminal);
        use.catalog().addListener(use);
        return use;
    }

    /** A command shows nothing that could go stale. */
    @Override
    public void changed(Map<URI, Marks> marks) {}

    @Override
    public void warn(Problem problem) {
        terminal.notice(Bundle.Terminal_warning(problem.input(), problem.cause()));
    }

    /** Waits for the sidecars, so that they are there when the command ends. */
    @Override
    public void close() {
        try {
            catalog.awaitSidecars();
            catalog.takeOwedFingerprints();
        } catch (IOException stillOwed) {
            LOG.log(Level.FINE, "The next command or the window takes them", stillOwed);
        }
        catalog.removeListener(this);
    }
}
