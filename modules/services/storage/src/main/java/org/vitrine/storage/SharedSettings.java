package org.vitrine.storage;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Properties;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The settings that commands obey as well as the window. The file is read once, at the first question. */
public final class SharedSettings {
    private static final Logger LOG = Logger.getLogger(SharedSettings.class.getName());
    private static final SharedSettings CURRENT =
            new SharedSettings(Directories.current().settings().resolve("vitrine.properties"));
    private static final String LIBVIPS = "libvips";

    private final Path file;
    private @Nullable Properties values;

    SharedSettings(Path file) {
        this.file = file;
    }

    public static SharedSettings current() {
        return CURRENT;
    }

    public boolean usesLibvips() {
        return !"off".equals(values().getProperty(LIBVIPS));
    }

    public void setUsesLibvips(boolean use) throws IOException {
        put(LIBVIPS, use ? "on" : "off");
    }

    /** In bytes. */
    public long limitOf(UserCache cache) {
        String stored = values().getProperty(keyOf(cache), "").strip();
        return stored.matches("[0-9]{1,18}") ? Long.parseLong(stored) : cache.defaultLimit();
    }

    public void setLimit(UserCache cache, long bytes) throws IOException {
        put(keyOf(cache), Long.toString(bytes));
    }

    private static String keyOf(UserCache cache) {
        return "cache." + cache.folder();
    }

    /** As the file has it now, whichever process wrote it. */
    public Optional<String> read(String key) {
        return Optional.ofNullable(read().getProperty(key));
    }

    /** @param value null to remove it */
    public synchronized void put(String key, @Nullable String value) throws IOException {
        Properties changed = read();
        changed.compute(key, (same, old) -> value);
        try (AtomicFile pending = AtomicFile.privateBeside(file)) {
            try (OutputStream out = Files.newOutputStream(pending.partial())) {
                changed.store(out, null);
            }
            pending.publishAs(file);
        }
        values = changed;
    }

    private synchronized Properties values() {
        if (values == null) {
            values = read();
        }
        return values;
    }

    private Properties read() {
        Properties read = new Properties();
        try (InputStream in = Files.newInputStream(file)) {
            read.load(in);
        } catch (IOException | IllegalArgumentException e) {
            LOG.log(Level.FINE, "The defaults stand in for missing or damaged settings", e);
        }
        return read;
    }
}
