package org.vitrine.regions.ui;

import ij.gui.Roi;
import java.util.List;
import javax.swing.JToggleButton;
import org.jspecify.annotations.Nullable;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.catalog.ui.api.LiveMarks;
import org.vitrine.regions.shape.RoiConversion;
import org.vitrine.regions.ui.edit.CanvasTool;
import org.vitrine.regions.ui.edit.RegionEditor;
import org.vitrine.regions.ui.edit.RegionStore;
import org.vitrine.regions.ui.panel.RegionsPanel;
import org.vitrine.source.api.Entry;
import org.vitrine.viewer.api.ViewerExtension;
import org.vitrine.viewer.api.ViewerHost;
import org.vitrine.widgets.ToggleAction;
import org.vitrine.widgets.ToolBars;

/** Gives the viewer its regions: the overlay, the tools, the panel and the commands. */
@ServiceProvider(service = ViewerExtension.class)
public final class RegionsExtension implements ViewerExtension {
    private final RegionStore store = new RegionStore(LiveMarks.get());
    private @Nullable Entry lastShown;

    @Override
    public void attach(ViewerHost viewer) {
        ToggleAction open = RegionActions.panel();
        RegionEditor editor = new RegionEditor(viewer, store, open, RegionActions.shown());
        CanvasTool.install(viewer, editor);
        RegionCommands commands = new RegionCommands(editor, viewer.actions());
        commands.install();

        RegionsPanel panel = new RegionsPanel(editor, RegionActions.shown(), commands::toolFor, commands::exchangeMenu);
        open.onChange(editor::focusCanvas);
        viewer.onChange(
                () -> viewer.image().filter(image -> !image.equals(lastShown)).ifPresent(image -> {
                    lastShown = image;
                    LiveMarks.get().fetchLinkedMarks(image);
                }));
        viewer.addPanel(open, panel);
        viewer.toolBar().add(ToolBars.button(new JToggleButton(), open, "regions"));
    }

    @Override
    public List<Roi> roisOf(Entry image) {
        return store.regionsOf(image).stream().map(RoiConversion::of).toList();
    }
}
