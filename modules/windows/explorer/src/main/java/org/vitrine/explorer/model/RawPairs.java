package org.vitrine.explorer.model;

import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.vitrine.shell.api.Companions;
import org.vitrine.source.api.Entry;

/**
 * The RAW files that go with a JPEG of the same folder and base name.
 *
 * @param raws by the location of their JPEG
 */
record RawPairs(Map<URI, List<Entry>> raws) {
    static final RawPairs NONE = new RawPairs(Map.of());

    private static final Set<String> JPEG = Set.of("jpg", "jpeg");

    static RawPairs among(List<Entry> entries) {
        Map<List<String>, List<Entry>> jpegs = byBaseName(entries, file -> JPEG.contains(file.extension()));
        Map<URI, List<Entry>> raws = new HashMap<>();
        byBaseName(entries, Companions::isRaw).forEach((baseName, found) -> {
            List<Entry> owners = jpegs.getOrDefault(baseName, List.of());
            // Of two JPEGs, nothing tells which one the RAW should go with.
            if (owners.size() == 1) {
                raws.put(owners.get(0).location(), List.copyOf(found));
            }
        });
        return new RawPairs(raws);
    }

    List<Entry> of(Entry jpeg) {
        return raws.isEmpty() ? List.of() : raws.getOrDefault(jpeg.location(), List.of());
    }

    void removeRawsFrom(List<Entry> entries) {
        if (!raws.isEmpty()) {
            entries.removeAll(raws.values().stream().flatMap(List::stream).collect(Collectors.toSet()));
        }
    }

    private static Map<List<String>, List<Entry>> byBaseName(List<Entry> entries, Predicate<Entry> wanted) {
        return entries.stream()
                .filter(entry -> !entry.isFolder() && wanted.test(entry))
                .collect(Collectors.groupingBy(RawPairs::folderAndBaseName));
    }

    private static List<String> folderAndBaseName(Entry image) {
        String location = image.location().toString();
        return List.of(
                location.substring(0, location.lastIndexOf('/') + 1),
                image.name().substring(0, image.name().lastIndexOf('.')).toLowerCase(Locale.ROOT));
    }
}
