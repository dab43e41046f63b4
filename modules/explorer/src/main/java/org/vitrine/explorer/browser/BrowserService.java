package org.vitrine.explorer.browser;

import java.net.URI;
import java.util.Optional;
import java.util.Set;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.explorer.model.Browsing;
import org.vitrine.explorer.model.Place;
import org.vitrine.explorer.model.Trail;
import org.vitrine.explorer.open.Opener;
import org.vitrine.shell.api.Browser;
import org.vitrine.shell.api.ImageViewer;
import org.vitrine.source.api.Entry;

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
    public void view(URI folder, Entry image) {
        Browsing.get().navigation().go(Trail.of(Place.at(folder)));
        Browsing.get().folder().showOpened(image);
        ImageViewer.getDefault().show(false);
    }

    @Override
    public Optional<Entry> folder() {
        return Browsing.get().folder().rows().contents().folder();
    }

    @Override
    public void reloadAttributes(Set<URI> locations) {
        Browsing.get().folder().reloadAttributes(locations);
    }
}
