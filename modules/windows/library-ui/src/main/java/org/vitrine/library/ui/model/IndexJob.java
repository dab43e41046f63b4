package org.vitrine.library.ui.model;

import java.io.IOException;
import java.net.URI;
import org.vitrine.library.api.FolderState;
import org.vitrine.library.api.Library;
import org.vitrine.library.api.LibraryFolder;
import org.vitrine.library.api.UpdateObserver;

/**
 * One piece of background work on one of the library's folders.
 *
 * @param part for {@link Kind#PART}, the folder that has changed; otherwise the root
 */
record IndexJob(Kind kind, URI root, URI part) {
    /** The most urgent first. */
    enum Kind {
        PART,
        WHOLE,
        WORDS,
        HASHES;

        /** It may take hours, and so gives way to the others. */
        boolean readsPixels() {
            return this == WORDS || this == HASHES;
        }
    }

    IndexJob(Kind kind, URI root) {
        this(kind, root, root);
    }

    /** Blocks. Does nothing for a folder that has left the library meanwhile. */
    void run(Library library, UpdateObserver observer) throws IOException {
        for (LibraryFolder folder : library.foldersThatAre(FolderState.Status.values())) {
            if (folder.location().equals(root)) {
                switch (kind) {
                    case PART -> library.updatePart(folder, part, observer);
                    case WHOLE -> library.update(folder, observer);
                    case WORDS -> library.readWords(folder, observer);
                    case HASHES -> library.hashPictures(folder, observer);
                }
            }
        }
    }
}
