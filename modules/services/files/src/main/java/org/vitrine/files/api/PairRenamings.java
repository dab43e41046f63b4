package org.vitrine.files.api;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.openide.util.NbBundle.Messages;
import org.vitrine.companions.FilePair;
import org.vitrine.source.api.Entry;

/** Renames the companions of a pair along with its lead. */
@Messages("PairRenamings.taken=the name is taken")
public final class PairRenamings {
    private PairRenamings() {}

    /**
     * The rows of a rename, each followed by those of its companions. It looks at the disk, to tell beforehand whether
     * their new names are taken.
     */
    public static List<Renaming> expand(List<Renaming> rows, Function<Entry, List<Entry>> companions) {
        Set<String> vacated = FilePair.expand(rows.stream().map(Renaming::item).toList(), companions).stream()
                .map(file -> folded(new File(file.location())))
                .collect(Collectors.toSet());
        List<Renaming> all = new ArrayList<>();
        for (Renaming row : rows) {
            all.add(row);
            for (Entry companion : companions.apply(row.item())) {
                String name = FilePair.nameBeside(row.name(), companion);
                File place = new File(new File(companion.location()).getParentFile(), name);
                boolean taken = place.exists() && !vacated.contains(folded(place));
                all.add(new Renaming(
                        companion, name, taken ? Optional.of(Bundle.PairRenamings_taken()) : Optional.empty()));
            }
        }
        return all;
    }

    private static String folded(File file) {
        return file.getPath().toLowerCase(Locale.ROOT);
    }
}
