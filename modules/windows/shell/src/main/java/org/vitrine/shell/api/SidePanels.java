package org.vitrine.shell.api;

import java.awt.Component;
import java.awt.EventQueue;
import java.awt.KeyboardFocusManager;
import java.awt.event.ActionListener;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.prefs.Preferences;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.SwingUtilities;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.openide.awt.Actions;
import org.openide.util.NbBundle.Messages;
import org.openide.util.NbPreferences;
import org.openide.windows.Mode;
import org.openide.windows.OnShowing;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;
import org.vitrine.widgets.Icons;
import org.vitrine.widgets.ToolBars;

/** Closes the windows around the middle, and later opens the same ones again. For the event thread. */
@Messages("SidePanels.toggle=Hide or Show the P&anels")
public final class SidePanels {
    public static final String TOGGLE = "org.vitrine.shell.panels";

    /** The client property of a panel that is of no use while a picture fills the middle. */
    public static final String FOR_BROWSING = "org.vitrine.forBrowsing";

    /** The client property of a window that pictures fill. */
    public static final String FOR_VIEWING = "org.vitrine.forViewing";

    /** Why panels are away. Only the user's wish outlasts a restart. */
    public enum Reason {
        USER,
        /** A picture fills the middle, and the panels that only serve browsing have made room. */
        VIEWING,
        /** An image was opened from outside the app. */
        PICTURE,
        /** The viewer's tools have taken the place of those on the right. */
        TOOLS
    }

    private static final List<Reason> LOANS = List.of(Reason.VIEWING, Reason.PICTURE, Reason.TOOLS);
    private static final Preferences AWAY =
            NbPreferences.forModule(SidePanels.class).node("panels");

    /** A plugin's window may be one that the platform cannot make again. */
    private static final Set<TopComponent> HELD = new HashSet<>();

    private static boolean lentInThisRun;

    private SidePanels() {}

    @ActionID(category = "Window", id = TOGGLE)
    @ActionRegistration(displayName = "#SidePanels.toggle", iconBase = Icons.BASE + "panels.svg")
    @ActionReferences({
        @ActionReference(path = "Menu/Window", position = 5, separatorAfter = 7),
        @ActionReference(path = "Shortcuts", name = "F4")
    })
    public static ActionListener toggle() {
        return event -> {
            if (isCovered()) {
                return;
            }
            if (openPanels().isEmpty() || isAway(Reason.PICTURE)) {
                Stream.of(Reason.values()).forEach(SidePanels::restore);
            } else {
                LOANS.forEach(other -> remember(Reason.USER, take(other)));
                hide(Reason.USER);
            }
        };
    }

    /** For the bar of a window in the middle. */
    public static JButton button() {
        return ToolBars.button(new JButton(), Actions.forID("Window", TOGGLE), "panels");
    }

    /** A window {@link #FOR_VIEWING} calls it as it shows and hides. It acts once the window system has finished. */
    public static void followMiddle() {
        WindowManager.getDefault()
                .invokeWhenUIReady(() -> EventQueue.invokeLater(() -> {
                    if (frontOfMiddle()
                            .map(front -> front.getClientProperty(FOR_VIEWING))
                            .isPresent()) {
                        hide(Reason.VIEWING);
                    } else {
                        restore(Reason.VIEWING);
                        restore(Reason.PICTURE);
                    }
                }));
    }

    public static void hide(Reason reason) {
        if (isCovered()) {
            return;
        }
        List<TopComponent> panels = openPanels().stream()
                .filter(panel -> reason != Reason.TOOLS || liesOnTheRight(panel))
                .filter(panel -> reason != Reason.VIEWING || panel.getClientProperty(FOR_BROWSING) != null)
                .toList();
        if (panels.contains(TopComponent.getRegistry().getActivated())) {
            frontOfMiddle().ifPresent(TopComponent::requestActive);
        }
        remember(
                reason,
                panels.stream()
                        .map(WindowManager.getDefault()::findTopComponentID)
                        .toList());
        lentInThisRun = true;
        HELD.addAll(panels);
        keepingTheKeyboard(panels, TopComponent::close);
    }

    public static void restore(Reason reason) {
        if (isCovered()) {
            return;
        }
        List<TopComponent> panels = take(reason).stream()
                .map(WindowManager.getDefault()::findTopComponent)
                .filter(Objects::nonNull)
                .toList();
        panels.forEach(HELD::remove);
        keepingTheKeyboard(panels, panel -> {
            panel.open();
            panel.requestVisible();
        });
    }

    /** The window that the middle of the main window shows. */
    public static Optional<TopComponent> frontOfMiddle() {
        WindowManager windows = WindowManager.getDefault();
        return Optional.ofNullable(TopComponent.getRegistry().getActivated())
                .filter(windows::isOpenedEditorTopComponent)
                .or(() -> Optional.ofNullable(windows.findMode("editor")).map(Mode::getSelectedTopComponent));
    }

    /** By a full screen, over which the window system would raise the main window to show a change. */
    private static boolean isCovered() {
        return WindowManager.getDefault()
                        .getMainWindow()
                        .getGraphicsConfiguration()
                        .getDevice()
                        .getFullScreenWindow()
                != null;
    }

    /** Those in front come last, so that they are in front again when all are opened in this order. */
    private static List<TopComponent> openPanels() {
        WindowManager windows = WindowManager.getDefault();
        return windows.getModes().stream()
                .filter(mode -> !windows.isEditorMode(mode))
                .flatMap(mode -> Stream.of(windows.getOpenedTopComponents(mode))
                        .sorted(Comparator.comparing(panel -> panel.equals(mode.getSelectedTopComponent()))))
                .toList();
    }

    private static boolean liesOnTheRight(TopComponent panel) {
        WindowManager.getDefault().getMainWindow().validate();
        TopComponent front = WindowManager.getDefault().findMode(panel).getSelectedTopComponent();
        return front != null
                && frontOfMiddle()
                        .filter(middle -> middle.getRootPane() != null
                                && middle.getRootPane().equals(front.getRootPane()))
                        .filter(middle -> SwingUtilities.convertPoint(front, 0, 0, middle).x > middle.getWidth())
                        .isPresent();
    }

    /** The window system takes the middle out and puts it back when its neighbours change. */
    private static void keepingTheKeyboard(List<TopComponent> panels, Consumer<TopComponent> change) {
        if (panels.isEmpty()) {
            return;
        }
        Component owner = KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner();
        panels.forEach(change);
        TopComponent active = TopComponent.getRegistry().getActivated();
        if (active != null && owner != null && owner.isShowing() && active.isAncestorOf(owner)) {
            owner.requestFocusInWindow();
        } else if (active instanceof AppTopComponent own) {
            own.takeKeyboard();
        }
    }

    private static void remember(Reason reason, List<String> ids) {
        AWAY.put(
                reason.name(),
                Stream.concat(take(reason).stream(), ids.stream()).distinct().collect(Collectors.joining("\n")));
    }

    private static boolean isAway(Reason reason) {
        return !AWAY.get(reason.name(), "").isEmpty();
    }

    /** At the start, the platform opens the panels that lie behind others only later. One that the user opens is active. */
    private static void hideLatecomer(TopComponent window) {
        if (isAway(Reason.PICTURE)
                && !isCovered()
                && openPanels().contains(window)
                && !window.equals(TopComponent.getRegistry().getActivated())) {
            List<String> inFront = take(Reason.PICTURE);
            remember(Reason.PICTURE, List.of(WindowManager.getDefault().findTopComponentID(window)));
            remember(Reason.PICTURE, inFront);
            HELD.add(window);
            keepingTheKeyboard(List.of(window), TopComponent::close);
        }
    }

    private static List<String> take(Reason reason) {
        List<String> ids = AWAY.get(reason.name(), "").lines().toList();
        AWAY.remove(reason.name());
        return ids;
    }

    /** Brings back what was only lent when the app last ended. */
    @OnShowing(position = 0)
    public static final class Start implements Runnable {
        @Override
        public void run() {
            TopComponent.getRegistry().addPropertyChangeListener(change -> {
                if (TopComponent.Registry.PROP_TC_OPENED.equals(change.getPropertyName())
                        && change.getNewValue() instanceof TopComponent window) {
                    EventQueue.invokeLater(() -> hideLatecomer(window));
                }
            });
            // The command line may have been quicker.
            if (lentInThisRun) {
                openPanels().forEach(SidePanels::hideLatecomer);
            } else {
                LOANS.forEach(SidePanels::restore);
            }
        }
    }
}
