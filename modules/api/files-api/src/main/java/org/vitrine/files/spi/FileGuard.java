package org.vitrine.files.spi;

import java.io.IOException;
import java.util.Optional;

/**
 * Has a say in file operations, in the window and on the command line alike. Register one with
 * {@code @ServiceProvider(service = FileGuard.class)}.
 *
 * <p><b>Threads.</b> Methods are called on the operation's thread, which is never the event thread, and may block.
 * Several operations can run at once. An interrupt asks a guard to stop.
 *
 * <p><b>Errors.</b> If {@link #refusal} throws anything, the item fails and stays untouched. If another method throws,
 * its default answer holds.
 */
public interface FileGuard {
    /**
     * Should this item be processed? Asked before it is touched, and one refusal is enough. A copy, a link and a removal
     * ask for a folder and then for each item in it; a move or a rename asks once, for the item moved. Refusing a folder
     * spares all that is in it. New folders and undoing are not asked about.
     *
     * @return empty for yes; otherwise the reason, which is shown after the item's name
     */
    default Optional<String> refusal(FileAction action) throws IOException {
        return Optional.empty();
    }

    /** After an error on this item, should the rest go on? One yes is enough; without any, the user is asked. */
    default boolean continuesAfter(FileAction action, IOException error) {
        return false;
    }

    /** Tells that an action is done. A folder that is moved or trashed whole counts as one action. */
    default void done(FileAction action) {}
}
