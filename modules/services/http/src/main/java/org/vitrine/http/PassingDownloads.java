package org.vitrine.http;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vitrine.storage.DiskCache;

/** Holds what a server forbids to store, for as long as this process runs: decoders need files. */
final class PassingDownloads {
    private static final long MOST_BYTES = 1L << 30;

    private @Nullable DownloadStore store;

    synchronized Optional<Download> find(URI address) {
        return store == null ? Optional.empty() : store.find(address);
    }

    synchronized DownloadStore store() throws IOException {
        if (store == null) {
            Path folder = Files.createTempDirectory("vitrine");
            Runtime.getRuntime().addShutdownHook(new Thread(() -> remove(folder.toFile())));
            store = new DownloadStore(new DiskCache(folder, MOST_BYTES));
        }
        return store;
    }

    private static void remove(File file) {
        Stream.ofNullable(file.listFiles()).flatMap(Stream::of).forEach(PassingDownloads::remove);
        file.delete();
    }
}
