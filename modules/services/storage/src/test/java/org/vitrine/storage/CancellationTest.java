package org.vitrine.storage;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.InterruptedIOException;
import java.util.concurrent.locks.ReentrantLock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class CancellationTest {
    private final ReentrantLock lock = new ReentrantLock();

    @Test
    void workGoesOnUntilItIsInterrupted() throws InterruptedIOException {
        Cancellation.check();
        Cancellation.lock(lock);
        assertTrue(lock.isHeldByCurrentThread());
        assertCancelled(Cancellation::check);
    }

    @Test
    void anInterruptEndsAWait() {
        assertCancelled(() -> Cancellation.lock(lock));
        assertFalse(lock.isLocked());
        synchronized (this) {
            assertCancelled(() -> Cancellation.await(this));
        }
    }

    private static void assertCancelled(Executable work) {
        Thread.currentThread().interrupt();
        InterruptedIOException thrown = assertThrows(InterruptedIOException.class, work);
        assertTrue(Thread.interrupted(), "the interrupt is left standing");
        assertEquals("cancelled", thrown.getMessage());
    }
}
