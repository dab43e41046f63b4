package org.vitrine.duplicates.api;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.openide.util.NbBundle.Messages;
import org.vitrine.duplicates.SameFileKey;
import org.vitrine.files.spi.FileAction;
import org.vitrine.files.spi.FileGuard;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Sources;

/**
 * For one removal of copies. Each may go only if it is as the search found it, and another copy of its group, which is not
 * to go, still is too.
 */
@Messages({
    "KeeperGuard.changed=it has changed since the search",
    "KeeperGuard.last=no other copy of it is left as the search found it"
})
public final class KeeperGuard implements FileGuard {
    private final Map<Entry, List<Entry>> keepers = new HashMap<>();

    public KeeperGuard(List<Group> groups, Set<Entry> leaving) {
        for (Group group : groups) {
            List<Entry> kept = group.entries().stream()
                    .filter(copy -> !leaving.contains(copy))
                    .toList();
            group.entries().stream().filter(leaving::contains).forEach(copy -> keepers.put(copy, kept));
        }
    }

    @Override
    public Optional<String> refusal(FileAction action) {
        Entry copy = action.item();
        List<Entry> kept = keepers.get(copy);
        if (kept == null) {
            return Optional.empty();
        } else if (!isUnchanged(copy)) {
            return Optional.of(Bundle.KeeperGuard_changed());
        }
        SameFileKey own = SameFileKey.of(copy);
        return kept.stream()
                        .anyMatch(other ->
                                isUnchanged(other) && !SameFileKey.of(other).equals(own))
                ? Optional.empty()
                : Optional.of(Bundle.KeeperGuard_last());
    }

    private static boolean isUnchanged(Entry listed) {
        try {
            Entry now = Sources.resolve(listed.location());
            now.readHeader();
            // A gallery may leave out a size and a time, and a server may state them otherwise than its gallery.
            return listed.isRemote()
                    || ((listed.size().isEmpty() || listed.size().equals(now.size()))
                            && (listed.modified().isEmpty() || listed.modified().equals(now.modified())));
        } catch (IOException unreachable) {
            return false;
        }
    }
}
