package org.vitrine.explorer.model;

import java.net.URI;
import java.util.List;
import java.util.stream.Stream;

/**
 * The way from a root of the tree down to a folder. A location alone cannot tell it, since a gallery's subfolder may be
 * anywhere on the web.
 */
public record Trail(List<Place> places) {

    public Trail {
        places = List.copyOf(places);
    }

    public static Trail of(Place root) {
        return new Trail(List.of(root));
    }

    public Place root() {
        return places.get(0);
    }

    public Place end() {
        return places.get(places.size() - 1);
    }

    public Trail down(Place child) {
        return new Trail(Stream.concat(places.stream(), Stream.of(child)).toList());
    }

    public Trail first(int count) {
        return new Trail(places.subList(0, count));
    }

    /** The same way with other names for its end. */
    Trail endingIn(Place end) {
        return places.size() == 1 ? of(end) : first(places.size() - 1).down(end);
    }

    public List<URI> locations() {
        return places.stream().map(Place::location).toList();
    }
}
