package org.vitrine.files;

import org.vitrine.files.journal.JournalledChanges;
import org.vitrine.files.journal.OperationLog;
import org.vitrine.files.journal.StepReversal;
import org.vitrine.files.trash.Trash;

/** What an undoable operation works with. */
record OperationContext(
        OperationRun run, OperationLog log, JournalledChanges changes, StepReversal reversal, SidecarFinder sidecars) {
    OperationContext(OperationRun run, OperationLog log, Trash trash) {
        this(run, log, new JournalledChanges(log, trash), new StepReversal(log, trash), new SidecarFinder());
    }
}
