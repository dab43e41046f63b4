package org.vitrine.servers;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A server's process, on a free port. */
public abstract class LoopbackServer implements AutoCloseable {
    protected final Path folder;
    protected final int port;
    private @Nullable Process process;

    protected LoopbackServer(Path folder) throws IOException {
        this.folder = folder;
        Files.createDirectories(root());
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
    }

    protected abstract List<String> command() throws IOException;

    /** @param path escaped, from the top of what it serves */
    public abstract URI location(String path);

    public final int port() {
        return port;
    }

    /** The folder that it serves. */
    public final Path root() {
        return folder.resolve("root");
    }

    /** Writes a file behind its back. */
    public final void put(String path, byte[] bytes) throws IOException {
        Path file = root().resolve(path);
        Files.createDirectories(file.getParent());
        Files.write(file, bytes);
    }

    /** Also after it has been stopped. */
    public final void start() throws IOException {
        Path log = folder.resolve("out.log");
        Process started = new ProcessBuilder(command())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        process = started;
        while (!isListening()) {
            if (!started.isAlive()) {
                throw new IOException(Files.readString(log));
            }
            LockSupport.parkNanos(10_000_000);
        }
    }

    /** As a power cut would, with its children. */
    public final void kill() {
        stop(ProcessHandle::destroyForcibly);
    }

    @Override
    public final void close() {
        stop(ProcessHandle::destroy);
    }

    private void stop(Consumer<ProcessHandle> signal) {
        if (process != null) {
            List<ProcessHandle> children = process.descendants().toList();
            signal.accept(process.toHandle());
            children.forEach(ProcessHandle::destroyForcibly);
            process.onExit().join();
        }
    }

    protected final void run(String... command) throws IOException {
        Process tool = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(tool.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (tool.onExit().join().exitValue() != 0) {
            throw new IOException(output);
        }
    }

    private boolean isListening() {
        try (Socket probe = new Socket(InetAddress.getLoopbackAddress(), port)) {
            return probe.isConnected();
        } catch (IOException notYet) {
            return false;
        }
    }
}
