package org.vitrine.files.api;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.openide.util.Lookup;
import org.vitrine.companions.FilePair;
import org.vitrine.files.spi.FileGuard;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Problem;

/** Keeps the pairs among an operation's items together: they pass the guards as one, and a taken name is one question. */
public final class PairSupervisor implements Supervisor {
    private final Supervisor user;
    private final PairGuard guard;
    private final Map<FilePair, OnConflict> answers = new HashMap<>();

    public PairSupervisor(List<Entry> items, Supervisor user) {
        this.user = user;
        guard = new PairGuard(items, Lookup.getDefault().lookupAll(FileGuard.class));
    }

    @Override
    public void progress(String name, double fraction) {
        user.progress(name, fraction);
    }

    @Override
    public OnConflict conflict(Entry incoming, Entry existing) {
        return guard.pairOf(incoming)
                .map(pair -> answers.computeIfAbsent(pair, first -> user.conflict(incoming, existing)))
                .orElseGet(() -> user.conflict(incoming, existing));
    }

    @Override
    public OnError error(Problem problem) {
        return user.error(problem);
    }

    @Override
    public List<FileGuard> guards() {
        return List.of(guard);
    }
}
