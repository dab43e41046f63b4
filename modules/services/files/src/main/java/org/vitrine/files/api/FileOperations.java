package org.vitrine.files.api;

import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.openide.util.Lookup;
import org.vitrine.source.api.Entry;

/**
 * Guarded, undoable operations on files. Marks and sidecars go with their image.
 *
 * <p>Every method blocks, and belongs off the event thread. Threads and processes may operate at once. An interrupt
 * cancels: the operation returns what it had done by then, and leaves the thread's flag set. A method that returns a
 * {@link Result} reports every failure there.
 */
public interface FileOperations {
    static FileOperations getDefault() {
        return Objects.requireNonNull(Lookup.getDefault().lookup(FileOperations.class));
    }

    /** The entry at a location, even if it is a broken link or a file that cannot be read. */
    Entry resolve(URI location) throws IOException;

    /** @param path a name, or names between slashes; missing parents are made too */
    Result newFolder(Entry parent, String path, Supervisor supervisor);

    /** A name that is taken is a {@linkplain Supervisor#conflict conflict}. */
    Result rename(Entry item, String name, Supervisor supervisor);

    /**
     * What a batch rename would do, one row for each item. Changes nothing.
     *
     * @param pattern the new name without its extension, which is kept. {@code {name}} is the old one, {@code {n}} the
     *     counter, {@code {nnn}} the counter with three digits, and {@code {date}} or {@code {date:yyyyMMdd-HHmmss}} the
     *     date taken, or else modified
     */
    List<Renaming> preview(List<Entry> items, String pattern, int firstNumber) throws IOException;

    /** Renames all or none, so names can be swapped. The rows are checked again, and one problem stops them all. */
    Result rename(List<Renaming> rows, Supervisor supervisor);

    /**
     * Copies from any source: out of an archive it extracts, and out of a gallery it downloads. A copy into the item's
     * own folder gets a new name. A folder joins one of the same name.
     */
    Result copy(List<Entry> items, Entry folder, Supervisor supervisor);

    /**
     * Copies files into folders beneath one, which are made as needed, and tags the copies. Each is read back and compared
     * with its original before it gets its name.
     *
     * @param folders for each file, names between slashes
     */
    Result importInto(Entry folder, Map<Entry, String> folders, List<String> tags, Supervisor supervisor);

    Result move(List<Entry> items, Entry folder, Supervisor supervisor);

    /** Makes hard links. A folder becomes a new folder of links. */
    Result link(List<Entry> items, Entry folder, Supervisor supervisor);

    KeepBothNumbering newNumbering();

    /** What has no trash to go to stays, and is listed in {@link Result#withoutTrash}. */
    Result trash(List<Entry> items, Supervisor supervisor);

    /** Deletes for good, which cannot be undone. The caller asks the user first. */
    Result delete(List<Entry> items, Supervisor supervisor);

    /** The latest operation that can be undone, whichever process did it. */
    Optional<RecordedOperation> lastOperation() throws IOException;

    /** False once an operation is undone, given up or too old. */
    boolean isInHistory(RecordedOperation operation) throws IOException;

    /** Takes back the last operation. If one of its files has changed since, nothing is touched and the result says so. */
    Result undo(Supervisor supervisor);

    /** Likewise for this operation, whatever others have come after it. */
    Result undo(RecordedOperation operation, Supervisor supervisor);

    /** Gives up undoing an operation. Touches no file. */
    void forget(RecordedOperation operation) throws IOException;

    /** Gives up undoing the last operation, so that the one before it is next. Touches no file. */
    void forgetLastOperation() throws IOException;

    /**
     * Tidies up after operations whose process died. Call it at every start.
     *
     * @return sentences for the user, each given once; usually none
     */
    List<String> recover() throws IOException;

    Protection protection() throws IOException;

    /** @throws IOException also if a pattern is not valid; the message names it */
    void setProtection(Protection protection) throws IOException;
}
