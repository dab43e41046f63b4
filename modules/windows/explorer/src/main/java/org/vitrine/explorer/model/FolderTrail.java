package org.vitrine.explorer.model;

import java.net.URI;
import java.util.List;
import java.util.stream.Stream;

/**
 * The way from a root of the tree down to a folder. A location alone cannot tell it, since a gallery's subfolder may be
 * anywhere on the web.
 */
public record FolderTrail(List<StoredFolder> places) {

    public FolderTrail {
        places = List.copyOf(places);
    }

    public static FolderTrail of(StoredFolder root) {
        return new FolderTrail(List.of(root));
    }

    public StoredFolder root() {
        return places.get(0);
    }

    public StoredFolder end() {
        return places.get(places.size() - 1);
    }

    public FolderTrail down(StoredFolder child) {
        return new FolderTrail(Stream.concat(places.stream(), Stream.of(child)).toList());
    }

    public FolderTrail first(int count) {
        return new FolderTrail(places.subList(0, count));
    }

    /** The same way with other names for its end. */
    FolderTrail endingIn(StoredFolder end) {
        return places.size() == 1 ? of(end) : first(places.size() - 1).down(end);
    }

    public List<URI> locations() {
        return places.stream().map(StoredFolder::location).toList();
    }
}
