package org.vitrine.launcher;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Chooses between the window and a command. */
public final class Launcher {
    private static final Set<String> COMMANDS = Set.of(
            "list",
            "info",
            "render",
            "thumbnails",
            "mark",
            "search",
            "catalog",
            "duplicates",
            "files",
            "export",
            "plugins");

    /** Alone, these open a file or folder of their name if there is one, as they did before they were commands. */
    private static final Set<String> LATER_COMMANDS = Set.of("library", "find");

    private static final String HEADLESS = "java.awt.headless";

    private Launcher() {}

    public static void main(String[] arguments)
            throws IOException, InterruptedException, ReflectiveOperationException, URISyntaxException {
        Installation installation = Installation.ofThisProcess();
        installation.locateJnaStub();
        Optional<List<String>> forWindow = windowArguments(arguments);
        if (forWindow.isEmpty()) {
            runCommand(installation, "main", arguments);
            return;
        } else if (arguments.length > 0 && mayNamePluginCommand(arguments[0])) {
            runCommand(installation, "mainIfPluginCommand", arguments);
            System.clearProperty(HEADLESS);
        }
        if (lacksDisplay()) {
            System.err.println(
                    "vitrine: the window needs a display, and DISPLAY is not set. See vitrine --help for what works without.");
            System.exit(1);
        } else {
            new WindowStart(installation).open(forWindow.get());
        }
    }

    /** Empty for a command, and for any other option: the platform has options of its own, which stay out of reach. */
    private static Optional<List<String>> windowArguments(String[] arguments) {
        if (arguments.length > 0 && namesCommand(arguments)) {
            return Optional.empty();
        }
        List<String> passed = new ArrayList<>();
        boolean optionsEnded = false;
        for (String argument : arguments) {
            if (!argument.startsWith("-")) {
                passed.add(argument);
            } else if (optionsEnded) {
                passed.add("./" + argument);
            } else if (argument.equals("--")) {
                optionsEnded = true;
            } else if (argument.equals("--fullscreen")) {
                passed.add(argument);
            } else {
                return Optional.empty();
            }
        }
        return Optional.of(passed);
    }

    private static boolean namesCommand(String[] arguments) {
        return COMMANDS.contains(arguments[0])
                || (LATER_COMMANDS.contains(arguments[0])
                        && !(arguments.length == 1 && new File(arguments[0]).exists()));
    }

    /** Asking the plugins takes time, which only a word that names no file pays. */
    private static boolean mayNamePluginCommand(String word) {
        return !new File(word).exists() && word.matches("[a-z][a-z0-9-]*");
    }

    private static void runCommand(Installation installation, String entrance, String[] arguments)
            throws IOException, ReflectiveOperationException {
        System.setProperty(HEADLESS, "true");
        System.setProperty("vitrine.home", installation.root().toString());
        installation
                .loaderOf("org-vitrine-cli")
                .loadClass("org.vitrine.cli.CommandLineBoot")
                .getMethod(entrance, String[].class)
                .invoke(null, (Object) arguments);
    }

    private static boolean lacksDisplay() {
        String system = System.getProperty("os.name");
        return !system.startsWith("Windows")
                && !system.startsWith("Mac")
                && System.getenv().getOrDefault("DISPLAY", "").isEmpty();
    }
}
