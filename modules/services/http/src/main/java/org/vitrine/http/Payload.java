package org.vitrine.http;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Flow;
import java.util.concurrent.Future;
import java.util.concurrent.SubmissionPublisher;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.openide.util.RequestProcessor;
import org.vitrine.source.spi.Content;

/**
 * The body of an upload. The sending thread reads it, so progress and cancelling work as for any other copy.
 *
 * @param length exactly what the content holds
 */
public record Payload(long length, Content content) {
    private static final int BLOCK_BYTES = 64 << 10;
    private static final int WAITING_BLOCKS = 16;
    private static final int POLL_MILLIS = 200;
    /** A server may still be writing what the network has buffered. */
    private static final int PATIENCE_AT_THE_END = 6;

    /** Sends a request with it. Only a standstill ends that early, however long the whole takes. */
    HttpResponse<InputStream> send(HttpClient client, HttpRequest.Builder request, String method, Duration stall)
            throws IOException, InterruptedException {
        SubmissionPublisher<ByteBuffer> blocks =
                new SubmissionPublisher<>(RequestProcessor.getDefault(), WAITING_BLOCKS);
        CompletableFuture<Boolean> subscribed = new CompletableFuture<>();
        Flow.Publisher<ByteBuffer> body = subscriber -> {
            blocks.subscribe(subscriber);
            subscribed.complete(true);
        };
        CompletableFuture<HttpResponse<InputStream>> response = client.sendAsync(
                request.method(
                                method,
                                length == 0
                                        ? HttpRequest.BodyPublishers.noBody()
                                        : HttpRequest.BodyPublishers.fromPublisher(body, length))
                        .build(),
                info -> new BodyStream(stall));
        try {
            if (length > 0) {
                CompletableFuture.anyOf(subscribed, response).get(stall.toMillis(), TimeUnit.MILLISECONDS);
                pour(blocks, response, stall);
            }
            return response.get(PATIENCE_AT_THE_END * stall.toMillis(), TimeUnit.MILLISECONDS);
        } catch (ExecutionException e) {
            throw e.getCause() instanceof IOException failure ? failure : new IOException(e.getCause());
        } catch (TimeoutException e) {
            throw new HttpTimeoutException(e.toString());
        } finally {
            if (!response.isDone()) {
                blocks.closeExceptionally(new InterruptedIOException());
                response.cancel(true);
            }
        }
    }

    /** The content's own failure, which is no fault of the server. */
    static final class Unreadable extends IOException {
        Unreadable(IOException cause) {
            super(cause);
        }
    }

    private void pour(SubmissionPublisher<ByteBuffer> blocks, Future<?> response, Duration stall)
            throws Unreadable, TimeoutException {
        try (InputStream in = content.openStream()) {
            for (byte[] block = in.readNBytes(BLOCK_BYTES);
                    block.length > 0 && !response.isDone();
                    block = in.readNBytes(BLOCK_BYTES)) {
                long deadline = System.nanoTime() + stall.toNanos();
                while (blocks.offer(ByteBuffer.wrap(block), POLL_MILLIS, TimeUnit.MILLISECONDS, null) < 0
                        && !response.isDone()) {
                    RequestCancelledException.check();
                    if (System.nanoTime() - deadline > 0) {
                        throw new TimeoutException();
                    }
                }
                RequestCancelledException.check();
            }
            blocks.close();
        } catch (IOException e) {
            throw new Unreadable(e);
        }
    }
}
