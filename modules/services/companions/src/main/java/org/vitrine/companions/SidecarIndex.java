package org.vitrine.companions;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Which of the names in one folder are sidecars of which others. */
public final class SidecarIndex {
    private record Key(SidecarKind kind, String prefix) {}

    private final Map<Key, List<String>> sidecars = new HashMap<>();
    private final Map<String, List<String>> othersByBaseName = new HashMap<>();

    public SidecarIndex(Collection<String> names) {
        for (String name : names) {
            for (SidecarKind kind : SidecarKind.values()) {
                kind.prefixOf(name).ifPresent(prefix -> add(sidecars, new Key(kind, prefix), name));
            }
            if (!SidecarKind.isSidecar(name)) {
                add(othersByBaseName, BaseName.of(name), name);
            }
        }
    }

    /** The sidecars of a file that is none itself. Of each kind, its very own comes first. */
    public List<SidecarName> of(String owner) {
        List<SidecarName> found = new ArrayList<>();
        for (SidecarKind kind : SidecarKind.values()) {
            for (String prefix : kind.prefixesFor(owner)) {
                for (String name : sidecars.getOrDefault(new Key(kind, prefix), List.of())) {
                    List<String> owners = new ArrayList<>(othersByBaseName.getOrDefault(prefix, List.of()));
                    owners.add(prefix);
                    found.add(new SidecarName(prefix, name.substring(prefix.length()), !prefix.equals(owner), owners));
                }
            }
        }
        return found;
    }

    /** Whether a sidecar with this file's base name would describe another file too. */
    public boolean hasNamesake(String name) {
        return othersByBaseName.getOrDefault(BaseName.of(name), List.of()).size() > 1;
    }

    private static <K> void add(Map<K, List<String>> groups, K key, String name) {
        groups.computeIfAbsent(key, first -> new ArrayList<>(2)).add(name);
    }
}
