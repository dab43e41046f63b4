package org.vitrine.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.vitrine.http.FaultyServer.DROP;
import static org.vitrine.http.FaultyServer.STALL;
import static org.vitrine.http.FaultyServer.answer;
import static org.vitrine.http.FaultyServer.both;
import static org.vitrine.http.FaultyServer.ok;
import static org.vitrine.http.FaultyServer.raw;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vitrine.http.FaultyServer.Reply;

class BrokenServerTest extends FetcherFixture {
    private static final Reply HALF = raw("HTTP/1.1 200 OK\r\nContent-Length: 1000\r\n\r\nhalf");
    private static final Reply HALF_CHUNKED = raw("HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n4\r\nhalf\r\n");
    private static final Reply UNSIZED = raw("HTTP/1.1 200 OK\r\nConnection: close\r\n\r\n");

    static Stream<Arguments> passingFaults() throws IOException {
        String packed = gzip("x".repeat(5000));
        return Stream.of(
                Arguments.of(DROP, "closed the connection"),
                Arguments.of(raw("not http\r\n\r\n"), "without a valid answer"),
                Arguments.of(HALF, "connection"),
                Arguments.of(HALF_CHUNKED, "connection"),
                Arguments.of(ok(packed.substring(0, packed.length() - 9), "Content-Encoding: gzip"), "cut off"),
                Arguments.of(answer(502, ""), "HTTP 502"),
                Arguments.of(answer(429, ""), "too busy"));
    }

    @ParameterizedTest
    @MethodSource("passingFaults")
    void aFaultThatLastsEndsInAMessageAndStoresNothing(Reply fault, String message) throws IOException {
        FaultyServer server = serve(fault);
        assertThatIOException().isThrownBy(() -> fetch(server.at("/a"))).withMessageContaining(message);
        // The JDK's client repeats a request once by itself if no byte comes back.
        assertThat(server.requests()).hasSizeBetween(3, 6);
        assertThat(storedFiles()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("passingFaults")
    void aFaultThatPassesIsRetried(Reply fault) throws IOException {
        assertThat(text(serve(fault, fault, ok("whole")).at("/a"))).isEqualTo("whole");
    }

    static Stream<Reply> stalls() {
        Reply drip = (request, out) -> {
            while (true) {
                out.write('x');
                Thread.sleep(20);
            }
        };
        return Stream.of(STALL, both(HALF, STALL), both(UNSIZED, drip));
    }

    @ParameterizedTest
    @MethodSource("stalls")
    void aStallTimesOutAndStoresNothing(Reply reply) throws IOException {
        stall = Duration.ofMillis(300);
        URI address = serve(reply).at("/a");
        assertThatIOException().isThrownBy(() -> fetch(address)).withMessageContaining("timed out");
        assertThat(storedFiles()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("stalls")
    void anInterruptEndsADownloadAndFreesItsPlace(Reply reply) throws Exception {
        Reply[] replies = new Reply[HostGate.MAX_REQUESTS + 1];
        Arrays.fill(replies, reply);
        replies[HostGate.MAX_REQUESTS] = ok("whole");
        FaultyServer server = serve(replies);
        for (int i = 1; i <= HostGate.MAX_REQUESTS; i++) {
            FutureTask<Boolean> stillInterrupted = new FutureTask<>(() -> {
                assertThrows(InterruptedIOException.class, () -> fetch(server.at("/a")));
                return Thread.interrupted();
            });
            Thread thread = new Thread(stillInterrupted);
            thread.start();
            server.awaitRequests(i);
            thread.interrupt();
            assertThat(stillInterrupted.get()).isTrue();
        }
        assertThat(storedFiles()).isEmpty();
        assertThat(text(server.at("/a"))).isEqualTo("whole");
    }

    @Test
    void aBrokenUpdateLeavesTheEarlierCopy() throws IOException {
        URI address = serve(ok("first"), HALF).at("/a");
        fetch(address);
        restart();
        assertThat(text(address)).isEqualTo("first");
        assertThat(fetch(address).isOffline()).isTrue();
    }

    @Test
    void waitsAsLongAsRetryAfterSays() throws IOException {
        AtomicLong opensAt = new AtomicLong();
        FaultyServer server = serve(
                both(
                        (request, out) -> opensAt.set(System.nanoTime() + 1_000_000_000),
                        answer(429, "", "Retry-After: 1")),
                (request, out) -> ok(System.nanoTime() < opensAt.get() ? "early" : "in time")
                        .write(request, out));
        assertThat(text(server.at("/a"))).isEqualTo("in time");
    }

    @ParameterizedTest
    @ValueSource(strings = {"3600", "Mon, 01 Jan 2024 01:00:00 GMT"})
    void aLongRetryAfterIsReportedAndNotRetried(String value) throws IOException {
        FaultyServer server = serve(answer(503, "", "Date: Mon, 01 Jan 2024 00:00:00 GMT", "Retry-After: " + value));
        assertThatIOException().isThrownBy(() -> fetch(server.at("/a"))).withMessageMatching(".*wait for 3.?600 s.*");
        assertThat(server.requests()).hasSize(1);
    }

    @Test
    void aMissingFileIsNotRetried() throws IOException {
        FaultyServer server = serve(answer(404, "sorry"));
        assertThrows(NoSuchFileException.class, () -> fetch(server.at("/a")));
        assertThat(server.requests()).hasSize(1);
    }

    @Test
    void unpacksGzipOfSeveralMembers() throws IOException {
        FaultyServer server = serve(ok(gzip("one ") + gzip("two"), "Content-Encoding: gzip"));
        assertThat(text(server.at("/a"))).isEqualTo("one two");
        assertThat(server.sent("accept-encoding")).containsExactly("gzip");
    }

    @Test
    void theSizeLimitCountsUnpackedBytes() throws IOException {
        URI address =
                serve(ok(gzip("x".repeat(100_000)), "Content-Encoding: gzip")).at("/a");
        assertThatIOException()
                .isThrownBy(() -> fetcher().fetch(address, new SizeLimit(99_999, "too large")))
                .withMessage("too large");
        assertThat(storedFiles()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"8589934593, x, 8 GiB", "134217729, [, 128 MB"})
    void aDeclaredSizePastALimitIsRefusedWithoutTheRest(long size, String start, String limit) throws IOException {
        Reply head = raw("HTTP/1.1 200 OK\r\nContent-Length: " + size + "\r\n\r\n" + start.repeat(100));
        URI address = serve(both(head, STALL)).at("/a");
        assertThatIOException().isThrownBy(() -> fetch(address)).withMessageContaining(limit);
    }

    private static String gzip(String text) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(text.getBytes(StandardCharsets.ISO_8859_1));
        }
        return packed.toString(StandardCharsets.ISO_8859_1);
    }
}
