package org.vitrine.files.api;

import java.util.List;
import org.vitrine.files.spi.FileGuard;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Problem;

/** The caller's side of one operation. It is called on the operation's thread, and may block to ask the user. */
public interface Supervisor {
    /** What to do when a name is taken. */
    enum OnConflict {
        SKIP,
        KEEP_BOTH,
        /** The existing item goes to the trash. Where there is no trash, this is an error. */
        REPLACE,
        /** Treats it as an {@linkplain Supervisor#error error}. */
        FAIL
    }

    /** What to do after an error. */
    enum OnError {
        RETRY,
        SKIP,
        /** Skips this item, and all later ones that fail, without asking again. */
        SKIP_ALL,
        CANCEL
    }

    /**
     * @param name of the file being worked on
     * @param fraction of the whole operation, from 0 to 1
     */
    default void progress(String name, double fraction) {}

    default OnConflict conflict(Entry incoming, Entry existing) {
        return OnConflict.FAIL;
    }

    /** Not asked if a guard says that the rest should go on. */
    default OnError error(Problem problem) {
        return OnError.CANCEL;
    }

    /** Guards for this operation alone, asked before the registered ones. */
    default List<FileGuard> guards() {
        return List.of();
    }
}
