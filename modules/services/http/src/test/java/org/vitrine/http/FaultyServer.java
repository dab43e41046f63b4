package org.vitrine.http;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A server on loopback that writes raw bytes, so that it can break the protocol. One request for each connection. */
final class FaultyServer implements AutoCloseable {

    /** @param headers by their names in lower case */
    record Request(String target, Map<String, String> headers) {}

    @FunctionalInterface
    interface Reply {
        void write(Request request, OutputStream out) throws IOException, InterruptedException;
    }

    static final Reply DROP = (request, out) -> {};
    static final Reply STALL = (request, out) -> new CountDownLatch(1).await();

    private final ServerSocket socket = new ServerSocket(0, 100, InetAddress.getLoopbackAddress());
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final BlockingQueue<Request> requests = new LinkedBlockingQueue<>();
    private final Deque<Reply> replies = new ArrayDeque<>();

    /** Gives the replies in turn, and the last one ever after. */
    FaultyServer(Reply... inTurn) throws IOException {
        replies.addAll(List.of(inTurn));
        threads.execute(this::accept);
    }

    static Reply raw(String text) {
        return (request, out) -> out.write(text.getBytes(StandardCharsets.ISO_8859_1));
    }

    static Reply answer(int status, String body, String... headers) {
        String lines = Stream.of(headers).map(header -> header + "\r\n").collect(Collectors.joining());
        return raw("HTTP/1.1 " + status + " X\r\nConnection: close\r\n" + lines + "Content-Length: " + body.length()
                + "\r\n\r\n" + body);
    }

    static Reply ok(String body, String... headers) {
        return answer(200, body, headers);
    }

    static Reply both(Reply first, Reply second) {
        return (request, out) -> {
            first.write(request, out);
            second.write(request, out);
        };
    }

    URI at(String path) {
        return URI.create("http://localhost:" + socket.getLocalPort() + path);
    }

    SocketAddress address() {
        return socket.getLocalSocketAddress();
    }

    List<Request> requests() {
        return List.copyOf(requests);
    }

    /** The values of a header in each request so far; null where it was absent. */
    List<String> sent(String header) {
        return requests.stream().map(request -> request.headers().get(header)).toList();
    }

    void awaitRequests(int count) throws InterruptedException {
        while (requests.size() < count) {
            Thread.sleep(2);
        }
    }

    @Override
    public void close() throws IOException {
        socket.close();
        threads.shutdownNow();
    }

    private void accept() {
        try {
            while (true) {
                Socket connection = socket.accept();
                threads.execute(() -> serve(connection));
            }
        } catch (IOException | RejectedExecutionException closed) {
            // The test is over.
        }
    }

    private void serve(Socket connection) {
        try (connection) {
            BufferedReader in =
                    new BufferedReader(new InputStreamReader(connection.getInputStream(), StandardCharsets.ISO_8859_1));
            String target = in.readLine().split(" ")[1];
            Map<String, String> headers = new HashMap<>();
            for (String line = in.readLine(); !line.isEmpty(); line = in.readLine()) {
                String[] parts = line.split(": ", 2);
                headers.put(parts[0].toLowerCase(Locale.ROOT), parts[1]);
            }
            Request request = new Request(target, headers);
            nextReply(request).write(request, connection.getOutputStream());
        } catch (IOException | InterruptedException ended) {
            // The client hung up, or the test is over.
        }
    }

    private synchronized Reply nextReply(Request request) {
        requests.add(request);
        return replies.size() > 1 ? replies.remove() : replies.element();
    }
}
