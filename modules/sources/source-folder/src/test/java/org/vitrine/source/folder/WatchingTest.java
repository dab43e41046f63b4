package org.vitrine.source.folder;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vitrine.source.api.Sources;
import org.vitrine.source.spi.Watchable;

class WatchingTest {
    private final Semaphore calls = new Semaphore(0);
    private Path folder;

    @BeforeEach
    void makeFolder(@TempDir Path parent) throws IOException {
        folder = Files.createDirectory(parent.resolve("watched"));
    }

    @Test
    void tellsWhenFilesComeChangeAndGo() throws Exception {
        try (Closeable watch = watch(calls::release)) {
            Path file = Files.createFile(folder.resolve("a"));
            awaitCall();
            Files.writeString(file, "more");
            awaitCall();
            Files.delete(file);
            awaitCall();
        }
    }

    @Test
    void aBurstIsNotToldFileByFile() throws Exception {
        try (Closeable watch = watch(calls::release)) {
            for (int i = 0; i < 300; i++) {
                Files.createFile(folder.resolve("a" + i));
            }
            awaitCall();
            assertThat(calls.tryAcquire(20, 300, TimeUnit.MILLISECONDS)).isFalse();
        }
    }

    @Test
    void tellsWhenTheFolderIsRenamedMadeAgainOrRemoved() throws Exception {
        try (Closeable watch = watch(calls::release)) {
            Files.move(folder, folder.resolveSibling("elsewhere"));
            awaitCall();
            Files.createDirectory(folder);
            awaitCall();
            Path file = Files.createFile(folder.resolve("a"));
            awaitCall();
            Files.delete(file);
            awaitCall();
            Files.delete(folder);
            awaitCall();
        }
    }

    @Test
    void aClosedOrFailingListenerDoesNotAffectTheOthers() throws Exception {
        AtomicInteger closedCalls = new AtomicInteger();
        try (Closeable open = watch(calls::release);
                Closeable failing = watch(() -> {
                    throw new IllegalStateException("expected");
                })) {
            watch(closedCalls::incrementAndGet).close();
            for (String name : List.of("a", "b")) {
                Files.createFile(folder.resolve(name));
                awaitCall();
            }
        }
        assertThat(closedCalls).hasValue(0);
    }

    private Closeable watch(Runnable listener) throws IOException {
        return Sources.resolve(folder.toUri())
                .abilities()
                .lookup(Watchable.class)
                .watch(listener);
    }

    private void awaitCall() throws InterruptedException {
        assertThat(calls.tryAcquire(30, TimeUnit.SECONDS)).isTrue();
    }
}
