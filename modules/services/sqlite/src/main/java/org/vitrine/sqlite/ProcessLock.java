package org.vitrine.sqlite;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbBundle.Messages;
import org.vitrine.storage.Cancellation;

/**
 * Lets one process at a time open, write or replace a database. SQLite's own locks are on the file, so they cannot keep
 * a writer off a file that is being set aside. For one thread at a time.
 */
public final class ProcessLock implements Closeable {
    private static final Duration PATIENCE = Duration.ofSeconds(60);
    private static final Duration PAUSE = Duration.ofMillis(1);

    private final Path file;
    private @Nullable FileChannel channel;

    public ProcessLock(Path file) {
        this.file = file;
    }

    @Messages({"# {0} - seconds", "ProcessLock.busy=another process has kept it busy for {0} seconds"})
    public FileLock acquire() throws IOException {
        FileLock lock = acquireWithin(PATIENCE);
        if (lock == null) {
            throw new IOException(Bundle.ProcessLock_busy(PATIENCE.toSeconds()));
        }
        return lock;
    }

    public @Nullable FileLock acquireWithin(Duration patience) throws IOException {
        long start = System.nanoTime();
        do {
            FileLock lock = tryAcquire();
            if (lock != null) {
                return lock;
            }
            Cancellation.check();
            LockSupport.parkNanos(PAUSE.toNanos());
        } while (System.nanoTime() - start < patience.toNanos());
        return null;
    }

    private @Nullable FileLock tryAcquire() throws IOException {
        if (channel == null || !Files.exists(file)) {
            close();
            Files.createDirectories(Objects.requireNonNull(file.getParent()));
            channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        }
        try {
            return channel.tryLock();
        } catch (OverlappingFileLockException heldInThisProcess) {
            return null;
        }
    }

    @Override
    public void close() throws IOException {
        if (channel != null) {
            channel.close();
            channel = null;
        }
    }
}
