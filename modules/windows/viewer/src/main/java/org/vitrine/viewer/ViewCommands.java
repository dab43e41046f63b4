package org.vitrine.viewer;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.ActionMap;
import javax.swing.JComponent;
import javax.swing.JToolBar;
import org.vitrine.shell.api.SharedActions;
import org.vitrine.viewer.canvas.ViewOrientation;
import org.vitrine.viewer.canvas.ViewState;
import org.vitrine.widgets.RunnableAction;
import org.vitrine.widgets.ToolBars;

/** The zoom, pan and turn commands, for any window that shows pictures. */
public record ViewCommands(Supplier<ViewState> view) {
    private static final double PAN_SHARE = 0.25;

    public void addTo(ActionMap actions) {
        BiConsumer<String, Consumer<ViewState>> on =
                (key, code) -> actions.put(key, new RunnableAction(() -> code.accept(view.get())));
        on.accept(SharedActions.ZOOM_IN, state -> state.zoom(shown -> shown.nextScale(true)));
        on.accept(SharedActions.ZOOM_OUT, state -> state.zoom(shown -> shown.nextScale(false)));
        CullingActions.addTo(actions);
        on.accept(ViewerActions.FIT, state -> state.zoom(shown -> 0));
        on.accept(ViewerActions.ACTUAL_SIZE, state -> state.zoom(shown -> state.actualScale()));
        on.accept(ViewerActions.TOGGLE_ZOOM, ViewState::toggleZoom);
        on.accept(ViewerActions.PAN_LEFT, state -> pan(state, 1, 0));
        on.accept(ViewerActions.PAN_RIGHT, state -> pan(state, -1, 0));
        on.accept(ViewerActions.PAN_UP, state -> pan(state, 0, 1));
        on.accept(ViewerActions.PAN_DOWN, state -> pan(state, 0, -1));
        on.accept(ViewerActions.ROTATE_LEFT, state -> state.turn(turn -> turn.rotated(-1)));
        on.accept(ViewerActions.ROTATE_RIGHT, state -> state.turn(turn -> turn.rotated(1)));
        on.accept(ViewerActions.FLIP_HORIZONTALLY, state -> state.turn(ViewOrientation::flippedHorizontally));
        on.accept(ViewerActions.FLIP_VERTICALLY, state -> state.turn(ViewOrientation::flippedVertically));
    }

    /** The buttons for the commands. */
    public static void addButtons(JToolBar bar, ActionMap actions, List<JComponent> betweenOutAndIn) {
        bar.add(ToolBars.button("View", SharedActions.ZOOM_OUT, actions));
        betweenOutAndIn.forEach(bar::add);
        Stream.of(SharedActions.ZOOM_IN, ViewerActions.FIT, ViewerActions.ACTUAL_SIZE)
                .forEach(key -> bar.add(ToolBars.button("View", key, actions)));
        bar.addSeparator();
        Stream.of(ViewerActions.ROTATE_LEFT, ViewerActions.ROTATE_RIGHT, ViewerActions.FLIP_HORIZONTALLY)
                .forEach(key -> bar.add(ToolBars.button("Image", key, actions)));
        bar.addSeparator();
        CullingActions.addButtons(bar);
    }

    /** The zoom as a percentage; empty until the image has been read. */
    public static String zoomOf(ViewState state) {
        return state.viewport()
                .filter(view -> state.description().isPresent())
                .map(view -> view.scale() / state.actualScale())
                .map(scale -> String.format(scale < 0.1 ? "%.1f%%" : "%.0f%%", 100 * scale))
                .orElse("");
    }

    private static void pan(ViewState state, int x, int y) {
        state.move(view -> view.panned(
                x * PAN_SHARE * view.canvas().width(),
                y * PAN_SHARE * view.canvas().height()));
    }
}
