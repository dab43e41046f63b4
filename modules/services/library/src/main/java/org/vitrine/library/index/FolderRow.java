package org.vitrine.library.index;

import java.net.URI;

/**
 * A folder, an archive or a gallery within one of the library's folders.
 *
 * @param id 0 until it is stored
 * @param root the nearest of the library's folders around it
 * @param words of the names from the root down to it
 * @param digest of its listing, once all its pictures are read; else 0
 * @param stamp of an archive's file, once all that is inside it is read; else 0
 * @param identity of a local folder on its disk; else empty
 * @param mount whether a drive is mounted there
 * @param modified in seconds, for a local folder; else 0
 */
public record FolderRow(
        long id,
        String location,
        String root,
        String words,
        long digest,
        long stamp,
        String identity,
        boolean mount,
        long modified) {
    public Label label() {
        return Label.ofFolder(root, location, words);
    }

    public FolderRow withDigest(long newDigest) {
        return new FolderRow(id, location, root, words, newDigest, stamp, identity, mount, modified);
    }

    /** Whether a location is another, beneath it or inside it. Neither has a closing slash. */
    public static boolean isWithin(String location, String outer) {
        return location.startsWith(outer)
                && (location.length() == outer.length() || "/#".indexOf(location.charAt(outer.length())) >= 0);
    }

    public static String keyOf(URI location) {
        String text = location.toString();
        return text.endsWith("/") ? text.substring(0, text.length() - 1) : text;
    }
}
