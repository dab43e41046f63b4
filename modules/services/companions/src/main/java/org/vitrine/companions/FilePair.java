package org.vitrine.companions;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.vitrine.source.api.Entry;

/**
 * A lead, such as a JPEG, and the companions that it stands for. Each file carries it as an ability, so that a pair is
 * still one after a stay on the clipboard, when the browser has gone elsewhere.
 */
public record FilePair(List<Entry> files) {
    /** The items, each followed by its companions. */
    public static List<Entry> expand(List<Entry> shown, Function<Entry, List<Entry>> companions) {
        List<Entry> all = new ArrayList<>();
        for (Entry item : shown) {
            FilePair pair = new FilePair(Stream.concat(Stream.of(item), companions.apply(item).stream())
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

    public static Optional<FilePair> of(Entry file) {
        return Optional.ofNullable(file.abilities().lookup(FilePair.class));
    }

    /** The name that a companion takes when its lead is renamed. */
    public static String nameBeside(String leadName, Entry companion) {
        return BaseName.of(leadName)
                + companion.name().substring(BaseName.of(companion.name()).length());
    }
}
