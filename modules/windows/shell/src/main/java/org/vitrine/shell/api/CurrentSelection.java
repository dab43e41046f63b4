package org.vitrine.shell.api;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javax.swing.Action;
import org.jspecify.annotations.Nullable;
import org.openide.util.ChangeSupport;
import org.openide.util.Lookup;
import org.openide.util.Mutex;
import org.openide.util.Utilities;
import org.vitrine.source.api.Entry;
import org.vitrine.widgets.RunnableAction;

/**
 * The selection of the window that was last active among those that have one. Unlike the global context, it stays while
 * the user works in a window that only describes it.
 */
public final class CurrentSelection {
    static final String FOR_IMAGES = "forImages";
    private static final ChangeSupport CHANGES = new ChangeSupport(CurrentSelection.class);
    private static final Lookup.Result<SelectionLookup> ACTIVE =
            Utilities.actionsGlobalContext().lookupResult(SelectionLookup.class);
    private static @Nullable SelectionLookup owner;

    static {
        ACTIVE.addLookupListener(event -> Mutex.EVENT.readAccess(CurrentSelection::followActive));
        followActive();
    }

    private CurrentSelection() {}

    public static Optional<Selection> get() {
        return Optional.ofNullable(owner).flatMap(SelectionLookup::selection);
    }

    /** The selected images alone. */
    public static List<Entry> images() {
        return get().stream()
                .flatMap(selection -> selection.entries().stream())
                .filter(entry -> entry.kind() == Entry.Kind.IMAGE)
                .toList();
    }

    public static void onChange(Runnable listener) {
        CHANGES.addChangeListener(event -> listener.run());
    }

    /** An action that is enabled while the selection passes a test. */
    public static Action action(String name, Predicate<Selection> applies, Consumer<Selection> code) {
        Action action = new RunnableAction(name, () -> get().filter(applies).ifPresent(code));
        Runnable update = () -> action.setEnabled(get().filter(applies).isPresent());
        onChange(update);
        update.run();
        return action;
    }

    /** An action on the selected images. */
    public static Action imageAction(String name, Consumer<List<Entry>> code) {
        Action action = action(
                name,
                selection -> selection.entries().stream().anyMatch(entry -> entry.kind() == Entry.Kind.IMAGE),
                selection -> code.accept(images()));
        action.putValue(FOR_IMAGES, true);
        return action;
    }

    static void published(SelectionLookup by) {
        if (owner == null || owner.equals(by)) {
            owner = by;
            CHANGES.fireChange();
        }
    }

    private static void followActive() {
        ACTIVE.allInstances().stream()
                .findFirst()
                .filter(active -> !active.equals(owner))
                .ifPresent(active -> {
                    owner = active;
                    CHANGES.fireChange();
                });
    }
}
