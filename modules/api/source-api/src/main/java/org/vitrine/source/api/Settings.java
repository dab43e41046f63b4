package org.vitrine.source.api;

import java.io.IOException;
import java.util.Optional;
import org.vitrine.storage.SharedSettings;

/**
 * A module's settings, which the window and commands share. They are stored as plain text, so a secret belongs with the
 * {@link org.vitrine.source.spi.Authenticator}. For any thread but the event thread.
 */
public final class Settings {
    private final String prefix;

    private Settings(String owner) {
        prefix = owner + "/";
    }

    /** @param owner the module's code name */
    public static Settings of(String owner) {
        return new Settings(owner);
    }

    /** Reads afresh, so it sees what another process has stored. */
    public Optional<String> get(String key) {
        return SharedSettings.current().read(prefix + key);
    }

    public void put(String key, String value) throws IOException {
        SharedSettings.current().put(prefix + key, value);
    }

    public void remove(String key) throws IOException {
        SharedSettings.current().put(prefix + key, null);
    }
}
