package org.vitrine.processes;

import java.time.Duration;

/**
 * When a child is ended. The times count only while its output is waited for.
 *
 * @param idle how long it may use no processor
 * @param silent how long it may compute without writing anything
 * @param memoryBytes of resident memory, which only Linux reports
 */
public record ProcessLimits(Duration idle, Duration silent, long memoryBytes) {

    private static final long USUAL_MEMORY = 4L << 30;

    /** For a codec that is handed its bytes. */
    public static final ProcessLimits CODEC =
            new ProcessLimits(Duration.ofSeconds(20), Duration.ofMinutes(2), USUAL_MEMORY);

    /** For a program that may itself be waiting for a sleeping disk or a slow server. */
    public static final ProcessLimits PROGRAM =
            new ProcessLimits(Duration.ofMinutes(1), Duration.ofMinutes(5), USUAL_MEMORY);
}
