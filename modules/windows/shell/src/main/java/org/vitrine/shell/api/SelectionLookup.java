package org.vitrine.shell.api;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.openide.util.lookup.Lookups;
import org.openide.util.lookup.ProxyLookup;

/** A window's {@link Selection}, as part of its Lookup. */
public final class SelectionLookup extends ProxyLookup {
    private Optional<Selection> selection = Optional.empty();

    public SelectionLookup() {
        setLookups(Lookups.singleton(this));
    }

    public void publish(@Nullable Selection newSelection) {
        selection = Optional.ofNullable(newSelection);
        setLookups(newSelection == null ? Lookups.singleton(this) : Lookups.fixed(this, newSelection));
        CurrentSelection.published(this);
    }

    Optional<Selection> selection() {
        return selection;
    }
}
