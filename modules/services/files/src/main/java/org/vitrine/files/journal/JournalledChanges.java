package org.vitrine.files.journal;

import java.io.IOException;
import java.net.URI;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.LongConsumer;
import java.util.function.UnaryOperator;
import org.vitrine.files.disk.Copies;
import org.vitrine.files.disk.DiskAction;
import org.vitrine.files.disk.DiskWrites;
import org.vitrine.files.disk.DriveQuirks;
import org.vitrine.files.disk.LocalPaths;
import org.vitrine.files.disk.Moves;
import org.vitrine.files.disk.ScratchNames;
import org.vitrine.files.disk.UntidyFailure;
import org.vitrine.files.trash.Trash;
import org.vitrine.marks.api.SourceMarks;
import org.vitrine.source.api.Entry;
import org.vitrine.storage.Cancellation;

/** Changes to the disk, each of them one step in a log. None replaces anything, and one that throws did nothing. */
public final class JournalledChanges {
    private final OperationLog log;
    private final Trash trash;
    private final boolean undoing;
    private final boolean verifying;

    public JournalledChanges(OperationLog log, Trash trash) {
        this(log, trash, false);
    }

    JournalledChanges(OperationLog log, Trash trash, boolean undoing) {
        this(log, trash, undoing, false);
    }

    private JournalledChanges(OperationLog log, Trash trash, boolean undoing, boolean verifying) {
        this.log = log;
        this.trash = trash;
        this.undoing = undoing;
        this.verifying = verifying;
    }

    /** The same, but a copy is read back and compared with its original before it gets its name. */
    public JournalledChanges verifyingCopies() {
        return new JournalledChanges(log, trash, undoing, true);
    }

    /** Takes a file that the operation has caused to appear for one of its copies, so that Undo removes it. */
    public void adopt(Path file) throws IOException {
        log.settle();
        log.take(new DiskStep.Copy(LocalPaths.location(file), file, ScratchNames.fresh()), undoing, () -> {});
    }

    public void newFolder(Path path) throws IOException {
        make(new DiskStep.NewFolder(path), () -> DiskWrites.createFolder(path));
    }

    /** Copies a local file or link. */
    public void copy(Path from, Path to, LongConsumer progress) throws IOException {
        publish(LocalPaths.location(from), to, partial -> {
            Copies.copy(from, partial, progress);
            if (verifying && !Files.isSymbolicLink(from)) {
                Copies.verify(() -> Files.newInputStream(from), partial);
            }
        });
    }

    /** Extracts or downloads a file. */
    public void fetch(Entry from, Path to, LongConsumer progress) throws IOException {
        storeMarksOf(from);
        publish(from.location(), to, partial -> {
            Copies.fetch(from, partial, progress);
            if (verifying) {
                Copies.verify(from::openStream, partial);
            }
        });
    }

    /** Marks that only a gallery or an unread sidecar holds must be in the catalog to go along. */
    void storeMarksOf(Entry file) throws IOException {
        if (file.abilities().lookup(SourceMarks.class) != null) {
            log.catalog().edit(List.of(file), UnaryOperator.identity());
        } else if (file.isMedia() && LocalPaths.isLocal(file)) {
            log.catalog().read(file);
        }
    }

    public void link(Path from, Path to) throws IOException {
        make(new DiskStep.Copy(LocalPaths.location(from), to, ScratchNames.fresh()), () -> DiskWrites.link(from, to));
    }

    public void move(Path from, Path to, DoubleConsumer progress) throws IOException {
        move(new DiskStep.Move(DiskStep.Route.MOVE, from, to, ScratchNames.fresh(), Optional.empty()), progress);
    }

    /** @return false, having done nothing, if the item's drive has no trash */
    public boolean trash(Path item) throws IOException {
        log.settle();
        Optional<Path> place = trash.putBySystem(item);
        if (place.isPresent()) {
            recordTrashed(item, place.get());
            return true;
        }
        for (Optional<Trash.Slot> slot = trash.slotFor(item); slot.isPresent(); slot = trash.slotFor(item)) {
            try {
                trash(item, slot.get());
                return true;
            } catch (FileAlreadyExistsException takenMeanwhile) {
                Cancellation.check();
            }
        }
        return false;
    }

    /** Removes a file that the caller has found to be the twin of another. */
    public void discard(Path file, Path twin) throws IOException {
        log.take(new DiskStep.Discard(file, Optional.of(twin)), undoing, () -> DiskWrites.delete(file));
    }

    void discardEmptyFolder(Path folder) throws IOException {
        log.take(new DiskStep.Discard(folder, Optional.empty()), undoing, () -> DiskWrites.delete(folder));
    }

    void move(DiskStep.Move step, DoubleConsumer progress) throws IOException {
        make(step, () -> Moves.move(step.from(), step.path(), step.scratch(), progress));
    }

    private void trash(Path item, Trash.Slot slot) throws IOException {
        Optional<Trash.Receipt> receipt = slot.receipt();
        DiskStep.Move step = new DiskStep.Move(
                DiskStep.Route.TRASH, item, slot.file(), ScratchNames.fresh(), receipt.map(Trash.Receipt::file));
        make(step, () -> {
            if (receipt.isPresent()) {
                DiskWrites.create(receipt.get().file()).close();
            }
            try {
                if (receipt.isPresent()) {
                    DiskWrites.before(DiskWrites.Kind.WRITE, receipt.get().file());
                    try (SeekableByteChannel out =
                            Files.newByteChannel(receipt.get().file(), StandardOpenOption.WRITE)) {
                        while (receipt.get().content().hasRemaining()) {
                            out.write(receipt.get().content());
                        }
                    }
                }
                Moves.move(item, slot.file(), step.scratch(), fraction -> {});
            } catch (IOException e) {
                throw UntidyFailure.unlessTidied(e, step::dropUnusedReceipt);
            }
        });
    }

    /** The one step that is written after it is taken, since the system does not tell the place beforehand. */
    private void recordTrashed(Path item, Path place) throws IOException {
        ScratchNames scratch = ScratchNames.fresh();
        try {
            log.take(
                    new DiskStep.Move(DiskStep.Route.TRASH, item, place, scratch, Optional.empty()), undoing, () -> {});
        } catch (IOException e) {
            Moves.move(place, item, scratch, fraction -> {});
            throw e;
        }
    }

    private void publish(URI origin, Path to, ScratchNames.Filler filler) throws IOException {
        ScratchNames scratch = ScratchNames.fresh();
        make(new DiskStep.Copy(origin, to, scratch), () -> scratch.publish(to, filler));
    }

    /** Recovery takes what it finds at a step's path for the step's own work, so the path must start out free. */
    private void make(DiskStep step, DiskAction work) throws IOException {
        log.settle();
        if (DriveQuirks.isTaken(step.path())) {
            throw Moves.taken(step.path());
        }
        try {
            log.take(step, undoing, work);
        } catch (FileSystemException e) {
            throw DriveQuirks.explain(step.path(), e);
        }
    }
}
