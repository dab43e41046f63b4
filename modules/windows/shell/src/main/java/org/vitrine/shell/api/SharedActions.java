package org.vitrine.shell.api;

import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.openide.util.NbBundle.Messages;
import org.vitrine.widgets.Icons;

/** Actions that each window answers in its own way, by these keys in its ActionMap. */
@Messages({
    "SharedActions.zoomIn=Zoom &In",
    "SharedActions.zoomOut=Zoom &Out",
    "SharedActions.refresh=&Refresh",
    "SharedActions.fullScreen=&Full Screen"
})
public final class SharedActions {

    @ActionID(category = "View", id = SharedActions.ZOOM_IN)
    @ActionRegistration(displayName = "#SharedActions.zoomIn", iconBase = Icons.BASE + "zoom-in.svg")
    @ActionReferences({
        @ActionReference(path = "Menu/View", position = 2100, separatorBefore = 2000),
        @ActionReference(path = "Shortcuts", name = "EQUALS"),
        @ActionReference(path = "Shortcuts", name = "S-EQUALS"),
        @ActionReference(path = "Shortcuts", name = "PLUS"),
        @ActionReference(path = "Shortcuts", name = "ADD"),
        @ActionReference(path = "Shortcuts", name = "D-EQUALS")
    })
    public static final String ZOOM_IN = "org.vitrine.shell.zoomIn";

    @ActionID(category = "View", id = SharedActions.ZOOM_OUT)
    @ActionRegistration(displayName = "#SharedActions.zoomOut", iconBase = Icons.BASE + "zoom-out.svg")
    @ActionReferences({
        @ActionReference(path = "Menu/View", position = 2200),
        @ActionReference(path = "Shortcuts", name = "MINUS"),
        @ActionReference(path = "Shortcuts", name = "SUBTRACT"),
        @ActionReference(path = "Shortcuts", name = "D-MINUS")
    })
    public static final String ZOOM_OUT = "org.vitrine.shell.zoomOut";

    @ActionID(category = "View", id = SharedActions.FULL_SCREEN)
    @ActionRegistration(displayName = "#SharedActions.fullScreen", iconBase = Icons.BASE + "fullscreen.svg")
    @ActionReferences({
        @ActionReference(path = "Menu/View", position = 3100, separatorBefore = 3000),
        @ActionReference(path = "Shortcuts", name = "F11")
    })
    public static final String FULL_SCREEN = "org.vitrine.shell.fullScreen";

    @ActionID(category = "View", id = SharedActions.REFRESH)
    @ActionRegistration(displayName = "#SharedActions.refresh", iconBase = Icons.BASE + "refresh.svg")
    @ActionReferences({
        @ActionReference(path = "Menu/View", position = 3900),
        @ActionReference(path = "Shortcuts", name = "F5")
    })
    public static final String REFRESH = "org.vitrine.shell.refresh";

    private SharedActions() {}
}
