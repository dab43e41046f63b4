package org.vitrine.explorer.browser;

import java.net.URI;
import java.util.Optional;
import org.openide.windows.OnShowing;
import org.vitrine.explorer.model.BrowserModel;
import org.vitrine.shell.api.FileChange;
import org.vitrine.source.api.Locations;

/** Keeps the browser with its folder when that moves, and selects what comes into it. */
@OnShowing
public final class FileFollower implements Runnable {
    @Override
    public void run() {
        FileChange.listen(FileFollower::follow);
    }

    private static void follow(FileChange change) {
        BrowserModel browsing = BrowserModel.get();
        change.from().ifPresent(old -> browsing.navigation().leave(old, change.to()));
        Optional<URI> current =
                browsing.navigation().trail().map(trail -> trail.end().location());
        change.to()
                .filter(location -> Locations.parent(location).equals(current))
                .ifPresent(browsing.selection()::selectWhenListed);
    }
}
