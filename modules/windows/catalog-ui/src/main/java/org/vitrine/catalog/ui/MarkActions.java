package org.vitrine.catalog.ui;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.Action;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.openide.util.NbBundle.Messages;
import org.openide.util.NbPreferences;
import org.vitrine.shell.api.CurrentSelection;
import org.vitrine.shell.api.ImageSequence;
import org.vitrine.shell.api.Selection;
import org.vitrine.source.api.Entry;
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
    "MarkActions.tags=Add &Tags",
    "MarkActions.note=Edit &Note",
    "MarkActions.advance=&Advance After Marking"
})
public final class MarkActions {
    private static final String MENU = "Menu/Marks";
    private static final ToggleAction ADVANCE = new ToggleAction(
            Bundle.MarkActions_advance(), NbPreferences.forModule(MarkActions.class), "advance", false);

    private MarkActions() {}

    @ActionID(category = "Marks", id = "org.vitrine.annotate.favourite")
    @ActionRegistration(displayName = "#MarkActions.favourite", lazy = false)
    @ActionReferences({
        @ActionReference(path = MENU, position = 100),
        @ActionReference(path = Selection.CONTEXT_MENU, position = 100),
        @ActionReference(path = "Shortcuts", name = "F")
    })
    public static Action favourite() {
        return marking(Bundle.MarkActions_favourite(), MarkEdits::toggleFavourite);
    }

    @ActionID(category = "Marks", id = "org.vitrine.annotate.reject")
    @ActionRegistration(displayName = "#MarkActions.reject", lazy = false)
    @ActionReferences({
        @ActionReference(path = MENU, position = 200),
        @ActionReference(path = Selection.CONTEXT_MENU, position = 200),
        @ActionReference(path = "Shortcuts", name = "X")
    })
    public static Action reject() {
        return marking(Bundle.MarkActions_reject(), MarkEdits::toggleRejected);
    }

    @ActionID(category = "Marks", id = "org.vitrine.annotate.stars0")
    @ActionRegistration(displayName = "#MarkActions.stars0", lazy = false)
    @ActionReferences({
        @ActionReference(path = MENU, position = 1100, separatorBefore = 1000),
        @ActionReference(path = "Shortcuts", name = "0"),
        @ActionReference(path = "Shortcuts", name = "NUMPAD0")
    })
    public static Action stars0() {
        return marking(Bundle.MarkActions_stars0(), images -> MarkEdits.rate(images, 0));
    }

    @ActionID(category = "Marks", id = "org.vitrine.annotate.stars1")
    @ActionRegistration(displayName = "#MarkActions.stars1", lazy = false)
    @ActionReferences({
        @ActionReference(path = MENU, position = 1200),
        @ActionReference(path = "Shortcuts", name = "1"),
        @ActionReference(path = "Shortcuts", name = "NUMPAD1")
    })
    public static Action stars1() {
        return marking(Bundle.MarkActions_stars1(), images -> MarkEdits.rate(images, 1));
    }

    @ActionID(category = "Marks", id = "org.vitrine.annotate.stars2")
    @ActionRegistration(displayName = "#MarkActions.stars2", lazy = false)
    @ActionReferences({
        @ActionReference(path = MENU, position = 1300),
        @ActionReference(path = "Shortcuts", name = "2"),
        @ActionReference(path = "Shortcuts", name = "NUMPAD2")
    })
    public static Action stars2() {
        return marking(Bundle.MarkActions_stars2(), images -> MarkEdits.rate(images, 2));
    }

    @ActionID(category = "Marks", id = "org.vitrine.annotate.stars3")
    @ActionRegistration(displayName = "#MarkActions.stars3", lazy = false)
    @ActionReferences({
        @ActionReference(path = MENU, position = 1400),
        @ActionReference(path = "Shortcuts", name = "3"),
        @ActionReference(path = "Shortcuts", name = "NUMPAD3")
    })
    public static Action stars3() {
        return marking(Bundle.MarkActions_stars3(), images -> MarkEdits.rate(images, 3));
    }

    @ActionID(category = "Marks", id = "org.vitrine.annotate.stars4")
    @ActionRegistration(displayName = "#MarkActions.stars4", lazy = false)
    @ActionReferences({
        @ActionReference(path = MENU, position = 1500),
        @ActionReference(path = "Shortcuts", name = "4"),
        @ActionReference(path = "Shortcuts", name = "NUMPAD4")
    })
    public static Action stars4() {
        return marking(Bundle.MarkActions_stars4(), images -> MarkEdits.rate(images, 4));
    }

    @ActionID(category = "Marks", id = "org.vitrine.annotate.stars5")
    @ActionRegistration(displayName = "#MarkActions.stars5", lazy = false)
    @ActionReferences({
        @ActionReference(path = MENU, position = 1600),
        @ActionReference(path = "Shortcuts", name = "5"),
        @ActionReference(path = "Shortcuts", name = "NUMPAD5")
    })
    public static Action stars5() {
        return marking(Bundle.MarkActions_stars5(), images -> MarkEdits.rate(images, 5));
    }

    @ActionID(category = "Marks", id = "org.vitrine.annotate.red")
    @ActionRegistration(displayName = "#MarkActions.red", lazy = false)
    @ActionReferences({
        @ActionReference(path = MENU, position = 2100, separatorBefore = 2000),
        @ActionReference(path = "Shortcuts", name = "6"),
        @ActionReference(path = "Shortcuts", name = "NUMPAD6")
    })
    public static Action red() {
        return marking(Bundle.MarkActions_red(), images -> MarkEdits.toggleLabel(images, ColourLabel.RED));
    }

    @ActionID(category = "Marks", id = "org.vitrine.annotate.yellow")
    @ActionRegistration(displayName = "#MarkActions.yellow", lazy = false)
    @ActionReferences({
        @ActionReference(path = MENU, position = 2200),
        @ActionReference(path = "Shortcuts", name = "7"),
        @ActionReference(path = "Shortcuts", name = "NUMPAD7")
    })
    public static Action yellow() {
        return marking(Bundle.MarkActions_yellow(), images -> MarkEdits.toggleLabel(images, ColourLabel.YELLOW));
    }

    @ActionID(category = "Marks", id = "org.vitrine.annotate.green")
    @ActionRegistration(displayName = "#MarkActions.green", lazy = false)
    @ActionReferences({
        @ActionReference(path = MENU, position = 2300),
        @ActionReference(path = "Shortcuts", name = "8"),
        @ActionReference(path = "Shortcuts", name = "NUMPAD8")
    })
    public static Action green() {
        return marking(Bundle.MarkActions_green(), images -> MarkEdits.toggleLabel(images, ColourLabel.GREEN));
    }

    @ActionID(category = "Marks", id = "org.vitrine.annotate.blue")
    @ActionRegistration(displayName = "#MarkActions.blue", lazy = false)
    @ActionReferences({
        @ActionReference(path = MENU, position = 2400),
        @ActionReference(path = "Shortcuts", name = "9"),
        @ActionReference(path = "Shortcuts", name = "NUMPAD9")
    })
    public static Action blue() {
        return marking(Bundle.MarkActions_blue(), images -> MarkEdits.toggleLabel(images, ColourLabel.BLUE));
    }

    @ActionID(category = "Marks", id = "org.vitrine.annotate.purple")
    @ActionRegistration(displayName = "#MarkActions.purple", lazy = false)
    @ActionReference(path = MENU, position = 2500)
    public static Action purple() {
        return marking(Bundle.MarkActions_purple(), images -> MarkEdits.toggleLabel(images, ColourLabel.PURPLE));
    }

    @ActionID(category = "Marks", id = "org.vitrine.annotate.tags")
    @ActionRegistration(displayName = "#MarkActions.tags", lazy = false)
    @ActionReferences({
        @ActionReference(path = MENU, position = 3100, separatorBefore = 3000),
        @ActionReference(path = Selection.CONTEXT_MENU, position = 3100),
        @ActionReference(path = "Shortcuts", name = "T")
    })
    public static Action tags() {
        return CurrentSelection.imageAction(
                Bundle.MarkActions_tags(), images -> MarksTopComponent.edit(MarksTopComponent::tagField));
    }

    @ActionID(category = "Marks", id = "org.vitrine.annotate.note")
    @ActionRegistration(displayName = "#MarkActions.note", lazy = false)
    @ActionReferences({
        @ActionReference(path = MENU, position = 3200),
        @ActionReference(path = Selection.CONTEXT_MENU, position = 3200),
        @ActionReference(path = "Shortcuts", name = "N")
    })
    public static Action note() {
        return CurrentSelection.imageAction(
                Bundle.MarkActions_note(), images -> MarksTopComponent.edit(MarksTopComponent::noteField));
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

    private static Action marking(String name, Consumer<List<Entry>> edit) {
        return CurrentSelection.imageAction(name, images -> {
            edit.accept(images);
            ImageSequence sequence = ImageSequence.getDefault();
            if (ADVANCE.isOn()
                    && images.size() == 1
                    && sequence.current()
                            .map(Entry::location)
                            .equals(Optional.of(images.get(0).location()))
                    && sequence.index() + 1 < sequence.images().size()) {
                sequence.moveTo(sequence.index() + 1);
            }
        });
    }
}
