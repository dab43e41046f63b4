package org.vitrine.files.journal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.openide.util.NbBundle.Messages;
import org.vitrine.files.disk.FileTrees;
import org.vitrine.files.disk.LocalPaths;
import org.vitrine.source.api.Problem;

/** Plays an undo through without touching the disk, to find what would stop it halfway. */
final class UndoDryRun {
    /** For each path that the undo has changed so far: where its item really is now, or empty if it is vacated. */
    private final Map<Path, Optional<Path>> changed = new HashMap<>();

    /** Why this step, the next to be taken back, cannot be. */
    @Messages({
        "UndoDryRun.gone=it is no longer there",
        "UndoDryRun.notInTrash=it is no longer in the trash",
        "UndoDryRun.changed=it has changed since",
        "UndoDryRun.filled=something has been put into it since"
    })
    Optional<Problem> obstacle(LogState.Taken taken) throws IOException {
        JournalStep step = taken.step();
        if (step instanceof JournalStep.Discard discard) {
            Path twin = discard.twin().orElseThrow();
            return actual(twin).isEmpty() ? problem(twin, Bundle.UndoDryRun_gone()) : occupy(discard.path(), twin);
        }
        Optional<Path> item = actual(step.path());
        if (item.isEmpty()) {
            return step instanceof JournalStep.Move move && move.route() == JournalStep.Route.TRASH
                    ? problem(move.from(), Bundle.UndoDryRun_notInTrash())
                    : problem(step.path(), Bundle.UndoDryRun_gone());
        } else if (!FileTrees.stamp(item.get()).equals(taken.stamp())) {
            return problem(item.get(), Bundle.UndoDryRun_changed());
        } else if (step instanceof JournalStep.NewFolder
                && LocalPaths.children(item.get()).stream()
                        .anyMatch(child -> actual(child).isPresent())) {
            return problem(item.get(), Bundle.UndoDryRun_filled());
        }
        changed.put(step.path(), Optional.empty());
        return step instanceof JournalStep.Move move ? occupy(move.from(), item.get()) : Optional.empty();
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
