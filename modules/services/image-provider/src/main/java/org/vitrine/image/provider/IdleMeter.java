package org.vitrine.image.provider;

import java.util.concurrent.TimeUnit;
import org.vitrine.processes.ChildProcess;

/**
 * Notices when this process and its children do next to nothing. A thread that is stuck in native code, as on a dead network
 * drive, looks busy to Java, and so does one that waits for a library's own threads; this tells them apart.
 */
final class IdleMeter {
    private static final long PERIOD_NANOS = TimeUnit.MILLISECONDS.toNanos(250);
    private static final int IDLE_SHARE = 5;

    private long periodStart = System.nanoTime();
    private long usedAtStart = -1;

    /** The length of the period that has just ended, if the process was idle in it, and otherwise 0. */
    synchronized long idleNanos() {
        long elapsed = System.nanoTime() - periodStart;
        if (elapsed < PERIOD_NANOS) {
            return 0;
        }
        long used = ProcessHandle.current()
                .info()
                .totalCpuDuration()
                .map(own -> own.toNanos() + ChildProcess.processorNanosOfAll())
                .orElse(-1L);
        boolean idle = usedAtStart >= 0 && used - usedAtStart < elapsed / IDLE_SHARE;
        periodStart += elapsed;
        usedAtStart = used;
        return idle ? elapsed : 0;
    }
}
