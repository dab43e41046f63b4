package org.vitrine.shell.api;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import javax.swing.JComponent;
import org.vitrine.source.api.Entry;

/** Narrows what the browser shows. Register it in the default Lookup. */
public interface EntryFilter {

    /** The filter as it was set at one moment. It runs off the event thread. */
    interface Rule {
        List<Entry> keep(List<Entry> entries) throws IOException;
    }

    /** The controls, for the bar under the entries. */
    JComponent controls();

    /** Empty while everything passes. */
    Optional<Rule> rule();

    void clear();

    /** Runs whenever the result may differ. */
    void onChange(Runnable listener);
}
