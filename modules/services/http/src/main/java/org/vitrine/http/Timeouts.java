package org.vitrine.http;

import java.time.Duration;

/**
 * How long requests wait, and how often they are tried.
 *
 * @param connect for a connection
 * @param stall for the headers, and then for each further kilobyte
 * @param backoff before the second attempt; it doubles after that
 * @param longestPause the longest {@code Retry-After} that is waited for
 * @param fresh for how long an answer is used without asking again
 */
record Timeouts(
        Duration connect, Duration stall, int attempts, Duration backoff, Duration longestPause, Duration fresh) {
    static final Timeouts DEFAULT = new Timeouts(
            Duration.ofSeconds(10),
            Duration.ofSeconds(20),
            3,
            Duration.ofMillis(250),
            Duration.ofSeconds(30),
            Duration.ofSeconds(20));
}
