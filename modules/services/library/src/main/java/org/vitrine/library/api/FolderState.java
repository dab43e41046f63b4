package org.vitrine.library.api;

/**
 * How far the index is with one of the library's folders.
 *
 * @param awaitingDownload the files that are known by name alone until they may be downloaded
 */
public record FolderState(LibraryFolder folder, Status status, int pictures, int unreadable, int awaitingDownload) {
    public enum Status {
        /** The index was deleted or damaged, and has nothing of it. */
        LOST,
        UNFINISHED,
        COMPLETE,
        /** The last update could not reach it, and kept what it had. */
        OFFLINE
    }
}
