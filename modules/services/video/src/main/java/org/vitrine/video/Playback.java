package org.vitrine.video;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vitrine.storage.Cancellation;

/**
 * Plays one video on the calling thread, until that is interrupted. The sound is kept a little ahead of the picture and
 * never further, so when decoding cannot keep up, both wait and stay together.
 */
public final class Playback {

    /** Called on the playing thread. */
    public interface Screen {
        /** @param picture drawn into again a few frames later */
        void show(BufferedImage picture, Duration time);

        void ended();

        /** The video has sound, and the computer cannot play it. */
        void silent();
    }

    private static final Duration SOUND_LEAD = Duration.ofMillis(200);
    private static final long LONGEST_SLEEP_NANOS = TimeUnit.MILLISECONDS.toNanos(20);
    private static final long BEFORE_START = -1;

    private final Video video;
    private final VideoFacts facts;
    private final PlaybackControls controls;
    private final Supplier<Optional<SoundOutput>> speakers;
    private final Screen screen;
    private long shown = BEFORE_START;
    private boolean atEnd;

    public Playback(Video video, PlaybackControls controls, Supplier<Optional<SoundOutput>> speakers, Screen screen)
            throws IOException {
        this.video = video;
        this.controls = controls;
        this.speakers = speakers;
        this.screen = screen;
        facts = video.facts();
    }

    /** Ends only by throwing, be it for the interrupt. */
    public void run() throws IOException {
        try (FrameReader frames = new FrameReader(video)) {
            while (true) {
                Optional<PlaybackControls.Move> move = controls.awaitWork();
                if (move.isPresent()) {
                    goTo(
                            frames,
                            move.get().from().map(facts::frameAt).orElse(Math.max(0, shown))
                                    + move.get().frames());
                } else {
                    play(frames);
                }
            }
        }
    }

    /** The stated length may reach past the last frame, so it goes back until there is one. */
    private void goTo(FrameReader frames, long wanted) throws IOException {
        long last = facts.length().isZero() ? Long.MAX_VALUE : Math.max(0, facts.frameAt(facts.length()) - 1);
        long index = Math.max(0, Math.min(wanted, Math.max(last, shown + 1)));
        Optional<BufferedImage> picture = read(frames, index);
        for (long back = 1; picture.isEmpty() && index > 0; back *= 2) {
            index = Math.max(0, index - back);
            picture = read(frames, index);
        }
        atEnd = false;
        if (picture.isPresent()) {
            show(picture.get(), index);
        }
    }

    private void play(FrameReader frames) throws IOException {
        long index = atEnd ? 0 : shown + 1;
        atEnd = false;
        try (SoundTrack sound = openSound(facts.timeOf(index))) {
            OptionalLong zero = OptionalLong.empty();
            for (; controls.isUndisturbed(); index++) {
                Optional<BufferedImage> picture = read(frames, index);
                if (picture.isEmpty()) {
                    atEnd = true;
                    controls.setPlaying(false);
                    screen.ended();
                    return;
                }
                zero = OptionalLong.of(awaitTime(facts.timeOf(index), zero, sound));
                show(picture.get(), index);
            }
        }
    }

    /**
     * @param zero when, by {@link System#nanoTime}, the video would have started; empty before the first frame
     * @return that moment from now on, which moves when the sound has run out
     */
    private long awaitTime(Duration time, OptionalLong zero, @Nullable SoundTrack sound) throws IOException {
        if (zero.isEmpty()) {
            pass(sound, time);
            return System.nanoTime() - time.toNanos();
        }
        long start = Math.max(
                zero.getAsLong(), System.nanoTime() - time.plus(SOUND_LEAD).toNanos());
        long left;
        do {
            Cancellation.check();
            pass(sound, Duration.ofNanos(Math.min(time.toNanos(), System.nanoTime() - start)));
            left = start + time.toNanos() - System.nanoTime();
            LockSupport.parkNanos(Math.min(left, LONGEST_SLEEP_NANOS));
        } while (left > LONGEST_SLEEP_NANOS && controls.isUndisturbed());
        return start;
    }

    private void pass(@Nullable SoundTrack sound, Duration now) throws IOException {
        if (sound != null) {
            sound.passUntil(now.plus(SOUND_LEAD), controls.isMuted());
        }
    }

    private @Nullable SoundTrack openSound(Duration start) throws IOException {
        if (facts.soundStream().isEmpty()) {
            return null;
        }
        Optional<SoundOutput> output = speakers.get();
        if (output.isEmpty()) {
            screen.silent();
            return null;
        }
        return new SoundTrack(video, start, output.get());
    }

    private Optional<BufferedImage> read(FrameReader frames, long index) throws IOException {
        return frames.read(index, facts.size().fitInto(controls.bounds()));
    }

    private void show(BufferedImage picture, long index) {
        shown = index;
        screen.show(picture, facts.timeOf(index));
    }
}
