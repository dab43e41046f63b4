package org.vitrine.app;

import java.awt.Color;
import java.awt.Component;
import java.awt.Dialog;
import java.awt.EventQueue;
import java.awt.event.ActionEvent;
import java.awt.event.WindowEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.Action;
import javax.swing.JComboBox;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import javax.swing.JScrollBar;
import javax.swing.JSlider;
import javax.swing.JSpinner;
import javax.swing.JTable;
import javax.swing.JTree;
import javax.swing.KeyStroke;
import javax.swing.MenuElement;
import javax.swing.MenuSelectionManager;
import javax.swing.text.JTextComponent;
import org.netbeans.api.options.OptionsDisplayer;
import org.netbeans.api.progress.ProgressHandle;
import org.netbeans.core.options.keymap.api.ShortcutAction;
import org.netbeans.core.options.keymap.spi.KeymapManager;
import org.openide.awt.Actions;
import org.openide.util.Lookup;
import org.openide.windows.WindowManager;
import org.vitrine.widgets.ActionHints;

/** What holds for every action and every control, whichever module brings it. */
public final class AuditScenarios extends AppScenario {
    private static final List<Class<?>> CONTROLS = List.of(
            AbstractButton.class,
            JTextComponent.class,
            JList.class,
            JTable.class,
            JTree.class,
            JComboBox.class,
            JSlider.class);

    private final Set<String> unnamed = new TreeSet<>();

    public AuditScenarios(String name) {
        super(name);
    }

    public void testEveryActionIsInAMenuWithAToolTip() {
        JMenuBar bar = Ui.get(() -> ((JFrame) WindowManager.getDefault().getMainWindow()).getJMenuBar());
        List<JMenuItem> items = new ArrayList<>();
        for (MenuElement menu : Ui.get(bar::getSubElements)) {
            pointAt(List.of(bar, menu), items);
        }
        Ui.get(() -> {
            MenuSelectionManager.defaultManager().clearSelectedPath();
            return items;
        });

        Map<String, Action> actions = Ui.get(Registered::actions);
        assertTrue(actions.size() > 100);
        assertEquals(
                "Not in a menu, or without a line in its module's Hints.properties",
                List.of(),
                Ui.get(() -> actions.entrySet().stream()
                        .filter(action -> items.stream().noneMatch(item -> offers(item, action.getValue())))
                        .map(Map.Entry::getKey)
                        .toList()));
    }

    public void testTheKeymapPanelOffersEveryAction() {
        Set<String> offered = Lookup.getDefault().lookupAll(KeymapManager.class).stream()
                .flatMap(manager -> manager.getActions().values().stream())
                .flatMap(Set::stream)
                .map(ShortcutAction::getDisplayName)
                .collect(Collectors.toCollection(TreeSet::new));

        assertEquals(
                List.of(),
                Ui.get(() -> Registered.actions().values().stream()
                        .map(AuditScenarios::nameOf)
                        .filter(name -> !offered.contains(name))
                        .toList()));
    }

    public void testNoTwoActionsShareAKey() throws Exception {
        Map<KeyStroke, Set<String>> claims = Registered.claims();

        assertTrue(claims.containsKey(KeyStroke.getKeyStroke("F1")));
        assertEquals(
                List.of(),
                claims.entrySet().stream()
                        .filter(key -> key.getValue().size() > 1)
                        .toList());
    }

    public void testEveryControlAndCellHasAName() throws Exception {
        open(Fixtures.folder(
                files, Map.of("Trips/b.png", Fixtures.solid(Color.RED), "a.png", Fixtures.solid(Color.BLUE))));
        awaitCells("Folder: Trips", "Image: a.png");
        select(1);
        screen.press("F");
        awaitCells("Folder: Trips", "Image: a.png, favourite");
        try (ProgressHandle task = ProgressHandle.createHandle("A long task", () -> true)) {
            task.start();
            Ui.awaitText("A long task");
            noteUnnamed();
        }
        select(1);
        for (String opener : List.of(
                "explorer.openUrl",
                "organize.newFolder",
                "organize.rename",
                "organize.batchRename",
                "organize.copyTo",
                "organize.export",
                "organize.protection",
                "annotate.saveSearch",
                "library.folders",
                "library.import",
                "shell.keys",
                "shell.commands",
                "shell.about")) {
            inspectDialog(opener);
        }
        for (String page : List.of("Basics", "Slideshow", "Caches", "Decoders", "General", "Keymaps")) {
            inspectDialog(() -> OptionsDisplayer.getDefault().open(page));
        }

        for (String view : List.of("timeline", "map", "grid")) {
            runAction("Library", "org.vitrine.library." + view);
            Ui.named(view.equals("map") ? "Zoom In" : "Library pictures");
            noteUnnamed();
        }
        runAction("Tools", "org.vitrine.duplicates.find");
        noteUnnamed();
        Ui.get(() -> WindowManager.getDefault().getRegistry().getActivated().close());
        runAction("Window", "org.vitrine.explorer.browser");
        runAction("View", "org.vitrine.explorer.details");
        noteUnnamed();
        runAction("View", "org.vitrine.explorer.details");
        select(1);
        screen.click(Ui.boundsOf("All Properties"));
        Ui.named("Filter the properties");
        noteUnnamed();
        view(1);
        runAction("Image", "org.vitrine.viewer.adjustPanel");
        Ui.named("Lookup table");
        noteUnnamed();
        runAction("Image", "org.vitrine.regions.panel");
        noteUnnamed();
        screen.press("C");
        Eventually.holds("Compare has the keyboard", () -> Ui.hasFocus("Image: a.png, favourite"));
        noteUnnamed();

        assertEquals(Set.of(), unnamed);
    }

    private static void pointAt(List<MenuElement> path, List<JMenuItem> seen) {
        MenuElement last = path.get(path.size() - 1);
        List<MenuElement> whole = new ArrayList<>(path);
        MenuElement[] children = Ui.get(() -> {
            if (last instanceof JMenu menu) {
                whole.add(menu.getPopupMenu());
            }
            MenuSelectionManager.defaultManager().setSelectedPath(whole.toArray(MenuElement[]::new));
            return whole.get(whole.size() - 1).getSubElements();
        });
        if (last instanceof JMenuItem item && path.size() > 2) {
            seen.add(item);
        }
        for (MenuElement child : children) {
            pointAt(Stream.concat(whole.stream(), Stream.of(child)).toList(), seen);
        }
    }

    /** A tool tip would cover a submenu, so there it is only written. */
    private static boolean offers(JMenuItem item, Action action) {
        return nameOf(action).equals(item.getText())
                && ActionHints.of(action)
                        .filter(hint -> item instanceof JMenu || hint.equals(item.getToolTipText()))
                        .isPresent();
    }

    private static String nameOf(Action action) {
        return Actions.cutAmpersand((String) action.getValue(Action.NAME));
    }

    private void inspectDialog(String action) {
        String file = "/org-vitrine-" + action.replace('.', '-') + ".instance";
        inspectDialog(() -> Registered.actions().entrySet().stream()
                .filter(registered -> registered.getKey().endsWith(file))
                .forEach(registered -> registered.getValue().actionPerformed(new ActionEvent(this, 0, ""))));
    }

    private void inspectDialog(Runnable opener) {
        EventQueue.invokeLater(opener);
        Eventually.holds(
                "a dialog is active",
                () -> Ui.get(() -> Ui.showing().anyMatch(part -> part instanceof Dialog dialog && dialog.isActive())));
        // Options shows before its page does, and the platform throws if it is closed in between.
        Eventually.holds(
                "it has loaded",
                () -> Ui.get(() -> Ui.showing()
                        .noneMatch(part -> part instanceof JLabel label
                                && String.valueOf(label.getText()).startsWith("Loading"))));
        noteUnnamed();
        Ui.get(() -> Ui.showing().filter(Dialog.class::isInstance).toList())
                .forEach(dialog -> EventQueue.invokeLater(
                        () -> dialog.dispatchEvent(new WindowEvent((Dialog) dialog, WindowEvent.WINDOW_CLOSING))));
        Eventually.holds(
                "the dialog has gone",
                () -> Ui.get(() -> Ui.showing().noneMatch(Dialog.class::isInstance)
                        && WindowManager.getDefault().getMainWindow().isActive()));
    }

    /** A screen reader speaks a control when it gets the keyboard, so that is the last moment for its name. */
    private void noteUnnamed() {
        List<Component> suspects = Ui.get(() -> Ui.showing()
                .filter(part -> CONTROLS.stream().anyMatch(kind -> kind.isInstance(part)))
                .filter(part -> part.isFocusable() && !isPartOfAControl(part) && lacksAName(part))
                .toList());
        for (Component suspect : suspects) {
            if (Ui.get(() -> suspect.isEnabled() && suspect.requestFocusInWindow())) {
                Eventually.holds(
                        "it has the keyboard", () -> Ui.get(() -> suspect.isFocusOwner() || !suspect.isShowing()));
            }
            if (Ui.get(() -> suspect.isShowing() && lacksAName(suspect))) {
                unnamed.add(whereIs(suspect));
            }
        }
    }

    private static boolean lacksAName(Component part) {
        return Objects.toString(part.getAccessibleContext().getAccessibleName(), "")
                .isBlank();
    }

    private static String whereIs(Component part) {
        return Stream.iterate(part, Objects::nonNull, Component::getParent)
                .map(outer -> outer instanceof Dialog dialog
                        ? dialog.getTitle()
                        : outer.getClass().getSimpleName())
                .filter(name -> !name.matches("JPanel|JViewport|J\\w+Pane|"))
                .limit(4)
                .collect(Collectors.joining(" in "));
    }

    private static boolean isPartOfAControl(Component part) {
        return Stream.of(JComboBox.class, JScrollBar.class, JSpinner.class)
                .anyMatch(kind -> kind.isInstance(part.getParent()));
    }
}
