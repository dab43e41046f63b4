package org.vitrine.source.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BytesTest {
    private static final int PAST_MEMORY = 17 << 20;

    private final AtomicInteger opened = new AtomicInteger();

    @TempDir
    Path folder;

    @Test
    void anInterruptedReaderDoesNotDisturbAnother() throws Exception {
        try (Bytes bytes = Bytes.of(Files.write(folder.resolve("a"), new byte[100_000]))) {
            for (int round = 0; round < 30; round++) {
                interruptAReader(bytes);
                assertThat(bytes.newStream().readAllBytes()).hasSize(100_000);
            }
        }
    }

    @Test
    void aReplacedFileIsNeverMixedIntoTheOldOne() throws Exception {
        Path file = Files.write(folder.resolve("a"), new byte[100_000]);
        try (Bytes bytes = Bytes.of(file)) {
            Files.move(Files.writeString(folder.resolve("b"), "new"), file, StandardCopyOption.REPLACE_EXISTING);
            assertThatIOException()
                    .isThrownBy(() -> {
                        for (int round = 0; round < 5000; round++) {
                            interruptAReader(bytes);
                            assertThat(bytes.newStream().read()).isZero();
                        }
                    })
                    .withMessageContaining("replaced");
        }
    }

    @Test
    void closedBytesStayClosed() throws IOException {
        Bytes bytes = Bytes.of(Files.writeString(folder.resolve("a"), "a"));
        bytes.close();
        assertThatThrownBy(() -> bytes.read(ByteBuffer.allocate(1), 0)).isInstanceOf(ClosedChannelException.class);
    }

    @Test
    void aSmallStreamIsCopiedToMemory() throws IOException {
        try (Bytes bytes = streaming(100).size(-1).build().openBytes()) {
            assertThat(bytes.size()).isEqualTo(100);
            assertThat(bytes.file()).isEmpty();
        }
    }

    @Test
    void aLargeStreamIsCopiedOnceForEachVersion() throws IOException {
        Set<Path> copies = new HashSet<>();
        Entry large = streaming(PAST_MEMORY).build();
        for (Entry entry :
                List.of(large, large, large.toBuilder().modified(Instant.MAX).build())) {
            try (Bytes bytes = entry.openBytes()) {
                assertThat(bytes.file().orElseThrow()).hasSize(PAST_MEMORY);
                copies.add(bytes.file().orElseThrow());
            }
        }
        assertThat(opened).hasValue(2);
        for (Path copy : copies) {
            Files.delete(copy);
        }
    }

    @Test
    void threadsShareOneCopyOfEvenASmallArchive() throws Exception {
        Entry archive = streaming(500_000).folder(sink -> {}).build();
        Callable<Long> open = () -> {
            try (Bytes bytes = archive.openBytes()) {
                return bytes.size();
            }
        };
        ExecutorService threads = Executors.newFixedThreadPool(4);
        try {
            for (Future<Long> size : threads.invokeAll(Collections.nCopies(8, open))) {
                assertThat(size.get()).isEqualTo(500_000);
            }
        } finally {
            threads.shutdownNow();
        }
        assertThat(opened).hasValue(1);
    }

    @ParameterizedTest
    @ValueSource(ints = {10, PAST_MEMORY})
    void aStreamMayNotOutgrowItsDeclaredSize(int declared) {
        assertThatIOException()
                .isThrownBy(streaming(declared + 1).size(declared).build()::openBytes)
                .withMessageContaining("that it declares");
    }

    @Test
    void aDeclaredSizePastTheLimitIsRefusedUnread() {
        assertThatIOException()
                .isThrownBy(streaming(1).size((8L << 30) + 1).build()::openBytes)
                .withMessageContaining("8 GiB");
        assertThat(opened).hasValue(0);
    }

    private Entry.Builder streaming(int length) {
        return Entries.named("a").size(length).modified(Instant.EPOCH).content(() -> {
            opened.incrementAndGet();
            return new ByteArrayInputStream(new byte[length]);
        });
    }

    private static void interruptAReader(Bytes bytes) throws InterruptedException {
        CountDownLatch reading = new CountDownLatch(1);
        FutureTask<Void> reads = new FutureTask<>(() -> {
            ByteBuffer buffer = ByteBuffer.allocate(100_000);
            while (true) {
                reading.countDown();
                bytes.read(buffer.clear(), 0);
            }
        });
        Thread reader = new Thread(reads);
        reader.start();
        reading.await();
        Thread.sleep(1);
        reader.interrupt();
        reader.join();
    }
}
