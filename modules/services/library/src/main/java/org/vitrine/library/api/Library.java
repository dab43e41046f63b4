package org.vitrine.library.api;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.openide.util.Lookup;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Problem;

/**
 * The pictures in the folders that the user added, together with all marked images. For any thread. Methods that throw
 * IOException block, and an interrupt cancels them. Other processes may be using it too.
 */
public interface Library {
    static Library getDefault() {
        return Objects.requireNonNull(Lookup.getDefault().lookup(Library.class));
    }

    /** Runs, on any thread, when this process may have changed what a search finds, or any has changed marks. */
    void addListener(Runnable listener);

    List<FolderState> folders() throws IOException;

    /** Quicker than {@link #folders}, since it counts nothing. */
    List<LibraryFolder> foldersThatAre(FolderState.Status... statuses) throws IOException;

    /** Reads nothing yet. A folder that is there already keeps its options. */
    LibraryFolder add(Entry folder) throws IOException;

    /** They take effect at the next update. */
    void setOptions(LibraryFolder folder) throws IOException;

    /** Touches no file and no mark. Returns false if it is not one of the library's folders. */
    boolean remove(URI folder) throws IOException;

    /** Reads what is new or changed, and drops what has gone. What it has read stays if it is cancelled or killed. */
    void update(LibraryFolder folder, UpdateObserver observer) throws IOException;

    /** The same for one of {@link #recentlyChanged}, without the subfolders that are known already. */
    void updatePart(LibraryFolder folder, URI part, UpdateObserver observer) throws IOException;

    /** The folders within one of the library's that are most worth watching. */
    List<URI> recentlyChanged(LibraryFolder folder, int count) throws IOException;

    /** Reads the words in those pictures that are still unread, if the folder has that option. */
    void readWords(LibraryFolder folder, UpdateObserver observer) throws IOException;

    /** Makes the hashes that {@code like:} compares, and with them the thumbnails. */
    void hashPictures(LibraryFolder folder, UpdateObserver observer) throws IOException;

    /** Why files were skipped. */
    List<Problem> unreadable(int limit) throws IOException;

    /**
     * No source is read, except for the picture that {@code like:} names.
     *
     * @param query any text is valid
     * @param directory what a relative path in the query starts from
     */
    Matches search(String query, Path directory, Matches.Ordering ordering) throws IOException;

    /** The pictures that have exactly so many bytes. */
    List<FoundPicture> withSize(long bytes) throws IOException;
}
