package org.vitrine.image.provider;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.EOFException;
import java.io.IOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openide.util.Lookup;
import org.vitrine.image.provider.api.ImageProvider;
import org.vitrine.image.provider.api.Outcome;
import org.vitrine.image.provider.api.Picture;
import org.vitrine.image.provider.api.Request;
import org.vitrine.image.provider.api.Subscription;
import org.vitrine.image.spi.Decoder;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Problem;

class QueueTest {
    private final Studio studio;
    private final List<String> decoded = new CopyOnWriteArrayList<>();

    QueueTest(@TempDir Path caches) {
        studio = new Studio(caches);
    }

    @Test
    void theViewerComesFirstThenThumbnailsThenPrefetch() {
        Deque<Runnable> threads = new ArrayDeque<>();
        Subscriptions subscriptions = byHand(new MemoryCache(Studio.PLENTY), threads);
        List<Request> visible = List.of(
                Studio.thumbnail(unreachable("thumbnail")),
                new Request.Tile(unreachable("centre"), 0, 0, 0, 0),
                Studio.overview(unreachable("edge")));

        subscriptions.add(() -> {}).want(visible, List.of(Studio.overview(unreachable("ahead"))));
        runAll(threads);

        assertThat(decoded).containsExactly("centre", "edge", "thumbnail", "ahead");
    }

    @Test
    void thumbnailsOnDiskArriveWhileEveryProcessorDecodes() throws IOException {
        Request kept = Studio.thumbnail(named("kept"));
        studio.provider().load(kept);
        ImageProvider provider = studio.provider(Studio.PLENTY, 0, 1);
        Scene busy = Scene.flat(1, 1, 0);
        busy.beforeRow = row -> {
            while (!Thread.currentThread().isInterrupted()) {
                Thread.onSpinWait();
            }
        };

        try (Subscription viewer = provider.subscribe(() -> {})) {
            viewer.want(List.of(Studio.overview(studio.add(busy))), List.of(Studio.thumbnail(named("new")), kept));
            Studio.eventually(() -> provider.peek(kept).isPresent());
        }

        assertThat(decoded).containsOnlyOnce("kept");
    }

    @Test
    void anEmbeddedThumbnailShowsWithoutItsBarsUntilTheRealOneIsMade() throws IOException {
        ImageProvider provider = studio.provider(Studio.PLENTY, 0, 1);
        Scene busy = Scene.flat(1, 1, 0);
        busy.beforeRow = row -> {
            while (!Thread.currentThread().isInterrupted()) {
                Thread.onSpinWait();
            }
        };
        Scene scene = Scene.flat(1600, 1000, 0xff0000);
        scene.glimpse = new Scene(160, 120, (x, y) -> y < 10 || y >= 110 ? 0 : 0x0000ff);
        Entry photo = studio.add(scene).toBuilder().contentType("image/jpeg").build();

        try (Subscription viewer = provider.subscribe(() -> {})) {
            viewer.want(List.of(Studio.overview(studio.add(busy))), List.of(Studio.thumbnail(photo)));
            Studio.eventually(() -> provider.peekWhole(photo, 0).isPresent());
            Picture glimpse = provider.peekWhole(photo, 0).orElseThrow();

            assertThat(List.of(Studio.rgb(glimpse, 0, 0), Studio.rgb(glimpse, 159, 99)))
                    .containsOnly(0x0000ff);
        }

        assertThat(Studio.rgb(provider.load(Studio.thumbnail(photo)), 0, 0)).isEqualTo(0xff0000);
    }

    @Test
    void aDecodeThatEndsAsItIsCancelledServesTheNextRequest() throws IOException {
        Scene scene = Scene.flat(600, 40, 0);
        Entry image = studio.add(scene);
        ImageProvider provider = studio.provider();
        scene.beforeRow = row -> {
            while (scene.scans.get() == 1 && !Thread.currentThread().isInterrupted()) {
                Thread.onSpinWait();
            }
        };

        try (Subscription grid = provider.subscribe(() -> {})) {
            grid.want(List.of(Studio.thumbnail(image)), List.of());
            Studio.eventually(() -> scene.scans.get() == 1);
            grid.want(List.of(Studio.overview(image)), List.of());
            provider.load(Studio.overview(image));
        }

        assertThat(scene.scans).hasValue(1);
    }

    @Test
    void equalRequestsMergeAndAllSubscribersHear() throws InterruptedException {
        CountDownLatch go = new CountDownLatch(1);
        CountDownLatch heard = new CountDownLatch(2);
        Scene scene = Scene.flat(1100, 1100, 0);
        scene.beforeRow = Studio.holdAt(0, go);
        Entry image = studio.add(scene);
        ImageProvider provider = studio.provider();

        provider.subscribe(heard::countDown).want(List.of(Studio.overview(image)), List.of());
        provider.subscribe(heard::countDown).want(List.of(), List.of(Studio.overview(image)));
        go.countDown();
        heard.await();

        assertThat(scene.scans).hasValue(1);
    }

    @Test
    void theThumbnailOfAnImageInViewComesOfItsOverviewEvenIfItHadTheBytesFirst() {
        Semaphore download = new Semaphore(0);
        Scene scene = Scene.flat(1100, 1100, 0);
        Entry image = studio.add(scene, () -> {
            download.acquireUninterruptibly();
            return Studio.text(SceneDecoder.MAGIC).openStream();
        });
        ImageProvider provider = studio.provider();

        try (Subscription viewer = provider.subscribe(() -> {})) {
            viewer.want(List.of(Studio.thumbnail(image)), List.of());
            Studio.eventually(download::hasQueuedThreads);
            viewer.want(List.of(Studio.overview(image), Studio.thumbnail(image)), List.of());
            download.release(Integer.MAX_VALUE);
            Studio.eventually(() -> provider.peek(Studio.overview(image)).isPresent()
                    && provider.peek(Studio.thumbnail(image)).isPresent());
        }

        assertThat(scene.scans).hasValue(1);
    }

    @Test
    void aPictureThatAnotherDecodeSuppliedIsAnnounced() {
        Deque<Runnable> threads = new ArrayDeque<>();
        MemoryCache memory = new MemoryCache(Studio.PLENTY);
        Subscriptions subscriptions = byHand(memory, threads);
        AtomicInteger heard = new AtomicInteger();
        Request request = Studio.overview(unreachable("supplied"));
        subscriptions.add(heard::incrementAndGet).want(List.of(request), List.of());

        memory.put(request, new Outcome.Failure(new Problem("supplied", "any outcome will do")), Optional.empty());
        subscriptions.add(() -> {}).want(List.of(Studio.overview(unreachable("other"))), List.of());
        runAll(threads);

        assertThat(heard).hasValue(1);
    }

    @Test
    void anUnwantedDecodeIsInterruptedAndLeavesNoFailure() throws IOException {
        Scene scene = Scene.flat(100, 100, 0x336699);
        scene.beforeRow = Studio.holdAt(0, new CountDownLatch(1));
        Request request = Studio.overview(studio.add(scene));
        ImageProvider provider = studio.provider();

        try (Subscription viewer = provider.subscribe(() -> {})) {
            viewer.want(List.of(request), List.of());
            Studio.eventually(() -> scene.scans.get() == 1);
        }

        Studio.eventually(() -> scene.stillOpen.get() == 0);
        scene.beforeRow = row -> {};
        assertThat(Studio.rgb(provider.load(request), 0, 0)).isEqualTo(0x336699);
    }

    @Test
    void sourcesThatIgnoreInterruptsStarveNothing() {
        Semaphore never = new Semaphore(0);
        List<Request> visible = new ArrayList<>();
        for (int i = 0; i < 15; i++) {
            Entry stuck = studio.add(Scene.flat(1, 1, 0), () -> {
                never.acquireUninterruptibly();
                throw new EOFException();
            });
            visible.add(i < 3 ? Studio.overview(stuck) : Studio.thumbnail(stuck));
        }
        visible.add(Studio.thumbnail(named("thumbnail")));
        ImageProvider provider = studio.provider();

        try (Subscription window = provider.subscribe(() -> {})) {
            window.want(visible, List.of(Studio.overview(named("ahead"))));
            Studio.eventually(() -> decoded.size() == 2);
        } finally {
            never.release(visible.size());
        }

        assertThat(decoded).containsExactlyInAnyOrder("thumbnail", "ahead");
    }

    @Test
    void aDecoderStuckInNativeCodeStarvesNothing() throws IOException {
        Pipe silent = Pipe.open();
        Scene stuck = Scene.flat(1, 1, 0);
        stuck.beforeRow = row -> silent.source().read(ByteBuffer.allocate(1));
        ImageProvider provider = studio.provider(Studio.PLENTY, 0, 1);

        try (Subscription window = provider.subscribe(() -> {});
                Pipe.SinkChannel end = silent.sink()) {
            window.want(List.of(Studio.overview(studio.add(stuck))), List.of());
            Studio.eventually(() -> stuck.scans.get() == 1);
            provider.load(Studio.thumbnail(named("other")));
        }

        assertThat(decoded).containsExactly("other");
    }

    @Test
    void busyPrefetchDoesNotHoldUpWhatIsVisible() throws IOException {
        Scene busy = Scene.flat(1, 1, 0);
        busy.beforeRow = row -> {
            while (decoded.isEmpty()) {
                Thread.onSpinWait();
            }
        };
        ImageProvider provider = studio.provider(Studio.PLENTY, 0, 1);

        try (Subscription viewer = provider.subscribe(() -> {})) {
            viewer.want(List.of(), List.of(Studio.overview(studio.add(busy))));
            Studio.eventually(() -> busy.scans.get() == 1);
            provider.load(Studio.overview(named("visible")));
        }

        assertThat(decoded).containsExactly("visible");
    }

    /** With threads that are started by hand, only the scheduler decides the order. */
    private static Subscriptions byHand(MemoryCache memory, Deque<Runnable> threads) {
        OpenImages images = new OpenImages(
                entry -> new OpenImage(entry, Lookup.EMPTY.lookupResult(Decoder.class), null), task -> {});
        return new Subscriptions(memory, images, new PictureMaker(memory, null, images), 1, threads::add);
    }

    private static void runAll(Deque<Runnable> threads) {
        while (!threads.isEmpty()) {
            threads.remove().run();
        }
    }

    private Entry unreachable(String name) {
        return Entry.builder(URI.create("test://server/" + name), name)
                .remote(true)
                .content(() -> {
                    decoded.add(name);
                    throw new EOFException();
                })
                .build();
    }

    private Entry named(String name) {
        Scene scene = Scene.flat(1, 1, 0);
        scene.beforeRow = row -> decoded.add(name);
        return studio.add(scene);
    }
}
