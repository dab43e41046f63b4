package org.vitrine.decoder.vips;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Region;
import org.vitrine.image.api.Size;
import org.vitrine.image.spi.TiledImage;
import org.vitrine.source.api.Bytes;

class DamageTest extends Fixtures {

    @Test
    void theStartOfAProgressiveJpegGivesTheCoarsePicture() throws IOException {
        noise(256, 256);
        run("vips copy noise.png a.jpg[interlace]");
        TiledImage scanned = openStart("a.jpg", 0.6);
        TiledImage reduced = openStart("a.jpg", 0.6);

        assertThat(corners(whole(scanned))).containsOnly(RED);
        assertThat(corners(reduced(reduced, new Size(64, 64)).orElseThrow())).containsOnly(RED);
        assertThat(scanned.warning()).isPresent();
        assertThat(reduced.warning()).isPresent();
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.jpg", "a.png"})
    void aCutOffFileGivesItsTopAndEveryRow(String name) throws IOException {
        noise(256, 256);
        run("vips copy noise.png " + name);
        TiledImage image = openStart(name, 0.6);
        List<Pixels> blocks = new ArrayList<>();
        image.scan(0, blocks::add);

        assertThat(blocks.stream().mapToInt(Pixels::height).sum()).isEqualTo(256);
        assertThat(pure(blocks.get(0), 0, 100)).isEqualTo(RED);
        assertThat(pure(whole(image), 0, 250)).isNotEqualTo(RED);
        assertThat(image.warning().orElseThrow()).contains("cut off");
    }

    @Test
    void strayBytesBetweenSegmentsAreNoReasonToWarn() throws IOException {
        quarters(96, 64);
        run("vips copy quarters.png a.jpg[strip]");
        String sound = new String(content("a.jpg"), StandardCharsets.ISO_8859_1);
        byte[] padded = sound.replace("\u00ff\u00c0", "\0\0\u00ff\u00c0").getBytes(StandardCharsets.ISO_8859_1);
        TiledImage image = open("a.jpg", Bytes.of(padded));

        assertThat(corners(whole(image))).containsExactly(RED, GREEN, BLUE, WHITE);
        assertThat(image.warning()).isEmpty();
    }

    @Test
    void aBadTileLeavesAHoleAndSpoilsNoOther() throws IOException {
        noise(512, 512);
        run("vips copy noise.png a.tif[tile,compression=deflate]");
        byte[] file = content("a.tif");
        Arrays.fill(file, file.length * 17 / 32, file.length * 19 / 32, (byte) -1);
        TiledImage image = open("a.tif", Bytes.of(file));

        assertThat(pure(image.read(0, 0, new Region(128, 256, 128, 128)), 0, 127))
                .isZero();
        assertThat(image.warning()).isPresent();
        assertThat(corners(image.read(0, 0, new Region(0, 384, 512, 128)))).containsOnly(RED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"jpg", "png", "webp", "tif", "heic", "jxl", "jp2"})
    void aFileWithNothingToShowFailsWithACause(String extension) throws IOException {
        quarters(96, 64);
        run("vips copy quarters.png a." + extension);
        Bytes start = Bytes.of(Arrays.copyOf(content("a." + extension), 30));

        assertThatIOException()
                .isThrownBy(() -> whole(open("a", start)))
                .withMessageMatching("(the file is cut off|libvips cannot read this file).*");
    }

    @Test
    void aLostConnectionIsNotTakenForACutOffFile() throws IOException {
        noise(1024, 1024);
        run("vips copy noise.png a.jpg[Q=95]");
        IOException lost = new IOException("connection lost");
        TiledImage image = open("a.jpg", new Tripwire(Bytes.of(content("a.jpg")), () -> {
            throw lost;
        }));

        assertThatIOException().isThrownBy(() -> whole(image)).isSameAs(lost);
        assertThat(image.warning()).isEmpty();
    }

    @Test
    void anInterruptStopsALoaderInsideOneLongCall() throws IOException {
        noise(1024, 1024);
        run("vips copy noise.png a.jpg[Q=95,interlace]");
        AtomicInteger lateReads = new AtomicInteger();
        TiledImage image = open("a.jpg", new Tripwire(Bytes.of(content("a.jpg")), () -> {
            lateReads.incrementAndGet();
            Thread.currentThread().interrupt();
        }));

        assertThatThrownBy(() -> whole(image)).isInstanceOf(InterruptedIOException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(lateReads).hasValue(1);
        assertThat(image.warning()).isEmpty();
    }

    private interface Action {
        void run() throws IOException;
    }

    /** Acts at every read in the second half of the bytes. */
    private record Tripwire(Bytes bytes, Action action) implements Bytes {
        @Override
        public long size() {
            return bytes.size();
        }

        @Override
        public int read(ByteBuffer target, long position) throws IOException {
            if (position > size() / 2) {
                action.run();
            }
            return bytes.read(target, position);
        }

        @Override
        public void close() {}
    }
}
