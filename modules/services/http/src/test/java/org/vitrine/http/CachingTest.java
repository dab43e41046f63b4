package org.vitrine.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.vitrine.http.FaultyServer.STALL;
import static org.vitrine.http.FaultyServer.answer;
import static org.vitrine.http.FaultyServer.both;
import static org.vitrine.http.FaultyServer.ok;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CachingTest extends FetcherFixture {
    private static final String DATE = "Mon, 01 Jan 2024 00:00:00 GMT";

    @Test
    void revalidatesByEtagOrElseByDate() throws IOException {
        FaultyServer tagged = serve(ok("one", "ETag: \"v1\"", "Last-Modified: " + DATE), answer(304, ""));
        FaultyServer dated = serve(ok("two", "Last-Modified: " + DATE), answer(304, ""));
        fetch(tagged.at("/a"));
        fetch(dated.at("/a"));
        restart();
        assertThat(text(tagged.at("/a")) + text(dated.at("/a"))).isEqualTo("onetwo");
        assertThat(tagged.sent("if-none-match")).containsExactly(null, "\"v1\"");
        assertThat(dated.sent("if-modified-since")).containsExactly(null, DATE);
    }

    @Test
    void theDigestChangesOnlyWithTheBytes() throws IOException {
        URI address = serve(ok("one"), ok("one"), ok("two")).at("/a");
        String first = fetch(address).digest();
        restart();
        assertThat(fetch(address).digest()).isEqualTo(first);
        restart();
        assertThat(fetch(address).digest()).isNotEqualTo(first);
    }

    @Test
    void openingAndListingCostOneRequestAndARefreshAnother() throws IOException {
        FaultyServer server = serve(ok("one"), ok("two"));
        fetch(server.at("/a"));
        assertThat(fetcher().refresh(server.at("/a"), SizeLimit.DOWNLOAD).file())
                .hasContent("one");
        assertThat(fetcher().refresh(server.at("/a"), SizeLimit.DOWNLOAD).file())
                .hasContent("two");
        assertThat(text(server.at("/a"))).isEqualTo("two");
        assertThat(server.requests()).hasSize(2);
    }

    @Test
    void whatWasSeenOnceOpensOfflineAndTheRestSaysWhyNot() throws IOException {
        FaultyServer server = serve(ok("one"));
        assertThat(fetch(server.at("/a")).isOffline()).isFalse();
        server.close();
        restart();
        assertThat(fetch(server.at("/a")).isOffline()).isTrue();
        assertThat(text(server.at("/a"))).isEqualTo("one");
        assertThatIOException().isThrownBy(() -> fetch(server.at("/b"))).withMessageContaining("cannot connect");
    }

    @Test
    void aFileThatTheServerRemovedIsGone() throws IOException {
        URI address = serve(ok("one"), answer(404, "")).at("/a");
        fetch(address);
        restart();
        assertThrows(NoSuchFileException.class, () -> fetch(address));
    }

    @Test
    void aCacheThatCannotBeWrittenIsNamed() throws IOException {
        Path blocked = Files.writeString(home.resolve("cache"), "not a folder");
        URI address = serve(ok("one")).at("/a");
        assertThatIOException()
                .isThrownBy(() -> fetch(address))
                .withMessageContaining("cannot be stored in " + blocked);
    }

    @Test
    void aDamagedCopyIsFetchedAgain() throws IOException {
        FaultyServer server = serve(ok("whole", "ETag: \"v1\""));
        Files.writeString(fetch(server.at("/a")).file(), "who");
        assertThat(text(server.at("/a"))).isEqualTo("whole");
        assertThat(server.sent("if-none-match")).containsExactly(null, null);
    }

    @Test
    void theCacheIsBoundedButAKeptFileStaysAndIsUpdated() throws IOException {
        cacheBytes = 5000;
        FaultyServer server = serve(ok("old"), ok("new"), ok("x".repeat(1000)));
        fetcher().keep(server.at("/kept"), SizeLimit.DOWNLOAD);
        restart();
        fetch(server.at("/kept"));
        for (int i = 0; i < 12; i++) {
            fetch(server.at("/" + i));
        }
        server.close();
        restart();
        assertThat(text(server.at("/kept"))).isEqualTo("new");
        assertThat(storedFiles().stream()
                        .mapToLong(file -> file.toFile().length())
                        .sum())
                .isLessThan(5500);
    }

    @Test
    void parallelRequestsForOneAddressMerge() throws Exception {
        FaultyServer server = serve(both((request, out) -> Thread.sleep(100), ok("one")));
        Callable<String> read = () -> text(server.at("/a"));
        for (Future<String> result : callers.invokeAll(Collections.nCopies(12, read))) {
            assertThat(result.get()).isEqualTo("one");
        }
        assertThat(server.requests()).hasSize(1);
    }

    @Test
    void cancellingOneOfTwoMergedRequestsSparesTheOther() throws Exception {
        FaultyServer server = serve(STALL, ok("one"));
        Future<String> first = callers.submit(() -> text(server.at("/a")));
        server.awaitRequests(1);
        FutureTask<String> second = new FutureTask<>(() -> text(server.at("/a")));
        Thread waiting = new Thread(second);
        waiting.start();
        while (waiting.getState() != Thread.State.WAITING) {
            Thread.sleep(2);
        }
        first.cancel(true);
        assertThat(second.get()).isEqualTo("one");
    }

    @Test
    void aBusyHostGetsNoMoreThanItsCapAndHoldsUpNoOther() throws Exception {
        CountDownLatch release = new CountDownLatch(1);
        FaultyServer busy = serve(both((request, out) -> release.await(), ok("late")));
        List<Future<String>> results = IntStream.range(0, 20)
                .mapToObj(i -> callers.submit(() -> text(busy.at("/" + i))))
                .toList();
        busy.awaitRequests(HostGate.MAX_REQUESTS);
        assertThat(text(serve(ok("other")).at("/a"))).isEqualTo("other");
        assertThat(busy.requests()).hasSize(HostGate.MAX_REQUESTS);
        release.countDown();
        for (Future<String> result : results) {
            assertThat(result.get()).isEqualTo("late");
        }
    }
}
