package org.vitrine.shell.theme;

import java.awt.EventQueue;
import java.awt.Toolkit;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.prefs.Preferences;
import java.util.stream.Stream;
import javax.swing.UIManager;
import org.openide.util.NbBundle;
import org.openide.util.NbBundle.Messages;
import org.openide.util.NbPreferences;
import org.openide.util.RequestProcessor;
import org.openide.windows.OnShowing;
import org.openide.windows.WindowManager;

/** The user's choice of theme. Use it on the event thread. */
@Messages({"Theme.SYSTEM=Like the system", "Theme.DARK=Dark", "Theme.LIGHT=Light"})
public enum Theme {
    SYSTEM,
    DARK,
    LIGHT;

    private static final RequestProcessor ASKING = new RequestProcessor("Vitrine system theme");
    private static final String DARK_LOOK = "com.formdev.flatlaf.FlatDarkLaf";
    private static final String LIGHT_LOOK = "com.formdev.flatlaf.FlatLightLaf";
    private static final String CHOICE = "theme";

    /** The platform's own node and key, by which it starts. */
    private static final String LOOK = "laf";

    public static Theme chosen() {
        return storedIn(preferences());
    }

    /** The first release stored only the platform's key, and only when the user chose a theme. */
    static Theme storedIn(Preferences preferences) {
        String look = preferences.get(LOOK, "");
        Theme earlier = look.equals(LIGHT_LOOK) ? LIGHT : look.equals(DARK_LOOK) ? DARK : SYSTEM;
        return Stream.of(values())
                .filter(theme -> theme.name().equals(preferences.get(CHOICE, "")))
                .findFirst()
                .orElse(earlier);
    }

    public void choose() {
        preferences().put(CHOICE, name());
        follow();
    }

    @Override
    public String toString() {
        return NbBundle.getMessage(Theme.class, "Theme." + name());
    }

    private static void follow() {
        Theme choice = chosen();
        ASKING.execute(() -> {
            String look = choice == LIGHT || (choice == SYSTEM && SystemTheme.isLight()) ? LIGHT_LOOK : DARK_LOOK;
            if (!look.equals(UIManager.getLookAndFeel().getClass().getName())) {
                EventQueue.invokeLater(() -> show(choice, look));
            }
        });
    }

    private static void show(Theme choice, String look) {
        if (choice == chosen()) {
            preferences().put(CHOICE, choice.name());
            preferences().put(LOOK, look);
            LookChange.to(look);
        }
    }

    private static Preferences preferences() {
        return NbPreferences.root().node(LOOK);
    }

    /** Whoever changes the desktop's theme leaves the window to do so, so its return is the moment to ask. */
    @OnShowing
    public static final class Start implements Runnable {
        @Override
        public void run() {
            Runnable askSystem = () -> {
                if (chosen() == SYSTEM) {
                    follow();
                }
            };
            WindowManager.getDefault().getMainWindow().addWindowListener(new WindowAdapter() {
                @Override
                public void windowActivated(WindowEvent event) {
                    askSystem.run();
                }
            });
            Toolkit.getDefaultToolkit()
                    .addPropertyChangeListener("gnome.Net/ThemeName", event -> EventQueue.invokeLater(askSystem));
            askSystem.run();
        }
    }
}
