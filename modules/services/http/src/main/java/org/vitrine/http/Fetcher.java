package org.vitrine.http;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vitrine.storage.DiskCache;
import org.vitrine.storage.LruMap;
import org.vitrine.storage.OfflineStore;
import org.vitrine.storage.UserCache;

/** Decides between the disk and the network, and merges requests for one address. Any thread may call it. */
final class Fetcher {
    private static final int MAX_CHECKS = 4096;
    private static final Duration OPENING = Duration.ofSeconds(2);

    /**
     * The last time that the server was asked for a file.
     *
     * @param listed whether a listing has used that answer
     */
    private record Check(long nanos, boolean offline, boolean listed) {
        boolean isWithin(Duration age) {
            return System.nanoTime() - nanos < age.toNanos();
        }
    }

    @FunctionalInterface
    private interface Asking {
        Download ask() throws IOException;
    }

    private static final class Shared {
        static final Fetcher INSTANCE = new Fetcher(
                UserCache.WEB.disk(),
                new DiskCache(OfflineStore.userFolder(), Long.MAX_VALUE),
                Logins.SHARED,
                Timeouts.DEFAULT);
    }

    private final DownloadStore cache;
    private final DownloadStore kept;
    private final PassingDownloads passing = new PassingDownloads();
    private final Logins logins;
    private final Timeouts timeouts;
    private final Map<URI, CompletableFuture<Download>> running = new ConcurrentHashMap<>();
    private final Map<URI, Check> unreachableOrigins = new ConcurrentHashMap<>();
    private final Map<URI, Check> checks = Collections.synchronizedMap(new LruMap<>(MAX_CHECKS));
    private @Nullable HttpExchange transfer;

    Fetcher(DiskCache cache, DiskCache kept, Logins logins, Timeouts timeouts) {
        this.cache = new DownloadStore(cache);
        this.kept = new DownloadStore(kept);
        this.logins = logins;
        this.timeouts = timeouts;
    }

    static Fetcher shared() {
        return Shared.INSTANCE;
    }

    Optional<Download> stored(URI address) {
        return kept.find(address).or(() -> cache.find(address)).or(() -> passing.find(address));
    }

    Download fetch(URI address, SizeLimit limit) throws IOException {
        return merged(address, () -> ask(address, limit), () -> standingCheck(address));
    }

    /** One look at a picture reads it several times, so even what is stale at once serves for that long. */
    private Optional<Check> standingCheck(URI address) {
        CachePolicy policy =
                stored(address).map(copy -> copy.receipt().policy()).orElse(CachePolicy.UNSTATED);
        if (policy.isFresh()) {
            return Optional.of(new Check(System.nanoTime(), false, true));
        }
        Duration trusted = policy.freshUntil().isPresent() ? OPENING : timeouts.fresh();
        return Optional.ofNullable(checks.get(address))
                .filter(check -> check.isWithin(trusted))
                .or(() -> Optional.ofNullable(unreachable(address))
                        .filter(check -> !policy.mustAsk() && check.isWithin(timeouts.fresh())));
    }

    /** Opening an address and listing it are one act, so the first listing may use what opening has just fetched. */
    Download refresh(URI address, SizeLimit limit) throws IOException {
        Download download = merged(
                address,
                () -> ask(address, limit),
                () -> Optional.ofNullable(checks.get(address))
                        .filter(check -> !check.listed() && check.isWithin(OPENING)));
        checks.computeIfPresent(address, (same, check) -> new Check(check.nanos(), check.offline(), true));
        return download;
    }

    /** Asks afresh, and falls back on the last answer to the same question. */
    Download query(URI address, RequestTemplate call, SizeLimit limit) throws IOException {
        URI key = call.keyAt(address);
        try {
            return transfer()
                    .send(
                            address,
                            call,
                            null,
                            answer -> storeFor(key, answer).put(key, file -> answer.save(file, limit)));
        } catch (ServerUnavailableException outage) {
            return cache.find(key)
                    .filter(copy -> !copy.receipt().policy().mustAsk())
                    .orElseThrow(() -> outage)
                    .offline(true);
        }
    }

    /** An answer that never changes under its key, so that a stored one is not checked. */
    Download unchanging(
            URI key,
            URI address,
            RequestTemplate call,
            Function<DownloadStore, HttpExchange.Receiver<Download>> storing)
            throws IOException {
        return merged(
                key,
                () -> transfer()
                        .send(
                                address,
                                call,
                                null,
                                answer -> storing.apply(storeFor(key, answer)).receive(answer)),
                () -> Optional.of(new Check(System.nanoTime(), false, true)));
    }

    /** An answer that is neither cached nor shared. */
    <T> T send(URI address, RequestTemplate call, HttpExchange.Receiver<T> receiver) throws IOException {
        return transfer().send(address, call, null, receiver);
    }

    /** A request that may change something. */
    WholeResponse sendOnce(URI address, RequestTemplate call) throws IOException {
        checks.remove(address);
        return transfer().sendOnce(address, call);
    }

    void keep(URI address, SizeLimit limit) throws IOException {
        Download download = fetch(address, limit);
        boolean wasKept = kept.find(address).isPresent();
        OfflineCopies.noteKept(address, wasKept);
        if (!wasKept) {
            kept.put(address, file -> {
                Files.copy(download.file(), file, StandardCopyOption.REPLACE_EXISTING);
                return download.receipt();
            });
        }
    }

    private @Nullable Check unreachable(URI address) {
        return unreachableOrigins.get(Addresses.origin(address));
    }

    private Download merged(URI address, Asking asking, Supplier<Optional<Check>> recentCheck) throws IOException {
        while (true) {
            RequestCancelledException.check();
            Optional<Download> recent =
                    recentCheck.get().flatMap(check -> stored(address).map(copy -> copy.offline(check.offline())));
            if (recent.isPresent()) {
                return recent.get();
            }
            CompletableFuture<Download> own = new CompletableFuture<>();
            CompletableFuture<Download> other = running.putIfAbsent(address, own);
            if (other == null) {
                return lead(address, asking, own);
            }
            try {
                return other.get();
            } catch (InterruptedException e) {
                throw RequestCancelledException.after(e);
            } catch (ExecutionException e) {
                throw (IOException) Objects.requireNonNull(e.getCause());
            } catch (CancellationException leaderGaveUp) {
                // The next round finds a new leader.
            }
        }
    }

    private Download lead(URI address, Asking asking, CompletableFuture<Download> result) throws IOException {
        try {
            Download download = asking.ask();
            checks.put(address, new Check(System.nanoTime(), download.isOffline(), false));
            running.remove(address, result);
            result.complete(download);
            return download;
        } catch (HostFence.Refusal ofThisThreadAlone) {
            throw ofThisThreadAlone;
        } catch (IOException e) {
            RequestCancelledException.check();
            checks.remove(address);
            running.remove(address, result);
            result.completeExceptionally(e);
            throw e;
        } finally {
            running.remove(address, result);
            result.cancel(false);
        }
    }

    private Download ask(URI address, SizeLimit limit) throws IOException {
        Optional<Download> keptCopy = kept.find(address);
        Optional<Download> earlier = keptCopy.or(() -> cache.find(address));
        try {
            Download download = transfer().send(address, RequestTemplate.GET, earlier.orElse(null), answer -> {
                if (answer.status() == 304 && earlier.isPresent()) {
                    return (keptCopy.isPresent() ? kept : cache)
                            .confirm(address, earlier.get(), CachePolicy.of(answer, Instant.now()));
                }
                return (keptCopy.isPresent() ? kept : storeFor(address, answer))
                        .put(address, file -> answer.save(file, limit));
            });
            unreachableOrigins.remove(Addresses.origin(address));
            return download;
        } catch (ServerUnavailableException outage) {
            if (outage.kind() == ServerUnavailableException.Kind.UNREACHABLE) {
                unreachableOrigins.put(Addresses.origin(address), new Check(System.nanoTime(), true, true));
            }
            return keptCopy.or(() ->
                            earlier.filter(copy -> !copy.receipt().policy().mustAsk()))
                    .orElseThrow(() -> outage)
                    .offline(true);
        }
    }

    private DownloadStore storeFor(URI key, StreamedResponse answer) throws IOException {
        if (!CachePolicy.forbidsStoring(answer)) {
            return cache;
        }
        cache.remove(key);
        return passing.store();
    }

    /** The JDK's client is slow to load, so it waits for the first request. */
    private synchronized HttpExchange transfer() {
        if (transfer == null) {
            transfer = new HttpExchange(new Transport(timeouts), logins, timeouts);
        }
        return transfer;
    }
}
