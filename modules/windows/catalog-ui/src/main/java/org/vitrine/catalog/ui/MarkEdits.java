package org.vitrine.catalog.ui;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.openide.util.NbBundle.Messages;
import org.vitrine.catalog.ui.api.LiveMarks;
import org.vitrine.marks.api.Marks;
import org.vitrine.shell.api.ShownPairs;
import org.vitrine.shell.api.Toast;
import org.vitrine.shell.api.UndoHistory;
import org.vitrine.source.api.Entry;

/** The edits behind the keys and the buttons. A toggle turns its mark off only when every image has it. */
@Messages({
    "MarkEdits.favourite=Favourite",
    "MarkEdits.rating=Rating",
    "MarkEdits.reject=Reject",
    "MarkEdits.label=Label",
    "MarkEdits.tags=Tags",
    "MarkEdits.note=Note",
    "MarkEdits.rotation=Rotation"
})
final class MarkEdits {
    private MarkEdits() {}

    static void toggleFavourite(List<Entry> images) {
        toggle(Bundle.MarkEdits_favourite(), images, Marks::favourite, (marks, on) -> marks.withFavourite(on));
    }

    static void rate(List<Entry> images, int stars) {
        edit(Bundle.MarkEdits_rating(), images, marks -> marks.withRating(stars));
    }

    static void toggleRejected(List<Entry> images) {
        toggle(
                Bundle.MarkEdits_reject(),
                images,
                marks -> marks.rating() == Marks.REJECTED,
                (marks, on) -> marks.withRating(on ? Marks.REJECTED : Marks.UNRATED));
    }

    static void toggleLabel(List<Entry> images, ColourLabel label) {
        toggle(Bundle.MarkEdits_label(), images, label::isOn, (marks, on) -> marks.withLabel(on ? label.stored() : ""));
    }

    static void addTags(List<Entry> images, List<String> tags) {
        edit(Bundle.MarkEdits_tags(), images, marks -> {
            Marks tagged = marks;
            for (String tag : tags) {
                tagged = tagged.withTag(tag);
            }
            return tagged;
        });
    }

    static void removeTag(List<Entry> images, String tag) {
        edit(Bundle.MarkEdits_tags(), images, marks -> marks.withoutTag(tag));
    }

    static void reviseNote(List<Entry> images, NoteRevision revision, Runnable written) {
        edit(Bundle.MarkEdits_note(), images, marks -> marks.withNote(revision.applyTo(marks.note())));
        LiveMarks.get().whenWritten(images, written);
    }

    /** @param degrees clockwise */
    static void rotate(List<Entry> images, int degrees) {
        edit(Bundle.MarkEdits_rotation(), images, marks -> marks.rotatedBy(degrees));
    }

    private static void edit(String name, List<Entry> images, UnaryOperator<Marks> edit) {
        LiveMarks.get().editTogether(name, images, rawsOf(images), all -> edit);
        offerUndo(name, images);
    }

    /** One image shows its new mark itself, but several may be out of sight. */
    @Messages({"# {0} - a kind of mark", "# {1} - a count", "MarkEdits.several={0}: {1} images"})
    private static void offerUndo(String name, List<Entry> images) {
        if (images.size() > 1) {
            Toast.show(Bundle.MarkEdits_several(name, images.size()), UndoHistory.undoOfLatestStep());
        }
    }

    private static List<Entry> rawsOf(List<Entry> images) {
        return images.stream()
                .map(ShownPairs.getDefault()::of)
                .flatMap(List::stream)
                .toList();
    }

    private static void toggle(
            String name, List<Entry> images, Predicate<Marks> isOn, BiFunction<Marks, Boolean, Marks> set) {
        LiveMarks.get().editTogether(name, images, rawsOf(images), all -> {
            boolean on = !all.stream().allMatch(isOn);
            return marks -> set.apply(marks, on);
        });
        offerUndo(name, images);
    }
}
