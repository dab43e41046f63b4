package org.vitrine.image.provider;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vitrine.image.api.Calibration;
import org.vitrine.image.provider.api.Description;
import org.vitrine.image.provider.api.ImageProvider;
import org.vitrine.image.provider.api.Picture;
import org.vitrine.source.api.Entry;
import org.vitrine.source.spi.Content;
import org.vitrine.source.spi.OwnThumbnail;

class ThumbnailTest {
    private final Path caches;
    private final Studio studio;

    ThumbnailTest(@TempDir Path caches) {
        this.caches = caches;
        studio = new Studio(caches);
    }

    @Test
    void aPhotographComesBackFromDiskWithItsDescription() throws IOException {
        Scene scene = new Scene(255, 200, (x, y) -> (x << 16) | (y << 8) | 0x40);
        scene.pages = 3;
        scene.info.calibration(new Calibration(2, 3, "µm", 4, 5, "HU")).frameDelay(Duration.ofMillis(40));
        Entry image = studio.add(scene);

        Picture first = load(image);
        Picture again = load(image);

        assertThat(scene.opened).hasValue(1);
        assertThat(again.description()).isEqualTo(first.description());
        assertThat(Studio.distance(Studio.rgb(again, 200, 50), 0xc83240)).isLessThanOrEqualTo(3);
    }

    @Test
    void transparencySurvivesTheDisk() throws IOException {
        Scene scene = new Scene(600, 600, (x, y) -> x < 300 ? 0xff000000 : 0).withAlpha();
        Entry image = studio.add(scene);
        load(image);

        BufferedImage again = load(image).image();

        assertThat(scene.opened).hasValue(1);
        assertThat(again.getType()).isEqualTo(BufferedImage.TYPE_INT_ARGB);
        assertThat(again.getRGB(0, 0)).isEqualTo(0xff000000);
        assertThat(again.getRGB(255, 0)).isZero();
    }

    @Test
    void aChangedFileIsDecodedAgain() throws IOException {
        AtomicInteger colour = new AtomicInteger(0xff0000);
        Entry image = studio.add(new Scene(9, 9, (x, y) -> colour.get()), new Content() {
            @Override
            public InputStream openStream() throws IOException {
                return Studio.text(SceneDecoder.MAGIC).openStream();
            }

            @Override
            public Optional<String> version() {
                return Optional.of(colour.toString());
            }
        });
        ImageProvider provider = studio.provider();
        load(image);
        provider.load(Studio.overview(image));

        colour.set(0x0000ff);

        assertThat(Studio.rgb(provider.load(Studio.thumbnail(image)), 0, 0)).isEqualTo(0x0000ff);
    }

    @Test
    void aKeptThumbnailDoesNotShowWithoutThePassword() throws IOException {
        AtomicBoolean locked = new AtomicBoolean();
        Entry image = studio.add(Scene.flat(50, 50, 0x336699), new Content() {
            @Override
            public InputStream openStream() throws IOException {
                if (locked.get()) {
                    throw new IOException("no password");
                }
                return Studio.text(SceneDecoder.MAGIC).openStream();
            }

            @Override
            public boolean isLocked() {
                return locked.get();
            }
        });
        load(image);

        locked.set(true);

        assertThatIOException().isThrownBy(() -> load(image)).withMessageContaining("no password");
    }

    @Test
    void aCorruptCacheFileIsIgnored() throws IOException {
        Entry image = studio.add(Scene.flat(50, 50, 0x336699));
        Description description = load(image).description();
        Path file = studio.cachedFiles().get(0);
        byte[] bytes = Files.readAllBytes(file);
        bytes[3] ^= 1;
        Files.write(file, bytes);

        assertThat(load(image).description()).isEqualTo(description);
    }

    @Test
    void aCacheThatCannotBeWrittenIsNoFailure() throws IOException {
        Files.writeString(caches.resolve("thumbnails"), "in the way");

        assertThat(Studio.rgb(load(studio.add(Scene.flat(50, 50, 0x336699))), 0, 0))
                .isEqualTo(0x336699);
    }

    @Test
    void aDamagedFileWarnsEveryTime() throws IOException {
        Scene scene = Scene.flat(50, 50, 0);
        scene.warning = "cut off";
        Entry image = studio.add(scene);
        load(image);

        assertThat(load(image).warning()).contains("cut off");
    }

    @Test
    void theSourcesOwnThumbnailSparesTheImage() throws IOException {
        Scene scene = Scene.flat(900, 600, 0xff0000);
        Entry image = withOwnThumbnail(scene, studio.add(Scene.flat(90, 60, 0x00ff00)));
        ImageProvider provider = studio.provider();

        Picture thumbnail = provider.load(Studio.thumbnail(image));

        assertThat(Studio.rgb(thumbnail, 0, 0)).isEqualTo(0x00ff00);
        assertThat(thumbnail.description().standIn()).isTrue();
        assertThat(scene.opened).hasValue(0);
        assertThat(provider.describe(image, 0).size()).isEqualTo(scene.size);
        assertThat(Studio.rgb(provider.load(Studio.overview(image)), 0, 0)).isEqualTo(0xff0000);
    }

    @Test
    void aBrokenOwnThumbnailGivesWayToTheImage() throws IOException {
        Entry broken = studio.add(Scene.flat(1, 1, 0), Studio.text("<html>"));

        Picture thumbnail = load(withOwnThumbnail(Scene.flat(90, 60, 0xff0000), broken));

        assertThat(Studio.rgb(thumbnail, 0, 0)).isEqualTo(0xff0000);
        assertThat(thumbnail.description().standIn()).isFalse();
    }

    private Entry withOwnThumbnail(Scene scene, Entry own) {
        return studio.add(scene).toBuilder().ability((OwnThumbnail) () -> own).build();
    }

    /** Through a new provider, as after a restart. */
    private Picture load(Entry image) throws IOException {
        return studio.provider().load(Studio.thumbnail(image));
    }
}
