package org.vitrine.regions;

import ij.gui.Roi;
import java.util.List;
import javax.swing.JToggleButton;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.annotate.api.LiveMarks;
import org.vitrine.regions.edit.CanvasTool;
import org.vitrine.regions.edit.RegionEditor;
import org.vitrine.regions.edit.RegionStore;
import org.vitrine.regions.panel.RegionsPanel;
import org.vitrine.regions.shape.Rois;
import org.vitrine.shell.api.Toggle;
import org.vitrine.shell.api.ToolBars;
import org.vitrine.source.api.Entry;
import org.vitrine.viewer.api.ViewerExtension;
import org.vitrine.viewer.api.ViewerHost;

/** Gives the viewer its regions: the overlay, the tools, the panel and the commands. */
@ServiceProvider(service = ViewerExtension.class)
public final class RegionsExtension implements ViewerExtension {
    private final RegionStore store = new RegionStore(LiveMarks.get());

    @Override
    public void attach(ViewerHost viewer) {
        Toggle open = RegionActions.panel();
        RegionEditor editor = new RegionEditor(viewer, store, open, RegionActions.shown());
        CanvasTool.install(viewer, editor);
        RegionCommands commands = new RegionCommands(editor, viewer.actions());
        commands.install();

        RegionsPanel panel = new RegionsPanel(editor, RegionActions.shown(), commands::toolFor, commands::exchangeMenu);
        panel.setVisible(open.isOn());
        open.onChange(() -> {
            editor.focusCanvas();
            panel.setVisible(open.isOn());
        });
        viewer.sidePanels().add(panel);
        viewer.toolBar().add(ToolBars.button(new JToggleButton(), open, "regions"));
    }

    @Override
    public List<Roi> roisOf(Entry image) {
        return store.regionsOf(image).stream().map(Rois::of).toList();
    }
}
