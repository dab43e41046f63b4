package org.vitrine.shell.api;

import java.net.URI;
import java.util.Optional;

/**
 * An item that the app has made, moved or removed.
 *
 * @param from empty for what is new, or back from the trash
 * @param to empty for what was removed
 */
public record ItemChange(Optional<URI> from, Optional<URI> to) {
    /** Where an entry is now: it goes with the folder or archive that holds it. Empty if it was removed. */
    public Optional<URI> whereIs(URI entry) {
        String whole = entry.toString();
        Optional<String> rest = from.map(ItemChange::withoutSlash)
                .filter(whole::startsWith)
                .map(start -> whole.substring(start.length()))
                .filter(end -> end.isEmpty() || end.startsWith("/") || end.startsWith("#"));
        return rest.isEmpty() ? Optional.of(entry) : to.map(target -> URI.create(withoutSlash(target) + rest.get()));
    }

    private static String withoutSlash(URI location) {
        return location.toString().replaceFirst("/$", "");
    }
}
