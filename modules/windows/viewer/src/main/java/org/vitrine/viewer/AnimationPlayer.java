package org.vitrine.viewer;

import java.time.Duration;
import java.util.Optional;
import javax.swing.Timer;
import org.openide.util.ChangeSupport;
import org.vitrine.image.provider.api.Description;
import org.vitrine.source.api.Entry;
import org.vitrine.viewer.canvas.ViewState;

/** Plays an animation. A frame's time starts when it is on the screen, so a slow decode slows it and skips nothing. */
final class AnimationPlayer {
    private final ChangeSupport changes = new ChangeSupport(this);
    private final ViewState state;
    private final Timer timer = new Timer(0, event -> advance());
    private Optional<Entry> image = Optional.empty();
    private boolean paused;
    private int firstFrame;

    AnimationPlayer(ViewState state) {
        this.state = state;
        timer.setRepeats(false);
        state.onChange(this::schedule);
    }

    void onChange(Runnable listener) {
        changes.addChangeListener(event -> listener.run());
    }

    boolean isAnimation() {
        return state.pages() > 1
                && state.description().flatMap(Description::frameDelay).isPresent();
    }

    boolean isPaused() {
        return paused;
    }

    void setPaused(boolean newPaused) {
        paused = newPaused;
        schedule();
        changes.fireChange();
    }

    private void schedule() {
        if (!state.image().equals(image)) {
            image = state.image();
            paused = false;
            firstFrame = 0;
            timer.stop();
        }
        if (paused || !isAnimation()) {
            timer.stop();
        } else if (state.isSharp() && !timer.isRunning()) {
            Duration delay =
                    state.description().flatMap(Description::frameDelay).orElseThrow();
            if (state.page() == 0 && delay.isZero()) {
                // The still that a PNG keeps for programs without animation is no part of the loop.
                firstFrame = 1;
            }
            timer.setInitialDelay((int) delay.toMillis());
            timer.start();
        }
    }

    private void advance() {
        timer.stop();
        state.setPage(state.page() + 1 < state.pages() ? state.page() + 1 : firstFrame);
    }
}
