package org.vitrine.files.journal;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileLock;
import java.nio.file.Path;
import org.vitrine.files.disk.DiskWrites;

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
        DiskWrites.rename(file(), doneFile());
    }

    void markOpen() throws IOException {
        DiskWrites.rename(doneFile(), file());
    }

    void drop() throws IOException {
        DiskWrites.deleteIfExists(file());
        DiskWrites.deleteIfExists(doneFile());
    }

    @Override
    public void close() throws IOException {
        lock.release();
    }
}
