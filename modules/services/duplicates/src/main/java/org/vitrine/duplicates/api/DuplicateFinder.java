package org.vitrine.duplicates.api;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import org.openide.util.Lookup;
import org.openide.util.NbBundle;
import org.openide.util.NbBundle.Messages;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Problem;

/** Finds the images that several files hold, in any sources. */
public interface DuplicateFinder {
    enum Likeness {
        /** The same bytes. */
        IDENTICAL,
        /** Also the same picture at another size, quality or format. */
        SIMILAR
    }

    @Messages({
        "Stage.LISTING=Listing images",
        "Stage.READING=Comparing contents",
        "Stage.LOOKING=Reading pictures",
        "Stage.MATCHING=Comparing pictures"
    })
    enum Stage {
        LISTING,
        READING,
        LOOKING,
        MATCHING;

        public String displayName() {
            return NbBundle.getMessage(Stage.class, "Stage." + name());
        }
    }

    /** Hears how a search goes, on several threads at once. */
    interface Observer {
        /** @param total of this stage, or 0 while it is unknown */
        default void progress(Stage stage, int done, int total) {}

        /** An image or a folder could not be read. The search goes on. */
        void problem(Problem problem);

        /** Something to know that is no failure, such as that a gallery was left out. */
        default void notice(String text) {}
    }

    static DuplicateFinder getDefault() {
        return Objects.requireNonNull(Lookup.getDefault().lookup(DuplicateFinder.class));
    }

    /**
     * Blocks. The groups come in the order in which their first copies were listed.
     *
     * @param places images, and folders to search with all that is beneath them
     * @throws InterruptedIOException if the thread is interrupted, which cancels the search
     */
    List<Group> find(List<Entry> places, Likeness likeness, Observer observer) throws InterruptedIOException;

    /** The 63 bits by which candidates are found: the fewer differ, the more alike. Empty for a blank picture. Blocks. */
    OptionalLong hashOf(Entry image) throws IOException;
}
