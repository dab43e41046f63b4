package org.vitrine.viewer;

import java.awt.Color;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;
import org.openide.awt.GraphicsUtils;
import org.openide.awt.StatusDisplayer;
import org.openide.util.NbBundle.Messages;
import org.vitrine.shell.api.ImageSequence;
import org.vitrine.source.api.Entry;
import org.vitrine.viewer.adjust.CullingAid;
import org.vitrine.viewer.canvas.ImageCanvas;
import org.vitrine.viewer.canvas.ViewState;
import org.vitrine.viewer.video.VideoPlayer;
import org.vitrine.widgets.ThemeColours;

/** Pages by itself. An image's time starts when it is on the screen, so a slow source skips nothing. */
@Messages({
    "Slideshow.paused=Paused",
    "Slideshow.running=Slideshow",
    "Slideshow.ended=The slideshow has ended.",
    "Slideshow.empty=This folder has no images for a slideshow."
})
final class Slideshow {
    private static final int NOTE_MARGIN = 12;

    private final ImageSequence sequence;
    private final ViewState state;
    private final Pager pager;
    private final FullScreen fullScreen;
    private final ImageCanvas canvas;
    private final VideoPlayer video;
    private final Timer timer = new Timer(0, event -> advance());
    private @Nullable Playlist playlist;
    private Optional<Entry> slide = Optional.empty();
    private Optional<Entry> upcoming = Optional.empty();
    private boolean paused;
    private boolean videoStarted;
    private boolean tookTheScreen;

    Slideshow(
            ImageSequence sequence,
            ViewState state,
            Pager pager,
            FullScreen fullScreen,
            ImageCanvas canvas,
            VideoPlayer video) {
        this.video = video;
        this.sequence = sequence;
        this.state = state;
        this.pager = pager;
        this.fullScreen = fullScreen;
        this.canvas = canvas;
        timer.setRepeats(false);
        state.onChange(this::schedule);
        video.onChange(this::schedule);
        fullScreen.onExit(this::stop);
        canvas.addOverlay(this::paintNote);
    }

    boolean isRunning() {
        return playlist != null;
    }

    void toggle() {
        if (isRunning()) {
            stop();
        } else if (sequence.images().isEmpty()) {
            StatusDisplayer.getDefault().setStatusText(Bundle.Slideshow_empty());
        } else {
            start(new SlideshowSettings());
        }
    }

    void togglePause() {
        paused = !paused;
        if (videoStarted) {
            videoStarted = false;
            video.setPlaying(false);
        }
        schedule();
        canvas.repaint();
    }

    void stop() {
        if (isRunning()) {
            playlist = null;
            timer.stop();
            pager.expect(List.of());
            if (tookTheScreen) {
                fullScreen.exit();
            }
            canvas.repaint();
        }
    }

    private void start(SlideshowSettings settings) {
        CullingAid.shown().forEach(aid -> aid.toggle().set(false));
        pager.moveTo(sequence.index());
        tookTheScreen = settings.fullScreen() && !fullScreen.isOn();
        if (tookTheScreen) {
            fullScreen.enter();
        }
        playlist = new Playlist(settings.shuffle(), settings.loop(), new Random());
        timer.setInitialDelay((int) (settings.seconds() * 1000));
        paused = false;
        slide = Optional.empty();
        schedule();
        canvas.repaint();
    }

    private void schedule() {
        if (playlist == null) {
            return;
        }
        if (sequence.current().isEmpty()) {
            stop();
            return;
        }
        if (!sequence.current().equals(slide)) {
            timer.stop();
            slide = sequence.current();
            videoStarted = false;
            chooseUpcoming(playlist);
        }
        if (paused) {
            timer.stop();
        } else if (state.image().equals(slide)
                && (state.isSharp() || state.failure().isPresent())) {
            showSlide();
        }
    }

    /** A video plays to its end before its time as a slide starts. */
    private void showSlide() {
        if (!video.isVideo()) {
            timer.start();
        } else if (!videoStarted) {
            videoStarted = true;
            video.setPlaying(true);
        } else if (!video.isPlaying() && !timer.isRunning()) {
            timer.start();
        }
    }

    private void chooseUpcoming(Playlist from) {
        upcoming = from.after(sequence.images(), sequence.index()).stream()
                .mapToObj(sequence.images()::get)
                .findFirst();
        pager.expect(upcoming.stream().toList());
    }

    private void advance() {
        timer.stop();
        if (playlist != null && positionOfUpcoming() < 0) {
            // The folder may have changed, or gone on loading, since the choice.
            chooseUpcoming(playlist);
        }
        int next = positionOfUpcoming();
        if (next >= 0) {
            sequence.moveTo(next);
        } else if (!sequence.isLoading()) {
            stop();
            StatusDisplayer.getDefault().setStatusText(Bundle.Slideshow_ended());
        }
        schedule();
    }

    private int positionOfUpcoming() {
        return upcoming.map(sequence.images()::indexOf).orElse(-1);
    }

    /** In a window, nothing else would tell why the picture changes. */
    private void paintNote(Graphics2D g) {
        if (isRunning() && (paused || !fullScreen.isOn())) {
            String note = paused ? Bundle.Slideshow_paused() : Bundle.Slideshow_running();
            GraphicsUtils.configureDefaultRenderingHints(g);
            g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            FontMetrics metrics = g.getFontMetrics();
            int width = metrics.stringWidth(note) + 2 * NOTE_MARGIN;
            int left = (canvas.getWidth() - width) / 2;
            g.setColor(ThemeColours.badgeGround());
            g.fillRoundRect(left, NOTE_MARGIN, width, metrics.getHeight() + 8, NOTE_MARGIN, NOTE_MARGIN);
            g.setColor(Color.WHITE);
            g.drawString(note, left + NOTE_MARGIN, NOTE_MARGIN + 4 + metrics.getAscent());
        }
    }
}
