package org.vitrine.app;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.logging.Filter;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.stream.Stream;

/**
 * Sorts what the {@link EventThreadGuard} sees. Java and the platform load code, fonts, icons and settings on whichever
 * thread needs them, which no app can avoid. Everything else is forbidden.
 */
final class ForbiddenCalls implements Filter {
    /** Beneath these, the file is the JDK's or the platform's business. */
    private static final List<String> LOADERS = List.of(
            "java.lang.ClassLoader",
            "jdk.internal.loader.",
            "org.netbeans.JarClassLoader",
            "sun.net.www.protocol.jar.",
            "sun.font.",
            "java.util.logging.",
            // The chooser is Swing's own, and reads on this thread.
            "javax.swing.JFileChooser");

    /** Judging a call loads classes, which would be judged in turn. */
    private boolean judging;

    @Override
    public boolean isLoggable(LogRecord call) {
        if (judging) {
            return false;
        }
        judging = true;
        try {
            Object[] arguments = (Object[]) call.getParameters()[1];
            Object target = call.getParameters()[0];
            Object subject =
                    target instanceof File || target instanceof Path || arguments.length == 0 ? target : arguments[0];
            if (isPartOfTheApp(String.valueOf(subject)) || isLoading()) {
                return false;
            }
            call.setThrown(new IllegalStateException("On the event thread: " + call.getMessage() + " " + subject));
            call.setParameters(null);
            return true;
        } finally {
            judging = false;
        }
    }

    private static boolean isPartOfTheApp(String file) {
        String settings = System.getProperty("netbeans.user", "");
        Stream<String> code = Stream.of("java.home", "java.class.path", "netbeans.home", "netbeans.dirs")
                .flatMap(property -> Stream.of(System.getProperty(property, "").split(File.pathSeparator)));
        Stream<String> platformState = Stream.of("config", "modules", "var", "../cache/platform")
                .map(name ->
                        Path.of(settings, name).toAbsolutePath().normalize().toString());
        return Stream.concat(code, platformState).anyMatch(folder -> !folder.isEmpty() && file.startsWith(folder));
    }

    private static boolean isLoading() {
        return StackWalker.getInstance()
                .walk(frames -> frames.map(StackWalker.StackFrame::getClassName)
                        .dropWhile(name ->
                                name.equals(ForbiddenCalls.class.getName()) || name.equals(Logger.class.getName()))
                        .anyMatch(name -> LOADERS.stream().anyMatch(name::startsWith)));
    }
}
