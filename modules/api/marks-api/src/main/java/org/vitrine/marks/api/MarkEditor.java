package org.vitrine.marks.api;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import org.openide.util.Lookup;
import org.vitrine.source.api.Entry;

/** The user's marks, in the window and on the command line alike. */
public interface MarkEditor {
    static MarkEditor getDefault() {
        return Objects.requireNonNull(Lookup.getDefault().lookup(MarkEditor.class));
    }

    /** {@link Marks#NONE} for an image that has none. It blocks, so it is not for the event thread. */
    Marks read(Entry image) throws IOException;

    /**
     * Edits all the images or none. In the window that is one step of Undo, and a failure is also told to the user. For
     * any thread, though the event thread must not wait for the result.
     *
     * @param name what Undo calls it, such as "Tag Birds"
     * @param edit gets each image's present marks, on any thread
     * @return completes once the edit is on the disk, or with an IOException
     */
    CompletableFuture<Void> edit(String name, List<Entry> images, UnaryOperator<Marks> edit);
}
