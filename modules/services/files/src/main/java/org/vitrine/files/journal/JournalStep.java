package org.vitrine.files.journal;

import java.io.IOException;
import java.util.List;
import org.vitrine.catalog.api.Catalog;

/** One change to the files, as the journal knows it. */
sealed interface JournalStep permits DiskStep, ServerStep {
    /** Of what the step makes, moves to or removes. */
    String name();

    /** The step as words without spaces, which {@link #parse} reads. */
    List<Object> words();

    /** Tells later whether what the step has left is unchanged. */
    String stamp() throws IOException;

    /** Clears up after a crash during this step, and tells whether it took effect. */
    boolean settle() throws IOException;

    /** What remains to be done once it has taken effect. Doing it twice is harmless. */
    void finish(Catalog catalog) throws IOException;

    /** False while a drive that the step needs is unplugged, or its server is away. */
    boolean isReachable();

    static JournalStep parse(List<String> words) {
        return ServerStep.parse(words).orElseGet(() -> DiskStep.parse(words));
    }
}
