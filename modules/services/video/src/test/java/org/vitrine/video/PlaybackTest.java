package org.vitrine.video;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vitrine.source.api.Bytes;

/** Plays a real video of 20 frames, in which frame n has the grey level 10 n, with a tone in its second half. */
class PlaybackTest implements Playback.Screen, SoundOutput {

    private static final int ENDED = -1;
    private static final int SILENT = -2;

    @TempDir
    static Path folder;

    private final PlaybackControls controls = new PlaybackControls();
    private final BlockingQueue<Integer> seen = new LinkedBlockingQueue<>();
    private final ByteArrayOutputStream heard = new ByteArrayOutputStream();
    private final List<Long> soundLeadMillis = new CopyOnWriteArrayList<>();
    private final CompletableFuture<IOException> failure = new CompletableFuture<>();
    private Thread player;

    @BeforeAll
    static void record() throws IOException {
        Process ffmpeg = new ProcessBuilder(
                        "bash",
                        "-c",
                        "ffmpeg -v error -f lavfi -i 'color=s=64x48:r=20:d=1,format=gbrp,geq=r=10*N:g=10*N:b=10*N'"
                                + " -f lavfi -i 'aevalsrc=gte(t\\,0.5)*sin(2000*t)/2:d=1' -g 7 -crf 1 -pix_fmt yuv420p -c:a pcm_s16le a.mov")
                .directory(folder.toFile())
                .inheritIO()
                .redirectInput(ProcessBuilder.Redirect.PIPE)
                .start();
        assertThat(ffmpeg.onExit().join().exitValue()).isZero();
    }

    @AfterEach
    void leavingEndsEveryProgram() throws InterruptedException {
        player.interrupt();
        player.join();
        ProcessHandle.current().children().forEach(child -> child.onExit().join());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void playsEveryFrameWithItsSoundAndThenStartsAgain(boolean fromFile) throws Exception {
        Path file = folder.resolve("a.mov");
        start(fromFile ? Bytes.of(file) : Bytes.of(Files.readAllBytes(file)), Optional.of(this));

        controls.setPlaying(true);

        assertThat(next(21))
                .isEqualTo(IntStream.concat(IntStream.range(0, 20), IntStream.of(ENDED))
                        .boxed()
                        .toList());
        assertThat(loudness(0.05, 0.45)).isLessThan(100);
        assertThat(loudness(0.55, 0.9)).isGreaterThan(5000);
        assertThat(soundLeadMillis).allMatch(lead -> lead <= 201).first().isEqualTo(200L);
        assertThat(controls.isPlaying()).isFalse();
        controls.setPlaying(true);
        assertThat(next(2)).containsExactly(0, 1);
    }

    @Test
    void seeksAndStepsToTheExactFrameAndNeverPastAnEnd() throws Exception {
        start(Bytes.of(folder.resolve("a.mov")), Optional.of(this));

        controls.seek(Duration.ofMillis(500));
        assertThat(next(1)).containsExactly(10);
        controls.step(1);
        assertThat(next(1)).containsExactly(11);
        controls.step(-2);
        assertThat(next(1)).containsExactly(9);
        controls.seek(Duration.ofSeconds(9));
        assertThat(next(1)).containsExactly(19);
        controls.step(1);
        assertThat(next(1)).containsExactly(19);
        controls.seek(Duration.ofSeconds(-9));
        assertThat(next(1)).containsExactly(0);
        assertThat(heard.size()).isZero();
    }

    @Test
    void goesOnFromASeekWithTheSoundOfThatPlaceUnlessMuted() throws Exception {
        start(Bytes.of(folder.resolve("a.mov")), Optional.of(this));
        controls.seek(Duration.ofMillis(700));
        controls.setPlaying(true);

        assertThat(next(7)).containsExactly(14, 15, 16, 17, 18, 19, ENDED);
        assertThat(loudness(0.01, 0.1)).isGreaterThan(5000);

        heard.reset();
        controls.setMuted(true);
        controls.seek(Duration.ofMillis(700));
        controls.setPlaying(true);
        assertThat(next(7)).endsWith(ENDED);
        assertThat(loudness(0.01, 0.1)).isZero();
    }

    @Test
    void withoutSpeakersItSaysSoAndPlays() throws Exception {
        start(Bytes.of(folder.resolve("a.mov")), Optional.empty());

        controls.setPlaying(true);

        assertThat(next(3)).containsExactly(SILENT, 0, 1);
    }

    @Test
    void aLostConnectionIsNotTakenForABadFile() throws Exception {
        Bytes whole = Bytes.of(Files.readAllBytes(folder.resolve("a.mov")));
        start(
                new Bytes() {
                    @Override
                    public long size() {
                        return whole.size();
                    }

                    @Override
                    public int read(ByteBuffer target, long position) throws IOException {
                        if (position > 5000) {
                            throw new IOException("the server has gone");
                        }
                        return whole.read(target, position);
                    }

                    @Override
                    public void close() {}
                },
                Optional.empty());

        assertThat(failure.join()).hasMessage("the server has gone");
    }

    private void start(Bytes bytes, Optional<SoundOutput> speakers) {
        player = new Thread(() -> {
            try (bytes;
                    Video video = Video.ofClip(Ffmpeg.onPath(), bytes)) {
                new Playback(video, controls, () -> speakers, this).run();
            } catch (IOException e) {
                failure.complete(e);
            }
        });
        player.start();
    }

    private List<Integer> next(int count) throws InterruptedException {
        List<Integer> frames = new ArrayList<>();
        while (frames.size() < count) {
            frames.add(Objects.requireNonNull(seen.poll(1, TimeUnit.MINUTES), failure::toString));
        }
        return frames;
    }

    /** The largest sample between two times, in seconds of what was heard. */
    private int loudness(double from, double to) {
        ShortBuffer samples = ByteBuffer.wrap(heard.toByteArray())
                .order(ByteOrder.LITTLE_ENDIAN)
                .asShortBuffer();
        return IntStream.range((int) (2 * RATE * from), (int) (2 * RATE * to))
                .map(samples::get)
                .max()
                .orElseThrow();
    }

    @Override
    public void show(BufferedImage picture, Duration time) {
        soundLeadMillis.add(1000L * heard.size() / (RATE * FRAME_BYTES) - time.toMillis());
        seen.add(Math.round((picture.getRGB(9, 9) & 0xff) / 10f));
    }

    @Override
    public void ended() {
        seen.add(ENDED);
    }

    @Override
    public void silent() {
        seen.add(SILENT);
    }

    @Override
    public void write(byte[] samples) {
        heard.writeBytes(samples);
    }

    @Override
    public void close() {}
}
