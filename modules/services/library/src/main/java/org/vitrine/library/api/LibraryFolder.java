package org.vitrine.library.api;

import java.net.URI;

/**
 * A location that the user added, with what they chose for it.
 *
 * @param readsWords whether tesseract reads the words in its pictures
 * @param mayDownload whether a remote file may be downloaded whole where its headers cannot be had alone
 */
public record LibraryFolder(URI location, boolean readsWords, boolean mayDownload) {
    public LibraryFolder withReadsWords(boolean reads) {
        return new LibraryFolder(location, reads, mayDownload);
    }

    public LibraryFolder withMayDownload(boolean may) {
        return new LibraryFolder(location, readsWords, may);
    }

    public boolean isLocal() {
        return "file".equals(location.getScheme());
    }
}
