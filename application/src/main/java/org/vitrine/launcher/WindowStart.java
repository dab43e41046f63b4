package org.vitrine.launcher;

import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Method;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;

/** Does what the platform expects of a launcher: names its folders, runs its updater and restarts it on request. */
final class WindowStart {
    private static final String PREDECESSOR = "VITRINE_RESTARTS";
    private static final int TAKEN_BY_RUNNING_WINDOW = -1;

    private final Installation installation;
    private final Path settings;
    private final Path cache;
    private final PendingChanges pending;

    WindowStart(Installation installation) throws IOException, ReflectiveOperationException {
        this.installation = installation;
        try (URLClassLoader storage = installation.loaderOf("org-vitrine-storage")) {
            Class<?> type = storage.loadClass("org.vitrine.storage.Directories");
            Object directories = type.getMethod("current").invoke(null);
            type.getMethod("makePrivate").invoke(directories);
            settings = (Path) type.getMethod("settings").invoke(directories);
            cache = (Path) type.getMethod("cache").invoke(directories);
        }
        pending = new PendingChanges(settings);
    }

    void open(List<String> arguments) throws IOException, InterruptedException, ReflectiveOperationException {
        String predecessor = System.getenv(PREDECESSOR);
        if (predecessor != null) {
            ProcessHandle.of(Long.parseLong(predecessor))
                    .ifPresent(process -> process.onExit().join());
        }
        System.setProperty("netbeans.home", installation.platform().toString());
        System.setProperty("netbeans.dirs", installation.cluster().toString());
        // The plugin manager keeps a file there, and warns if it has no such folder.
        System.setProperty("netbeans.default_userdir_root", settings.toString());
        if (pending.exist() && !Files.exists(settings.resolve("lock"))) {
            runUpdater();
        }
        List<String> all = new ArrayList<>(List.of(
                "--userdir",
                settings.toString(),
                "--cachedir",
                cache.resolve("platform").toString(),
                "--branding",
                "vitrine"));
        if (arguments.contains("--fullscreen")) {
            all.add("--nosplash");
            arguments.stream()
                    .filter(argument -> !argument.equals("--fullscreen"))
                    .findFirst()
                    .ifPresent(location -> System.setProperty("vitrine.firstPicture", location));
        }
        all.addAll(arguments);
        startPlatform(all.toArray(String[]::new));
    }

    /** The platform's main method in its two steps, since it would report a second launch as a failure. */
    private void startPlatform(String[] arguments) throws ReflectiveOperationException {
        Method prepare = Class.forName("org.netbeans.MainImpl")
                .getDeclaredMethod(
                        "execute",
                        String[].class,
                        InputStream.class,
                        OutputStream.class,
                        OutputStream.class,
                        AtomicReference.class);
        prepare.setAccessible(true);
        AtomicReference<Method> start = new AtomicReference<>();
        int status = (Integer) prepare.invoke(null, arguments, System.in, System.out, System.err, start);
        if (status != 0) {
            System.exit(status == TAKEN_BY_RUNNING_WINDOW || status == Integer.MIN_VALUE ? 0 : 1);
        }

        openDisplay();
        // Changes that the updater has just failed at must not turn every exit into a restart.
        boolean leftOver = pending.exist();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> restartIfAsked(leftOver), "Vitrine restart"));
        Runtime.getRuntime().addShutdownHook(new Thread(WindowStart::writePlatformCaches, "Vitrine caches"));
        ClassArchive.renewAtExit(installation);
        Objects.requireNonNull(start.get()).invoke(null, (Object) arguments);
    }

    /** The toolkit is left to the platform: an event queue made before the modules are there cannot load their theme. */
    private static void openDisplay() {
        try {
            GraphicsEnvironment.getLocalGraphicsEnvironment();
        } catch (AWTError | UnsatisfiedLinkError e) {
            System.err.println("vitrine: cannot open a window: " + e.getMessage());
            System.exit(1);
        }
    }

    private void runUpdater() throws IOException, InterruptedException {
        Path platform = installation.platform();
        List<String> command = Installation.java();
        command.addAll(List.of(
                "-Dnetbeans.home=" + platform,
                "-Dnetbeans.dirs=" + installation.cluster(),
                "-Dnetbeans.user=" + settings,
                "-cp",
                platform.resolve("modules/ext/updater.jar")
                        + File.pathSeparator
                        + installation.root().resolve("launcher.jar"),
                "org.netbeans.updater.UpdaterFrame",
                "--nosplash"));
        Path log = Files.createDirectories(settings.resolve("var/log")).resolve("updater.log");
        new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start()
                .waitFor();
    }

    /** The platform writes its start-up caches late, and not at all if a signal ends a short run. */
    private static void writePlatformCaches() {
        try {
            Class<?> stamps = Class.forName("org.netbeans.Stamps");
            stamps.getMethod("shutdown")
                    .invoke(stamps.getMethod("getModulesJARs").invoke(null));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("The platform has changed", e);
        }
    }

    private void restartIfAsked(boolean changesLeftOver) {
        try {
            if (Files.deleteIfExists(settings.resolve("var/restart"))
                    || (!changesLeftOver && pending.askForRestart())) {
                ProcessBuilder next = new ProcessBuilder(ownCommand()).inheritIO();
                next.environment()
                        .put(PREDECESSOR, Long.toString(ProcessHandle.current().pid()));
                next.start();
            }
        } catch (IOException e) {
            throw new UncheckedIOException("Vitrine cannot start again", e);
        }
    }

    private List<String> ownCommand() {
        String nativeLauncher = System.getProperty("jpackage.app-path");
        if (nativeLauncher != null) {
            return List.of(nativeLauncher);
        }
        List<String> command = Installation.java();
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(
                List.of("-jar", installation.root().resolve("launcher.jar").toString()));
        return command;
    }
}
