package org.vitrine.decoder.vips.helper;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.BlockingDeque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.vitrine.processes.ChildProcess;
import org.vitrine.processes.ProcessLimits;
import org.vitrine.storage.Cancellation;

/** Starts helpers as they are needed, and ends those that have had nothing to do for a while. For any thread. */
public final class HelperPool {

    /** Past this many, a call waits a moment for a busy one. It never waits long, since they may all wait for a server. */
    private static final int USUAL_MOST = 6;

    private static final int PATIENCE_SECONDS = 2;

    record Helper(ChildProcess process, DataInputStream in, DataOutputStream out) {}

    private final String name;
    private final Supplier<List<String>> command;
    private final ProcessLimits limits;
    private final Duration idleLife;
    private final BlockingDeque<Idle> idle = new LinkedBlockingDeque<>();
    private final AtomicInteger busy = new AtomicInteger();

    private record Idle(Helper helper, long since) {}

    public HelperPool(String name, Supplier<List<String>> command, ProcessLimits limits, Duration idleLife) {
        this.name = name;
        this.command = command;
        this.limits = limits;
        this.idleLife = idleLife;
    }

    /** The one that was used last comes first, since it has the image open. */
    Helper borrow() throws IOException {
        Cancellation.check();
        try {
            Idle found = idle.pollFirst(busy.get() < USUAL_MOST ? 0 : PATIENCE_SECONDS, TimeUnit.SECONDS);
            while (found != null && !found.helper.process.isAlive()) {
                found.helper.process.close();
                found = idle.pollFirst();
            }
            Helper helper = found != null ? found.helper : start();
            busy.incrementAndGet();
            return helper;
        } catch (InterruptedException e) {
            throw Cancellation.restored();
        }
    }

    void giveBack(Helper helper) {
        Idle resting = new Idle(helper, System.nanoTime());
        busy.decrementAndGet();
        idle.addFirst(resting);
        CompletableFuture.delayedExecutor(idleLife.toMillis(), TimeUnit.MILLISECONDS, Runnable::run)
                .execute(() -> {
                    if (idle.remove(resting)) {
                        helper.process.close();
                    }
                });
    }

    void discard(Helper helper) {
        busy.decrementAndGet();
        helper.process.close();
    }

    private Helper start() throws IOException {
        ChildProcess process = ChildProcess.startServer(name, command.get(), limits);
        return new Helper(
                process,
                new DataInputStream(new BufferedInputStream(process.output(), Wire.BUFFER_BYTES)),
                new DataOutputStream(new BufferedOutputStream(process.input(), Wire.BUFFER_BYTES)));
    }
}
