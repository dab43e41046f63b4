package org.vitrine.shell.api;

import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;
import org.openide.util.lookup.Lookups;
import org.openide.util.lookup.ProxyLookup;

/** A window's {@link Selection}, as part of its Lookup. */
public final class SelectionLookup extends ProxyLookup {

    /** @param others what else the window offers */
    public void publish(@Nullable Selection selection, Object... others) {
        setLookups(selection == null ? Lookup.EMPTY : Lookups.singleton(selection), Lookups.fixed(others));
    }
}
