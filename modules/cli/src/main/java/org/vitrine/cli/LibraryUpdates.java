package org.vitrine.cli;

import java.io.IOException;
import java.util.List;
import org.openide.util.NbBundle.Messages;
import org.vitrine.library.api.FolderState;
import org.vitrine.library.api.Library;
import org.vitrine.library.api.LibraryFolder;
import org.vitrine.library.api.UpdateObserver;
import org.vitrine.source.api.Locations;
import org.vitrine.source.api.Problem;

/** Updates the library's folders for a command, and tells its terminal what goes wrong. */
record LibraryUpdates(Library library, Terminal terminal) implements UpdateObserver {
    /** @param hashing whether to make the hashes for {@code like:} too */
    @Messages({
        "# {0} - a location",
        "# {1} - a count",
        "LibraryUpdates.download={0}: {1,choice,1#1 file is|1<{1} files are} known by name alone, since the server"
                + " would have to send more than headers. To allow that, add it again with --download."
    })
    void update(LibraryFolder folder, boolean hashing) {
        String name = Locations.display(folder.location());
        try {
            library.update(folder, this);
            library.readWords(folder, this);
            if (hashing) {
                library.hashPictures(folder, this);
            }
            for (FolderState state : folder.isLocal() ? List.<FolderState>of() : library.folders()) {
                if (state.folder().equals(folder) && state.awaitingDownload() > 0) {
                    notice(Bundle.LibraryUpdates_download(name, state.awaitingDownload()));
                }
            }
        } catch (IOException e) {
            problem(Problem.of(name, e));
        }
    }

    /** Returns whether the index had lost any folder. */
    @Messages("LibraryUpdates.rebuilding=The library's index was damaged or removed, and is being made again.")
    boolean rebuildLost() throws IOException {
        List<LibraryFolder> lost = library.foldersThatAre(FolderState.Status.LOST);
        if (!lost.isEmpty()) {
            notice(Bundle.LibraryUpdates_rebuilding());
        }
        lost.forEach(folder -> update(folder, false));
        return !lost.isEmpty();
    }

    @Override
    public void problem(Problem problem) {
        terminal.fail(problem);
    }

    @Override
    public void notice(String text) {
        terminal.notice(text);
    }
}
