package org.vitrine.files.ui;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openide.util.NbBundle.Messages;
import org.vitrine.files.api.Renaming;
import org.vitrine.shell.api.Companions;
import org.vitrine.source.api.Entry;

/**
 * A JPEG and the RAW files that it stands for. Each file carries it as an ability, so that a pair is still one after a
 * stay on the clipboard, when the browser has gone elsewhere.
 */
@Messages("RawPair.taken=the name is taken")
record RawPair(List<Entry> files) {
    /** The items, each followed by the files that the browser shows as one with it. For the event thread. */
    static List<Entry> expand(List<Entry> shown) {
        return expand(shown, Companions.getDefault()::of);
    }

    static List<Entry> expand(List<Entry> shown, Function<Entry, List<Entry>> companions) {
        List<Entry> all = new ArrayList<>();
        for (Entry item : shown) {
            RawPair pair = new RawPair(Stream.concat(Stream.of(item), companions.apply(item).stream())
                    .toList());
            if (pair.files.size() == 1) {
                all.add(item);
            } else {
                pair.files.forEach(
                        file -> all.add(file.toBuilder().ability(pair).build()));
            }
        }
        return all;
    }

    static Optional<RawPair> of(Entry file) {
        return Optional.ofNullable(file.abilities().lookup(RawPair.class));
    }

    /** The name that a RAW file takes when its JPEG is renamed. */
    static String nameBeside(String jpegName, Entry raw) {
        int dot = jpegName.lastIndexOf('.');
        return (dot <= 0 ? jpegName : jpegName.substring(0, dot))
                + raw.name().substring(raw.name().lastIndexOf('.'));
    }

    /**
     * The rows of a rename, each followed by those of its companions. It looks at the disk, to tell beforehand whether
     * their new names are taken.
     */
    static List<Renaming> expandRenamings(List<Renaming> rows, Function<Entry, List<Entry>> companions) {
        Set<String> vacated = expand(rows.stream().map(Renaming::item).toList(), companions).stream()
                .map(file -> folded(new File(file.location())))
                .collect(Collectors.toSet());
        List<Renaming> all = new ArrayList<>();
        for (Renaming row : rows) {
            all.add(row);
            for (Entry raw : companions.apply(row.item())) {
                String name = nameBeside(row.name(), raw);
                File place = new File(new File(raw.location()).getParentFile(), name);
                boolean taken = place.exists() && !vacated.contains(folded(place));
                all.add(new Renaming(raw, name, taken ? Optional.of(Bundle.RawPair_taken()) : Optional.empty()));
            }
        }
        return all;
    }

    private static String folded(File file) {
        return file.getPath().toLowerCase(Locale.ROOT);
    }
}
