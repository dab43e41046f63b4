package org.vitrine.files.journal;

import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.LongConsumer;
import org.openide.util.NbBundle.Messages;
import org.vitrine.files.api.EntryUpload;
import org.vitrine.files.disk.AnyLocation;
import org.vitrine.files.disk.DiskAction;
import org.vitrine.files.disk.LocalPaths;
import org.vitrine.files.disk.ScratchNames;
import org.vitrine.files.disk.UntidyFailure;
import org.vitrine.files.trash.Trash;
import org.vitrine.source.api.Entry;
import org.vitrine.source.spi.SourceWriter;

/**
 * Changes at any location that can be written, each of them one step in a log. None replaces anything, and a copy is read
 * back and compared with its original.
 */
public final class ServerChanges {
    private final OperationLog log;
    private final JournalledChanges disk;
    private final boolean undoing;

    public ServerChanges(OperationLog log, Trash trash) {
        this(log, trash, false);
    }

    ServerChanges(OperationLog log, Trash trash, boolean undoing) {
        this.log = log;
        this.undoing = undoing;
        disk = new JournalledChanges(log, trash, undoing).verifyingCopies();
    }

    public void newFolder(URI location) throws IOException {
        if (LocalPaths.isLocal(location)) {
            disk.newFolder(Path.of(location));
        } else {
            take(
                    new ServerStep.NewFolder(location),
                    () -> AnyLocation.writerOf(location).createFolder(location));
        }
    }

    /** @param progress hears the count of each run of bytes */
    @Messages("ServerChanges.differs=its copy on the server differs from it, and was removed")
    public void copy(Entry from, URI to, LongConsumer progress) throws IOException {
        if (LocalPaths.isLocal(to)) {
            disk.fetch(from, Path.of(to), progress);
            return;
        }
        disk.storeMarksOf(from);
        ServerStep.Upload step =
                new ServerStep.Upload(from.location(), to, ScratchNames.fresh().token());
        take(step, () -> {
            SourceWriter writer = AnyLocation.writerOf(to);
            writer.upload(EntryUpload.of(from, to, step.id(), progress));
            Entry copy = writer.find(to).orElseThrow(() -> new IOException(Bundle.ServerChanges_differs()));
            if (!AnyLocation.areTwins(from, copy)) {
                writer.remove(copy);
                throw new FileSystemException(null, null, Bundle.ServerChanges_differs());
            }
        });
    }

    public void rename(Entry item, URI to) throws IOException {
        take(
                new ServerStep.Rename(item.location(), to),
                () -> AnyLocation.writerOf(to).rename(item, to));
    }

    /** Removes a file, unless it has changed since the caller found it to be the twin of another. */
    public void withdraw(Entry file, URI twin) throws IOException {
        take(
                new ServerStep.Withdraw(file.location(), Optional.of(twin), file.modified()),
                () -> AnyLocation.remove(file));
    }

    public void withdrawEmptyFolder(Entry folder) throws IOException {
        take(
                new ServerStep.Withdraw(folder.location(), Optional.empty(), Optional.empty()),
                () -> AnyLocation.remove(folder));
    }

    /** A server that has fallen silent may have done it all the same, so that is looked into at once. */
    private void take(ServerStep step, DiskAction work) throws IOException {
        log.take(step, undoing, () -> {
            try {
                work.run();
            } catch (FileSystemException refused) {
                throw refused;
            } catch (IOException | RuntimeException e) {
                AtomicBoolean tookEffect = new AtomicBoolean();
                IOException failure = UntidyFailure.unlessTidied(
                        e instanceof IOException checked ? checked : new IOException(e),
                        () -> DiskAction.uninterruptibly(() -> tookEffect.set(step.settle())));
                if (!tookEffect.get()) {
                    throw failure;
                }
            }
        });
    }
}
