package org.vitrine.processes;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.vitrine.source.api.Problem;
import org.vitrine.storage.Cancellation;

/** A running program under a {@link Watchdog}. One thread at a time uses its streams; any may close it. */
public final class ChildProcess implements Closeable {

    private static final int KEPT_ERROR_LINES = 4;
    private static final int LONGEST_ERROR_LINE = 300;
    private static final int FIRST_SIGNAL_STATUS = 129;
    private static final int LAST_SIGNAL_STATUS = 159;

    /** SIGHUP, SIGINT and SIGTERM. */
    private static final Set<Integer> TOLD_TO_END_STATUSES = Set.of(129, 130, 143);

    /** A child gets no login, and no proxy that it could send a request for this computer to. */
    private static final Pattern WITHHELD_VARIABLE = Pattern.compile("(?i)VITRINE_(USER|PASSWORD)|AWS_.*|.*_proxy");

    private static final Set<Process> RUNNING = ConcurrentHashMap.newKeySet();

    private static volatile boolean appEnding;

    static {
        // No child outlives the app. Java's exit would also wait a third of a second for the threads that watch them.
        Runtime.getRuntime().addShutdownHook(new Thread(ChildProcess::endAll));
    }

    private final String name;
    private final Process process;
    private final Watchdog watchdog;
    private final Deque<String> lastErrors = new ConcurrentLinkedDeque<>();
    private final Thread errorReader = new Thread(this::readErrors, "Vitrine child's errors");

    @FunctionalInterface
    private interface Wait {
        int run() throws IOException;
    }

    private ChildProcess(
            String name,
            List<String> command,
            Map<String, String> variables,
            ProcessLimits limits,
            boolean endsOnCancel)
            throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().keySet().removeIf(WITHHELD_VARIABLE.asMatchPredicate());
        builder.environment().putAll(variables);
        this.name = name;
        process = builder.start();
        RUNNING.add(process);
        watchdog = new Watchdog(process, limits, endsOnCancel);
        errorReader.setDaemon(true);
        errorReader.start();
    }

    /** A program with one job, which ends when the thread that waits for it is interrupted. */
    public static ChildProcess start(String name, List<String> command) throws IOException {
        return start(name, command, Map.of());
    }

    /** @param variables added to its environment */
    public static ChildProcess start(String name, List<String> command, Map<String, String> variables)
            throws IOException {
        Cancellation.check();
        return new ChildProcess(name, command, variables, ProcessLimits.PROGRAM, /* endsOnCancel= */ true);
    }

    /** A program that takes many jobs, and so outlives one that is cancelled. */
    public static ChildProcess startServer(String name, List<String> command, ProcessLimits limits) throws IOException {
        return new ChildProcess(name, command, Map.of(), limits, /* endsOnCancel= */ false);
    }

    /** The processor time that all children have used so far. */
    public static long processorNanosOfAll() {
        return Watchdog.processorNanosOfAll();
    }

    /** Whether a child that has gone was only told to, as by Ctrl+C or a logout, which reach it before the app. */
    public boolean wasToldToEnd() {
        Process ended =
                process.onExit().completeOnTimeout(process, 1, TimeUnit.SECONDS).join();
        return appEnding || (!ended.isAlive() && TOLD_TO_END_STATUSES.contains(ended.exitValue()));
    }

    private static void endAll() {
        appEnding = true;
        RUNNING.forEach(child -> child.toHandle().destroyForcibly());
    }

    /** What it writes. */
    public InputStream output() {
        return new FilterInputStream(process.getInputStream()) {
            @Override
            public int read() throws IOException {
                return watched(in::read);
            }

            @Override
            public int read(byte[] target, int offset, int length) throws IOException {
                return watched(() -> in.read(target, offset, length));
            }
        };
    }

    /** What it reads. */
    public OutputStream input() {
        return new FilterOutputStream(process.getOutputStream()) {
            @Override
            public void write(byte[] source, int offset, int length) throws IOException {
                watched(() -> {
                    out.write(source, offset, length);
                    out.flush();
                    return length;
                });
            }
        };
    }

    public boolean isAlive() {
        return process.isAlive();
    }

    /**
     * Waits for its end.
     *
     * @return whether it reported success
     * @throws IOException if it crashed or passed a limit
     */
    public boolean succeeded() throws IOException {
        int status = watched(this::awaitExit);
        Cancellation.check();
        // Windows reports a crash as a large negative number.
        boolean crashed = status < -(1 << 29) || (status >= FIRST_SIGNAL_STATUS && status <= LAST_SIGNAL_STATUS);
        if (crashed || watchdog.fault().isPresent()) {
            throw new IOException(describeFault());
        }
        return status == 0;
    }

    /** For a child whose output has ended too early. */
    public String describeFault() {
        return Problem.withDetails(watchdog.fault().orElse(ProcessFault.CRASHED).describe(name), errors());
    }

    /** The last lines that it wrote to standard error. */
    public String errors() {
        return String.join("; ", lastErrors);
    }

    @Override
    public void close() {
        RUNNING.remove(process);
        process.destroyForcibly();
    }

    private int awaitExit() throws InterruptedIOException {
        try {
            int status = process.waitFor();
            errorReader.join(Duration.ofSeconds(1).toMillis());
            return status;
        } catch (InterruptedException e) {
            throw Cancellation.restored();
        }
    }

    private int watched(Wait wait) throws IOException {
        watchdog.beginWait();
        try {
            return wait.run();
        } finally {
            watchdog.endWait();
        }
    }

    private void readErrors() {
        try (BufferedReader lines = process.errorReader(StandardCharsets.UTF_8)) {
            for (String line; (line = lines.readLine()) != null; ) {
                if (!line.isBlank()) {
                    lastErrors.add(line.substring(0, Math.min(line.length(), LONGEST_ERROR_LINE))
                            .strip());
                }
                if (lastErrors.size() > KEPT_ERROR_LINES) {
                    lastErrors.remove();
                }
            }
        } catch (IOException closed) {
            // The child was ended.
        }
    }
}
