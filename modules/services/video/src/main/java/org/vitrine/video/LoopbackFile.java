package org.vitrine.video;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.UUID;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.vitrine.source.api.Bytes;

/**
 * Serves bytes that have no file to ffmpeg, by ranges, so a poster costs no whole download. The address is on this
 * computer alone and cannot be guessed, and ffmpeg never sees a login.
 */
final class LoopbackFile implements Closeable {

    private static final Pattern RANGE = Pattern.compile("bytes=(\\d{1,18})-.*");
    private static final int PIECE_BYTES = 64 << 10;
    private static final int NO_BODY = -1;

    private final Bytes bytes;
    private final HttpServer server =
            HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
    private final ExecutorService threads = Executors.newCachedThreadPool(LoopbackFile::daemon);
    private final String path;
    private volatile @Nullable IOException failure;

    LoopbackFile(Bytes bytes, String extension) throws IOException {
        path = "/" + UUID.randomUUID() + "." + extension;
        this.bytes = bytes;
        server.createContext(path, this::answer);
        server.setExecutor(threads);
        server.start();
    }

    String address() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + path;
    }

    /** Throws what stopped a read, which ffmpeg takes for the end of the file. */
    void rethrowFailure() throws IOException {
        IOException thrown = failure;
        if (thrown != null) {
            throw thrown;
        }
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            Matcher range =
                    RANGE.matcher(String.valueOf(exchange.getRequestHeaders().getFirst("Range")));
            long position = range.matches() ? Long.parseLong(range.group(1)) : 0;
            if (position >= bytes.size()) {
                exchange.sendResponseHeaders(416, NO_BODY);
                return;
            }
            exchange.getResponseHeaders()
                    .set("Content-Range", "bytes " + position + "-" + (bytes.size() - 1) + "/" + bytes.size());
            exchange.sendResponseHeaders(206, bytes.size() - position);
            ByteBuffer piece = ByteBuffer.allocate(PIECE_BYTES);
            for (int count;
                    position < bytes.size() && (count = read(piece.clear(), position)) >= 0;
                    position += count) {
                exchange.getResponseBody().write(piece.array(), 0, count);
            }
        }
    }

    private int read(ByteBuffer piece, long position) throws IOException {
        try {
            return bytes.read(piece, position);
        } catch (IOException e) {
            failure = e;
            throw e;
        }
    }

    private static Thread daemon(Runnable task) {
        Thread thread = new Thread(task, "Vitrine video bytes");
        thread.setDaemon(true);
        return thread;
    }
}
