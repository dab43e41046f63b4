package org.vitrine.image.provider;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.ClosedChannelException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.netbeans.api.progress.ProgressHandle;
import org.openide.util.NbBundle.Messages;
import org.vitrine.image.api.Range;
import org.vitrine.image.api.Size;
import org.vitrine.image.provider.api.Picture;
import org.vitrine.image.spi.TiledImage;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Problem;
import org.vitrine.storage.Cancellation;
import org.vitrine.storage.NamelessFiles;

/** The pyramid of one page, from the disk cache or built on a thread of its own, with progress and Cancel. */
final class PyramidBuild implements Closeable {
    private static final Logger LOG = Logger.getLogger(PyramidBuild.class.getName());
    private static final int PROGRESS_STEPS = 1000;

    private final Entry image;
    private final int pageIndex;
    private final PyramidStore pyramids;
    private final DecoderChain decoders;
    private final Thread thread = new Thread(this::run, "Vitrine pyramid");
    private @Nullable Pyramid pyramid;
    private @Nullable String failure;
    // The building thread's, and the closing one's after it.
    private long reservedBytes;
    private @Nullable String keyToRemove;

    PyramidBuild(Entry image, int pageIndex, PyramidStore pyramids, DecoderChain decoders) {
        this.image = image;
        this.pageIndex = pageIndex;
        this.pyramids = pyramids;
        this.decoders = decoders;
        thread.setDaemon(true);
    }

    void start() {
        thread.start();
    }

    /** Waits for the rows under a window of the upright page. */
    Picture picture(FractionalRectangle window, Size size) throws IOException {
        Pyramid tried = null;
        while (true) {
            tried = awaitOtherThan(tried);
            try {
                return tried.picture(window, size);
            } catch (ClosedChannelException givenUp) {
                LOG.log(Level.FINE, "The next decoder starts anew, or the failure follows", givenUp);
            }
        }
    }

    synchronized Optional<Pyramid> finished() {
        return Optional.ofNullable(pyramid).filter(Pyramid::isFinished);
    }

    @Override
    public void close() throws IOException {
        thread.interrupt();
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        discard();
    }

    @SuppressWarnings("ReferenceEquality")
    private synchronized Pyramid awaitOtherThan(@Nullable Pyramid tried) throws IOException {
        while (failure == null) {
            if (pyramid != null && pyramid != tried) {
                return pyramid;
            }
            Cancellation.await(this);
        }
        throw new IOException(failure);
    }

    @Messages({"# {0} - an image", "PyramidBuild.progress=Preparing {0} for zooming"})
    private void run() {
        try (ProgressHandle progress =
                ProgressHandle.createHandle(Bundle.PyramidBuild_progress(image.displayName()), this::cancel)) {
            progress.start(PROGRESS_STEPS);
            Optional<String> key = PyramidStore.keyOf(image, pageIndex);
            Optional<Pyramid> kept = key.isPresent() ? pyramids.find(key.get()) : Optional.empty();
            publish(kept.isPresent() ? kept.get() : decoders.attempt(pageIndex, page -> build(page, key, progress)));
        } catch (IOException | RuntimeException | LinkageError | VirtualMachineError e) {
            fail(Problem.of(image, e).cause());
        }
    }

    @Messages("PyramidBuild.cancelled=preparing it for zooming was cancelled")
    private boolean cancel() {
        fail(Bundle.PyramidBuild_cancelled());
        thread.interrupt();
        return true;
    }

    private Pyramid build(DecodedPage page, Optional<String> key, ProgressHandle progress) throws IOException {
        boolean built = false;
        try {
            Pyramid result = buildInMemory(page, progress).orElse(null);
            if (result == null) {
                result = buildOnDisk(page, key, progress);
            }
            built = true;
            return result;
        } finally {
            if (!built) {
                discard();
            }
        }
    }

    /** Empty if it does not fit. Only the first rows tell how deep the samples are. */
    private Optional<Pyramid> buildInMemory(DecodedPage page, ProgressHandle progress) throws IOException {
        long pixels = page.page().storedSize().area() * 4 / 3;
        if (!reserve(pixels * 3)) {
            return Optional.empty();
        }
        Pyramid built = new Pyramid(page.page(), new ChunkStore.InMemory());
        AtomicBoolean tooDeep = new AtomicBoolean();
        try {
            fill(built, page, progress, rows -> {
                if (tooDeep.get() || !reserve(pixels * ChunkPacker.bytesPerPixel(SampleLayout.of(rows)))) {
                    tooDeep.set(true);
                    throw new IOException("The pyramid does not fit into memory");
                }
            });
            return Optional.of(built);
        } catch (IOException e) {
            if (!tooDeep.get()) {
                throw e;
            }
            discard();
            return Optional.empty();
        }
    }

    private Pyramid buildOnDisk(DecodedPage page, Optional<String> key, ProgressHandle progress) throws IOException {
        String name = key.orElseGet(() -> UUID.randomUUID().toString());
        ChunkStore.OnDisk store = new ChunkStore.OnDisk();
        Pyramid built = new Pyramid(page.page(), store);
        if (image.isConfidential()) {
            store.attach(NamelessFiles.create());
            fill(built, page, progress, rows -> {});
            return built;
        }
        Path stored;
        try {
            stored = pyramids.disk().put(name, file -> {
                try {
                    store.attach(file, "rw");
                    fill(built, page, progress, rows -> {});
                    built.writeIndex();
                } finally {
                    store.detach();
                }
            });
        } catch (FileSystemException e) {
            throw cacheFailure(e);
        }
        // What cut a file short may pass, so its pyramid is not kept.
        keyToRemove = key.isEmpty() || built.warning().isPresent() ? name : null;
        store.attach(stored, "r");
        return built;
    }

    @Messages({"# {0} - a file and the error", "PyramidBuild.cache=zooming into it needs the disk cache ({0})"})
    private static IOException cacheFailure(FileSystemException e) {
        return new IOException(
                Bundle.PyramidBuild_cache(
                        Problem.of(String.valueOf(e.getFile()), e).message()),
                e);
    }

    private void fill(Pyramid target, DecodedPage page, ProgressHandle progress, TiledImage.RowSink check)
            throws IOException {
        publish(target);
        progress.switchToDeterminate(PROGRESS_STEPS);
        Resampler filler = target.filler();
        int height = page.page().storedSize().height();
        AtomicLong done = new AtomicLong();
        Range range = page.scan(rows -> {
            check.accept(rows);
            filler.accept(rows);
            progress.progress((int) Math.min(PROGRESS_STEPS, done.addAndGet(rows.height()) * PROGRESS_STEPS / height));
        });
        Cancellation.check();
        filler.result();
        target.finish(range, page.warning());
    }

    private boolean reserve(long bytes) {
        if (bytes != reservedBytes) {
            pyramids.release(reservedBytes);
            reservedBytes = pyramids.reserve(bytes) ? bytes : 0;
        }
        return reservedBytes == bytes;
    }

    private synchronized void publish(Pyramid current) {
        pyramid = current;
        notifyAll();
    }

    private synchronized void fail(String cause) {
        failure = Objects.requireNonNullElse(failure, cause);
        notifyAll();
    }

    private void discard() throws IOException {
        Pyramid current;
        synchronized (this) {
            current = pyramid;
            pyramid = null;
        }
        pyramids.release(reservedBytes);
        reservedBytes = 0;
        if (current != null) {
            current.close();
        }
        if (keyToRemove != null) {
            pyramids.disk().remove(keyToRemove);
        }
    }
}
