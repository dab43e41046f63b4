package org.vitrine.image.provider;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.ClosedChannelException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;
import org.vitrine.image.api.Size;
import org.vitrine.image.provider.api.Description;
import org.vitrine.image.provider.api.Picture;
import org.vitrine.image.spi.Decoder;
import org.vitrine.source.api.Entry;
import org.vitrine.storage.Cancellation;

/** What is open of one image: its bytes, its decoders and its pyramids. Nothing opens before it is needed. */
final class OpenImage implements Closeable {
    /** Below this, decoding again costs less than asking the source whether a kept pyramid is current. */
    private static final long MIN_PIXELS_FOR_KEPT_PYRAMID = 32 << 20;

    private static final int MAX_PYRAMIDS = 2;

    /** Held while a picture of the whole is made, so that the next thread finds it in memory. */
    final Lock wholeLock = new ReentrantLock();

    private final Entry entry;
    private final Lookup.Result<Decoder> installed;
    private final PyramidStore pyramids;
    private final Lock openLock = new ReentrantLock();
    private final Map<Integer, PyramidBuild> builds = new LinkedHashMap<>(4, 0.75f, true);
    private volatile @Nullable DecoderChain decoders;

    OpenImage(Entry entry, Lookup.Result<Decoder> installed, PyramidStore pyramids) {
        this.entry = entry;
        this.installed = installed;
        this.pyramids = pyramids;
    }

    /** Fetches the bytes, if that is still to do. */
    DecoderChain decoders() throws IOException {
        Cancellation.lock(openLock);
        try {
            DecoderChain open = decoders;
            if (open == null) {
                open = DecoderChain.open(entry, installed.allInstances());
                decoders = open;
            }
            return open;
        } finally {
            openLock.unlock();
        }
    }

    Description describe(int page) throws IOException {
        return decoders().attempt(page, decoded -> decoded.page().description());
    }

    /** A window of the upright page. It uses a finished pyramid, and neither builds nor waits for one. */
    Picture picture(int page, FractionalRectangle window, Size size) throws IOException {
        Optional<Pyramid> built = build(page).flatMap(PyramidBuild::finished);
        if (built.isPresent()) {
            try {
                return built.get().picture(window, size);
            } catch (ClosedChannelException droppedMeanwhile) {
                return decode(page, window, size);
            }
        }
        Optional<String> key = describe(page).size().area() < MIN_PIXELS_FOR_KEPT_PYRAMID
                ? Optional.empty()
                : PyramidStore.keyOf(entry, page);
        Optional<Pyramid> kept = key.isPresent() ? pyramids.find(key.get()) : Optional.empty();
        if (kept.isEmpty()) {
            return decode(page, window, size);
        }
        try (Pyramid pyramid = kept.get()) {
            return pyramid.picture(window, size);
        }
    }

    /** From the file's own tiles, or else from a pyramid, which it starts to build. */
    Picture tile(int page, FractionalRectangle window, Size size) throws IOException {
        Optional<Picture> own = decoders()
                .attempt(
                        page,
                        decoded ->
                                decoded.readsTile(window) ? Optional.of(decoded.tile(window, size)) : Optional.empty());
        return own.isPresent() ? own.get() : startBuild(page).picture(window, size);
    }

    /** Only once nobody uses it. */
    @Override
    public void close() throws IOException {
        try (DecoderChain open = decoders) {
            for (PyramidBuild build : builds.values()) {
                build.close();
            }
        }
    }

    private Picture decode(int page, FractionalRectangle window, Size size) throws IOException {
        return decoders().attempt(page, decoded -> decoded.picture(window, size));
    }

    private synchronized Optional<PyramidBuild> build(int page) {
        return Optional.ofNullable(builds.get(page));
    }

    private PyramidBuild startBuild(int page) throws IOException {
        DecoderChain open = decoders();
        PyramidBuild build;
        PyramidBuild oldest = null;
        synchronized (this) {
            build = builds.get(page);
            if (build == null) {
                build = new PyramidBuild(entry, page, pyramids, open);
                builds.put(page, build);
                build.start();
            }
            if (builds.size() > MAX_PYRAMIDS) {
                oldest = builds.remove(builds.keySet().iterator().next());
            }
        }
        if (oldest != null) {
            oldest.close();
        }
        return build;
    }
}
