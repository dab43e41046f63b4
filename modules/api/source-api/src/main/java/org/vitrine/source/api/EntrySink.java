package org.vitrine.source.api;

import java.io.IOException;

/** Receives a listing as it is read, on the listing's thread. */
@FunctionalInterface
public interface EntrySink {

    /** @throws IOException to end the listing */
    void accept(Entry entry) throws IOException;

    /** An entry that the listing was not asked to include, such as a hidden file. */
    default void leftOut(Entry entry) {}

    /** An item or a subfolder could not be read. The listing goes on. */
    default void problem(Problem problem) {}

    /** Something that the user should know and that is no failure, such as that this is an offline copy. */
    default void notice(String text) {}
}
