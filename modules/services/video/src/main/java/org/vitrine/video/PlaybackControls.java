package org.vitrine.video;

import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vitrine.image.api.Size;
import org.vitrine.storage.Cancellation;

/** What the user wants of a {@link Playback}. Any thread sets it, and none of that waits. */
public final class PlaybackControls {

    /** Where to go: so many frames on from a time, or else from the frame that shows. */
    record Move(Optional<Duration> from, long frames) {}

    private boolean playing;
    private boolean muted;
    private Size bounds = new Size(Integer.MAX_VALUE, Integer.MAX_VALUE);
    private @Nullable Move move;

    public synchronized boolean isPlaying() {
        return playing;
    }

    /** At the end, playing starts from the beginning. */
    public synchronized void setPlaying(boolean play) {
        playing = play;
        notifyAll();
    }

    public synchronized void seek(Duration time) {
        move = new Move(Optional.of(time), 0);
        notifyAll();
    }

    /** Pauses, and goes so many frames on or back. */
    public synchronized void step(int frames) {
        move = move == null ? new Move(Optional.empty(), frames) : new Move(move.from, move.frames + frames);
        setPlaying(false);
    }

    public synchronized void setMuted(boolean mute) {
        muted = mute;
    }

    /** Frames are decoded no larger than this. */
    public synchronized void setBounds(Size newBounds) {
        bounds = newBounds;
    }

    synchronized boolean isMuted() {
        return muted;
    }

    synchronized Size bounds() {
        return bounds;
    }

    synchronized boolean isUndisturbed() {
        return playing && move == null;
    }

    /** Waits until there is something to do. Empty means to play. */
    synchronized Optional<Move> awaitWork() throws InterruptedIOException {
        while (!playing && move == null) {
            Cancellation.await(this);
        }
        Optional<Move> taken = Optional.ofNullable(move);
        move = null;
        return taken;
    }
}
