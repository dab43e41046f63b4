package org.vitrine.image.provider;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.openide.util.Lookup;
import org.openide.util.lookup.AbstractLookup;
import org.openide.util.lookup.InstanceContent;
import org.vitrine.image.api.Size;
import org.vitrine.image.provider.api.ImageProvider;
import org.vitrine.image.provider.api.Picture;
import org.vitrine.image.provider.api.Request;
import org.vitrine.image.spi.Decoder;
import org.vitrine.source.api.Entry;
import org.vitrine.source.spi.Content;
import org.vitrine.storage.Cancellation;
import org.vitrine.storage.DiskCache;

/** Providers over made-up images, with their disk caches in one folder. */
final class Studio {
    static final long PLENTY = 256 << 20;
    static final Size SCREEN = new Size(400, 300);

    final InstanceContent plugins = new InstanceContent();
    final SceneDecoder decoder;

    private final List<Thread> earlierBuilds = builds();
    private final Lookup lookup = new AbstractLookup(plugins);
    private final Map<URI, Scene> scenes = new ConcurrentHashMap<>();
    private final Path caches;

    Studio(Path caches) {
        this.caches = caches;
        decoder = new SceneDecoder(entry -> scenes.get(entry.location()).open());
        plugins.add(decoder);
    }

    ImageProvider provider() {
        return provider(PLENTY, PLENTY, 2);
    }

    /** A provider whose pyramids all go to disk. */
    ImageProvider providerWithSmallHeap() {
        return provider(PLENTY, 0, 2);
    }

    ImageProvider provider(long pictureBytes, long pyramidBytes, int processors) {
        return new DefaultImageProvider(
                lookup,
                new MemoryCache(pictureBytes),
                new ThumbnailStore(new DiskCache(caches.resolve("thumbnails"), PLENTY)),
                new PyramidStore(new DiskCache(caches.resolve("pyramids"), PLENTY), pyramidBytes),
                processors);
    }

    void install(Decoder... decoders) {
        plugins.set(List.of(decoders), null);
    }

    Entry add(Scene scene) {
        return add(scene, text(SceneDecoder.MAGIC));
    }

    Entry add(Scene scene, Content content) {
        String name = scenes.size() + ".scene";
        URI location = URI.create("test://studio/" + name);
        scenes.put(location, scene);
        return Entry.builder(location, name)
                .content(content)
                .modified(Instant.EPOCH)
                .build();
    }

    List<Path> cachedFiles() throws IOException {
        try (Stream<Path> files = Files.walk(caches)) {
            return files.filter(Files::isRegularFile).toList();
        }
    }

    static Content text(String text) {
        return () -> new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    }

    static Request.Overview overview(Entry image) {
        return new Request.Overview(image, 0, SCREEN);
    }

    static Request.Thumbnail thumbnail(Entry image) {
        return new Request.Thumbnail(image, Request.Thumbnail.SMALL);
    }

    static int rgb(Picture picture, int x, int y) {
        return picture.image().getRGB(x, y) & 0xffffff;
    }

    /** The greatest difference in any channel. */
    static int distance(int first, int second) {
        int distance = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            distance = Math.max(distance, Math.abs(((first >> shift) & 0xff) - ((second >> shift) & 0xff)));
        }
        return distance;
    }

    /** A build goes on writing after its last tile has arrived, and its folder cannot be deleted meanwhile. */
    void awaitBuilds() {
        eventually(() -> earlierBuilds.containsAll(builds()));
    }

    private static List<Thread> builds() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().equals("Vitrine pyramid"))
                .toList();
    }

    static void eventually(BooleanSupplier condition) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(60);
        while (!condition.getAsBoolean()) {
            assertThat(deadline - System.nanoTime()).as("time left").isPositive();
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(2));
        }
    }

    /** A hook that holds a scan at a row until the latch opens. */
    static Scene.Hook holdAt(int row, CountDownLatch latch) {
        return reached -> {
            try {
                if (reached >= row) {
                    latch.await();
                }
            } catch (InterruptedException e) {
                throw Cancellation.restored();
            }
        };
    }
}
