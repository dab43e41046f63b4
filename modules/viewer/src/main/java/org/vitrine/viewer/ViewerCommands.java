package org.vitrine.viewer;

import java.util.function.BiConsumer;
import java.util.function.Function;
import javax.swing.ActionMap;
import org.vitrine.image.api.Region;
import org.vitrine.shell.api.Command;
import org.vitrine.shell.api.SharedActions;
import org.vitrine.viewer.adjust.AdjustPanel;
import org.vitrine.viewer.adjust.ImageJExport;
import org.vitrine.viewer.canvas.ImageCanvas;
import org.vitrine.viewer.canvas.Turn;
import org.vitrine.viewer.canvas.ViewState;
import org.vitrine.viewer.canvas.Viewport;

/** What the viewer does for each of the {@link ViewerActions}. */
record ViewerCommands(ViewState state, Pager pager, Player player, AdjustPanel adjustPanel, ImageCanvas canvas) {
    private static final double PAN_SHARE = 0.25;

    void addTo(ActionMap actions) {
        BiConsumer<String, Runnable> on = (key, code) -> actions.put(key, new Command(code));
        on.accept(ViewerActions.NEXT, () -> pager.step(1));
        on.accept(ViewerActions.PREVIOUS, () -> pager.step(-1));
        on.accept(ViewerActions.FIRST, () -> pager.moveTo(0));
        on.accept(ViewerActions.LAST, () -> pager.moveTo(Integer.MAX_VALUE));
        on.accept(ViewerActions.NEXT_PAGE, () -> stepPage(1));
        on.accept(ViewerActions.PREVIOUS_PAGE, () -> stepPage(-1));
        on.accept(ViewerActions.PLAY, () -> player.setPaused(!player.isPaused()));

        on.accept(SharedActions.ZOOM_IN, () -> state.zoom(view -> view.nextScale(true)));
        on.accept(SharedActions.ZOOM_OUT, () -> state.zoom(view -> view.nextScale(false)));
        on.accept(SharedActions.REFRESH, canvas::retry);
        on.accept(ViewerActions.FIT, () -> state.zoom(view -> 0));
        on.accept(ViewerActions.ACTUAL_SIZE, () -> state.zoom(view -> 1));
        on.accept(ViewerActions.TOGGLE_ZOOM, state::toggleZoom);
        on.accept(ViewerActions.PAN_LEFT, () -> pan(1, 0));
        on.accept(ViewerActions.PAN_RIGHT, () -> pan(-1, 0));
        on.accept(ViewerActions.PAN_UP, () -> pan(0, 1));
        on.accept(ViewerActions.PAN_DOWN, () -> pan(0, -1));

        on.accept(ViewerActions.ROTATE_LEFT, () -> state.turn(turn -> turn.rotated(-1)));
        on.accept(ViewerActions.ROTATE_RIGHT, () -> state.turn(turn -> turn.rotated(1)));
        on.accept(ViewerActions.FLIP_HORIZONTALLY, () -> state.turn(Turn::flippedHorizontally));
        on.accept(ViewerActions.FLIP_VERTICALLY, () -> state.turn(Turn::flippedVertically));
        on.accept(ViewerActions.AUTO_CONTRAST, adjustPanel::auto);
        on.accept(ViewerActions.RESET_CONTRAST, adjustPanel::reset);
        on.accept(ViewerActions.OPEN_IN_IMAGEJ, () -> openInImageJ(view -> Region.of(view.image())));
        on.accept(ViewerActions.OPEN_REGION_IN_IMAGEJ, () -> openInImageJ(Viewport::visibleRegion));
    }

    private void stepPage(int by) {
        player.setPaused(true);
        state.setPage(state.page() + by);
    }

    private void pan(int x, int y) {
        state.move(view -> view.panned(
                x * PAN_SHARE * view.canvas().width(),
                y * PAN_SHARE * view.canvas().height()));
    }

    private void openInImageJ(Function<Viewport, Region> region) {
        if (state.isSharp()) {
            ImageJExport.open(
                    state.image().orElseThrow(),
                    state.page(),
                    state.whole().orElseThrow(),
                    region.apply(state.viewport().orElseThrow()));
        }
    }
}
