package org.vitrine.shell.api;

import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * An item that the app has made, moved or removed. The windows that hold on to entries listen for these.
 *
 * @param from empty for what is new, or back from the trash
 * @param to empty for what was removed
 */
public record FileChange(Optional<URI> from, Optional<URI> to) {
    private static final List<Consumer<FileChange>> LISTENERS = new ArrayList<>();

    public static void listen(Consumer<FileChange> listener) {
        LISTENERS.add(listener);
    }

    public void announce() {
        LISTENERS.forEach(listener -> listener.accept(this));
    }

    /** Where an entry is now: it goes with the folder or archive that holds it. Empty if it was removed. */
    public Optional<URI> whereIs(URI entry) {
        String whole = entry.toString();
        Optional<String> rest = from.map(FileChange::withoutSlash)
                .filter(whole::startsWith)
                .map(start -> whole.substring(start.length()))
                .filter(end -> end.isEmpty() || end.startsWith("/") || end.startsWith("#"));
        return rest.isEmpty() ? Optional.of(entry) : to.map(target -> URI.create(withoutSlash(target) + rest.get()));
    }

    private static String withoutSlash(URI location) {
        return location.toString().replaceFirst("/$", "");
    }
}
