package org.vitrine.catalog.store;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbBundle.Messages;
import org.vitrine.storage.Cancellation;

/**
 * Lets one thread of one process at a time write the sidecars of a folder. Each folder locks its own byte of one empty
 * file, so a slow disk holds up neither the catalog nor other folders.
 */
final class SidecarLocks implements Closeable {
    private static final Duration PATIENCE = Duration.ofSeconds(60);
    private static final Duration PAUSE = Duration.ofMillis(5);

    private final Path file;
    private @Nullable FileChannel channel;

    SidecarLocks(Path file) {
        this.file = file;
    }

    @Messages({"# {0} - seconds", "SidecarLocks.busy=another process has been writing to its folder for {0} seconds"})
    FileLock acquire(String folder) throws IOException {
        long start = System.nanoTime();
        do {
            Cancellation.check();
            FileLock lock = tryAcquire(folder.hashCode() & Integer.MAX_VALUE);
            if (lock != null) {
                return lock;
            }
            LockSupport.parkNanos(PAUSE.toNanos());
        } while (System.nanoTime() - start < PATIENCE.toNanos());
        throw new IOException(Bundle.SidecarLocks_busy(PATIENCE.toSeconds()));
    }

    private synchronized @Nullable FileLock tryAcquire(long position) throws IOException {
        if (channel == null) {
            channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        }
        try {
            return channel.tryLock(position, 1, false);
        } catch (OverlappingFileLockException heldInThisProcess) {
            return null;
        }
    }

    @Override
    public synchronized void close() throws IOException {
        if (channel != null) {
            channel.close();
        }
    }
}
