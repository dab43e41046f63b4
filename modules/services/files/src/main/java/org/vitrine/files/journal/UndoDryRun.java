package org.vitrine.files.journal;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.openide.util.NbBundle.Messages;
import org.vitrine.files.disk.AnyLocation;
import org.vitrine.files.disk.FileTrees;
import org.vitrine.files.disk.LocalPaths;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Listing;
import org.vitrine.source.api.Locations;
import org.vitrine.source.api.Problem;

/** Plays an undo through without touching the disk, to find what would stop it halfway. */
final class UndoDryRun {
    /** For each path that the undo has changed so far: where its item really is now, or empty if it is vacated. */
    private final Map<Path, Optional<Path>> changed = new HashMap<>();
    /** Likewise for the steps that involve a server: what will be at each location. */
    private final Map<URI, Optional<Entry>> changedLocations = new HashMap<>();

    /** Why this step, the next to be taken back, cannot be. */
    @Messages({
        "UndoDryRun.gone=it is no longer there",
        "UndoDryRun.notInTrash=it is no longer in the trash",
        "UndoDryRun.changed=it has changed since",
        "UndoDryRun.filled=something has been put into it since"
    })
    Optional<Problem> obstacle(LogState.Taken taken) throws IOException {
        if (taken.step() instanceof ServerStep onServer) {
            return obstacle(onServer, taken.stamp());
        }
        DiskStep step = (DiskStep) taken.step();
        if (step instanceof DiskStep.Discard discard) {
            Path twin = discard.twin().orElseThrow();
            return actual(twin).isEmpty() ? problem(twin, Bundle.UndoDryRun_gone()) : occupy(discard.path(), twin);
        }
        Optional<Path> item = actual(step.path());
        if (item.isEmpty()) {
            return step instanceof DiskStep.Move move && move.route() == DiskStep.Route.TRASH
                    ? problem(move.from(), Bundle.UndoDryRun_notInTrash())
                    : problem(step.path(), Bundle.UndoDryRun_gone());
        } else if (!FileTrees.stamp(item.get()).equals(taken.stamp())) {
            return problem(item.get(), Bundle.UndoDryRun_changed());
        } else if (step instanceof DiskStep.NewFolder
                && LocalPaths.children(item.get()).stream()
                        .anyMatch(child -> actual(child).isPresent())) {
            return problem(item.get(), Bundle.UndoDryRun_filled());
        }
        changed.put(step.path(), Optional.empty());
        return step instanceof DiskStep.Move move ? occupy(move.from(), item.get()) : Optional.empty();
    }

    private Optional<Problem> obstacle(ServerStep step, String stamp) throws IOException {
        URI place = step.location();
        if (step instanceof ServerStep.Withdraw withdrawal) {
            Optional<Entry> twin = withdrawal.twin().isEmpty()
                    ? Optional.empty()
                    : actual(withdrawal.twin().get());
            return twin.isEmpty() && withdrawal.twin().isPresent()
                    ? problem(withdrawal.twin().get(), Bundle.UndoDryRun_gone())
                    : occupy(place, twin);
        }
        Optional<Entry> item = actual(place);
        if (item.isEmpty()) {
            return problem(place, Bundle.UndoDryRun_gone());
        } else if (!changedLocations.containsKey(place)
                && !stamp.equals("none")
                && !ServerStep.stampOf(item.get()).equals(stamp)) {
            return problem(place, Bundle.UndoDryRun_changed());
        } else if (step instanceof ServerStep.Upload upload
                && actual(upload.origin()).isEmpty()) {
            return problem(upload.origin(), Bundle.UndoDryRun_gone());
        } else if (step instanceof ServerStep.NewFolder) {
            for (Entry child :
                    Listing.of(item.get()).hidden(true).otherFiles(true).toList()) {
                if (actual(child.location()).isPresent()) {
                    return problem(place, Bundle.UndoDryRun_filled());
                }
            }
        }
        changedLocations.put(place, Optional.empty());
        return step instanceof ServerStep.Rename rename ? occupy(rename.from(), item) : Optional.empty();
    }

    private Optional<Problem> occupy(URI place, Optional<Entry> item) throws IOException {
        if (actual(place).isPresent()) {
            return problem(place, Bundle.UndoDryRun_taken());
        }
        changedLocations.put(place, item);
        return Optional.empty();
    }

    private Optional<Entry> actual(URI place) throws IOException {
        Optional<Entry> foreseen = changedLocations.get(place);
        return foreseen != null ? foreseen : AnyLocation.find(place);
    }

    private static Optional<Problem> problem(URI place, String cause) {
        return Optional.of(new Problem(Locations.display(place), cause));
    }

    @Messages({"UndoDryRun.taken=something else has its name now", "UndoDryRun.noFolder=its folder is no longer there"})
    private Optional<Problem> occupy(Path path, Path item) throws IOException {
        if (!Files.isDirectory(LocalPaths.parent(path))) {
            return problem(path, Bundle.UndoDryRun_noFolder());
        } else if (actual(path).isPresent() && !isVacatedInAnotherCase(path)) {
            return problem(path, Bundle.UndoDryRun_taken());
        }
        changed.put(path, Optional.of(item));
        return Optional.empty();
    }

    /** On a disk that ignores case, "a" seems taken by the "A" that is about to be renamed back. */
    private boolean isVacatedInAnotherCase(Path path) throws IOException {
        for (Map.Entry<Path, Optional<Path>> other : changed.entrySet()) {
            if (other.getValue().isEmpty()
                    && LocalPaths.exists(other.getKey())
                    && FileTrees.isOneItem(path, other.getKey())) {
                return true;
            }
        }
        return false;
    }

    private Optional<Path> actual(Path path) {
        return changed.getOrDefault(path, Optional.of(path)).filter(LocalPaths::exists);
    }

    private static Optional<Problem> problem(Path path, String cause) {
        return Optional.of(new Problem(path.toString(), cause));
    }
}
