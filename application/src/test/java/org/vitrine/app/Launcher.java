package org.vitrine.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Starts the assembled app's launcher in a scratch folder, with a home of its own. */
final class Launcher {
    record Result(int exit, String out, String err) {}

    private static final String GUARD_OPTIONS =
            "-XX:+UnlockDiagnosticVMOptions -XX:+AllowArchivingWithJavaAgent -Dnetbeans.logger.console=true";

    private final List<Path> windowErrors = new ArrayList<>();
    private final Path directory;
    private final Path script;
    private final Map<String, String> environment = new HashMap<>();
    private final List<Process> started = new ArrayList<>();

    Launcher(Path directory) {
        this(directory, Path.of(System.getProperty("vitrine.launcher")));
    }

    Launcher(Path directory, Path script) {
        this.script = script;
        this.directory = directory;
        environment.put("VITRINE_HOME", directory.resolve(".home").toString());
        environment.put("JAVA_HOME", System.getProperty("java.home"));
    }

    Map<String, String> environment() {
        return environment;
    }

    /** Starts a window, with the same guards as in {@link WholeApp}. {@link #killAll} fails if they have caught anything. */
    Process start(String... arguments) throws IOException {
        windowErrors.add(output(started.size(), "err"));
        return start(EventThreadGuard.javaOption(directory) + " " + GUARD_OPTIONS, List.of(arguments));
    }

    private Process start(String javaOptions, List<String> arguments) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(Stream.concat(Stream.of(script.toString()), arguments.stream())
                        .toList())
                .directory(directory.toFile())
                .redirectOutput(output(started.size(), "out").toFile())
                .redirectError(output(started.size(), "err").toFile());
        builder.environment().putAll(environment);
        builder.environment()
                .put("VITRINE_JAVA_OPTIONS", environment.getOrDefault("VITRINE_JAVA_OPTIONS", "") + " " + javaOptions);
        Process process = builder.start();
        started.add(process);
        return process;
    }

    Result run(String... arguments) throws IOException, InterruptedException {
        int number = started.size();
        int exit = start("", List.of(arguments)).waitFor();
        return new Result(exit, Files.readString(output(number, "out")), Files.readString(output(number, "err")));
    }

    String log() {
        try {
            return Files.readString(directory.resolve(".home/settings/var/log/messages.log"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void killAll() throws InterruptedException {
        for (Process process : started) {
            process.descendants()
                    .peek(ProcessHandle::destroyForcibly)
                    .forEach(child -> child.onExit().join());
            process.destroyForcibly().waitFor();
        }
        // An app that restarted itself is nobody's child, and is known by its copy in the scratch folder.
        ProcessHandle.allProcesses()
                .filter(process -> process.info().commandLine().orElse("").contains("-jar " + directory + "/"))
                .peek(ProcessHandle::destroyForcibly)
                .forEach(process -> process.onExit()
                        .completeOnTimeout(process, 2, TimeUnit.SECONDS)
                        .join());
        windowErrors.forEach(log -> assertThat(log).content().doesNotContain("SEVERE [", "WARNING [", "\n\tat "));
    }

    private Path output(int number, String stream) {
        return directory.resolve("." + number + "." + stream);
    }
}
