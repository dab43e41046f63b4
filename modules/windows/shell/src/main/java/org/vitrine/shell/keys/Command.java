package org.vitrine.shell.keys;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import javax.swing.Action;
import org.openide.awt.Actions;
import org.openide.filesystems.FileObject;
import org.vitrine.widgets.ActionHints;
import org.vitrine.widgets.LayerFiles;
import org.vitrine.widgets.PlainText;

/**
 * A registered action as the palette lists it.
 *
 * @param hint what it does, or empty
 * @param key its first shortcut, or empty
 */
record Command(String name, String hint, String key, Action action) {
    static List<Command> all() {
        Map<Action, List<String>> keys = KeyBindings.keysByAction();
        List<Command> commands = new ArrayList<>();
        for (FileObject file : LayerFiles.filesWithin("Actions")) {
            LayerFiles.actionOf(file).ifPresent(action -> {
                // Undo and Redo have no name until they are asked this.
                action.isEnabled();
                if (action.getValue(Action.NAME) instanceof String name && !name.isBlank()) {
                    commands.add(new Command(
                            Actions.cutAmpersand(name),
                            ActionHints.of(action).orElse(""),
                            keys.getOrDefault(action, List.of("")).get(0),
                            action));
                }
            });
        }
        return commands;
    }

    /** Those that have all the words: first the ones that can run now, and among them the closest by name. */
    static List<Command> matching(List<Command> commands, String typed) {
        List<String> words = List.of(PlainText.folded(typed).strip().split("\\s+"));
        return commands.stream()
                .filter(command ->
                        words.stream().allMatch(PlainText.folded(command.name + " " + command.hint)::contains))
                .sorted(Comparator.comparing((Command command) -> !command.action.isEnabled())
                        .thenComparing(command -> !words.stream().allMatch(PlainText.folded(command.name)::contains))
                        .thenComparing(
                                command -> !PlainText.folded(command.name).startsWith(words.get(0)))
                        .thenComparing(Command::name))
                .toList();
    }
}
