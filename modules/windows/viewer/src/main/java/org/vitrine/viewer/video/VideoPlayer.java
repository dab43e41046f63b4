package org.vitrine.viewer.video;

import java.awt.EventQueue;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.openide.util.ChangeSupport;
import org.openide.util.RequestProcessor;
import org.vitrine.image.api.Size;
import org.vitrine.image.provider.api.Description;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Problem;
import org.vitrine.video.Playback;
import org.vitrine.video.PlaybackControls;
import org.vitrine.video.SoundOutput;
import org.vitrine.viewer.canvas.ImageCanvas;
import org.vitrine.viewer.canvas.ViewState;
import org.vitrine.widgets.Failures;

/** Plays the viewer's item on its canvas. Nothing starts by itself, and leaving the item ends it. For the event thread. */
public final class VideoPlayer {

    private static final RequestProcessor THREADS = new RequestProcessor("Vitrine playback", 8, true);

    private final ChangeSupport changes = new ChangeSupport(this);
    private final ViewState state;
    private final ImageCanvas canvas;
    private Optional<Entry> item = Optional.empty();
    private @Nullable Session session;
    private boolean muted;

    public VideoPlayer(ViewState state, ImageCanvas canvas) {
        this.state = state;
        this.canvas = canvas;
        state.onChange(this::follow);
    }

    public void onChange(Runnable listener) {
        changes.addChangeListener(event -> listener.run());
    }

    /** Whether the item is a video, or a photo with a clip. */
    public boolean canPlay() {
        return clip().isPresent();
    }

    public boolean isVideo() {
        return clip().filter(clip -> clip.kind() == PlayableClip.Kind.VIDEO).isPresent();
    }

    public boolean isPlaying() {
        return session != null && session.controls.isPlaying();
    }

    public void setPlaying(boolean play) {
        if (play || session != null) {
            control(controls -> controls.setPlaying(play));
        }
    }

    public void step(int frames) {
        control(controls -> controls.step(frames));
    }

    public void skip(Duration by) {
        seek(position().plus(by));
    }

    public void toggleMuted() {
        muted = !muted;
        if (session != null) {
            session.controls.setMuted(muted);
        }
        changes.fireChange();
    }

    public Duration position() {
        return session == null ? Duration.ZERO : session.position;
    }

    void seek(Duration time) {
        control(controls -> controls.seek(time));
    }

    boolean isMuted() {
        return muted;
    }

    boolean lacksSpeakers() {
        return session != null && session.silent;
    }

    Duration length() {
        return state.description().flatMap(Description::videoLength).orElse(Duration.ZERO);
    }

    Optional<PlayableClip> clip() {
        return state.image()
                .filter(shown -> state.whole().isPresent() && state.failure().isEmpty())
                .flatMap(shown -> PlayableClip.of(shown, state.description()));
    }

    private void control(Consumer<PlaybackControls> order) {
        if (session == null) {
            session = clip().map(Session::new).orElse(null);
        }
        if (session != null) {
            fitFrames(session.controls);
            order.accept(session.controls);
            changes.fireChange();
        }
    }

    private void follow() {
        if (!state.image().equals(item)) {
            item = state.image();
            stop();
        } else if (session != null) {
            fitFrames(session.controls);
        }
        changes.fireChange();
    }

    /** ffmpeg scales much faster than the screen does. */
    private void fitFrames(PlaybackControls controls) {
        state.viewport()
                .ifPresent(view ->
                        controls.setBounds(new Size((int) Math.ceil(view.image().width() * view.scale()), (int)
                                Math.ceil(view.image().height() * view.scale()))));
    }

    private void stop() {
        if (session != null) {
            session.task.cancel();
            session = null;
            canvas.showVideoFrame(null);
            changes.fireChange();
        }
    }

    /** One item's playback. What it reports after it was stopped is dropped. */
    private final class Session implements Playback.Screen {
        final PlaybackControls controls = new PlaybackControls();
        final RequestProcessor.Task task;
        Duration position = Duration.ZERO;
        boolean silent;
        private final PlayableClip clip;

        Session(PlayableClip clip) {
            this.clip = clip;
            controls.setMuted(muted);
            task = THREADS.post(this::run);
        }

        private void run() {
            try {
                clip.open(video -> new Playback(video, controls, SoundOutput::ofSystem, this).run());
            } catch (IOException e) {
                report(() -> {
                    stop();
                    Failures.show(List.of(Problem.of(clip.file(), e)));
                });
            }
        }

        @Override
        public void show(BufferedImage picture, Duration time) {
            report(() -> {
                position = time;
                canvas.showVideoFrame(picture);
            });
        }

        /** A photo goes back to its still. */
        @Override
        public void ended() {
            report(clip.kind() == PlayableClip.Kind.VIDEO ? () -> {} : VideoPlayer.this::stop);
        }

        @Override
        public void silent() {
            report(() -> silent = true);
        }

        private void report(Runnable change) {
            EventQueue.invokeLater(() -> {
                if (equals(session)) {
                    change.run();
                    changes.fireChange();
                }
            });
        }
    }
}
