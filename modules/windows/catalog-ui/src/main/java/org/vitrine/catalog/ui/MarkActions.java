package org.vitrine.catalog.ui;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.openide.util.NbBundle.Messages;
import org.vitrine.shell.api.ImageSequence;
import org.vitrine.shell.api.SelectedImages;
import org.vitrine.shell.api.SelectionMenu;
import org.vitrine.source.api.Entry;
import org.vitrine.widgets.RunnableAction;
import org.vitrine.widgets.ToggleAction;

/** The Marks menu and its single keys. */
@Messages({
    "MarkActions.menu=&Marks",
    "MarkActions.favourite=&Favourite",
    "MarkActions.reject=&Reject",
    "MarkActions.stars0=&0 Stars",
    "MarkActions.stars1=&1 Star",
    "MarkActions.stars2=&2 Stars",
    "MarkActions.stars3=&3 Stars",
    "MarkActions.stars4=&4 Stars",
    "MarkActions.stars5=&5 Stars",
    "MarkActions.red=Red Label",
    "MarkActions.yellow=Yellow Label",
    "MarkActions.green=Green Label",
    "MarkActions.blue=Blue Label",
    "MarkActions.purple=Purple Label",
    "MarkActions.rotateLeft=Rotate &Left",
    "MarkActions.rotateRight=Rotate Ri&ght",
    "MarkActions.tags=Add &Tags",
    "MarkActions.note=Edit &Note",
    "MarkActions.advance=&Advance After Marking"
})
public final class MarkActions {
    private static final String MENU = "Menu/Marks";
    private static final ToggleAction ADVANCE =
            new ToggleAction(Bundle.MarkActions_advance(), MarkSettings.NODE, "advance", false);

    private MarkActions() {}

    @ActionID(category = "Marks", id = "org.vitrine.annotate.favourite")
    @ActionRegistration(displayName = "#MarkActions.favourite")
    @ActionReferences({
        @ActionReference(path = MENU, position = 100),
        @ActionReference(path = SelectionMenu.FOR_IMAGES, position = 100),
        @ActionReference(path = "Shortcuts", name = "F")
    })
    public static final class Favourite extends MarkingAction {
        public Favourite(SelectedImages selected) {
            super(selected, MarkEdits::toggleFavourite);
        }
    }

    @ActionID(category = "Marks", id = "org.vitrine.annotate.reject")
    @ActionRegistration(displayName = "#MarkActions.reject")
    @ActionReferences({
        @ActionReference(path = MENU, position = 200),
        @ActionReference(path = SelectionMenu.FOR_IMAGES, position = 200),
        @ActionReference(path = "Shortcuts", name = "X")
    })
    public static final class Reject extends MarkingAction {
        public Reject(SelectedImages selected) {
            super(selected, MarkEdits::toggleRejected);
        }
    }

    @ActionID(category = "Marks", id = "org.vitrine.annotate.stars0")
    @ActionRegistration(displayName = "#MarkActions.stars0")
    @ActionReferences({
        @ActionReference(path = MENU, position = 1100, separatorBefore = 1000),
        @ActionReference(path = "Shortcuts", name = "0"),
        @ActionReference(path = "Shortcuts", name = "NUMPAD0")
    })
    public static final class Stars0 extends MarkingAction {
        public Stars0(SelectedImages selected) {
            super(selected, images -> MarkEdits.rate(images, 0));
        }
    }

    @ActionID(category = "Marks", id = "org.vitrine.annotate.stars1")
    @ActionRegistration(displayName = "#MarkActions.stars1")
    @ActionReferences({
        @ActionReference(path = MENU, position = 1200),
        @ActionReference(path = "Shortcuts", name = "1"),
        @ActionReference(path = "Shortcuts", name = "NUMPAD1")
    })
    public static final class Stars1 extends MarkingAction {
        public Stars1(SelectedImages selected) {
            super(selected, images -> MarkEdits.rate(images, 1));
        }
    }

    @ActionID(category = "Marks", id = "org.vitrine.annotate.stars2")
    @ActionRegistration(displayName = "#MarkActions.stars2")
    @ActionReferences({
        @ActionReference(path = MENU, position = 1300),
        @ActionReference(path = "Shortcuts", name = "2"),
        @ActionReference(path = "Shortcuts", name = "NUMPAD2")
    })
    public static final class Stars2 extends MarkingAction {
        public Stars2(SelectedImages selected) {
            super(selected, images -> MarkEdits.rate(images, 2));
        }
    }

    @ActionID(category = "Marks", id = "org.vitrine.annotate.stars3")
    @ActionRegistration(displayName = "#MarkActions.stars3")
    @ActionReferences({
        @ActionReference(path = MENU, position = 1400),
        @ActionReference(path = "Shortcuts", name = "3"),
        @ActionReference(path = "Shortcuts", name = "NUMPAD3")
    })
    public static final class Stars3 extends MarkingAction {
        public Stars3(SelectedImages selected) {
            super(selected, images -> MarkEdits.rate(images, 3));
        }
    }

    @ActionID(category = "Marks", id = "org.vitrine.annotate.stars4")
    @ActionRegistration(displayName = "#MarkActions.stars4")
    @ActionReferences({
        @ActionReference(path = MENU, position = 1500),
        @ActionReference(path = "Shortcuts", name = "4"),
        @ActionReference(path = "Shortcuts", name = "NUMPAD4")
    })
    public static final class Stars4 extends MarkingAction {
        public Stars4(SelectedImages selected) {
            super(selected, images -> MarkEdits.rate(images, 4));
        }
    }

    @ActionID(category = "Marks", id = "org.vitrine.annotate.stars5")
    @ActionRegistration(displayName = "#MarkActions.stars5")
    @ActionReferences({
        @ActionReference(path = MENU, position = 1600),
        @ActionReference(path = "Shortcuts", name = "5"),
        @ActionReference(path = "Shortcuts", name = "NUMPAD5")
    })
    public static final class Stars5 extends MarkingAction {
        public Stars5(SelectedImages selected) {
            super(selected, images -> MarkEdits.rate(images, 5));
        }
    }

    @ActionID(category = "Marks", id = "org.vitrine.annotate.red")
    @ActionRegistration(displayName = "#MarkActions.red")
    @ActionReferences({
        @ActionReference(path = MENU, position = 2100, separatorBefore = 2000),
        @ActionReference(path = "Shortcuts", name = "6"),
        @ActionReference(path = "Shortcuts", name = "NUMPAD6")
    })
    public static final class RedLabel extends MarkingAction {
        public RedLabel(SelectedImages selected) {
            super(selected, images -> MarkEdits.toggleLabel(images, ColourLabel.RED));
        }
    }

    @ActionID(category = "Marks", id = "org.vitrine.annotate.yellow")
    @ActionRegistration(displayName = "#MarkActions.yellow")
    @ActionReferences({
        @ActionReference(path = MENU, position = 2200),
        @ActionReference(path = "Shortcuts", name = "7"),
        @ActionReference(path = "Shortcuts", name = "NUMPAD7")
    })
    public static final class YellowLabel extends MarkingAction {
        public YellowLabel(SelectedImages selected) {
            super(selected, images -> MarkEdits.toggleLabel(images, ColourLabel.YELLOW));
        }
    }

    @ActionID(category = "Marks", id = "org.vitrine.annotate.green")
    @ActionRegistration(displayName = "#MarkActions.green")
    @ActionReferences({
        @ActionReference(path = MENU, position = 2300),
        @ActionReference(path = "Shortcuts", name = "8"),
        @ActionReference(path = "Shortcuts", name = "NUMPAD8")
    })
    public static final class GreenLabel extends MarkingAction {
        public GreenLabel(SelectedImages selected) {
            super(selected, images -> MarkEdits.toggleLabel(images, ColourLabel.GREEN));
        }
    }

    @ActionID(category = "Marks", id = "org.vitrine.annotate.blue")
    @ActionRegistration(displayName = "#MarkActions.blue")
    @ActionReferences({
        @ActionReference(path = MENU, position = 2400),
        @ActionReference(path = "Shortcuts", name = "9"),
        @ActionReference(path = "Shortcuts", name = "NUMPAD9")
    })
    public static final class BlueLabel extends MarkingAction {
        public BlueLabel(SelectedImages selected) {
            super(selected, images -> MarkEdits.toggleLabel(images, ColourLabel.BLUE));
        }
    }

    @ActionID(category = "Marks", id = "org.vitrine.annotate.purple")
    @ActionRegistration(displayName = "#MarkActions.purple")
    @ActionReference(path = MENU, position = 2500)
    public static final class PurpleLabel extends MarkingAction {
        public PurpleLabel(SelectedImages selected) {
            super(selected, images -> MarkEdits.toggleLabel(images, ColourLabel.PURPLE));
        }
    }

    @ActionID(category = "Marks", id = "org.vitrine.annotate.rotateLeft")
    @ActionRegistration(displayName = "#MarkActions.rotateLeft")
    @ActionReferences({
        @ActionReference(path = MENU, position = 2700, separatorBefore = 2600),
        @ActionReference(path = SelectionMenu.FOR_IMAGES, position = 2700),
        @ActionReference(path = "Shortcuts", name = "OPEN_BRACKET")
    })
    public static final class RotateLeft extends RunnableAction {
        public RotateLeft(SelectedImages selected) {
            super(() -> MarkEdits.rotate(selected.entries(), -90));
        }
    }

    @ActionID(category = "Marks", id = "org.vitrine.annotate.rotateRight")
    @ActionRegistration(displayName = "#MarkActions.rotateRight")
    @ActionReferences({
        @ActionReference(path = MENU, position = 2800),
        @ActionReference(path = SelectionMenu.FOR_IMAGES, position = 2800),
        @ActionReference(path = "Shortcuts", name = "CLOSE_BRACKET")
    })
    public static final class RotateRight extends RunnableAction {
        public RotateRight(SelectedImages selected) {
            super(() -> MarkEdits.rotate(selected.entries(), 90));
        }
    }

    @ActionID(category = "Marks", id = "org.vitrine.annotate.tags")
    @ActionRegistration(displayName = "#MarkActions.tags")
    @ActionReferences({
        @ActionReference(path = MENU, position = 3100, separatorBefore = 3000),
        @ActionReference(path = SelectionMenu.FOR_IMAGES, position = 3100),
        @ActionReference(path = "Shortcuts", name = "T")
    })
    public static final class AddTags extends RunnableAction {
        public AddTags(SelectedImages selected) {
            super(() -> MarksTopComponent.edit(MarksTopComponent::tagField));
        }
    }

    @ActionID(category = "Marks", id = "org.vitrine.annotate.note")
    @ActionRegistration(displayName = "#MarkActions.note")
    @ActionReferences({
        @ActionReference(path = MENU, position = 3200),
        @ActionReference(path = SelectionMenu.FOR_IMAGES, position = 3200),
        @ActionReference(path = "Shortcuts", name = "N")
    })
    public static final class EditNote extends RunnableAction {
        public EditNote(SelectedImages selected) {
            super(() -> MarksTopComponent.edit(MarksTopComponent::noteField));
        }
    }

    @ActionID(category = "Marks", id = "org.vitrine.annotate.advance")
    @ActionRegistration(displayName = "#MarkActions.advance", lazy = false)
    @ActionReferences({
        @ActionReference(path = MENU, position = 4100, separatorBefore = 4000),
        @ActionReference(path = ToggleAction.OPTIONS, position = 300)
    })
    public static ToggleAction advance() {
        return ADVANCE;
    }

    private static class MarkingAction extends RunnableAction {
        MarkingAction(SelectedImages selected, Consumer<List<Entry>> edit) {
            super(() -> {
                edit.accept(selected.entries());
                if (ADVANCE.isOn() && selected.entries().size() == 1) {
                    advanceFrom(selected.entries().get(0));
                }
            });
        }
    }

    private static void advanceFrom(Entry marked) {
        ImageSequence sequence = ImageSequence.getDefault();
        if (sequence.current().map(Entry::location).equals(Optional.of(marked.location()))
                && sequence.index() + 1 < sequence.images().size()) {
            sequence.moveTo(sequence.index() + 1);
        }
    }
}
