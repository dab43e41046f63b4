package org.vitrine.source.api;

import java.util.Set;

/** The folders in which systems keep deleted files, snapshots and thumbnails. Their pictures are not the user's library. */
final class SystemFolders {
    // Letter case counts, so that an album named "Recycler" is left alone.
    private static final Set<String> NAMES = Set.of(
            // Synology
            "@eaDir",
            "#recycle",
            "#snapshot",
            "@sharebin",
            ".SynologyWorkingDirectory",
            // QNAP
            "@Recycle",
            "@Recently-Snapshot",
            "@Transcode",
            "@__thumb",
            ".@__thumb",
            ".@upload_cache",
            // Other servers and their file systems
            "#Recycle",
            ".recycle",
            ".wdmc",
            ".snapshot",
            "~snapshot",
            ".snapshots",
            ".zfs",
            ".AppleDouble",
            "Network Trash Folder",
            // Windows
            "$RECYCLE.BIN",
            "$Recycle.Bin",
            "RECYCLER",
            "System Volume Information",
            // macOS
            ".Trash",
            ".Trashes",
            ".Spotlight-V100",
            ".fseventsd",
            ".TemporaryItems",
            ".DocumentRevisions-V100",
            // Linux and Android
            ".thumbnails");

    private SystemFolders() {}

    static boolean isNameOfOne(String name) {
        return NAMES.contains(name) || (name.startsWith(".Trash-") && name.matches("\\.Trash-\\d+"));
    }
}
