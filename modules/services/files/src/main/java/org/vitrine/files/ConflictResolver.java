package org.vitrine.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.openide.util.NbBundle.Messages;
import org.vitrine.files.disk.FileNameRules;
import org.vitrine.files.disk.LocalPaths;
import org.vitrine.files.disk.Moves;
import org.vitrine.source.api.Entry;
import org.vitrine.storage.FileLocations;

/** Finds a free place for an item and its sidecars, asking the supervisor where the wanted one is taken. */
record ConflictResolver(OperationContext session) {
    /** @return empty if the item is to be skipped */
    @Messages({"# {0} - a name", "ConflictResolver.holdsItem=it cannot replace \"{0}\", which it is in"})
    Optional<Path> settle(Entry item, List<Sidecar> sidecars, Path wanted) throws IOException {
        for (Optional<Path> taken = obstacle(sidecars, wanted); taken.isPresent(); taken = obstacle(sidecars, wanted)) {
            Entry existing = OperableEntries.at(taken.get());
            Entry incoming = sidecars.stream()
                    .filter(sidecar -> sidecar.besideOnly(wanted).equals(LocalPaths.of(existing)))
                    .map(Sidecar::entry)
                    .findFirst()
                    .orElse(item);
            switch (session.run().conflict(incoming, existing)) {
                case SKIP -> {
                    return Optional.empty();
                }
                case KEEP_BOTH -> {
                    return Optional.of(numbered(item, sidecars, wanted));
                }
                case FAIL -> throw Moves.taken(taken.get());
                case REPLACE -> {
                    if (holds(taken.get(), item)) {
                        throw new IOException(Bundle.ConflictResolver_holdsItem(existing.name()));
                    }
                    // What serves another image there is not ours to replace.
                    if (!taken.get().equals(wanted) && session.sidecars().servesAnyBut(taken.get(), wanted)) {
                        throw Moves.taken(taken.get());
                    }
                    session.log().hold();
                    if (!Removal.toTrash(session).makeWay(existing)) {
                        return Optional.empty();
                    }
                }
            }
        }
        return Optional.of(wanted);
    }

    /** The first name such as "a (2).jpg" that is free, for the sidecars too. */
    static Path numbered(Entry item, List<Sidecar> sidecars, Path wanted) {
        return withNumber(item, wanted, firstFreeNumber(item, sidecars, wanted));
    }

    /** The number that the item ends up with if the answer to a conflict is Keep Both. */
    static int keepBothNumber(Entry item, List<Sidecar> sidecars, Path wanted) {
        return obstacle(sidecars, wanted).isEmpty() ? 1 : firstFreeNumber(item, sidecars, wanted);
    }

    private static int firstFreeNumber(Entry item, List<Sidecar> sidecars, Path wanted) {
        for (int number = 2; ; number++) {
            Path place = withNumber(item, wanted, number);
            if (obstacle(sidecars, place).isEmpty()
                    && sidecars.stream().noneMatch(sidecar -> LocalPaths.exists(sidecar.beside(place)))) {
                return number;
            }
        }
    }

    private static Path withNumber(Entry item, Path wanted, int number) {
        return wanted.resolveSibling(FileNameRules.numbered(LocalPaths.name(wanted), number, !item.hasContent()));
    }

    /** An XMP sidecar named by stem is no obstacle, since ours can then take the image's whole name. */
    private static Optional<Path> obstacle(List<Sidecar> sidecars, Path place) {
        return Stream.concat(
                        Stream.of(place).filter(LocalPaths::exists),
                        sidecars.stream().flatMap(sidecar -> sidecar.obstacleBeside(place).stream()))
                .findFirst();
    }

    /** Whether trashing what is at a path would take the item, its archive or a link's target away. */
    private static boolean holds(Path existing, Entry item) throws IOException {
        if (item.isRemote() || !"file".equals(item.location().getScheme())) {
            return false;
        }
        Path file = FileLocations.holding(item.location()).orElseThrow();
        Path real = LocalPaths.real(existing);
        return LocalPaths.real(file).startsWith(real)
                || (Files.exists(file) && file.toRealPath().startsWith(real));
    }
}
