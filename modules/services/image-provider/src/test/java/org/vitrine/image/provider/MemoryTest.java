package org.vitrine.image.provider;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vitrine.image.api.Size;
import org.vitrine.image.provider.api.ImageProvider;
import org.vitrine.image.provider.api.Picture;
import org.vitrine.image.provider.api.Request;
import org.vitrine.image.provider.api.Subscription;
import org.vitrine.source.api.Entry;

class MemoryTest {
    private final Studio studio;

    MemoryTest(@TempDir Path caches) {
        studio = new Studio(caches);
    }

    @Test
    void aSmallImageIsDecodedOnceForGridViewerAndTiles() {
        Scene scene = Scene.noise(1000, 1000);
        Entry image = studio.add(scene);
        ImageProvider provider = studio.provider();
        List<Request> requests =
                List.of(Studio.thumbnail(image), Studio.overview(image), new Request.Tile(image, 0, 0, 1, 1));

        try (Subscription window = provider.subscribe(() -> {})) {
            window.want(requests, List.of());
            Studio.eventually(() ->
                    requests.stream().allMatch(request -> provider.peek(request).orElse(null) instanceof Picture));
        }

        assertThat(scene.scans).hasValue(1);
    }

    @Test
    void aThumbnailComesFromAnOverviewOrALargerThumbnail() throws IOException {
        for (Function<Entry, Request> larger : List.<Function<Entry, Request>>of(
                Studio::overview, image -> new Request.Thumbnail(image, Request.Thumbnail.LARGE))) {
            Scene scene = Scene.flat(1600, 1200, 0);
            Entry image = studio.add(scene);
            ImageProvider provider = studio.provider();
            Picture first = provider.load(larger.apply(image));

            assertThat(provider.load(Studio.thumbnail(image)).pixels().size()).isEqualTo(new Size(256, 192));
            assertThat(scene.scans).hasValue(1);
            assertThat(provider.peekWhole(image, 0)).containsSame(first);
        }
    }

    @Test
    void onlyWantedPicturesStayPastTheBound() throws IOException {
        ImageProvider provider = studio.provider(100_000, 0, 2);
        List<Request> requests = IntStream.range(0, 6)
                .<Request>mapToObj(i -> Studio.overview(studio.add(Scene.flat(100, 100, i))))
                .toList();
        Subscription window = provider.subscribe(() -> {});
        window.want(requests.subList(0, 2), requests.subList(2, 3));

        for (Request request : requests) {
            provider.load(request);
        }

        assertThat(requests)
                .filteredOn(request -> provider.peek(request).isPresent())
                .isEqualTo(requests.subList(0, 3));
        window.close();
        assertThat(requests)
                .filteredOn(request -> provider.peek(request).isPresent())
                .hasSize(2);
    }

    @Test
    void anAnimationStaysOpenBetweenFramesAndClosesAfter() throws IOException {
        Scene scene = Scene.flat(20, 20, 0);
        scene.pages = 10;
        Entry image = studio.add(scene);
        ImageProvider provider = studio.provider();

        try (Subscription viewer = provider.subscribe(() -> {})) {
            for (int page = 0; page < 9; page++) {
                Request frame = new Request.Overview(image, page, Studio.SCREEN);
                viewer.want(List.of(frame), List.of(new Request.Overview(image, page + 1, Studio.SCREEN)));
                provider.load(frame);
            }
            assertThat(scene.opened).hasValue(1);
        }

        Studio.eventually(() -> scene.stillOpen.get() == 0);
    }

    @Test
    void pagingAndZoomingLeaveNothingOpen() throws IOException {
        Scene scene = Scene.flat(1100, 1100, 0);
        ImageProvider provider = studio.provider();

        for (int i = 0; i < 4; i++) {
            provider.load(new Request.Tile(studio.add(scene), 0, 0, 0, 0));
        }

        assertThat(scene.opened).hasValueGreaterThanOrEqualTo(4);
        Studio.eventually(() -> scene.stillOpen.get() == 0);
    }
}
