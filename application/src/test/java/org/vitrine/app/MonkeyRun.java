package org.vitrine.app;

import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** A benchmark, so its name keeps it out of the test suite. Start it with {@code scripts/bench monkey}. */
class MonkeyRun {
    @Test
    @Timeout(value = 60, unit = TimeUnit.MINUTES)
    void randomActionsLogNothing() {
        WholeApp.assertPasses(Monkey.class);
    }
}
