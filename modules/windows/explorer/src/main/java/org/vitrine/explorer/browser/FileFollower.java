package org.vitrine.explorer.browser;

import java.net.URI;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.Timer;
import org.vitrine.explorer.model.BrowserModel;
import org.vitrine.shell.api.FileOperationListener;
import org.vitrine.shell.api.ItemChange;
import org.vitrine.source.api.Locations;
import org.vitrine.source.api.Sources;

/** Keeps the browser with its folder when that moves, and selects what comes into it. */
final class FileFollower implements FileOperationListener {
    private static final int GATHERING_MILLIS = 50;

    private final Timer refreshSoon =
            new Timer(GATHERING_MILLIS, event -> BrowserModel.get().folder().refresh());

    FileFollower() {
        refreshSoon.setRepeats(false);
    }

    @Override
    public void itemChanged(ItemChange change) {
        BrowserModel browsing = BrowserModel.get();
        change.from().ifPresent(old -> browsing.navigation().leave(old, change.to()));
        Optional<URI> current =
                browsing.navigation().trail().map(trail -> trail.end().location());
        change.to()
                .filter(location -> Locations.parent(location).equals(current))
                .ifPresent(browsing.selection()::selectWhenListed);
        // A server tells of no change, not even of our own.
        if (Stream.of(change.from(), change.to())
                .flatMap(Optional::stream)
                .anyMatch(location -> Sources.writerFor(location).isPresent())) {
            refreshSoon.restart();
        }
    }
}
