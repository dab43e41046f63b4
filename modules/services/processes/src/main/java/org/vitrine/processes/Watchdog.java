package org.vitrine.processes;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.openide.util.RequestProcessor;

/** Looks at one child twenty times a second, and ends it when it passes a limit or its work is cancelled. */
final class Watchdog {

    private static final int TICK_MILLIS = 50;
    private static final int IDLE_SHARE = 100;
    private static final Pattern RESIDENT = Pattern.compile("VmRSS:\\s*(\\d+) kB");
    private static final RequestProcessor TICKER = new RequestProcessor("Vitrine watchdog");
    private static final AtomicLong PROCESSOR_NANOS_OF_ALL = new AtomicLong();

    private final Process process;
    private final ProcessLimits limits;
    private final boolean endsOnCancel;
    private final RequestProcessor.Task task = TICKER.create(this::tick);
    private final AtomicInteger waits = new AtomicInteger();
    private volatile @Nullable Thread waiter;
    private volatile @Nullable ProcessFault fault;

    // Time is counted in ticks, so that a computer's sleep does not pass for a hang.
    private int waitAtLastTick;
    private long silentMillis;
    private long idleMillis;
    private long processorNanos;
    private long processorNanosWhenLastBusy;

    Watchdog(Process process, ProcessLimits limits, boolean endsOnCancel) {
        this.process = process;
        this.limits = limits;
        this.endsOnCancel = endsOnCancel;
        task.schedule(TICK_MILLIS);
    }

    static long processorNanosOfAll() {
        return PROCESSOR_NANOS_OF_ALL.get();
    }

    void beginWait() {
        waits.incrementAndGet();
        waiter = Thread.currentThread();
    }

    void endWait() {
        waiter = null;
    }

    Optional<ProcessFault> fault() {
        return Optional.ofNullable(fault);
    }

    private void tick() {
        if (!process.isAlive()) {
            return;
        }
        Thread waiting = waiter;
        countTime(waiting != null);
        if (residentBytes() > limits.memoryBytes()) {
            fault = ProcessFault.OUT_OF_MEMORY;
        } else if (idleMillis > limits.idle().toMillis()
                || silentMillis > limits.silent().toMillis()) {
            fault = ProcessFault.HUNG;
        }
        if (fault != null || (endsOnCancel && waiting != null && waiting.isInterrupted())) {
            process.toHandle().destroyForcibly();
        } else {
            task.schedule(TICK_MILLIS);
        }
    }

    private void countTime(boolean waitedFor) {
        Optional<Long> used = process.info().totalCpuDuration().map(Duration::toNanos);
        long usedNow = Math.max(processorNanos, used.orElse(0L));
        PROCESSOR_NANOS_OF_ALL.addAndGet(usedNow - processorNanos);
        processorNanos = usedNow;

        boolean silent = waitedFor && waits.get() == waitAtLastTick;
        waitAtLastTick = waits.get();
        silentMillis = silent ? silentMillis + TICK_MILLIS : 0;
        // Even a Java that waits for ever uses a little.
        boolean busy = used.isEmpty()
                || usedNow - processorNanosWhenLastBusy > limits.idle().toNanos() / IDLE_SHARE;
        if (busy || !silent) {
            processorNanosWhenLastBusy = usedNow;
            idleMillis = 0;
        } else {
            idleMillis += TICK_MILLIS;
        }
    }

    private long residentBytes() {
        try {
            Path status = Path.of("/proc", Long.toString(process.pid()), "status");
            Matcher resident = RESIDENT.matcher(Files.readString(status, StandardCharsets.ISO_8859_1));
            return resident.find() ? Long.parseLong(resident.group(1)) << 10 : 0;
        } catch (IOException notLinuxOrGone) {
            return 0;
        }
    }
}
