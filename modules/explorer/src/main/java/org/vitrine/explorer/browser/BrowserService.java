package org.vitrine.explorer.browser;

import java.net.URI;
import java.util.Optional;
import java.util.Set;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.explorer.model.Browsing;
import org.vitrine.explorer.open.Opener;
import org.vitrine.shell.api.Browser;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Locations;

/** The browser for the other windows. */
@ServiceProvider(service = Browser.class)
public final class BrowserService implements Browser {

    @Override
    public void show() {
        BrowserTopComponent.find().activate();
    }

    @Override
    public void open(URI location) {
        Opener.open(location);
    }

    @Override
    public Optional<Entry> folder() {
        return Browsing.get().folder().rows().contents().folder();
    }

    @Override
    public void follow(Optional<URI> from, Optional<URI> to) {
        Browsing browsing = Browsing.get();
        from.ifPresent(old -> browsing.navigation().leave(old, to));
        Optional<URI> current =
                browsing.navigation().trail().map(trail -> trail.end().location());
        to.filter(location -> Locations.parent(location).equals(current))
                .ifPresent(browsing.selection()::selectWhenListed);
    }

    @Override
    public void reloadAttributes(Set<URI> locations) {
        Browsing.get().folder().reloadAttributes(locations);
    }
}
