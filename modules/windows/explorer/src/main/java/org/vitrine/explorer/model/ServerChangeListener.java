package org.vitrine.explorer.model;

import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.Timer;
import org.vitrine.shell.api.FileOperationListener;
import org.vitrine.shell.api.ItemChange;
import org.vitrine.source.api.Sources;

/** Has a listing read again after a file operation on a server, which tells of no change, not even of our own. */
public final class ServerChangeListener implements FileOperationListener {
    private static final int GATHERING_MILLIS = 50;

    private final Timer soon;

    public ServerChangeListener(Runnable relist) {
        soon = new Timer(GATHERING_MILLIS, event -> relist.run());
        soon.setRepeats(false);
    }

    @Override
    public void itemChanged(ItemChange change) {
        if (Stream.of(change.from(), change.to())
                .flatMap(Optional::stream)
                .anyMatch(location -> Sources.writerFor(location).isPresent())) {
            soon.restart();
        }
    }
}
