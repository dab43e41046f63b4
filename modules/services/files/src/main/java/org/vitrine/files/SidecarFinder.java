package org.vitrine.files;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import org.vitrine.companions.BaseName;
import org.vitrine.companions.LiveClips;
import org.vitrine.companions.SidecarIndex;
import org.vitrine.companions.SidecarKind;
import org.vitrine.companions.SidecarName;
import org.vitrine.files.disk.LocalPaths;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Locations;
import org.vitrine.source.api.Sources;

/** Finds the sidecars of items. Each folder is listed once, so an instance serves one operation. */
final class SidecarFinder {
    private record Folder(SidecarIndex index, Function<String, Entry> entry) {
        static Folder of(Collection<String> names, Function<String, Entry> entry) {
            Map<String, Boolean> shortClips = new HashMap<>();
            return new Folder(
                    new SidecarIndex(
                            names,
                            video -> shortClips.computeIfAbsent(video, name -> LiveClips.isShort(entry.apply(name)))),
                    entry);
        }
    }

    private static final Logger LOG = Logger.getLogger(SidecarFinder.class.getName());

    private final Map<URI, Folder> folders = new HashMap<>();

    /** Those that are still there, the item's very own first. */
    List<Sidecar> of(Entry item) {
        String name = OperableEntries.name(item);
        Optional<URI> parent = Locations.parent(item.location());
        if (parent.isEmpty() || !item.hasContent() || SidecarKind.isSidecar(name)) {
            return List.of();
        }
        Folder folder = folders.computeIfAbsent(parent.get(), location -> list(location, LocalPaths.isLocal(item)));
        List<Sidecar> found = new ArrayList<>();
        for (SidecarName sidecar : folder.index().of(name)) {
            found.add(new Sidecar(folder.entry().apply(sidecar.name()), sidecar));
        }
        found.removeIf(sidecar -> LocalPaths.isLocal(sidecar.entry())
                && (!LocalPaths.exists(sidecar.path()) || LocalPaths.isFolder(sidecar.path())));
        return found;
    }

    /** Whether a local file is the sidecar of a file beside it, other than one. */
    boolean servesAnyBut(Path file, Path owner) throws IOException {
        String baseName = BaseName.of(LocalPaths.name(owner));
        return LocalPaths.children(LocalPaths.parent(file)).stream()
                .filter(other -> !other.equals(owner) && !other.equals(file))
                .filter(other -> BaseName.of(LocalPaths.name(other)).equals(baseName))
                .flatMap(other -> of(OperableEntries.at(other)).stream())
                .anyMatch(sidecar -> sidecar.path().equals(file));
    }

    /** The items without the sidecars of others among them, which go with their owners. */
    List<Entry> owners(List<Entry> items) {
        Set<URI> attached = items.stream()
                .flatMap(item -> of(item).stream())
                .map(sidecar -> sidecar.entry().location())
                .collect(Collectors.toSet());
        return items.stream()
                .filter(item -> !attached.contains(item.location()))
                .toList();
    }

    private static Folder list(URI folder, boolean local) {
        Map<String, Entry> children = new HashMap<>();
        try {
            if (local) {
                // Names alone, since a look at each of 50,000 files would make every deletion slow.
                Path path = Path.of(folder);
                List<String> names =
                        LocalPaths.children(path).stream().map(LocalPaths::name).toList();
                return Folder.of(names, name -> OperableEntries.at(path.resolve(name)));
            }
            OperableEntries.children(Sources.resolve(folder), problem -> {})
                    .forEach(child -> children.put(child.name(), child));
        } catch (IOException e) {
            LOG.log(Level.FINE, "A folder that cannot be listed shows no sidecars", e);
        }
        return Folder.of(children.keySet(), name -> Objects.requireNonNull(children.get(name)));
    }
}
