package org.vitrine.bench;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;

/** Passes connections on to a port of this computer, and holds back the answers so that each round trip takes longer. */
final class DelayingRelay implements AutoCloseable {
    private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final ExecutorService threads = Executors.newCachedThreadPool();

    DelayingRelay(int port, Duration delay) throws IOException {
        threads.execute(() -> {
            try {
                while (true) {
                    Socket client = listener.accept();
                    Socket server = new Socket(InetAddress.getLoopbackAddress(), port);
                    threads.execute(() -> relay(client, server, Duration.ZERO));
                    threads.execute(() -> relay(server, client, delay));
                }
            } catch (IOException closed) {
                threads.shutdownNow();
            }
        });
    }

    int port() {
        return listener.getLocalPort();
    }

    private static void relay(Socket from, Socket to, Duration delay) {
        ExecutorService inOrder = Executors.newSingleThreadExecutor();
        byte[] buffer = new byte[256 << 10];
        try {
            to.setTcpNoDelay(true);
            for (int count; (count = from.getInputStream().read(buffer)) >= 0; ) {
                byte[] block = Arrays.copyOf(buffer, count);
                long due = System.nanoTime() + delay.toNanos();
                inOrder.execute(() -> deliver(block, due, to));
            }
        } catch (IOException ended) {
            // The other side is told below.
        }
        inOrder.execute(() -> deliver(null, 0, to));
        inOrder.shutdown();
    }

    /** @param block null for the end */
    private static void deliver(byte[] block, long due, Socket to) {
        try {
            if (block == null) {
                to.close();
                return;
            }
            while (due - System.nanoTime() > 0) {
                LockSupport.parkNanos(due - System.nanoTime());
            }
            to.getOutputStream().write(block);
        } catch (IOException ended) {
            // Its reader sees that too.
        }
    }

    @Override
    public void close() throws IOException {
        listener.close();
    }
}
