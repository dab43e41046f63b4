package org.vitrine.regions.ui;

import java.util.prefs.Preferences;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.openide.util.NbBundle.Messages;
import org.openide.util.NbPreferences;
import org.vitrine.widgets.Icons;
import org.vitrine.widgets.ToggleAction;

/** Registers the region actions, each under its key in the viewer's ActionMap. They are enabled while it is active. */
@Messages({
    "RegionActions.menu=Regio&ns",
    "RegionActions.panel=Regions &Panel",
    "RegionActions.shown=S&how Regions",
    "RegionActions.select=&Select and Pan",
    "RegionActions.rectangle=&Rectangle",
    "RegionActions.ellipse=&Ellipse",
    "RegionActions.polygon=Poly&gon",
    "RegionActions.freehand=&Freehand",
    "RegionActions.line=&Line",
    "RegionActions.arrow=Arro&w",
    "RegionActions.point=P&oint",
    "RegionActions.text=&Text",
    "RegionActions.colour=&Colour...",
    "RegionActions.delete=&Delete Region",
    "RegionActions.nudgeLeft=Nudge Left",
    "RegionActions.nudgeRight=Nudge Right",
    "RegionActions.nudgeUp=Nudge Up",
    "RegionActions.nudgeDown=Nudge Down",
    "RegionActions.import=&Import Regions...",
    "RegionActions.exportRoiSet=Export as Image&J ROI Set...",
    "RegionActions.exportRoi=Export Selected as ImageJ ROI...",
    "RegionActions.exportGeoJson=Export as &QuPath GeoJSON...",
    "RegionActions.exportWebAnnotations=Export as &Web Annotations...",
    "RegionActions.exportPicture=Export &Annotated Picture...",
    "RegionActions.exportCsv=Export &Measurements..."
})
public final class RegionActions {
    static final String CATEGORY = "Image";
    static final String MENU = "Menu/Image/Regions";

    /** A drawing tool's key is this and its shape's. */
    static final String PREFIX = "org.vitrine.regions.";

    @ActionID(category = RegionActions.CATEGORY, id = RegionActions.SELECT)
    @ActionRegistration(displayName = "#RegionActions.select", iconBase = Icons.BASE + "region-select.svg")
    @ActionReferences({
        @ActionReference(path = RegionActions.MENU, position = 200, separatorBefore = 150),
        @ActionReference(path = "Shortcuts", name = "S")
    })
    public static final String SELECT = PREFIX + "select";

    @ActionID(category = RegionActions.CATEGORY, id = RegionActions.RECTANGLE)
    @ActionRegistration(displayName = "#RegionActions.rectangle", iconBase = Icons.BASE + "shape-rectangle.svg")
    @ActionReferences({
        @ActionReference(path = RegionActions.MENU, position = 210),
        @ActionReference(path = "Shortcuts", name = "B")
    })
    public static final String RECTANGLE = PREFIX + "rectangle";

    @ActionID(category = RegionActions.CATEGORY, id = RegionActions.ELLIPSE)
    @ActionRegistration(displayName = "#RegionActions.ellipse", iconBase = Icons.BASE + "shape-ellipse.svg")
    @ActionReferences({
        @ActionReference(path = RegionActions.MENU, position = 220),
        @ActionReference(path = "Shortcuts", name = "E")
    })
    public static final String ELLIPSE = PREFIX + "ellipse";

    @ActionID(category = RegionActions.CATEGORY, id = RegionActions.POLYGON)
    @ActionRegistration(displayName = "#RegionActions.polygon", iconBase = Icons.BASE + "shape-polygon.svg")
    @ActionReferences({
        @ActionReference(path = RegionActions.MENU, position = 230),
        @ActionReference(path = "Shortcuts", name = "G")
    })
    public static final String POLYGON = PREFIX + "polygon";

    @ActionID(category = RegionActions.CATEGORY, id = RegionActions.FREEHAND)
    @ActionRegistration(displayName = "#RegionActions.freehand", iconBase = Icons.BASE + "shape-freehand.svg")
    @ActionReferences({
        @ActionReference(path = RegionActions.MENU, position = 240),
        @ActionReference(path = "Shortcuts", name = "D")
    })
    public static final String FREEHAND = PREFIX + "freehand";

    @ActionID(category = RegionActions.CATEGORY, id = RegionActions.LINE)
    @ActionRegistration(displayName = "#RegionActions.line", iconBase = Icons.BASE + "shape-line.svg")
    @ActionReferences({
        @ActionReference(path = RegionActions.MENU, position = 250),
        @ActionReference(path = "Shortcuts", name = "L")
    })
    public static final String LINE = PREFIX + "line";

    @ActionID(category = RegionActions.CATEGORY, id = RegionActions.ARROW)
    @ActionRegistration(displayName = "#RegionActions.arrow", iconBase = Icons.BASE + "shape-arrow.svg")
    @ActionReferences({
        @ActionReference(path = RegionActions.MENU, position = 260),
        @ActionReference(path = "Shortcuts", name = "W")
    })
    public static final String ARROW = PREFIX + "arrow";

    @ActionID(category = RegionActions.CATEGORY, id = RegionActions.POINT)
    @ActionRegistration(displayName = "#RegionActions.point", iconBase = Icons.BASE + "shape-point.svg")
    @ActionReferences({
        @ActionReference(path = RegionActions.MENU, position = 270),
        @ActionReference(path = "Shortcuts", name = "M")
    })
    public static final String POINT = PREFIX + "point";

    @ActionID(category = RegionActions.CATEGORY, id = RegionActions.TEXT)
    @ActionRegistration(displayName = "#RegionActions.text", iconBase = Icons.BASE + "shape-text.svg")
    @ActionReferences({
        @ActionReference(path = RegionActions.MENU, position = 280),
        @ActionReference(path = "Shortcuts", name = "S-T")
    })
    public static final String TEXT = PREFIX + "text";

    @ActionID(category = RegionActions.CATEGORY, id = RegionActions.COLOUR)
    @ActionRegistration(displayName = "#RegionActions.colour")
    @ActionReference(path = RegionActions.MENU, position = 310, separatorBefore = 300)
    public static final String COLOUR = PREFIX + "colour";

    @ActionID(category = RegionActions.CATEGORY, id = RegionActions.DELETE)
    @ActionRegistration(displayName = "#RegionActions.delete", iconBase = Icons.BASE + "region-delete.svg")
    @ActionReference(path = RegionActions.MENU, position = 320)
    public static final String DELETE = PREFIX + "delete";

    @ActionID(category = RegionActions.CATEGORY, id = RegionActions.NUDGE_LEFT)
    @ActionRegistration(displayName = "#RegionActions.nudgeLeft")
    @ActionReferences({
        @ActionReference(path = RegionActions.MENU, position = 330),
        @ActionReference(path = "Shortcuts", name = "D-LEFT")
    })
    public static final String NUDGE_LEFT = PREFIX + "nudgeLeft";

    @ActionID(category = RegionActions.CATEGORY, id = RegionActions.NUDGE_RIGHT)
    @ActionRegistration(displayName = "#RegionActions.nudgeRight")
    @ActionReferences({
        @ActionReference(path = RegionActions.MENU, position = 340),
        @ActionReference(path = "Shortcuts", name = "D-RIGHT")
    })
    public static final String NUDGE_RIGHT = PREFIX + "nudgeRight";

    @ActionID(category = RegionActions.CATEGORY, id = RegionActions.NUDGE_UP)
    @ActionRegistration(displayName = "#RegionActions.nudgeUp")
    @ActionReferences({
        @ActionReference(path = RegionActions.MENU, position = 350),
        @ActionReference(path = "Shortcuts", name = "D-UP")
    })
    public static final String NUDGE_UP = PREFIX + "nudgeUp";

    @ActionID(category = RegionActions.CATEGORY, id = RegionActions.NUDGE_DOWN)
    @ActionRegistration(displayName = "#RegionActions.nudgeDown")
    @ActionReferences({
        @ActionReference(path = RegionActions.MENU, position = 360),
        @ActionReference(path = "Shortcuts", name = "D-DOWN")
    })
    public static final String NUDGE_DOWN = PREFIX + "nudgeDown";

    @ActionID(category = RegionActions.CATEGORY, id = RegionActions.IMPORT)
    @ActionRegistration(displayName = "#RegionActions.import")
    @ActionReference(path = RegionActions.MENU, position = 410, separatorBefore = 400)
    public static final String IMPORT = PREFIX + "import";

    @ActionID(category = RegionActions.CATEGORY, id = RegionActions.EXPORT_ROI_SET)
    @ActionRegistration(displayName = "#RegionActions.exportRoiSet")
    @ActionReference(path = RegionActions.MENU, position = 420)
    public static final String EXPORT_ROI_SET = PREFIX + "exportRoiSet";

    @ActionID(category = RegionActions.CATEGORY, id = RegionActions.EXPORT_ROI)
    @ActionRegistration(displayName = "#RegionActions.exportRoi")
    @ActionReference(path = RegionActions.MENU, position = 430)
    public static final String EXPORT_ROI = PREFIX + "exportRoi";

    @ActionID(category = RegionActions.CATEGORY, id = RegionActions.EXPORT_GEOJSON)
    @ActionRegistration(displayName = "#RegionActions.exportGeoJson")
    @ActionReference(path = RegionActions.MENU, position = 440)
    public static final String EXPORT_GEOJSON = PREFIX + "exportGeoJson";

    @ActionID(category = RegionActions.CATEGORY, id = RegionActions.EXPORT_WEB_ANNOTATIONS)
    @ActionRegistration(displayName = "#RegionActions.exportWebAnnotations")
    @ActionReference(path = RegionActions.MENU, position = 445)
    public static final String EXPORT_WEB_ANNOTATIONS = PREFIX + "exportWebAnnotations";

    @ActionID(category = RegionActions.CATEGORY, id = RegionActions.EXPORT_PICTURE)
    @ActionRegistration(displayName = "#RegionActions.exportPicture")
    @ActionReference(path = RegionActions.MENU, position = 450)
    public static final String EXPORT_PICTURE = PREFIX + "exportPicture";

    @ActionID(category = RegionActions.CATEGORY, id = RegionActions.EXPORT_CSV)
    @ActionRegistration(displayName = "#RegionActions.exportCsv")
    @ActionReference(path = RegionActions.MENU, position = 460)
    public static final String EXPORT_CSV = PREFIX + "exportCsv";

    /** The node under which users have these stored. */
    private static final Preferences PREFERENCES = NbPreferences.root().node("org/vitrine/regions");

    private static final ToggleAction PANEL =
            new ToggleAction(Bundle.RegionActions_panel(), PREFERENCES, "panel", false);
    private static final ToggleAction SHOWN =
            new ToggleAction(Bundle.RegionActions_shown(), PREFERENCES, "shown", true);

    private RegionActions() {}

    @ActionID(category = CATEGORY, id = PREFIX + "panel")
    @ActionRegistration(displayName = "#RegionActions.panel", lazy = false)
    @ActionReferences({
        @ActionReference(path = MENU, position = 100),
        @ActionReference(path = "Shortcuts", name = "DS-R")
    })
    public static ToggleAction panel() {
        return PANEL;
    }

    @ActionID(category = CATEGORY, id = PREFIX + "shown")
    @ActionRegistration(displayName = "#RegionActions.shown", lazy = false)
    @ActionReferences({
        @ActionReference(path = MENU, position = 110),
        @ActionReference(path = "Shortcuts", name = "DS-H")
    })
    public static ToggleAction shown() {
        return SHOWN;
    }
}
