package org.vitrine.viewer;

import java.awt.EventQueue;
import java.awt.event.KeyEvent;
import java.time.Duration;
import java.util.function.BiConsumer;
import java.util.function.Function;
import javax.swing.ActionMap;
import javax.swing.RepaintManager;
import org.vitrine.image.api.Region;
import org.vitrine.shell.api.SharedActions;
import org.vitrine.source.api.Entry;
import org.vitrine.source.spi.ReadingDirection;
import org.vitrine.viewer.adjust.AdjustPanel;
import org.vitrine.viewer.adjust.ImageJExport;
import org.vitrine.viewer.canvas.ImageCanvas;
import org.vitrine.viewer.canvas.ViewState;
import org.vitrine.viewer.canvas.Viewport;
import org.vitrine.viewer.video.VideoPlayer;
import org.vitrine.widgets.RunnableAction;

/** What the viewer does for each of the {@link ViewerActions}. */
record ViewerCommands(
        ViewState state,
        ShownSelection selection,
        Pager pager,
        AnimationPlayer player,
        VideoPlayer video,
        Slideshow slideshow,
        AdjustPanel adjustPanel,
        ImageCanvas canvas) {

    private static final int MAX_KEY_LAG_MILLIS = 150;
    private static final Duration SKIP = Duration.ofSeconds(5);

    void addTo(ActionMap actions) {
        new ViewCommands(() -> state).addTo(actions);
        BiConsumer<String, Runnable> on = (key, code) -> actions.put(key, new RunnableAction(code));
        on.accept(ViewerActions.NEXT, () -> step(arrowDirection()));
        on.accept(ViewerActions.PREVIOUS, () -> step(-arrowDirection()));
        on.accept(ViewerActions.FIRST, () -> pager.moveTo(0));
        on.accept(ViewerActions.LAST, () -> pager.moveTo(Integer.MAX_VALUE));
        on.accept(ViewerActions.NEXT_PAGE, () -> stepPage(1));
        on.accept(ViewerActions.PREVIOUS_PAGE, () -> stepPage(-1));
        on.accept(ViewerActions.PLAY, this::playOrPause);

        on.accept(ViewerActions.SKIP_FORWARD, () -> video.skip(SKIP));
        on.accept(ViewerActions.SKIP_BACK, () -> video.skip(SKIP.negated()));
        on.accept(ViewerActions.MUTE, video::toggleMuted);
        on.accept(SharedActions.REFRESH, canvas::retry);
        on.accept(ViewerActions.AUTO_CONTRAST, adjustPanel::auto);
        on.accept(ViewerActions.RESET_CONTRAST, adjustPanel::reset);
        on.accept(ViewerActions.OPEN_IN_IMAGEJ, () -> openInImageJ(view -> Region.of(view.image())));
        on.accept(ViewerActions.OPEN_REGION_IN_IMAGEJ, () -> openInImageJ(Viewport::visibleRegion));
    }

    /** -1 while an arrow key turns a page of a book that goes on to the left. Other keys keep their meaning. */
    private int arrowDirection() {
        boolean arrow = EventQueue.getCurrentEvent() instanceof KeyEvent key
                && (key.getKeyCode() == KeyEvent.VK_LEFT || key.getKeyCode() == KeyEvent.VK_RIGHT);
        boolean leftwards = state.image()
                .filter(page -> page.abilities().lookup(ReadingDirection.class) == ReadingDirection.RIGHT_TO_LEFT)
                .isPresent();
        return arrow && leftwards ? -1 : 1;
    }

    /** Swing would fold two waiting presses into one frame. It still may, once the keys are far ahead of the screen. */
    private void step(int by) {
        selection.publishAfter(() -> {
            pager.step(by);
            if (System.currentTimeMillis() - EventQueue.getMostRecentEventTime() < MAX_KEY_LAG_MILLIS) {
                RepaintManager.currentManager(canvas).paintDirtyRegions();
            }
        });
    }

    private void playOrPause() {
        if (slideshow.isRunning()) {
            slideshow.togglePause();
        } else if (video.canPlay()) {
            video.setPlaying(!video.isPlaying());
        } else if (state.image().filter(Entry::isVideo).isPresent()) {
            state.whenSharp(poster -> video.setPlaying(true));
        } else {
            player.setPaused(!player.isPaused());
        }
    }

    private void stepPage(int by) {
        if (video.canPlay() && state.pages() == 1) {
            video.step(by);
        } else {
            player.setPaused(true);
            state.setPage(state.page() + by);
        }
    }

    private void openInImageJ(Function<Viewport, Region> region) {
        state.whenSharp(whole -> ImageJExport.open(
                state.image().orElseThrow(),
                state.page(),
                whole,
                region.apply(state.viewport().orElseThrow())));
    }
}
