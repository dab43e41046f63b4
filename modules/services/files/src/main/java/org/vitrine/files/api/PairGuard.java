package org.vitrine.files.api;

import java.io.IOException;
import java.net.URI;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.openide.util.NbBundle.Messages;
import org.vitrine.companions.FilePair;
import org.vitrine.files.disk.AnyLocation;
import org.vitrine.files.disk.FileNameRules;
import org.vitrine.files.spi.FileAction;
import org.vitrine.files.spi.FileGuard;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Locations;

/** For one operation: leaves a pair alone where only a part of it would go, or its parts would get different names. */
@Messages({
    "# {0} - a name",
    "# {1} - the reason",
    "PairGuard.spared=it goes with {0}, which stays: {1}",
    "PairGuard.parted=a file of the same base name is already in that folder, and would split this pair; rename the pair first"
})
final class PairGuard implements FileGuard {
    private final Map<URI, FilePair> pairs = new HashMap<>();
    private final Collection<? extends FileGuard> others;
    private final KeepBothNumbering numbering = FileOperations.getDefault().newNumbering();

    /** A pair is judged once, while all its files are still in place. */
    private final Map<FilePair, Map<URI, String>> refusals = new HashMap<>();

    PairGuard(List<Entry> items, Collection<? extends FileGuard> others) {
        this.others = others;
        items.forEach(item -> FilePair.of(item).ifPresent(pair -> pairs.put(item.location(), pair)));
    }

    Optional<FilePair> pairOf(Entry item) {
        return Optional.ofNullable(pairs.get(item.location()));
    }

    @Override
    public Optional<String> refusal(FileAction action) throws IOException {
        FilePair pair = pairs.get(action.item().location());
        if (pair == null) {
            return Optional.empty();
        }
        Map<URI, String> reasons = refusals.get(pair);
        if (reasons == null) {
            reasons = judge(pair, action.kind(), action.target().flatMap(Locations::parent));
            refusals.put(pair, reasons);
        }
        return Optional.ofNullable(reasons.get(action.item().location()));
    }

    private Map<URI, String> judge(FilePair pair, FileAction.Kind kind, Optional<URI> folder) throws IOException {
        Map<URI, String> reasons = new HashMap<>();
        for (Entry file : pair.files()) {
            FileAction action = folder.isPresent()
                    ? FileAction.of(
                            kind, file, AnyLocation.childOf(folder.get(), FileNameRules.safe(file.name()), false))
                    : FileAction.of(kind, file);
            for (FileGuard guard : others) {
                guard.refusal(action).ifPresent(reason -> {
                    pair.files()
                            .forEach(other -> reasons.putIfAbsent(
                                    other.location(), Bundle.PairGuard_spared(file.name(), reason)));
                    reasons.put(file.location(), reason);
                });
            }
        }
        if (folder.isPresent() && wouldPart(pair, folder.get())) {
            pair.files().forEach(file -> reasons.putIfAbsent(file.location(), Bundle.PairGuard_parted()));
        }
        return reasons;
    }

    /** Keep Both numbers each file by itself, so half a pair could end up paired with a stranger. */
    private boolean wouldPart(FilePair pair, URI folder) throws IOException {
        Set<Integer> numbers = new HashSet<>();
        for (Entry file : pair.files()) {
            numbers.add(numbering.numberIn(folder, file));
        }
        return numbers.size() > 1;
    }
}
