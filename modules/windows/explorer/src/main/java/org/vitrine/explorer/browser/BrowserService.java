package org.vitrine.explorer.browser;

import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.explorer.model.BrowserModel;
import org.vitrine.explorer.model.FolderTrail;
import org.vitrine.explorer.model.Navigation;
import org.vitrine.explorer.model.StoredFolder;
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
    public void reveal(URI file) {
        Locations.parent(file).ifPresent(folder -> {
            BrowserModel.get().navigation().go(FolderTrail.of(StoredFolder.at(folder)));
            BrowserModel.get().selection().selectWhenListed(file);
            show();
        });
    }

    @Override
    public Optional<Entry> folder() {
        return BrowserModel.get().folder().rows().contents().folder();
    }

    @Override
    public List<URI> familiarFolders() {
        Navigation navigation = BrowserModel.get().navigation();
        return Stream.of(
                        navigation.trail().map(FolderTrail::end).stream().toList(),
                        navigation.roots(),
                        navigation.recent())
                .flatMap(List::stream)
                .map(StoredFolder::location)
                .distinct()
                .toList();
    }

    @Override
    public void reloadAttributes(Set<URI> locations) {
        BrowserModel.get().folder().reloadAttributes(locations);
    }
}
