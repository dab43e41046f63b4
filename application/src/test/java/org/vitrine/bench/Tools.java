package org.vitrine.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Other processes. */
final class Tools {
    private Tools() {}

    /** Runs a shell line, whose further arguments are $1 and so on, and returns its output. */
    static String shell(String line, Object... arguments) throws IOException, InterruptedException {
        return output(new ProcessBuilder(Stream.concat(
                        Stream.of("bash", "-euc", line, "bench"),
                        Stream.of(arguments).map(Object::toString))
                .toList()));
    }

    static double millis(String line, Object... arguments) throws IOException, InterruptedException {
        long start = System.nanoTime();
        shell(line, arguments);
        return Table.millisSince(start);
    }

    /** Runs a class in a new JVM with the app's options and empty caches, and returns the numbers that it prints. */
    static double[] measure(Class<?> main, List<String> options, Map<String, String> environment, Object... arguments)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                List.of(System.getProperty("java.home") + "/bin/java", "@" + System.getProperty("vitrine.options")));
        command.addAll(options);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        Stream.of(arguments).map(Object::toString).forEach(command::add);
        Path home = scratch();
        ProcessBuilder process = new ProcessBuilder(command);
        process.environment().put("VITRINE_HOME", home.toString());
        process.environment().putAll(environment);
        try {
            return Stream.of(output(process).strip().split("\\s+"))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
        } finally {
            remove(home);
        }
    }

    static Path scratch() throws IOException {
        return Files.createTempDirectory("vitrine-bench");
    }

    static void remove(Path folder) throws IOException, InterruptedException {
        shell("rm -rf -- \"$1\"", folder);
    }

    /** A figure of /proc/PID/status, such as VmHWM, in megabytes. */
    static double memory(ProcessHandle process, String field) {
        try (Stream<String> lines = Files.lines(Path.of("/proc/" + process.pid() + "/status"))) {
            return lines.filter(line -> line.startsWith(field))
                    .mapToDouble(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024.0)
                    .sum();
        } catch (IOException ended) {
            return 0;
        }
    }

    private static String output(ProcessBuilder builder) throws IOException, InterruptedException {
        Process process = builder.redirectError(ProcessBuilder.Redirect.INHERIT).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException("Failed: " + builder.command());
        }
        return output;
    }
}
