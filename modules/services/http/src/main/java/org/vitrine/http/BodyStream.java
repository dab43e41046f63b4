package org.vitrine.http;

import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Flow;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbBundle.Messages;

/** A response's body as a stream that, unlike the JDK's own, gives up on a stalled server and on an interrupt. */
final class BodyStream extends InputStream implements HttpResponse.BodySubscriber<InputStream> {
    // Counting whole kilobytes catches a server that drips a byte at a time.
    private static final int PROGRESS_BYTES = 1024;

    private sealed interface Signal {}

    private record Data(List<ByteBuffer> buffers) implements Signal {}

    private record End(@Nullable Throwable failure) implements Signal {}

    private final BlockingQueue<Signal> signals = new LinkedBlockingQueue<>();
    private final CompletableFuture<Flow.Subscription> subscription = new CompletableFuture<>();
    private final Duration stall;
    private Iterator<ByteBuffer> pending = Collections.emptyIterator();
    private ByteBuffer current = ByteBuffer.allocate(0);
    private long waitedNanos;
    private long progress;
    private boolean ended;

    BodyStream(Duration stall) {
        this.stall = stall;
    }

    @Override
    public CompletionStage<InputStream> getBody() {
        return CompletableFuture.completedStage(this);
    }

    @Override
    public void onSubscribe(Flow.Subscription source) {
        source.request(2);
        subscription.complete(source);
    }

    @Override
    public void onNext(List<ByteBuffer> buffers) {
        signals.add(new Data(buffers));
    }

    @Override
    public void onError(Throwable failure) {
        signals.add(new End(failure));
    }

    @Override
    public void onComplete() {
        signals.add(new End(null));
    }

    @Override
    public int read() throws IOException {
        return fill() ? Byte.toUnsignedInt(current.get()) : -1;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        if (length == 0) {
            return 0;
        } else if (!fill()) {
            return -1;
        }
        int count = Math.min(length, current.remaining());
        current.get(target, offset, count);
        return count;
    }

    /** Waits for an answer, because GZIPInputStream takes 0 to mean that no further member follows. */
    @Override
    public int available() throws IOException {
        return fill() ? current.remaining() : 0;
    }

    @Override
    public void close() {
        if (!ended) {
            ended = true;
            CompletableFuture<?> unused = subscription.thenAccept(Flow.Subscription::cancel);
        }
    }

    @Messages("BodyStream.cut=the connection broke before the download was complete")
    private boolean fill() throws IOException {
        while (!current.hasRemaining() && !ended) {
            if (pending.hasNext()) {
                current = pending.next();
                progress += current.remaining();
                continue;
            }
            Signal signal = await();
            if (signal instanceof Data data) {
                pending = data.buffers().iterator();
                subscription.join().request(1);
            } else if (signal instanceof End end && end.failure() != null) {
                signals.add(end);
                throw new ServerUnavailableException(
                        ServerUnavailableException.Kind.PASSING, Bundle.BodyStream_cut(), end.failure());
            } else {
                ended = true;
            }
        }
        return current.hasRemaining();
    }

    @Messages({"# {0} - seconds", "BodyStream.stalled=the download timed out after stalling for {0} s"})
    private Signal await() throws IOException {
        if (progress >= PROGRESS_BYTES) {
            progress = 0;
            waitedNanos = 0;
        }
        try {
            long start = System.nanoTime();
            Signal signal = signals.poll(stall.toNanos() - waitedNanos, TimeUnit.NANOSECONDS);
            waitedNanos += System.nanoTime() - start;
            if (signal == null) {
                throw new ServerUnavailableException(
                        ServerUnavailableException.Kind.LASTING, Bundle.BodyStream_stalled(stall.toSeconds()), null);
            }
            return signal;
        } catch (InterruptedException e) {
            throw RequestCancelledException.after(e);
        }
    }
}
