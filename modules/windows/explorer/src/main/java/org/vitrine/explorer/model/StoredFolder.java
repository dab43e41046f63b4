package org.vitrine.explorer.model;

import java.io.File;
import java.net.URI;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Listing;
import org.vitrine.source.api.Locations;
import org.vitrine.source.api.Sources;
import org.vitrine.widgets.Icons;

/**
 * A folder by its location alone, so that it can be stored, and shown while it is out of reach.
 *
 * @param icon a name for {@link Icons#get}
 */
public record StoredFolder(URI location, String name, String icon) {

    public static StoredFolder of(Entry entry) {
        return new StoredFolder(entry.location(), entry.displayName(), Icons.nameFor(entry));
    }

    /** A place that has not been read yet. */
    public static StoredFolder at(URI location) {
        String path = Locations.display(location).replaceFirst("(?<=.)[/\\\\]$", "");
        String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf(File.separatorChar)) + 1);
        return new StoredFolder(location, name.isEmpty() ? path : name, "folder");
    }

    /** An entry that only says where this is, for what reads the folder afresh anyway. */
    public Entry standIn() {
        Entry.Builder entry = Entry.builder(location, name)
                .folder(sink -> Listing.of(Sources.resolve(location)).videos(true).stream(sink));
        return (icon.equals("folder")
                        ? entry
                        : entry.content(() -> Sources.resolve(location).openStream()))
                .build();
    }

    public boolean isAt(URI other) {
        return location.equals(other);
    }
}
