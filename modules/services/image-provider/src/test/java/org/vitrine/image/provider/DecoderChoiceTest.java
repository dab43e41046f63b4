package org.vitrine.image.provider;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.openide.util.lookup.Lookups;
import org.vitrine.image.api.Region;
import org.vitrine.image.api.Size;
import org.vitrine.image.provider.api.ImageProvider;
import org.vitrine.image.provider.api.Outcome;
import org.vitrine.image.provider.api.Picture;
import org.vitrine.image.provider.api.Request;
import org.vitrine.image.provider.api.Subscription;
import org.vitrine.image.spi.DecoderUnavailableException;
import org.vitrine.source.api.Entry;

class DecoderChoiceTest {
    private static final SceneDecoder UNAVAILABLE =
            SceneDecoder.failing(new DecoderUnavailableException("install libscene"));

    private final Studio studio;
    private final ImageProvider provider;
    private final Entry image;

    DecoderChoiceTest(@TempDir Path caches) {
        studio = new Studio(caches);
        provider = studio.provider();
        image = studio.add(Scene.flat(1100, 1100, 0x336699));
    }

    static Stream<Error> errors() {
        return Stream.of(new NoClassDefFoundError(), new OutOfMemoryError());
    }

    @ParameterizedTest
    @MethodSource("errors")
    void theNextDecoderTakesOverFromOneThatCrashes(Error error) throws IOException {
        studio.install(
                new SceneDecoder(entry -> {
                    throw error;
                }),
                studio.decoder);

        assertThat(Studio.rgb(provider.load(Studio.overview(image)), 0, 0)).isEqualTo(0x336699);
    }

    @Test
    void theNextDecoderTakesOverHalfwayThroughAPyramid() throws IOException {
        Scene faulty = Scene.flat(1100, 1100, 0);
        faulty.beforeRow = row -> Objects.checkIndex(row, 600);
        studio.install(new SceneDecoder(entry -> faulty.open()), studio.decoder);

        assertThat(Studio.rgb(provider.load(new Request.Tile(image, 0, 0, 2, 2)), 0, 0))
                .isEqualTo(0x336699);
        assertThat(faulty.scans).hasValue(1);
    }

    @Test
    void whatIsWrongWithTheFileBeatsWhatToInstall() {
        studio.install(UNAVAILABLE, SceneDecoder.failing(new IOException("bad marker")));

        assertThatIOException().isThrownBy(() -> provider.describe(image, 0)).withMessage("bad marker");
    }

    @Test
    void aFailureStaysUntilRetryFindsANewDecoder() throws IOException {
        studio.install(UNAVAILABLE);
        Request request = Studio.overview(image);
        assertThatIOException().isThrownBy(() -> provider.load(request)).withMessage("install libscene");
        studio.plugins.add(studio.decoder);

        try (Subscription window = provider.subscribe(() -> {})) {
            window.want(List.of(request), List.of());
            assertThat(provider.peek(request)).containsInstanceOf(Outcome.Failure.class);
            provider.retry(image);

            Studio.eventually(() -> provider.peek(request).orElse(null) instanceof Picture);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "''|the file is empty",
                "'\uFEFF  <!DOCTYPE HTML><title>Sign in'|it is an HTML page, not an image",
                "plain words|not an image format that Vitrine reads"
            })
    void saysWhatAFileIsInstead(String content, String cause) {
        Entry file = studio.add(Scene.flat(1, 1, 0), Studio.text(content));

        assertThatIOException()
                .isThrownBy(() -> provider.load(Studio.thumbnail(file)))
                .withMessage(cause);
    }

    @Test
    void aHeaderPastTheLimitIsRefusedUnread() {
        Scene plain = Scene.flat(70_000, 70_000, 0);
        Scene pyramid = Scene.flat(2_000_000, 600_000, 0);
        pyramid.info.tiled(true).level(new Size(200, 60));

        assertThatIOException()
                .isThrownBy(() -> provider.load(Studio.overview(studio.add(plain))))
                .withMessageContaining("70000 x 70000 pixels is past the limit of 4 gigapixels");
        assertThatIOException()
                .isThrownBy(() -> provider.load(Studio.overview(studio.add(pyramid))))
                .withMessageContaining("pixels is past the limit of 1");
        assertThat(plain.levelsRead).isEmpty();
        assertThat(pyramid.levelsRead).isEmpty();
    }

    @Test
    void aPyramidMayBePastThePlainLimit() throws IOException {
        Scene scene = Scene.flat(200_000, 100_000, 0x336699);
        scene.info.tiled(true).level(new Size(800, 400));

        assertThat(provider.load(Studio.overview(studio.add(scene))).pixels().size())
                .isEqualTo(new Size(400, 200));
    }

    @Test
    void aRenderingThatCannotFitIsRefused() {
        Scene scene = Scene.flat(60_000, 60_000, 0);

        assertThatIOException()
                .isThrownBy(() -> provider.render(studio.add(scene), 0, Region.of(scene.size), scene.size))
                .withMessageContaining("ask for a smaller size");
    }

    @Test
    void listingsKnowTheFormatsOfInstalledDecoders() {
        ImageTypes types = new ImageTypes(Lookups.fixed(studio.decoder));

        assertThat(types.forExtension("scene")).contains("image/x-scene");
        assertThat(types.forHeader("SCENE".getBytes(StandardCharsets.US_ASCII))).contains("image/x-scene");
        assertThat(types.forExtension("txt")).isEmpty();
    }
}
