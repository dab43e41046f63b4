package org.vitrine.library.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Sources;

/** Finds folders among the places that the sources offer. It blocks. */
final class UsualFolders {
    private UsualFolders() {}

    /** Whatever its name is in the user's language, it follows their home folder and lies within it. */
    static Optional<Path> pictures() {
        List<Path> places = localPlaces();
        return places.stream()
                .skip(1)
                .limit(1)
                .filter(place -> place.startsWith(places.get(0)))
                .findFirst();
    }

    /** The folder of a camera's or a phone's pictures on a drive that is plugged in. */
    static Optional<Path> card() {
        return localPlaces().stream()
                .skip(1)
                .map(drive -> drive.resolve("DCIM"))
                .filter(Files::isDirectory)
                .findFirst();
    }

    private static List<Path> localPlaces() {
        return Sources.places().stream()
                .map(Entry::location)
                .filter(location -> "file".equals(location.getScheme()))
                .map(Path::of)
                .toList();
    }
}
