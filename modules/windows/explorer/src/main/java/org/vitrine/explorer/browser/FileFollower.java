package org.vitrine.explorer.browser;

import java.net.URI;
import java.util.Optional;
import org.vitrine.explorer.model.BrowserModel;
import org.vitrine.shell.api.FileOperationListener;
import org.vitrine.shell.api.ItemChange;
import org.vitrine.source.api.Locations;

/** Keeps the browser with its folder when that moves, and selects what comes into it. */
final class FileFollower implements FileOperationListener {
    @Override
    public void itemChanged(ItemChange change) {
        BrowserModel browsing = BrowserModel.get();
        change.from().ifPresent(old -> browsing.navigation().leave(old, change.to()));
        Optional<URI> current =
                browsing.navigation().trail().map(trail -> trail.end().location());
        change.to()
                .filter(location -> Locations.parent(location).equals(current))
                .ifPresent(browsing.selection()::selectWhenListed);
    }
}
