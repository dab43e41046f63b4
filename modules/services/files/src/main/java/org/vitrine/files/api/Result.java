package org.vitrine.files.api;

import java.net.URI;
import java.util.List;
import java.util.Optional;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Problem;

/**
 * How an operation went.
 *
 * @param done the items that were given, without their sidecars and contents; a folder counts even if a part of it was
 *     spared or failed. A removal that spares a part of a folder lists the parts that went, and an undo lists every file
 * @param refused what a guard spared, and why
 * @param failed what went wrong, and why
 * @param withoutTrash what stayed because its drive has no trash; the user may choose to delete it
 * @param cancelled whether it ended early, on an interrupt or an error
 * @param operation what to undo it by; empty if it changed nothing, and for an undo or a deletion
 */
public record Result(
        List<Done> done,
        List<Problem> refused,
        List<Problem> failed,
        List<Entry> withoutTrash,
        boolean cancelled,
        Optional<RecordedOperation> operation) {
    /**
     * @param from where the item was; empty for a new folder and for what an undo took out of the trash
     * @param to where it or its copy is now; empty if it was removed
     */
    public record Done(Optional<URI> from, Optional<URI> to) {}

    public Result {
        done = List.copyOf(done);
        refused = List.copyOf(refused);
        failed = List.copyOf(failed);
        withoutTrash = List.copyOf(withoutTrash);
    }

    /** Whether everything was done, apart from conflicts that the caller chose to skip. */
    public boolean isComplete() {
        return refused.isEmpty() && failed.isEmpty() && withoutTrash.isEmpty() && !cancelled;
    }
}
