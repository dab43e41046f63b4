package org.vitrine.app;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** Waits for what happens in the background. The limit only ends a test that has failed. */
final class Eventually {
    private static final Duration LIMIT = Duration.ofSeconds(60);

    private Eventually() {}

    static void holds(String expectation, BooleanSupplier condition) {
        equal(expectation, () -> condition.getAsBoolean() ? expectation : "it does not");
    }

    static <T> void equal(T expected, Supplier<T> actual) {
        Instant deadline = Instant.now().plus(LIMIT);
        for (T last = actual.get(); !expected.equals(last); last = actual.get()) {
            if (Instant.now().isAfter(deadline)) {
                throw new AssertionError("Expected <" + expected + "> but found <" + last + ">");
            }
            LockSupport.parkNanos(Duration.ofMillis(25).toNanos());
        }
    }
}
