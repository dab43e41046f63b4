package org.vitrine.fuzz;

import static java.util.Collections.frequency;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.vitrine.fuzz.FuzzTarget.Fixture;

/**
 * Gives a parser mutants of its fixtures. Each must end in a picture or a message, within the caps of {@link
 * MeteredFile}.
 *
 * @param savedInputs the folder for the mutants that cause a fault
 * @param hangAfter the processor time of one case. It only ends a loop that reads nothing, which no count can see.
 */
record Fuzzer(long seed, Path savedInputs, Duration hangAfter) {
    private static final Pattern PROGRAMMERS_WORDS = Pattern.compile("Exception|\\bjava\\.|\\bnull\\b|out of bounds");

    record Finding(String format, long seed, int number, Fault fault, Path input) {
        @Override
        public String toString() {
            Throwable origin = fault.getCause() == null ? fault : fault.getCause();
            List<StackTraceElement> frames = List.of(origin.getStackTrace());
            return "%s, seed %d, case %d, saved as %s: %s at %s"
                    .formatted(
                            format,
                            seed,
                            number,
                            input,
                            fault.getMessage(),
                            frames.subList(0, Math.min(8, frames.size())));
        }
    }

    record Tally(int pictures, int messages, int skipped, List<Finding> faults) {}

    /** Skips a case whose header is sound, but whose picture would rightly take seconds. */
    static final class TooLargeToTry extends IOException {}

    private enum Outcome {
        PICTURE,
        MESSAGE,
        SKIPPED
    }

    Fuzzer(long seed, Path savedInputs) {
        this(seed, savedInputs, Duration.ofSeconds(30));
    }

    Tally run(FuzzTarget target, int cases) throws IOException, InterruptedException {
        for (Fixture fixture : target.fixtures()) {
            readIntact(target, fixture);
        }
        List<Outcome> outcomes = new ArrayList<>();
        List<Finding> faults = new ArrayList<>();
        for (int number = 0; number < cases; number++) {
            Fixture mutant = mutant(target, number);
            try {
                outcomes.add(watch(new FutureTask<>(() -> read(target, mutant))));
            } catch (Fault fault) {
                Path saved = Files.createDirectories(savedInputs).resolve(seed + "-" + number + "-" + mutant.name());
                faults.add(new Finding(target.format(), seed, number, fault, Files.write(saved, mutant.content())));
            }
        }
        return new Tally(
                frequency(outcomes, Outcome.PICTURE),
                frequency(outcomes, Outcome.MESSAGE),
                frequency(outcomes, Outcome.SKIPPED),
                faults);
    }

    /** Depends on no earlier case, so one can be made again alone. */
    Fixture mutant(FuzzTarget target, int number) {
        Fixture intact = target.fixtures().get(number % target.fixtures().size());
        SplittableRandom random = new SplittableRandom((seed << Integer.SIZE) + number);
        byte[] content = new Mutator(random).mutate(intact.content());
        if (random.nextInt(4) > 0) {
            target.checksumRepair().accept(content);
        }
        return new Fixture(intact.name(), content);
    }

    /** Proves that the fixture reaches the parser, and loads the classes that would count against a mutant's heap. */
    private static void readIntact(FuzzTarget target, Fixture fixture) throws IOException {
        MeteredFile file = new MeteredFile(fixture.content());
        file.allowAllocation(Runtime.getRuntime().maxMemory());
        try {
            target.parser().read(fixture.name(), file);
        } catch (IOException e) {
            throw new IOException("The intact " + fixture.name() + " gives no picture", e);
        }
    }

    private static Outcome read(FuzzTarget target, Fixture mutant) {
        MeteredFile file = new MeteredFile(mutant.content());
        try {
            target.parser().read(mutant.name(), file);
            file.checkCaps();
            return Outcome.PICTURE;
        } catch (TooLargeToTry skipped) {
            file.checkCaps();
            return Outcome.SKIPPED;
        } catch (IOException refusal) {
            requireMessage(refusal);
            file.checkCaps();
            return Outcome.MESSAGE;
        }
    }

    static void requireMessage(IOException refusal) {
        String message = refusal.getMessage();
        if (message == null
                || message.isBlank()
                || PROGRAMMERS_WORDS.matcher(message).find()) {
            throw new Fault(Fault.Kind.NO_MESSAGE, refusal);
        }
        for (Throwable cause = refusal.getCause(); cause != null; cause = cause.getCause()) {
            if (isOurCrash(cause)) {
                throw new Fault(Fault.Kind.CRASH, cause);
            }
        }
    }

    /** The decoders word a library's crash as damage. That must not hide one of their own. */
    private static boolean isOurCrash(Throwable failure) {
        return failure instanceof RuntimeException
                && !(failure instanceof NumberFormatException)
                && Stream.of(failure.getStackTrace())
                        .filter(frame -> !"java.base".equals(frame.getModuleName())
                                && !frame.getClassName().startsWith("javax.imageio.stream."))
                        .limit(1)
                        .anyMatch(frame -> frame.getClassName().startsWith("org.vitrine."));
    }

    /** Runs a case in a thread of its own, which can be left behind. */
    private Outcome watch(FutureTask<Outcome> work) throws InterruptedException {
        Thread worker = new Thread(work, "Fuzzed parser");
        worker.setDaemon(true);
        worker.start();
        Duration blocked = Duration.ZERO;
        Duration step = Duration.ofMillis(50);
        while (true) {
            try {
                return work.get(step.toMillis(), TimeUnit.MILLISECONDS);
            } catch (ExecutionException e) {
                Fault.Kind kind = e.getCause() instanceof OutOfMemoryError ? Fault.Kind.HEAP : Fault.Kind.CRASH;
                throw e.getCause() instanceof Fault fault ? fault : new Fault(kind, e.getCause());
            } catch (TimeoutException stillRunning) {
                blocked = worker.getState() == Thread.State.RUNNABLE ? blocked : blocked.plus(step);
                Duration spent = blocked.plusNanos(MeteredFile.THREADS.getThreadCpuTime(worker.getId()));
                if (spent.compareTo(hangAfter) > 0) {
                    Fault hang = new Fault(Fault.Kind.HANG, "no end after " + spent);
                    hang.setStackTrace(worker.getStackTrace());
                    worker.interrupt();
                    throw hang;
                }
            }
        }
    }
}
