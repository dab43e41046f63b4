package org.vitrine.viewer;

import java.util.Optional;
import org.openide.util.Lookup;
import org.vitrine.shell.api.Selection;
import org.vitrine.shell.api.SelectionLookup;
import org.vitrine.source.api.Entry;
import org.vitrine.viewer.canvas.ViewState;

/** Publishes the image that the viewer shows as its selection. */
final class ShownSelection {

    private final SelectionLookup lookup = new SelectionLookup();
    private final ViewState state;
    private Optional<Entry> published = Optional.empty();
    private boolean held;

    ShownSelection(ViewState state) {
        this.state = state;
        state.onChange(this::publish);
    }

    Lookup lookup() {
        return lookup;
    }

    /** Every action follows the selection, which a page turn should not wait for. The next key still finds it done. */
    void publishAfter(Runnable change) {
        held = true;
        try {
            change.run();
        } finally {
            held = false;
            publish();
        }
    }

    private void publish() {
        if (!held && !state.image().equals(published)) {
            published = state.image();
            lookup.publish(published.map(Selection::of).orElse(null));
        }
    }
}
