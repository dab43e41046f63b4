package org.vitrine.storage;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.Optional;

/**
 * The offline copies of files and folders of any source. Each is a file, which for a folder holds its children's
 * locations line by line, and a receipt that says what it is a copy of. Downloads from the web lie in the same folder.
 */
public final class OfflineStore {
    private static final String KEY_PREFIX = "entry:";

    /**
     * @param size negative if unknown
     * @param version empty if unknown
     */
    public record Receipt(
            URI location, String name, boolean isFolder, long size, Optional<Instant> modified, String version) {}

    /** One copy. */
    public record Kept(Receipt receipt, Path file) {}

    private final DiskCache files;

    public OfflineStore(Path folder) {
        files = new DiskCache(folder, Long.MAX_VALUE);
    }

    public static Path userFolder() {
        return Directories.current().data().resolve("offline");
    }

    /** What the copy of a location is stored under. */
    public static String keyOf(URI location) {
        return KEY_PREFIX + location.toString().replaceFirst("/$", "");
    }

    public static String receiptKey(String key) {
        return "receipt " + key;
    }

    /** Empty if there is none, or a damaged one. */
    public Optional<Kept> find(URI location) {
        return files.find(receiptKey(keyOf(location)))
                .flatMap(OfflineStore::read)
                .flatMap(receipt -> files.find(keyOf(location)).map(file -> new Kept(receipt, file)));
    }

    /** The receipt goes first and comes last, so that none ever stands for other bytes. */
    public void put(Receipt receipt, DiskCache.Filler content) throws IOException {
        String key = keyOf(receipt.location());
        files.put(key, file -> {
            content.fill(file);
            files.remove(receiptKey(key));
        });
        files.put(receiptKey(key), file -> {
            try (DataOutputStream out = new DataOutputStream(Files.newOutputStream(file))) {
                out.writeUTF(receipt.location().toString());
                out.writeUTF(receipt.name());
                out.writeBoolean(receipt.isFolder());
                out.writeLong(receipt.size());
                out.writeUTF(receipt.modified().map(Instant::toString).orElse(""));
                out.writeUTF(receipt.version());
            }
        });
    }

    private static Optional<Receipt> read(Path file) {
        try (DataInputStream in = new DataInputStream(Files.newInputStream(file))) {
            return Optional.of(new Receipt(
                    new URI(in.readUTF()),
                    in.readUTF(),
                    in.readBoolean(),
                    in.readLong(),
                    Optional.of(in.readUTF()).filter(time -> !time.isEmpty()).map(Instant::parse),
                    in.readUTF()));
        } catch (IOException | URISyntaxException | DateTimeParseException damaged) {
            return Optional.empty();
        }
    }
}
