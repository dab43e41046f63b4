package org.vitrine.regions.ui.panel;

import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import javax.swing.Timer;
import javax.swing.text.JTextComponent;
import org.jspecify.annotations.Nullable;
import org.vitrine.marks.api.Annotation;
import org.vitrine.regions.ui.edit.RegionEditor;
import org.vitrine.source.api.Entry;
import org.vitrine.widgets.TextFields;

/** Ties a text field to the selected region. What is typed goes to the region that it was typed for. */
final class RegionText {
    /** Words become one step of Undo, rather than each letter. */
    private static final int PAUSE_MILLIS = 800;

    private final JTextComponent field;
    private final RegionEditor editor;
    private final String editName;
    private final Function<Annotation, String> getter;
    private final BiFunction<Annotation, String, Annotation> setter;
    private final Timer pause = new Timer(PAUSE_MILLIS, event -> commit());
    private @Nullable Target target;
    private String stored = "";
    private boolean typed;
    private boolean loading;

    private record Target(Entry image, String id) {}

    private RegionText(
            JTextComponent field,
            RegionEditor editor,
            String editName,
            Function<Annotation, String> getter,
            BiFunction<Annotation, String, Annotation> setter) {
        this.field = field;
        this.editor = editor;
        this.editName = editName;
        this.getter = getter;
        this.setter = setter;
        pause.setRepeats(false);
    }

    static void bind(
            JTextComponent field,
            RegionEditor editor,
            String editName,
            Function<Annotation, String> getter,
            BiFunction<Annotation, String, Annotation> setter) {
        new RegionText(field, editor, editName, getter, setter).listen();
    }

    private void listen() {
        TextFields.onEdit(field, text -> {
            if (!loading) {
                typed = true;
                pause.restart();
            }
        });
        field.addFocusListener(new FocusAdapter() {
            @Override
            public void focusLost(FocusEvent event) {
                commit();
            }
        });
        // The window is hidden before the app waits for its last writes.
        field.addHierarchyListener(event -> commit());
        editor.onChange(this::follow);
        follow();
    }

    private void commit() {
        Target region = target;
        if (typed && region != null) {
            typed = false;
            String text = field.getText();
            stored = text;
            editor.store().change(editName, region.image(), region.id(), old -> setter.apply(old, text));
        }
    }

    private void follow() {
        if (!Objects.equals(target, selectedTarget())) {
            commit();
            target = selectedTarget();
        }
        String current = editor.selected().map(getter).orElse("");
        if (!typed && !current.equals(stored)) {
            stored = current;
            loading = true;
            field.setText(current);
            field.setCaretPosition(0);
            loading = false;
        }
        if (target == null && field.isFocusOwner()) {
            editor.focusCanvas();
        }
        field.setEnabled(target != null);
    }

    private @Nullable Target selectedTarget() {
        return editor.selected()
                .map(region -> new Target(editor.image().orElseThrow(), region.id()))
                .orElse(null);
    }
}
