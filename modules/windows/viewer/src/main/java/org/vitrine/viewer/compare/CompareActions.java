package org.vitrine.viewer.compare;

import java.awt.event.ActionListener;
import java.util.List;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.openide.awt.StatusDisplayer;
import org.openide.util.NbBundle.Messages;
import org.openide.util.NbPreferences;
import org.openide.windows.TopComponent;
import org.vitrine.shell.api.ImageSequence;
import org.vitrine.shell.api.SelectedImages;
import org.vitrine.shell.api.SelectionMenu;
import org.vitrine.source.api.Entry;
import org.vitrine.widgets.Icons;
import org.vitrine.widgets.RunnableAction;
import org.vitrine.widgets.ToggleAction;

/** Gathers images for the {@link CompareWindow}, and registers what is done there. */
@Messages({
    "CompareActions.compare=&Compare",
    "CompareActions.addToCompare=A&dd to Compare",
    "CompareActions.removeFromCompare=Re&move from Compare",
    "CompareActions.nextCandidate=Swap for the Next in the Folder",
    "CompareActions.previousCandidate=Swap for the Previous in the Folder",
    "CompareActions.linked=Lin&k Zoom and Pan",
    "CompareActions.window=&Compare Window",
    "# {0} - count",
    "CompareActions.gathered=Compare has {0,choice,1#1 image|1<{0} images}.",
    "# {0} - the most images",
    "CompareActions.full=Compare holds {0} images at most, so the others were left out."
})
public final class CompareActions {
    @ActionID(category = "Image", id = CompareActions.REMOVE)
    @ActionRegistration(displayName = "#CompareActions.removeFromCompare", iconBase = Icons.BASE + "remove.svg")
    @ActionReferences({
        @ActionReference(path = "Menu/Image", position = 2330),
        @ActionReference(path = "Shortcuts", name = "Q")
    })
    public static final String REMOVE = "org.vitrine.viewer.removeFromCompare";

    @ActionID(category = "Image", id = CompareActions.NEXT_CANDIDATE)
    @ActionRegistration(displayName = "#CompareActions.nextCandidate", iconBase = Icons.BASE + "next.svg")
    @ActionReferences({
        @ActionReference(path = "Menu/Image", position = 2340),
        @ActionReference(path = "Shortcuts", name = "K")
    })
    public static final String NEXT_CANDIDATE = "org.vitrine.viewer.nextCandidate";

    @ActionID(category = "Image", id = CompareActions.PREVIOUS_CANDIDATE)
    @ActionRegistration(displayName = "#CompareActions.previousCandidate", iconBase = Icons.BASE + "previous.svg")
    @ActionReferences({
        @ActionReference(path = "Menu/Image", position = 2350),
        @ActionReference(path = "Shortcuts", name = "S-K")
    })
    public static final String PREVIOUS_CANDIDATE = "org.vitrine.viewer.previousCandidate";

    private static final ToggleAction LINKED = new ToggleAction(
            Bundle.CompareActions_linked(), NbPreferences.forModule(CompareActions.class), "linked", true);

    private CompareActions() {}

    @ActionID(category = "Image", id = "org.vitrine.viewer.compare")
    @ActionRegistration(displayName = "#CompareActions.compare")
    @ActionReferences({
        @ActionReference(path = "Menu/Image", position = 2310, separatorBefore = 2300),
        @ActionReference(path = SelectionMenu.FOR_IMAGES, position = 3510, separatorBefore = 3500),
        @ActionReference(path = "Shortcuts", name = "C")
    })
    public static final class Compare extends RunnableAction {
        public Compare(SelectedImages selected) {
            super(() -> compare(selected.entries()));
        }
    }

    @ActionID(category = "Image", id = "org.vitrine.viewer.addToCompare")
    @ActionRegistration(displayName = "#CompareActions.addToCompare")
    @ActionReferences({
        @ActionReference(path = "Menu/Image", position = 2320),
        @ActionReference(path = SelectionMenu.FOR_IMAGES, position = 3520),
        @ActionReference(path = "Shortcuts", name = "S-C")
    })
    public static final class AddToCompare extends RunnableAction {
        public AddToCompare(SelectedImages selected) {
            super(() -> addToCompare(selected.entries()));
        }
    }

    @ActionID(category = "Image", id = "org.vitrine.viewer.linked")
    @ActionRegistration(displayName = "#CompareActions.linked", lazy = false)
    @ActionReferences({
        @ActionReference(path = "Menu/Image", position = 2360, separatorAfter = 2400),
        @ActionReference(path = "Shortcuts", name = "Y")
    })
    public static ToggleAction linked() {
        return LINKED;
    }

    @ActionID(category = "Window", id = "org.vitrine.viewer.compareWindow")
    @ActionRegistration(displayName = "#CompareActions.window", iconBase = Icons.BASE + "compare.svg")
    @ActionReferences({
        @ActionReference(path = "Menu/Window", position = 35),
        @ActionReference(path = "Shortcuts", name = "O-7")
    })
    public static ActionListener window() {
        return event -> CompareWindow.get().bringToFront();
    }

    private static boolean gather(List<Entry> images) {
        boolean room = CompareWindow.get().comparison().add(images);
        if (!room) {
            StatusDisplayer.getDefault().setStatusText(Bundle.CompareActions_full(Comparison.MOST));
        }
        return room;
    }

    private static void compare(List<Entry> images) {
        CompareWindow window = CompareWindow.get();
        Comparison comparison = window.comparison();
        if (!window.equals(TopComponent.getRegistry().getActivated())) {
            comparison.clear();
            gather(images);
        }
        if (comparison.images().size() == 1) {
            List<Entry> folder = ImageSequence.getDefault().images();
            comparison.add(comparison.candidate(folder, 1).or(() -> comparison.candidate(folder, -1)).stream()
                    .toList());
        }
        window.bringToFront();
    }

    private static void addToCompare(List<Entry> images) {
        CompareWindow window = CompareWindow.get();
        if (gather(images)) {
            StatusDisplayer.getDefault()
                    .setStatusText(Bundle.CompareActions_gathered(
                            window.comparison().images().size()));
        }
        window.open();
    }
}
