package org.vitrine.decoder.vips.helper;

import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openide.util.BaseUtilities;

/** The command line of a helper: this Java, with only the libraries that the codec needs. */
public final class HelperCommand {

    private static final List<String> OPTIONS = List.of(
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-XX:-UsePerfData",
            "-Xms16m",
            "-Xmx512m",
            // A crash leaves no report or core among the user's pictures, and nothing in the pipe.
            "-XX:+SuppressFatalErrorMessage",
            "-XX:-CreateCoredumpOnCrash",
            "-XX:+DisplayVMOutputToStderr",
            "-Xlog:disable",
            "--enable-native-access=ALL-UNNAMED",
            "-Djava.awt.headless=true");

    private static final List<String> INHERITED_PROPERTIES = List.of(
            "jna.boot.library.name",
            "jna.boot.library.path",
            "jna.platform.library.path",
            "user.language",
            "user.home");

    private HelperCommand() {}

    /** @param libraries a class of each jar that the main class needs */
    public static List<String> of(Class<?> main, List<Class<?>> libraries) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(OPTIONS);
        for (String name : INHERITED_PROPERTIES) {
            Optional.ofNullable(System.getProperty(name)).ifPresent(value -> command.add("-D" + name + "=" + value));
        }
        command.add("-cp");
        command.add(Stream.concat(Stream.of(main), libraries.stream())
                .map(HelperCommand::jarOf)
                .collect(Collectors.joining(File.pathSeparator)));
        command.add(main.getName());
        return command;
    }

    /** The module system names a jar as "jar:file:...!/". */
    private static String jarOf(Class<?> type) {
        String location =
                type.getProtectionDomain().getCodeSource().getLocation().toString();
        return BaseUtilities.toFile(URI.create(location.replaceAll("^jar:|!/$", "")))
                .getPath();
    }
}
