package org.vitrine.files.journal;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/**
 * The sole right to one operation's log. The system ends it when the process dies, so an open log that can be claimed
 * is that of a dead process.
 */
record LogClaim(Path folder, long number, FileLock lock) implements Closeable {
    static final String OPEN = ".open";
    static final String DONE = ".done";

    /** The log while it is worked on. */
    Path file() {
        return folder.resolve(number + OPEN);
    }

    Path doneFile() {
        return folder.resolve(number + DONE);
    }

    void markDone() throws IOException {
        Files.move(file(), doneFile(), StandardCopyOption.ATOMIC_MOVE);
    }

    void markOpen() throws IOException {
        Files.move(doneFile(), file(), StandardCopyOption.ATOMIC_MOVE);
    }

    void drop() throws IOException {
        Files.deleteIfExists(file());
        Files.deleteIfExists(doneFile());
    }

    @Override
    public void close() throws IOException {
        lock.release();
    }
}
