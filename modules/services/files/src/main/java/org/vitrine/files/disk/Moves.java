package org.vitrine.files.disk;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import org.openide.util.NbBundle.Messages;

/** Moves after each instant of which the item is whole under its old name, its new name or both. */
public final class Moves {
    private Moves() {}

    /**
     * Across file systems this leaves the original at {@link ScratchNames#spent}, for the caller to delete.
     *
     * @param progress hears the fraction that is copied
     */
    @Messages("Moves.intoItself=a folder cannot be put into itself")
    public static void move(Path from, Path to, ScratchNames scratch, DoubleConsumer progress) throws IOException {
        if (LocalPaths.isFolder(from) && LocalPaths.real(to).startsWith(from.toRealPath())) {
            throw new IOException(Bundle.Moves_intoItself());
        }
        try {
            rename(from, to);
        } catch (AtomicMoveNotSupportedException otherFileSystem) {
            carry(from, to, scratch, progress);
        }
    }

    /** Clears up after a move that a crash cut short, and tells whether it took effect. */
    public static boolean settle(Path from, Path to, ScratchNames scratch) throws IOException {
        FileTrees.delete(scratch.partial(to));
        if (LocalPaths.exists(scratch.spent(from))) {
            if (LocalPaths.exists(to)) {
                return true;
            }
            rename(scratch.spent(from), from);
        } else if (FileTrees.areTwins(from, to)) {
            withdraw(to, scratch);
        }
        return LocalPaths.exists(to) && !LocalPaths.exists(from);
    }

    @Messages({"# {0} - a name", "Moves.taken=\"{0}\" already exists there"})
    public static FileAlreadyExistsException taken(Path path) {
        return taken(LocalPaths.name(path));
    }

    public static FileAlreadyExistsException taken(String name) {
        return new FileAlreadyExistsException(name, null, Bundle.Moves_taken(name));
    }

    /**
     * The system's rename replaces a file that appeared after the check; making a link never does. A read-only file is
     * renamed all the same, since Windows would let neither of its two names be deleted.
     */
    static void rename(Path from, Path to) throws IOException {
        if (LocalPaths.attributes(from).isRegularFile() && !DiskWrites.isReadOnlyFile(from) && tryLink(from, to)) {
            try {
                DiskWrites.delete(from);
            } catch (NoSuchFileException takenByAnother) {
                // The new name may be the file's last, so it stays.
                return;
            } catch (IOException e) {
                throw UntidyFailure.unlessTidied(e, () -> DiskWrites.delete(to));
            }
        } else if (DriveQuirks.isTaken(to)) {
            throw taken(to);
        } else {
            DiskWrites.rename(from, to);
        }
    }

    private static boolean tryLink(Path from, Path to) {
        try {
            DiskWrites.link(from, to);
            return true;
        } catch (IOException | UnsupportedOperationException takenOrUnsupported) {
            return false;
        }
    }

    @Messages("Moves.changed=it changed while it was being moved")
    private static void carry(Path from, Path to, ScratchNames scratch, DoubleConsumer progress) throws IOException {
        Map<Path, FileTrees.Surveyed> before = FileTrees.survey(from);
        for (Path item : before.keySet()) {
            if (!Files.isWritable(LocalPaths.parent(item))) {
                throw new AccessDeniedException(item.toString());
            }
        }
        double total =
                before.values().stream().mapToLong(FileTrees.Surveyed::size).sum();
        AtomicLong copied = new AtomicLong();
        scratch.publish(to, partial -> {
            Copies.copy(from, partial, count -> progress.accept(copied.addAndGet(count) / total));
            if (!FileTrees.survey(from).equals(before)) {
                throw new IOException(Bundle.Moves_changed());
            }
        });
        Copies.syncFolder(LocalPaths.parent(to));
        try {
            DiskWrites.rename(from, scratch.spent(from));
        } catch (IOException e) {
            if (LocalPaths.exists(from)) {
                throw UntidyFailure.unlessTidied(e, () -> withdraw(to, scratch));
            }
        }
    }

    /** Hides a copy before deleting it, so that half a folder never stands under its name. */
    private static void withdraw(Path copy, ScratchNames scratch) throws IOException {
        DiskWrites.rename(copy, scratch.partial(copy));
        FileTrees.delete(scratch.partial(copy));
    }
}
