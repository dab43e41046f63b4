package org.vitrine.processes;

import java.io.Closeable;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.vitrine.source.api.Entry;
import org.vitrine.storage.Directories;
import org.vitrine.storage.DiskCache;

/** Remembers, across runs, on which versions of which files a native codec failed badly. For any thread. */
public final class CodecFaults {

    private static final Logger LOG = Logger.getLogger(CodecFaults.class.getName());
    private static final long MAX_BYTES = 4 << 20;
    private static final CodecFaults DEFAULT =
            new CodecFaults(Directories.current().cache().resolve("faults"));

    private final DiskCache records;
    private final DecodingJournal journal;
    private final Set<URI> pardoned = ConcurrentHashMap.newKeySet();

    public CodecFaults(Path folder) {
        records = new DiskCache(folder.resolve("files"), MAX_BYTES);
        journal = new DecodingJournal(folder.resolve("running"), key -> store("suspect " + key, ""));
    }

    public static CodecFaults getDefault() {
        return DEFAULT;
    }

    /** The same for as long as the file is. A server is not asked. */
    public static String keyOf(Entry file) throws IOException {
        String version = file.isRemote()
                ? file.size() + " " + file.modified()
                : file.version().orElse("");
        return UUID.nameUUIDFromBytes((file.location() + " " + version).getBytes(StandardCharsets.UTF_8))
                .toString();
    }

    public void remember(String key, String cause) {
        store(key, cause);
    }

    /** Lets the file be tried once more. Does no I/O. */
    public void pardon(Entry file) {
        pardoned.add(file.location());
    }

    /** Throws the remembered cause, if the file has ended a helper before. */
    public void requireNone(Entry file, String key) throws IOException {
        if (pardoned.remove(file.location())) {
            records.remove(key);
        }
        Optional<Path> record = records.find(key);
        if (record.isPresent()) {
            throw new IOException(Files.readString(record.get()));
        }
    }

    /** Whether a process ended while it was decoding this file itself. */
    public boolean isSuspect(String key) {
        journal.noticeEarlierCrashes();
        return records.find("suspect " + key).isPresent();
    }

    /** Notes that this process is decoding the file itself, until the result is closed. */
    public Closeable whileDecoding(String key) {
        return journal.enter(key);
    }

    private void store(String key, String text) {
        try {
            records.put(key, file -> Files.writeString(file, text));
        } catch (IOException e) {
            LOG.log(Level.FINE, "Without a cache, the file is tried again in the next run", e);
        }
    }
}
