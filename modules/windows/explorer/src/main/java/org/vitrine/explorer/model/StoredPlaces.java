package org.vitrine.explorer.model;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.prefs.Preferences;

/** Lists of places in the preferences, each as a numbered key that holds its location, icon and name. */
final class StoredPlaces {
    private final Preferences preferences;

    StoredPlaces(Preferences preferences) {
        this.preferences = preferences;
    }

    List<StoredFolder> read(String list) {
        List<StoredFolder> places = new ArrayList<>();
        for (int i = 0; preferences.get(list + i, null) != null; i++) {
            String[] parts = preferences.get(list + i, "").split(" ", 3);
            if (parts.length == 3) {
                location(parts[0]).ifPresent(location -> places.add(new StoredFolder(location, parts[2], parts[1])));
            }
        }
        return places;
    }

    void write(String list, List<StoredFolder> places) {
        for (int i = 0; i < places.size(); i++) {
            StoredFolder place = places.get(i);
            preferences.put(
                    list + i,
                    place.location() + " " + place.icon() + " " + place.name().replace('\0', ' '));
        }
        for (int i = places.size(); preferences.get(list + i, null) != null; i++) {
            preferences.remove(list + i);
        }
    }

    /** Empty for a setting that is damaged, which is not worth a message. */
    static Optional<URI> location(String stored) {
        try {
            return Optional.of(new URI(stored)).filter(URI::isAbsolute);
        } catch (URISyntaxException e) {
            return Optional.empty();
        }
    }
}
