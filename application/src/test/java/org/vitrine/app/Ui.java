package org.vitrine.app;

import java.awt.Component;
import java.awt.Container;
import java.awt.Dialog;
import java.awt.EventQueue;
import java.awt.KeyboardFocusManager;
import java.awt.Rectangle;
import java.awt.Window;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JLabel;
import javax.swing.JMenu;
import javax.swing.JTextArea;
import org.openide.windows.WindowManager;

/** Finds what is showing by its accessible name or its text. */
final class Ui {
    private Ui() {}

    /** Reads something on the event thread. */
    static <T> T get(Supplier<T> reading) {
        return CompletableFuture.supplyAsync(reading, EventQueue::invokeLater)
                .orTimeout(40, TimeUnit.SECONDS)
                .join();
    }

    static Component named(String name) {
        Eventually.holds(name + " shows", () -> get(() -> find(name).isPresent()));
        return get(() -> find(name).orElseThrow());
    }

    static boolean hasFocus(String name) {
        return get(() -> find(name).filter(Component::isFocusOwner).isPresent());
    }

    /** Whether something that shows has the keyboard, and no modal dialog is still waiting to take it. */
    static boolean isFocusSettled() {
        return get(() -> {
            KeyboardFocusManager keyboard = KeyboardFocusManager.getCurrentKeyboardFocusManager();
            Optional<Window> modal = Stream.of(Window.getWindows())
                    .filter(window -> window instanceof Dialog dialog && dialog.isModal() && dialog.isShowing())
                    .reduce((older, newer) -> newer);
            return keyboard.getFocusOwner() != null
                    && keyboard.getFocusOwner().isShowing()
                    && modal.stream().allMatch(Window::isActive);
        });
    }

    /** A failure lists what the labels say instead, since a build server shows no screenshot. */
    static void awaitText(String part) {
        Eventually.equal(part, () -> {
            List<String> texts = get(() -> showing()
                    .flatMap(component -> Stream.ofNullable(
                            component instanceof JLabel label
                                    ? label.getText()
                                    : component instanceof JTextArea line && !line.isEditable()
                                            ? line.getText()
                                            : null))
                    .filter(text -> !text.isBlank())
                    .toList());
            return texts.stream().anyMatch(text -> text.contains(part)) ? part : "the labels " + texts;
        });
    }

    static String title() {
        return get(() -> WindowManager.getDefault().getMainWindow().getTitle());
    }

    static List<String> cellNames(String list) {
        return get(() -> find(list)
                .map(Component::getAccessibleContext)
                .map(cells -> IntStream.range(0, cells.getAccessibleChildrenCount())
                        .mapToObj(index -> cells.getAccessibleChild(index)
                                .getAccessibleContext()
                                .getAccessibleName())
                        .toList())
                .orElse(List.of()));
    }

    static Rectangle boundsOf(Component component) {
        return get(() -> {
            component.getParent().validate();
            return new Rectangle(component.getLocationOnScreen(), component.getSize());
        });
    }

    /** Finds and measures at once, for parts that are made anew as their window updates. */
    static Rectangle boundsOf(String name) {
        AtomicReference<Rectangle> bounds = new AtomicReference<>();
        Eventually.holds(
                name + " shows",
                () -> get(() -> {
                    Stream.of(Window.getWindows()).forEach(Window::validate);
                    find(name).ifPresent(part -> bounds.set(new Rectangle(part.getLocationOnScreen(), part.getSize())));
                    return bounds.get() != null;
                }));
        return bounds.get();
    }

    static Stream<Component> showing() {
        return Stream.of(Window.getWindows()).flatMap(Ui::showingWithin);
    }

    /** The innermost match, since a window and its content may share a name. Menus are left out. */
    static Optional<Component> find(String name) {
        return showing()
                .filter(component -> !(component instanceof JMenu) && component.getAccessibleContext() != null)
                .filter(component ->
                        name.equals(component.getAccessibleContext().getAccessibleName()))
                .reduce((outer, inner) -> inner);
    }

    private static Stream<Component> showingWithin(Component component) {
        Component[] children = component instanceof Container container ? container.getComponents() : new Component[0];
        return !component.isShowing()
                ? Stream.empty()
                : Stream.concat(Stream.of(component), Stream.of(children).flatMap(Ui::showingWithin));
    }
}
