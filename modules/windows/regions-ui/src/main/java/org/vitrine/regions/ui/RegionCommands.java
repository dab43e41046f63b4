package org.vitrine.regions.ui;

import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import javax.swing.Action;
import javax.swing.ActionMap;
import javax.swing.JPopupMenu;
import org.openide.awt.Actions;
import org.vitrine.marks.api.Annotation.Shape;
import org.vitrine.regions.shape.ShapeNames;
import org.vitrine.regions.ui.edit.RegionEditor;
import org.vitrine.regions.ui.panel.ColourBar;
import org.vitrine.widgets.RunnableAction;

/** What the viewer does for each of the {@link RegionActions}. */
record RegionCommands(RegionEditor editor, ActionMap actions) {
    private static final List<String> EXCHANGE = List.of(
            RegionActions.IMPORT,
            RegionActions.EXPORT_ROI_SET,
            RegionActions.EXPORT_ROI,
            RegionActions.EXPORT_GEOJSON,
            RegionActions.EXPORT_WEB_ANNOTATIONS,
            RegionActions.EXPORT_PICTURE,
            RegionActions.EXPORT_CSV);

    void install() {
        BooleanSupplier always = () -> true;
        BooleanSupplier read = () -> editor.size().isPresent();
        BooleanSupplier any = () -> !editor.regions().isEmpty();
        BooleanSupplier selected = () -> editor.selected().isPresent();
        on(RegionActions.SELECT, always, () -> editor.choose(null));
        for (Shape shape : Shape.values()) {
            on(keyOf(shape), always, () -> editor.choose(shape));
        }
        on(RegionActions.COLOUR, always, () -> ColourBar.askForColour(editor));
        on(RegionActions.DELETE, selected, editor::deleteSelected);
        on(RegionActions.NUDGE_LEFT, selected, () -> editor.nudge(-1, 0));
        on(RegionActions.NUDGE_RIGHT, selected, () -> editor.nudge(1, 0));
        on(RegionActions.NUDGE_UP, selected, () -> editor.nudge(0, -1));
        on(RegionActions.NUDGE_DOWN, selected, () -> editor.nudge(0, 1));
        on(RegionActions.IMPORT, read, () -> files().importRegions());
        on(RegionActions.EXPORT_ROI_SET, any, () -> files().exportRoiSet());
        on(RegionActions.EXPORT_ROI, selected, () -> editor.selected().ifPresent(files()::exportRoi));
        on(RegionActions.EXPORT_GEOJSON, any, () -> files().exportGeoJson());
        on(RegionActions.EXPORT_WEB_ANNOTATIONS, any, () -> files().exportWebAnnotations());
        on(RegionActions.EXPORT_PICTURE, any, () -> files().exportPicture());
        on(RegionActions.EXPORT_CSV, any, () -> files().exportMeasurements());
    }

    Action toolFor(Shape shape) {
        return named(keyOf(shape));
    }

    JPopupMenu exchangeMenu() {
        JPopupMenu menu = new JPopupMenu();
        EXCHANGE.forEach(key -> menu.add(named(key)));
        return menu;
    }

    private void on(String key, BooleanSupplier enabled, Runnable code) {
        Action command = new RunnableAction(code);
        command.setEnabled(enabled.getAsBoolean());
        editor.onChange(() -> command.setEnabled(enabled.getAsBoolean()));
        actions.put(key, command);
    }

    /** The viewer's own command, which works whichever window is active, under its registered name. */
    private Action named(String key) {
        Action registered = Objects.requireNonNull(Actions.forID(RegionActions.CATEGORY, key), key);
        Action own = actions.get(key);
        own.putValue(Action.NAME, Actions.cutAmpersand((String) registered.getValue(Action.NAME)));
        own.putValue(Action.ACCELERATOR_KEY, registered.getValue(Action.ACCELERATOR_KEY));
        return own;
    }

    private RegionFiles files() {
        return new RegionFiles(editor.store(), editor.image().orElseThrow(), editor.page(), editor.regions());
    }

    private static String keyOf(Shape shape) {
        return RegionActions.PREFIX + ShapeNames.keyOf(shape);
    }
}
