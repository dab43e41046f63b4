package org.vitrine.shell.theme;

import com.sun.jna.platform.win32.Advapi32Util;
import com.sun.jna.platform.win32.WinReg;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openide.util.Utilities;
import org.vitrine.processes.ChildProcess;
import org.vitrine.processes.InstalledPrograms;

/** Asks the desktop whether it is light. It blocks. */
final class SystemTheme {
    private static final String WINDOWS_KEY = "Software\\Microsoft\\Windows\\CurrentVersion\\Themes\\Personalize";
    private static final String WINDOWS_VALUE = "AppsUseLightTheme";
    private static final Pattern PORTAL_ANSWER = Pattern.compile("uint32 (\\d)");
    private static final int LONGEST_ANSWER = 1000;

    private SystemTheme() {}

    /** False for a desktop that does not say. */
    static boolean isLight() {
        if (Utilities.isWindows()) {
            return Advapi32Util.registryValueExists(WinReg.HKEY_CURRENT_USER, WINDOWS_KEY, WINDOWS_VALUE)
                    && Advapi32Util.registryGetIntValue(WinReg.HKEY_CURRENT_USER, WINDOWS_KEY, WINDOWS_VALUE) != 0;
        } else if (Utilities.isMac()) {
            return !outputOf("defaults", "read -g AppleInterfaceStyle").contains("Dark");
        }
        // Without a bus, asking would start one.
        return System.getenv("DBUS_SESSION_BUS_ADDRESS") != null
                && portalSaysLight(
                        outputOf(
                                "gdbus",
                                "call --session --timeout 3 --dest org.freedesktop.portal.Desktop"
                                        + " --object-path /org/freedesktop/portal/desktop"
                                        + " --method org.freedesktop.portal.Settings.Read org.freedesktop.appearance color-scheme"));
    }

    /** 1 is dark and 2 is light. GNOME answers 0, no preference, for its light style. */
    static boolean portalSaysLight(String answer) {
        Matcher scheme = PORTAL_ANSWER.matcher(answer);
        return scheme.find() && !scheme.group(1).equals("1");
    }

    private static String outputOf(String program, String arguments) {
        Optional<String> installed = InstalledPrograms.onPath().find(program);
        if (installed.isEmpty()) {
            return "";
        }
        List<String> command = Stream.concat(installed.stream(), Stream.of(arguments.split(" ")))
                .toList();
        try (ChildProcess child = ChildProcess.start(program, command)) {
            return new String(child.output().readNBytes(LONGEST_ANSWER), StandardCharsets.UTF_8);
        } catch (IOException e) {
            Logger.getLogger(SystemTheme.class.getName()).log(Level.FINE, "The desktop's theme stays unknown", e);
            return "";
        }
    }
}
