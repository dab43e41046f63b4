package org.vitrine.http;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.vitrine.source.spi.Authenticator;
import org.vitrine.storage.DiskCache;

/** A fetcher with folders of its own, and the servers that it talks to. */
abstract class FetcherFixture {
    private static final Duration LONG = Duration.ofMinutes(1);

    @TempDir
    Path home;

    Duration stall = LONG;
    long cacheBytes = 1_000_000;
    Authenticator authenticator = (realm, kind, refused) -> Optional.empty();
    final ExecutorService callers = Executors.newCachedThreadPool();

    private final List<FaultyServer> servers = new ArrayList<>();
    private Fetcher fetcher;

    @AfterEach
    final void stopAll() throws IOException {
        callers.shutdownNow();
        for (FaultyServer server : servers) {
            server.close();
        }
    }

    final FaultyServer serve(FaultyServer.Reply... replies) throws IOException {
        FaultyServer server = new FaultyServer(replies);
        servers.add(server);
        return server;
    }

    final synchronized Fetcher fetcher() {
        if (fetcher == null) {
            fetcher = new Fetcher(
                    new DiskCache(home.resolve("cache"), cacheBytes),
                    new DiskCache(home.resolve("kept"), Long.MAX_VALUE),
                    new Logins(() -> authenticator),
                    new Timeouts(LONG, stall, 3, Duration.ofMillis(1), Duration.ofSeconds(30), LONG));
        }
        return fetcher;
    }

    /** Forgets all that is not on disk. */
    final synchronized void restart() {
        fetcher = null;
    }

    final Download fetch(URI address) throws IOException {
        return fetcher().fetch(address, SizeLimit.DOWNLOAD);
    }

    final String text(URI address) throws IOException {
        return Files.readString(fetch(address).file());
    }

    final List<Path> storedFiles() throws IOException {
        try (Stream<Path> all = Files.walk(home)) {
            return all.filter(Files::isRegularFile).toList();
        }
    }
}
