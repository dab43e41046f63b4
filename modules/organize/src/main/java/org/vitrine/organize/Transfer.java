package org.vitrine.organize;

import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import org.openide.util.NbBundle;
import org.openide.util.NbBundle.Messages;
import org.vitrine.files.api.Ability;
import org.vitrine.files.api.Supervisor;
import org.vitrine.source.api.Entry;

/** The three ways in which items get into a folder. */
@Messages({"Transfer.MOVE=Move", "Transfer.COPY=Copy", "Transfer.LINK=Hard Link"})
enum Transfer {
    MOVE,
    COPY,
    LINK;

    String displayName() {
        return NbBundle.getMessage(Transfer.class, "Transfer." + name());
    }

    boolean allows(List<Entry> items) {
        return !items.isEmpty() && items.stream().allMatch((this == COPY ? Ability.COPY : Ability.MODIFY)::isOfferedBy);
    }

    /** Local items are read afresh, since they may have changed since they were cut or picked up. */
    void run(List<Entry> items, URI folder) {
        Operations.run(displayName(), this == MOVE, (files, user) -> {
            Supervisor supervisor = new PairSupervisor(items, user);
            List<Entry> fresh = new ArrayList<>();
            for (Entry item : items) {
                fresh.add(item.isFolder() || Ability.MODIFY.isOfferedBy(item) ? files.resolve(item.location()) : item);
            }
            Entry target = files.resolve(folder);
            return switch (this) {
                case MOVE -> files.move(fresh, target, supervisor);
                case COPY -> files.copy(fresh, target, supervisor);
                case LINK -> files.link(fresh, target, supervisor);
            };
        });
    }
}
