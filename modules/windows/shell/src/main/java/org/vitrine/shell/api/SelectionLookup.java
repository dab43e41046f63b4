package org.vitrine.shell.api;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openide.util.lookup.Lookups;
import org.openide.util.lookup.ProxyLookup;
import org.vitrine.source.api.Entry;

/**
 * The part of a window's Lookup that holds each selected {@link Entry}, the {@link Selection} and the {@link
 * SelectedImages}. It always holds itself, which tells a window with an empty selection from one that never has any.
 */
public final class SelectionLookup extends ProxyLookup {
    public SelectionLookup() {
        publish(null);
    }

    public void publish(@Nullable Selection selection) {
        List<Object> content = new ArrayList<>(List.of(this));
        if (selection != null) {
            content.add(selection);
            content.addAll(selection.entries());
            List<Entry> images =
                    selection.entries().stream().filter(Entry::isMedia).toList();
            if (!images.isEmpty()) {
                content.add(new SelectedImages(images));
            }
        }
        setLookups(Lookups.fixed(content.toArray()));
    }
}
