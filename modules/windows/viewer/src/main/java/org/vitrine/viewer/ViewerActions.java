package org.vitrine.viewer;

import java.util.prefs.Preferences;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.openide.util.NbBundle.Messages;
import org.openide.util.NbPreferences;
import org.vitrine.widgets.Icons;
import org.vitrine.widgets.ToggleAction;

/** Registers the viewer's actions, each under its key in the viewer's ActionMap. They are enabled while it is active. */
@Messages({
    "ViewerActions.next=&Next Image",
    "ViewerActions.previous=&Previous Image",
    "ViewerActions.first=Fi&rst Image",
    "ViewerActions.last=&Last Image",
    "ViewerActions.nextPage=Next Page, &Slice or Frame",
    "ViewerActions.previousPage=Previous Page, Sli&ce or Frame",
    "ViewerActions.panLeft=Pan Left",
    "ViewerActions.panRight=Pan Right",
    "ViewerActions.panUp=Pan Up",
    "ViewerActions.panDown=Pan Down",
    "ViewerActions.fit=Fit to &Window",
    "ViewerActions.actualSize=&Actual Size",
    "ViewerActions.toggleZoom=Toggle &Zoom",
    "ViewerActions.rotateRight=Rotate View &Right",
    "ViewerActions.rotateLeft=Rotate View &Left",
    "ViewerActions.flipHorizontally=Flip View &Horizontally",
    "ViewerActions.flipVertically=Flip View &Vertically",
    "ViewerActions.autoContrast=&Auto Contrast",
    "ViewerActions.resetContrast=Re&set Contrast and Colours",
    "ViewerActions.play=&Play or Pause",
    "ViewerActions.skipForward=Skip &Forward",
    "ViewerActions.skipBack=Skip Bac&k",
    "ViewerActions.mute=So&und On or Off",
    "ViewerActions.openInImagej=Open in Image&J",
    "ViewerActions.openRegionInImagej=Open Visible Re&gion in ImageJ",
    "ViewerActions.keepZoom=&Keep Zoom While Paging",
    "ViewerActions.filmstrip=Fil&mstrip",
    "ViewerActions.adjustPanel=&Brightness and Contrast"
})
public final class ViewerActions {

    @ActionID(category = "Go", id = ViewerActions.NEXT)
    @ActionRegistration(displayName = "#ViewerActions.next", iconBase = Icons.BASE + "next.svg")
    @ActionReferences({
        @ActionReference(path = "Menu/GoTo", position = 1100, separatorBefore = 1000),
        @ActionReference(path = "Shortcuts", name = "RIGHT"),
        @ActionReference(path = "Shortcuts", name = "DOWN"),
        @ActionReference(path = "Shortcuts", name = "PAGE_DOWN"),
        @ActionReference(path = "Shortcuts", name = "SPACE")
    })
    public static final String NEXT = "org.vitrine.viewer.next";

    @ActionID(category = "Go", id = ViewerActions.PREVIOUS)
    @ActionRegistration(displayName = "#ViewerActions.previous", iconBase = Icons.BASE + "previous.svg")
    @ActionReferences({
        @ActionReference(path = "Menu/GoTo", position = 1200),
        @ActionReference(path = "Shortcuts", name = "LEFT"),
        @ActionReference(path = "Shortcuts", name = "UP"),
        @ActionReference(path = "Shortcuts", name = "PAGE_UP"),
        @ActionReference(path = "Shortcuts", name = "BACK_SPACE"),
        @ActionReference(path = "Shortcuts", name = "S-SPACE")
    })
    public static final String PREVIOUS = "org.vitrine.viewer.previous";

    @ActionID(category = "Go", id = ViewerActions.FIRST)
    @ActionRegistration(displayName = "#ViewerActions.first")
    @ActionReferences({
        @ActionReference(path = "Menu/GoTo", position = 1300),
        @ActionReference(path = "Shortcuts", name = "HOME")
    })
    public static final String FIRST = "org.vitrine.viewer.first";

    @ActionID(category = "Go", id = ViewerActions.LAST)
    @ActionRegistration(displayName = "#ViewerActions.last")
    @ActionReferences({
        @ActionReference(path = "Menu/GoTo", position = 1400),
        @ActionReference(path = "Shortcuts", name = "END")
    })
    public static final String LAST = "org.vitrine.viewer.last";

    @ActionID(category = "Go", id = ViewerActions.NEXT_PAGE)
    @ActionRegistration(displayName = "#ViewerActions.nextPage", iconBase = Icons.BASE + "next.svg")
    @ActionReferences({
        @ActionReference(path = "Menu/GoTo", position = 2100, separatorBefore = 2000),
        @ActionReference(path = "Shortcuts", name = "PERIOD")
    })
    public static final String NEXT_PAGE = "org.vitrine.viewer.nextPage";

    @ActionID(category = "Go", id = ViewerActions.PREVIOUS_PAGE)
    @ActionRegistration(displayName = "#ViewerActions.previousPage", iconBase = Icons.BASE + "previous.svg")
    @ActionReferences({
        @ActionReference(path = "Menu/GoTo", position = 2200),
        @ActionReference(path = "Shortcuts", name = "COMMA")
    })
    public static final String PREVIOUS_PAGE = "org.vitrine.viewer.previousPage";

    @ActionID(category = "Go", id = ViewerActions.PAN_LEFT)
    @ActionRegistration(displayName = "#ViewerActions.panLeft")
    @ActionReferences({
        @ActionReference(path = "Menu/GoTo", position = 3100, separatorBefore = 3000),
        @ActionReference(path = "Shortcuts", name = "S-LEFT")
    })
    public static final String PAN_LEFT = "org.vitrine.viewer.panLeft";

    @ActionID(category = "Go", id = ViewerActions.PAN_RIGHT)
    @ActionRegistration(displayName = "#ViewerActions.panRight")
    @ActionReferences({
        @ActionReference(path = "Menu/GoTo", position = 3200),
        @ActionReference(path = "Shortcuts", name = "S-RIGHT")
    })
    public static final String PAN_RIGHT = "org.vitrine.viewer.panRight";

    @ActionID(category = "Go", id = ViewerActions.PAN_UP)
    @ActionRegistration(displayName = "#ViewerActions.panUp")
    @ActionReferences({
        @ActionReference(path = "Menu/GoTo", position = 3300),
        @ActionReference(path = "Shortcuts", name = "S-UP")
    })
    public static final String PAN_UP = "org.vitrine.viewer.panUp";

    @ActionID(category = "Go", id = ViewerActions.PAN_DOWN)
    @ActionRegistration(displayName = "#ViewerActions.panDown")
    @ActionReferences({
        @ActionReference(path = "Menu/GoTo", position = 3400),
        @ActionReference(path = "Shortcuts", name = "S-DOWN")
    })
    public static final String PAN_DOWN = "org.vitrine.viewer.panDown";

    @ActionID(category = "View", id = ViewerActions.FIT)
    @ActionRegistration(displayName = "#ViewerActions.fit", iconBase = Icons.BASE + "fit.svg")
    @ActionReferences({
        @ActionReference(path = "Menu/View", position = 2300),
        @ActionReference(path = "Shortcuts", name = "D-0")
    })
    public static final String FIT = "org.vitrine.viewer.fit";

    @ActionID(category = "View", id = ViewerActions.ACTUAL_SIZE)
    @ActionRegistration(displayName = "#ViewerActions.actualSize", iconBase = Icons.BASE + "actual.svg")
    @ActionReferences({
        @ActionReference(path = "Menu/View", position = 2400),
        @ActionReference(path = "Shortcuts", name = "D-1")
    })
    public static final String ACTUAL_SIZE = "org.vitrine.viewer.actualSize";

    @ActionID(category = "View", id = ViewerActions.TOGGLE_ZOOM)
    @ActionRegistration(displayName = "#ViewerActions.toggleZoom")
    @ActionReferences({
        @ActionReference(path = "Menu/View", position = 2500),
        @ActionReference(path = "Shortcuts", name = "Z")
    })
    public static final String TOGGLE_ZOOM = "org.vitrine.viewer.toggleZoom";

    @ActionID(category = "Image", id = ViewerActions.ROTATE_RIGHT)
    @ActionRegistration(displayName = "#ViewerActions.rotateRight", iconBase = Icons.BASE + "rotate-right.svg")
    @ActionReferences({
        @ActionReference(path = "Menu/Image", position = 100),
        @ActionReference(path = "Shortcuts", name = "R")
    })
    public static final String ROTATE_RIGHT = "org.vitrine.viewer.rotateRight";

    @ActionID(category = "Image", id = ViewerActions.ROTATE_LEFT)
    @ActionRegistration(displayName = "#ViewerActions.rotateLeft", iconBase = Icons.BASE + "rotate-left.svg")
    @ActionReferences({
        @ActionReference(path = "Menu/Image", position = 200),
        @ActionReference(path = "Shortcuts", name = "S-R")
    })
    public static final String ROTATE_LEFT = "org.vitrine.viewer.rotateLeft";

    @ActionID(category = "Image", id = ViewerActions.FLIP_HORIZONTALLY)
    @ActionRegistration(displayName = "#ViewerActions.flipHorizontally", iconBase = Icons.BASE + "flip.svg")
    @ActionReferences({
        @ActionReference(path = "Menu/Image", position = 300),
        @ActionReference(path = "Shortcuts", name = "H")
    })
    public static final String FLIP_HORIZONTALLY = "org.vitrine.viewer.flipHorizontally";

    @ActionID(category = "Image", id = ViewerActions.FLIP_VERTICALLY)
    @ActionRegistration(displayName = "#ViewerActions.flipVertically")
    @ActionReferences({
        @ActionReference(path = "Menu/Image", position = 400),
        @ActionReference(path = "Shortcuts", name = "V")
    })
    public static final String FLIP_VERTICALLY = "org.vitrine.viewer.flipVertically";

    @ActionID(category = "Image", id = ViewerActions.AUTO_CONTRAST)
    @ActionRegistration(displayName = "#ViewerActions.autoContrast")
    @ActionReferences({
        @ActionReference(path = "Menu/Image", position = 1200),
        @ActionReference(path = "Shortcuts", name = "A")
    })
    public static final String AUTO_CONTRAST = "org.vitrine.viewer.autoContrast";

    @ActionID(category = "Image", id = ViewerActions.RESET_CONTRAST)
    @ActionRegistration(displayName = "#ViewerActions.resetContrast")
    @ActionReferences({
        @ActionReference(path = "Menu/Image", position = 1300),
        @ActionReference(path = "Shortcuts", name = "S-A")
    })
    public static final String RESET_CONTRAST = "org.vitrine.viewer.resetContrast";

    @ActionID(category = "Image", id = ViewerActions.PLAY)
    @ActionRegistration(displayName = "#ViewerActions.play", iconBase = Icons.BASE + "play.svg")
    @ActionReferences({
        @ActionReference(path = "Menu/Image", position = 2100, separatorBefore = 2000),
        @ActionReference(path = "Shortcuts", name = "P")
    })
    public static final String PLAY = "org.vitrine.viewer.play";

    @ActionID(category = "Image", id = ViewerActions.SKIP_FORWARD)
    @ActionRegistration(displayName = "#ViewerActions.skipForward")
    @ActionReferences({
        @ActionReference(path = "Menu/Image", position = 2110),
        @ActionReference(path = "Shortcuts", name = "S-PERIOD")
    })
    public static final String SKIP_FORWARD = "org.vitrine.viewer.skipForward";

    @ActionID(category = "Image", id = ViewerActions.SKIP_BACK)
    @ActionRegistration(displayName = "#ViewerActions.skipBack")
    @ActionReferences({
        @ActionReference(path = "Menu/Image", position = 2120),
        @ActionReference(path = "Shortcuts", name = "S-COMMA")
    })
    public static final String SKIP_BACK = "org.vitrine.viewer.skipBack";

    @ActionID(category = "Image", id = ViewerActions.MUTE)
    @ActionRegistration(displayName = "#ViewerActions.mute", iconBase = Icons.BASE + "mute.svg")
    @ActionReferences({
        @ActionReference(path = "Menu/Image", position = 2130),
        @ActionReference(path = "Shortcuts", name = "S-P")
    })
    public static final String MUTE = "org.vitrine.viewer.mute";

    @ActionID(category = "Image", id = ViewerActions.OPEN_IN_IMAGEJ)
    @ActionRegistration(displayName = "#ViewerActions.openInImagej")
    @ActionReferences({
        @ActionReference(path = "Menu/Image", position = 3100, separatorBefore = 3000),
        @ActionReference(path = "Shortcuts", name = "D-J")
    })
    public static final String OPEN_IN_IMAGEJ = "org.vitrine.viewer.openInImagej";

    @ActionID(category = "Image", id = ViewerActions.OPEN_REGION_IN_IMAGEJ)
    @ActionRegistration(displayName = "#ViewerActions.openRegionInImagej")
    @ActionReferences({
        @ActionReference(path = "Menu/Image", position = 3200),
        @ActionReference(path = "Shortcuts", name = "DO-J")
    })
    public static final String OPEN_REGION_IN_IMAGEJ = "org.vitrine.viewer.openRegionInImagej";

    private static final Preferences PREFERENCES = NbPreferences.forModule(ViewerActions.class);
    private static final ToggleAction FILMSTRIP =
            new ToggleAction(Bundle.ViewerActions_filmstrip(), PREFERENCES, "filmstrip", true);
    private static final ToggleAction ADJUST_PANEL =
            new ToggleAction(Bundle.ViewerActions_adjustPanel(), PREFERENCES, "adjustPanel", false);

    private static final ToggleAction KEEP_ZOOM =
            new ToggleAction(Bundle.ViewerActions_keepZoom(), PREFERENCES, "keepZoom", false);

    private ViewerActions() {}

    @ActionID(category = "View", id = "org.vitrine.viewer.keepZoom")
    @ActionRegistration(displayName = "#ViewerActions.keepZoom", lazy = false)
    @ActionReferences({
        @ActionReference(path = "Menu/View", position = 2600),
        @ActionReference(path = ToggleAction.OPTIONS, position = 100),
        @ActionReference(path = "Shortcuts", name = "S-Z")
    })
    public static ToggleAction keepZoom() {
        return KEEP_ZOOM;
    }

    @ActionID(category = "View", id = "org.vitrine.viewer.filmstrip")
    @ActionRegistration(displayName = "#ViewerActions.filmstrip", lazy = false)
    @ActionReferences({
        @ActionReference(path = "Menu/View", position = 3200),
        @ActionReference(path = "Shortcuts", name = "F6")
    })
    public static ToggleAction filmstrip() {
        return FILMSTRIP;
    }

    @ActionID(category = "Image", id = "org.vitrine.viewer.adjustPanel")
    @ActionRegistration(displayName = "#ViewerActions.adjustPanel", lazy = false)
    @ActionReferences({
        @ActionReference(path = "Menu/Image", position = 1100, separatorBefore = 1000),
        @ActionReference(path = "Shortcuts", name = "DS-C")
    })
    public static ToggleAction adjustPanel() {
        return ADJUST_PANEL;
    }
}
