package org.vitrine.viewer;

import java.util.Map;
import javax.swing.ActionMap;
import javax.swing.JToggleButton;
import javax.swing.JToolBar;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.openide.util.NbBundle.Messages;
import org.vitrine.viewer.adjust.CullingAid;
import org.vitrine.viewer.canvas.LoupeKey;
import org.vitrine.widgets.Icons;
import org.vitrine.widgets.RunnableAction;
import org.vitrine.widgets.ToolBars;

/** Registers the aids for choosing between photos. The viewer and Compare answer them, so the browser keeps their letters. */
@Messages({
    "CullingActions.loupe=Lou&pe",
    "CullingActions.clipping=Clipped Hi&ghlights and Shadows",
    "CullingActions.peaking=Focus P&eaking"
})
public final class CullingActions {
    @ActionID(category = "View", id = CullingActions.LOUPE)
    @ActionRegistration(displayName = "#CullingActions.loupe")
    @ActionReferences({
        @ActionReference(path = "Menu/View", position = 2810, separatorBefore = 2800),
        @ActionReference(path = "Shortcuts", name = "O")
    })
    public static final String LOUPE = "org.vitrine.viewer.loupe";

    @ActionID(category = "View", id = CullingActions.CLIPPING)
    @ActionRegistration(displayName = "#CullingActions.clipping", iconBase = Icons.BASE + "clipping.svg")
    @ActionReferences({
        @ActionReference(path = "Menu/View", position = 2820),
        @ActionReference(path = "Shortcuts", name = "J")
    })
    public static final String CLIPPING = "org.vitrine.viewer.clipping";

    @ActionID(category = "View", id = CullingActions.PEAKING)
    @ActionRegistration(displayName = "#CullingActions.peaking", iconBase = Icons.BASE + "peaking.svg")
    @ActionReferences({
        @ActionReference(path = "Menu/View", position = 2830),
        @ActionReference(path = "Shortcuts", name = "U")
    })
    public static final String PEAKING = "org.vitrine.viewer.peaking";

    private CullingActions() {}

    static void addTo(ActionMap actions) {
        actions.put(LOUPE, new RunnableAction(LoupeKey.get()::raise));
        Map.of(CLIPPING, CullingAid.CLIPPING, PEAKING, CullingAid.PEAKING)
                .forEach((key, aid) -> actions.put(
                        key,
                        new RunnableAction(() -> aid.toggle().set(!aid.toggle().isOn()))));
    }

    static void addButtons(JToolBar bar) {
        bar.add(ToolBars.button(new JToggleButton(), CullingAid.CLIPPING.toggle(), "clipping"));
        bar.add(ToolBars.button(new JToggleButton(), CullingAid.PEAKING.toggle(), "peaking"));
    }
}
