package org.vitrine.files.ui;

import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import org.openide.util.NbBundle;
import org.openide.util.NbBundle.Messages;
import org.vitrine.files.api.FileAbility;
import org.vitrine.files.api.PairSupervisor;
import org.vitrine.files.api.Supervisor;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Locations;
import org.vitrine.widgets.LocalFiles;

/** The three ways in which items get into a folder. */
@Messages({"TransferKind.MOVE=Move", "TransferKind.COPY=Copy", "TransferKind.LINK=Hard Link"})
enum TransferKind {
    MOVE,
    COPY,
    LINK;

    String displayName() {
        return NbBundle.getMessage(TransferKind.class, "TransferKind." + name());
    }

    boolean allows(List<Entry> items) {
        return !items.isEmpty() && items.stream().allMatch(needs()::isOfferedBy);
    }

    private FileAbility needs() {
        return switch (this) {
            case COPY -> FileAbility.COPY;
            case MOVE -> FileAbility.MODIFY;
            case LINK -> FileAbility.LOCAL;
        };
    }

    void run(List<Entry> items, URI folder) {
        start(items, () -> folder);
    }

    void runToAddress(List<Entry> items, String typed) {
        start(items, () -> Locations.parse(typed, LocalFiles.home()));
    }

    @FunctionalInterface
    private interface Destination {
        URI find() throws IOException;
    }

    /** Local items are read afresh, since they may have changed since they were cut or picked up. */
    private void start(List<Entry> items, Destination folder) {
        BackgroundOperations.run(displayName(), this == MOVE, (files, user) -> {
            Supervisor supervisor = new PairSupervisor(items, user);
            List<Entry> fresh = new ArrayList<>();
            for (Entry item : items) {
                fresh.add(
                        item.isFolder() || FileAbility.LOCAL.isOfferedBy(item) ? files.resolve(item.location()) : item);
            }
            Entry target = files.resolve(folder.find());
            return switch (this) {
                case MOVE -> files.move(fresh, target, supervisor);
                case COPY -> files.copy(fresh, target, supervisor);
                case LINK -> files.link(fresh, target, supervisor);
            };
        });
    }
}
