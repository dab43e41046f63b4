package org.vitrine.companions;

import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.vitrine.source.api.Entry;

/** The pairs among some entries, which may lie in several folders. It never changes, so any thread may ask. */
public final class PairIndex {
    public static final PairIndex NONE = new PairIndex(Map.of());

    private final Map<URI, List<Entry>> companionsByLead;

    private PairIndex(Map<URI, List<Entry>> companionsByLead) {
        this.companionsByLead = companionsByLead;
    }

    public static PairIndex among(List<Entry> entries) {
        Map<URI, List<Entry>> companions = new HashMap<>();
        for (PairKind kind : PairKind.values()) {
            Map<List<String>, List<Entry>> leads = byBaseName(entries, kind::canLead);
            byBaseName(entries, kind::canAccompany).forEach((baseName, found) -> {
                List<Entry> owners = leads.getOrDefault(baseName, List.of());
                // Of two JPEGs, nothing tells which one the RAW should go with.
                if (owners.size() == 1) {
                    companions
                            .computeIfAbsent(owners.get(0).location(), first -> new ArrayList<>())
                            .addAll(found);
                }
            });
        }
        companions.replaceAll((lead, found) -> List.copyOf(found));
        return new PairIndex(companions);
    }

    /** The files that an entry stands for besides itself; none unless it leads a pair. */
    public List<Entry> of(Entry lead) {
        return companionsByLead.isEmpty() ? List.of() : companionsByLead.getOrDefault(lead.location(), List.of());
    }

    public void removeCompanionsFrom(List<Entry> entries) {
        if (!companionsByLead.isEmpty()) {
            entries.removeAll(
                    companionsByLead.values().stream().flatMap(List::stream).collect(Collectors.toSet()));
        }
    }

    private static Map<List<String>, List<Entry>> byBaseName(List<Entry> entries, Predicate<Entry> wanted) {
        return entries.stream()
                .filter(entry -> !entry.isFolder() && wanted.test(entry))
                .collect(Collectors.groupingBy(PairIndex::folderAndBaseName));
    }

    private static List<String> folderAndBaseName(Entry image) {
        String location = image.location().toString();
        return List.of(
                location.substring(0, location.lastIndexOf('/') + 1),
                BaseName.of(image.name()).toLowerCase(Locale.ROOT));
    }
}
