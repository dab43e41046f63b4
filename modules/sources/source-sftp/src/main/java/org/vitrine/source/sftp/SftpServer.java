package org.vitrine.source.sftp;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Deque;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.ReentrantLock;
import org.apache.sshd.client.session.ClientSession;
import org.apache.sshd.common.SshException;
import org.apache.sshd.sftp.client.SftpClient;
import org.apache.sshd.sftp.client.SftpClientFactory;
import org.apache.sshd.sftp.common.SftpConstants;
import org.apache.sshd.sftp.common.SftpException;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbBundle.Messages;
import org.vitrine.source.spi.RemotePath;

/** One user's session with one server. Each call has a channel to itself, so that cancelling it disturbs no other. */
final class SftpServer {
    /** Work on the server. */
    @FunctionalInterface
    interface Call<T> {
        T on(SftpClient channel) throws IOException;
    }

    /** OpenSSH allows ten. */
    private static final int MOST_CHANNELS = 6;
    /** A grid asks for many files in a row, and one failure to connect answers for them all. */
    private static final Duration QUIET_AFTER_FAILURE = Duration.ofSeconds(2);

    private static final ThreadLocal<Boolean> CALLING = ThreadLocal.withInitial(() -> false);
    private static final Map<URI, SftpServer> OPEN = new ConcurrentHashMap<>();

    private final SshLogin login;
    private final Semaphore places = new Semaphore(MOST_CHANNELS);
    private final Deque<SftpClient> idle = new ConcurrentLinkedDeque<>();
    private final ReentrantLock connecting = new ReentrantLock();
    private @Nullable ClientSession session;
    private @Nullable IOException failure;
    private long failedAt;

    private SftpServer(URI server) {
        String home = Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home"));
        login = new SshLogin(server, Path.of(home, ".ssh"));
    }

    static SftpServer of(RemotePath path) {
        return OPEN.computeIfAbsent(path.root(), SftpServer::new);
    }

    static String pathOnServer(RemotePath path) {
        return "/" + String.join("/", path.names());
    }

    void offer(String password) {
        login.offer(password);
    }

    @Messages({"# {0} - the cause", "SftpServer.broken=the connection to the server broke ({0})"})
    <T> T call(Call<T> call) throws IOException {
        // A listing's receiver may read a file, and must not wait for the place that its own listing holds.
        int needed = CALLING.get() ? 0 : 1;
        try {
            places.acquire(needed);
        } catch (InterruptedException e) {
            throw interrupted();
        }
        CALLING.set(true);
        SftpClient channel = null;
        boolean sound = false;
        try {
            channel = channel();
            T result = call.on(channel);
            sound = true;
            return result;
        } catch (IOException | UncheckedIOException e) {
            IOException cause =
                    e instanceof IOException checked ? checked : (IOException) Objects.requireNonNull(e.getCause());
            sound = cause instanceof SftpException || cause instanceof FileSystemException;
            if (cause instanceof InterruptedIOException && !(cause instanceof SocketTimeoutException)) {
                throw interrupted();
            }
            throw cause instanceof SftpException status
                    ? refusal(status)
                    : cause instanceof SshException
                            ? new IOException(Bundle.SftpServer_broken(String.valueOf(cause.getMessage())), cause)
                            : cause;
        } finally {
            if (channel != null && sound) {
                idle.push(channel);
            } else if (channel != null) {
                channel.getClientChannel().close(false);
            }
            CALLING.set(needed == 0);
            places.release(needed);
        }
    }

    private SftpClient channel() throws IOException {
        for (SftpClient channel = idle.poll(); channel != null; channel = idle.poll()) {
            if (channel.isOpen() && channel.getSession().isOpen()) {
                return channel;
            }
        }
        return SftpClientFactory.instance().createSftpClient(session());
    }

    private ClientSession session() throws IOException {
        boolean waited = connecting.isLocked();
        try {
            connecting.lockInterruptibly();
        } catch (InterruptedException e) {
            throw interrupted();
        }
        try {
            if (session == null || !session.isOpen()) {
                if (waited && failure != null && System.nanoTime() - failedAt < QUIET_AFTER_FAILURE.toNanos()) {
                    throw failure;
                }
                session = logIn();
            }
            return session;
        } finally {
            connecting.unlock();
        }
    }

    private ClientSession logIn() throws IOException {
        try {
            return login.open();
        } catch (IOException e) {
            failure = e instanceof InterruptedIOException ? null : e;
            failedAt = System.nanoTime();
            throw e;
        }
    }

    @Messages({"# {0} - what the server said", "SftpServer.refused=the server refused, as when its disk is full ({0})"})
    private static IOException refusal(SftpException status) {
        return switch (status.getStatus()) {
            case SftpConstants.SSH_FX_NO_SUCH_FILE, SftpConstants.SSH_FX_NO_SUCH_PATH -> new NoSuchFileException(null);
            case SftpConstants.SSH_FX_PERMISSION_DENIED -> new AccessDeniedException(null);
            default ->
                new FileSystemException(null, null, Bundle.SftpServer_refused(String.valueOf(status.getMessage())));
        };
    }

    private static InterruptedIOException interrupted() {
        Thread.currentThread().interrupt();
        return new InterruptedIOException();
    }
}
