package org.vitrine.image.provider;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netbeans.modules.progress.spi.InternalHandle;
import org.vitrine.image.provider.api.ImageProvider;
import org.vitrine.image.provider.api.Picture;
import org.vitrine.image.provider.api.Request;
import org.vitrine.image.provider.api.Subscription;
import org.vitrine.source.api.Entry;

class PyramidTest {
    private final Path caches;
    private final Studio studio;
    private final Scene scene = Scene.noise(1100, 1100);
    private final Entry image;
    private final Request first;
    private final Request last;

    PyramidTest(@TempDir Path caches) {
        this.caches = caches;
        studio = new Studio(caches);
        image = studio.add(scene);
        first = new Request.Tile(image, 0, 0, 0, 0);
        last = new Request.Tile(image, 0, 0, 2, 2);
    }

    @AfterEach
    void awaitBuilds() {
        studio.awaitBuilds();
    }

    @Test
    void onePassServesEveryLevelOfAPhotoWithoutTheDisk() throws IOException {
        ImageProvider provider = studio.provider();

        try (Subscription viewer = provider.subscribe(() -> {})) {
            viewer.want(List.of(first), List.of());
            provider.load(last);
            provider.load(new Request.Tile(image, 0, 2, 0, 0));
        }

        assertThat(scene.scans).hasValue(1);
        assertThat(studio.cachedFiles()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 16, 24, 32})
    void aPyramidOnDiskIsReusedWithItsTrueSamples(int depth) throws IOException {
        // The left is flat and the right is not, since the two are stored differently.
        Scene mixed = new Scene(1100, 1100, (x, y) -> x < 1024 ? 77 : (x + y) % 251).grey(depth);
        Entry entry = studio.add(mixed);
        buildOnDisk(entry);
        ImageProvider restarted = studio.providerWithSmallHeap();

        assertThat(sampleAt(restarted, entry, 1, 5)).isEqualTo(77);
        assertThat(sampleAt(restarted, entry, 2, 5)).isEqualTo(mixed.at(1029, 517));
        assertThat(mixed.scans).hasValue(1);
    }

    @Test
    void aCutOffPyramidIsBuiltAgain() throws IOException {
        Path file = buildOnDisk(image);
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 100_000));

        assertThat(Studio.rgb(studio.providerWithSmallHeap().load(last), 3, 4)).isEqualTo(scene.at(1027, 1028));
    }

    @Test
    void finishedRowsAndTheOverviewDoNotWaitForTheBuild() throws IOException {
        CountDownLatch rest = new CountDownLatch(1);
        scene.beforeRow = row -> {
            if (Thread.currentThread().getName().contains("pyramid")) {
                Studio.holdAt(700, rest).run(row);
            }
        };
        ImageProvider provider = studio.providerWithSmallHeap();

        try (Subscription viewer = provider.subscribe(() -> {})) {
            viewer.want(List.of(last), List.of());
            assertThat(Studio.rgb(provider.load(first), 511, 511)).isEqualTo(scene.at(511, 511));
            provider.load(Studio.overview(image));
            assertThat(provider.peek(last)).isEmpty();

            rest.countDown();
            assertThat(Studio.rgb(provider.load(last), 75, 75)).isEqualTo(scene.at(1099, 1099));
        }
    }

    @Test
    void afterCancelTilesFailUntilRetry() throws IOException {
        CountDownLatch rest = new CountDownLatch(1);
        scene.beforeRow = Studio.holdAt(700, rest);
        ImageProvider provider = studio.providerWithSmallHeap();

        try (Subscription viewer = provider.subscribe(() -> {})) {
            viewer.want(List.of(last), List.of());
            provider.load(first);
            InternalHandle progress = RecordedProgress.latest();
            assertThat(progress.getDisplayName()).contains(image.name());
            progress.requestCancel();

            assertThatIOException().isThrownBy(() -> provider.load(last)).withMessageContaining("cancelled");
            assertThatIOException()
                    .isThrownBy(() -> provider.load(new Request.Tile(image, 0, 1, 0, 0)))
                    .withMessageContaining("cancelled");
            Studio.eventually(() -> filesOnDisk().isEmpty());

            rest.countDown();
            provider.retry(image);
            assertThat(Studio.rgb(provider.load(last), 0, 0)).isEqualTo(scene.at(1024, 1024));
        }
    }

    @Test
    void aCacheThatCannotBeWrittenIsNamed() throws IOException {
        Files.writeString(caches.resolve("pyramids"), "in the way");

        assertThatIOException()
                .isThrownBy(() -> studio.providerWithSmallHeap().load(first))
                .withMessageContaining("needs the disk cache");
    }

    @Test
    void samplesTooDeepForMemoryGoToDisk() throws IOException {
        Entry deep = studio.add(Scene.flat(1100, 1100, 0x80336699).withAlpha());
        // Room for three bytes a pixel, but not for four.
        ImageProvider provider = studio.provider(Studio.PLENTY, 8_500_000, 2);

        assertThat(provider.load(new Request.Tile(deep, 0, 2, 0, 0)).image().getRGB(9, 9))
                .isEqualTo(0x80336699);
        awaitFinishedFile();
    }

    private Path buildOnDisk(Entry entry) throws IOException {
        ImageProvider provider = studio.providerWithSmallHeap();
        try (Subscription viewer = provider.subscribe(() -> {})) {
            viewer.want(List.of(new Request.Tile(entry, 0, 2, 0, 0)), List.of());
            awaitFinishedFile();
        }
        return studio.cachedFiles().get(0);
    }

    private void awaitFinishedFile() {
        Studio.eventually(() -> filesOnDisk().stream().anyMatch(name -> !name.endsWith(".part")));
    }

    /** Unlike a walk, this does not mind files that vanish meanwhile. */
    private List<String> filesOnDisk() {
        return Stream.ofNullable(caches.resolve("pyramids").toFile().listFiles())
                .flatMap(Stream::of)
                .flatMap(folder -> Stream.of(folder.list()))
                .toList();
    }

    private static int sampleAt(ImageProvider provider, Entry entry, int column, int offset) throws IOException {
        Picture tile = provider.load(new Request.Tile(entry, 0, 0, column, 1));
        return tile.pixels().channels().get(0).get(offset, offset) & 0xffffff;
    }
}
