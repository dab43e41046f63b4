package org.vitrine.shell.keys;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.swing.Action;
import javax.swing.KeyStroke;
import org.openide.awt.Actions;
import org.openide.filesystems.FileObject;
import org.openide.filesystems.FileUtil;
import org.openide.util.NbBundle.Messages;
import org.openide.util.Utilities;
import org.vitrine.widgets.LayerFiles;

/** The keys that are in force, which the platform's keymap can answer one by one but not list. */
final class KeyBindings {
    /** An action and its keys, shortest first. */
    record Binding(String name, List<String> keys) {}

    record Group(String title, List<Binding> bindings) {}

    private KeyBindings() {}

    /** A group for each menu and submenu, and one for the actions that have a key but no menu. */
    @Messages("KeyBindings.other=Other")
    static List<Group> byMenu() {
        Map<Action, List<String>> keys = keysByAction();
        List<Group> groups = new ArrayList<>();
        LayerFiles.childrenOf("Menu").forEach(menu -> collect(menu, keys, groups));
        groups.add(take(Bundle.KeyBindings_other(), List.copyOf(keys.keySet()), keys));
        return groups.stream().filter(group -> !group.bindings().isEmpty()).toList();
    }

    private static void collect(FileObject menu, Map<Action, List<String>> keys, List<Group> groups) {
        List<FileObject> items = LayerFiles.childrenOf(menu.getPath());
        List<Action> actions = items.stream()
                .filter(FileObject::isData)
                .flatMap(item -> LayerFiles.actionOf(item).stream())
                .toList();
        groups.add(take(LayerFiles.displayNameOf(menu), actions, keys));
        items.stream().filter(FileObject::isFolder).forEach(submenu -> collect(submenu, keys, groups));
    }

    private static Group take(String title, List<Action> actions, Map<Action, List<String>> keys) {
        List<Binding> bindings = new ArrayList<>();
        for (Action action : actions) {
            List<String> own = keys.remove(action);
            // Undo and Redo have no name until they are asked this.
            action.isEnabled();
            if (own != null && action.getValue(Action.NAME) instanceof String name) {
                bindings.add(new Binding(Actions.cutAmpersand(name).replace("...", ""), own));
            }
        }
        return new Group(Actions.cutAmpersand(title), bindings);
    }

    /** The user's profile goes over what the modules bind, and can also take a key away. */
    static Map<Action, List<String>> keysByAction() {
        FileObject profiles = FileUtil.getConfigFile("Keymaps");
        Object profile = profiles == null ? null : profiles.getAttribute("currentKeymap");
        Map<List<KeyStroke>, Optional<Action>> bound = new LinkedHashMap<>();
        for (String folder : List.of("Shortcuts", "Keymaps/" + Objects.requireNonNullElse(profile, "NetBeans"))) {
            for (FileObject file : LayerFiles.childrenOf(folder)) {
                KeyStroke[] strokes = Utilities.stringToKeys(file.getName());
                if (strokes != null) {
                    bound.put(List.of(strokes), file.hasExt("removed") ? Optional.empty() : LayerFiles.actionOf(file));
                }
            }
        }
        Map<Action, List<String>> keys = new LinkedHashMap<>();
        bound.keySet().stream()
                .sorted(Comparator.comparing(strokes -> textOf(strokes).length()))
                .forEach(strokes -> Objects.requireNonNull(bound.get(strokes))
                        .ifPresent(action -> keys.computeIfAbsent(action, first -> new ArrayList<>())
                                .add(textOf(strokes))));
        return keys;
    }

    private static String textOf(List<KeyStroke> strokes) {
        return strokes.stream().map(KeyNames::of).collect(Collectors.joining(" "));
    }
}
