package org.vitrine.files;

import org.vitrine.files.journal.Changes;
import org.vitrine.files.journal.Log;
import org.vitrine.files.journal.Reversal;
import org.vitrine.files.trash.Trash;

/** What an undoable operation works with. */
record Session(Run run, Log log, Changes changes, Reversal reversal, Sidecars sidecars) {
    Session(Run run, Log log, Trash trash) {
        this(run, log, new Changes(log, trash), new Reversal(log, trash), new Sidecars());
    }
}
