package org.vitrine.files;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.openide.util.NbBundle.Messages;
import org.vitrine.files.api.Renaming;
import org.vitrine.files.disk.FileNameRules;
import org.vitrine.files.disk.LocalPaths;
import org.vitrine.files.disk.Moves;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Problem;
import org.vitrine.storage.Cancellation;

/** Works out every move of a batch rename, sidecars included, and what speaks against it. Changes nothing. */
final class RenamePlan {
    /** @param keepsOriginal for a sidecar that is still needed where it is */
    record Move(Entry item, Path from, Path to, boolean keepsOriginal) {}

    private record Wanted(int row, Sidecar sidecar, Path owner) {}

    private final List<Renaming> rows;
    private final Map<Integer, Move> itemMoves = new LinkedHashMap<>();
    private final List<Move> sidecarMoves = new ArrayList<>();
    private final Set<Path> vacated = new HashSet<>();
    /** By folded path, since names that differ only in case collide on many disks. */
    private final Map<String, Integer> claimed = new HashMap<>();

    private final Map<Path, Set<Path>> listings = new HashMap<>();

    RenamePlan(List<Renaming> given, SidecarFinder sidecars) throws IOException {
        rows = new ArrayList<>(given);
        List<Entry> items = given.stream().map(Renaming::item).toList();
        Set<Entry> independent = new HashSet<>(sidecars.owners(OperableEntries.outermost(items)));
        for (int row = 0; row < rows.size(); row++) {
            Cancellation.check();
            try {
                addItem(row, independent.remove(items.get(row)));
            } catch (IOException | InvalidPathException e) {
                refuse(row, Problem.of("", e).cause());
            }
        }
        Map<Path, List<Wanted>> wanted = new LinkedHashMap<>();
        itemMoves.forEach((row, move) -> sidecars.of(move.item())
                .forEach(sidecar -> wanted.computeIfAbsent(sidecar.path(), first -> new ArrayList<>())
                        .add(new Wanted(row, sidecar, move.to()))));
        Set<Path> leavingItems = Set.copyOf(vacated);
        wanted.forEach((path, places) -> {
            if (!places.get(0).sidecar().servesOthersThan(leavingItems)
                    && places.stream()
                            .noneMatch(place ->
                                    place.sidecar().beside(place.owner()).equals(path))) {
                vacated.add(path);
            }
        });
        for (Map.Entry<Integer, Move> move : itemMoves.entrySet()) {
            claim(move.getKey(), move.getValue().to());
        }
        for (List<Wanted> places : wanted.values()) {
            addSidecar(places);
        }
    }

    /** The rows as given, with their problems. */
    List<Renaming> rows() {
        return List.copyOf(rows);
    }

    List<Move> itemMoves() {
        return List.copyOf(itemMoves.values());
    }

    List<Move> sidecarMoves() {
        return List.copyOf(sidecarMoves);
    }

    @Messages("RenamePlan.dependent=it goes with another item of this batch")
    private void addItem(int row, boolean independent) throws IOException {
        Renaming renaming = rows.get(row);
        Path from = OperableEntries.modifiable(renaming.item());
        FileNameRules.check(renaming.name());
        if (renaming.problem().isEmpty() && !renaming.name().equals(LocalPaths.name(from))) {
            if (!independent) {
                throw new IOException(Bundle.RenamePlan_dependent());
            }
            itemMoves.put(row, new Move(renaming.item(), from, from.resolveSibling(renaming.name()), false));
            vacated.add(from);
        }
    }

    private void addSidecar(List<Wanted> places) throws IOException {
        Path from = places.get(0).sidecar().path();
        Set<Path> targets = new HashSet<>(Set.of(from));
        boolean keepsOriginal = !vacated.contains(from);
        for (Wanted place : places) {
            Path usual = place.sidecar().beside(place.owner());
            if (targets.add(usual)) {
                boolean free = !isTaken(usual) && !claimed.containsKey(FileNameRules.folded(usual.toString()));
                Path to = free ? usual : place.sidecar().besideOnly(place.owner());
                claim(place.row(), to);
                sidecarMoves.add(new Move(place.sidecar().entry(), from, to, keepsOriginal));
                keepsOriginal = true;
            }
        }
    }

    @Messages({"# {0} - a name", "RenamePlan.collision=another item would also be named \"{0}\""})
    private void claim(int row, Path to) throws IOException {
        Integer other = claimed.putIfAbsent(FileNameRules.folded(to.toString()), row);
        if (other != null) {
            refuse(other, Bundle.RenamePlan_collision(LocalPaths.name(to)));
            refuse(row, Bundle.RenamePlan_collision(LocalPaths.name(to)));
        } else if (isTaken(to)) {
            refuse(row, Problem.of("", Moves.taken(to)).cause());
        }
    }

    private boolean isTaken(Path path) throws IOException {
        if (vacated.contains(path) || !LocalPaths.exists(path)) {
            return false;
        }
        Path folder = LocalPaths.parent(path);
        if (!listings.containsKey(folder)) {
            listings.put(folder, Set.copyOf(LocalPaths.children(folder)));
        }
        // A name that exists without being listed is another spelling of one that is.
        String folded = FileNameRules.folded(path.toString());
        return Objects.requireNonNull(listings.get(folder)).contains(path)
                || vacated.stream()
                        .noneMatch(leaving ->
                                FileNameRules.folded(leaving.toString()).equals(folded));
    }

    private void refuse(int row, String cause) {
        Renaming renaming = rows.get(row);
        if (renaming.problem().isEmpty()) {
            rows.set(row, new Renaming(renaming.item(), renaming.name(), Optional.of(cause)));
        }
    }
}
