package org.vitrine.image.provider;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vitrine.image.api.Orientation;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Range;
import org.vitrine.image.api.Region;
import org.vitrine.image.api.Size;
import org.vitrine.image.provider.api.Description;
import org.vitrine.image.provider.api.Picture;
import org.vitrine.image.provider.api.Request;
import org.vitrine.image.spi.TiledImage.RowSink;
import org.vitrine.storage.Cancellation;

/**
 * A page at full, half, quarter and ever smaller resolution, as stored and at its true depth. One thread fills it in
 * one pass, while others read it and wait only for the rows that they need.
 */
final class Pyramid implements MultiResolutionPage, Closeable {
    private final PageRendering page;
    private final ChunkStore store;
    private final List<LevelGrid> grids = new ArrayList<>();
    private final List<PyramidLevel> levels = new ArrayList<>();
    private @Nullable SampleLayout layout;
    private @Nullable Range range;
    private Optional<String> warning = Optional.empty();
    private boolean closed;

    Pyramid(PageRendering page, ChunkStore store) {
        this.page = page;
        this.store = store;
        Size full = page.storedSize();
        OrientationSteps turn = OrientationSteps.of(page.orientation());
        Size size;
        do {
            size = Request.Tile.levelSize(full, grids.size());
            double scale = Math.scalb(1.0, grids.size());
            // Tiles count from the upright top left, which on a mirrored axis is the stored page's far edge.
            double left = turn.mirrorsX() ? full.width() - size.width() * scale : 0;
            double top = turn.mirrorsY() ? full.height() - size.height() * scale : 0;
            grids.add(new LevelGrid(size, scale, scale, left, top));
            levels.add(new PyramidLevel(size));
        } while (Math.max(size.width(), size.height()) > Request.Tile.SIDE);
    }

    /** Reopens what {@link #writeIndex} ended. */
    static Pyramid read(ChunkStore.OnDisk store) throws IOException {
        long end = store.size() - Integer.BYTES;
        int length = ByteBuffer.wrap(store.read(end, Integer.BYTES)).getInt();
        if (length < 0 || length > Math.min(end, Runtime.getRuntime().maxMemory() / 8)) {
            throw new IOException("The cache file is corrupt");
        }
        DataInputStream in = CacheRecord.unseal(store.read(end - length, length));
        Description description = CacheRecord.readDescription(in);
        Orientation orientation = Orientation.valueOf(in.readUTF());
        Optional<byte[]> profile = Optional.of(in.readNBytes(in.readInt())).filter(bytes -> bytes.length > 0);
        Range range = new Range(in.readDouble(), in.readDouble());
        Pyramid pyramid = new Pyramid(new PageRendering(description, orientation, profile, Optional.of(range)), store);
        pyramid.layout = new SampleLayout(in.readInt(), in.readInt(), in.readBoolean());
        for (PyramidLevel level : pyramid.levels) {
            level.read(in);
        }
        pyramid.finish(range, Optional.empty());
        return pyramid;
    }

    PageRendering page() {
        return page;
    }

    /** Takes the page's rows, and feeds each level's bands on to the next. */
    Resampler filler() {
        RowSink next = band -> {};
        for (int level = grids.size() - 1; level > 0; level--) {
            next = filler(level, next);
        }
        return filler(0, next);
    }

    synchronized void finish(Range pageRange, Optional<String> pageWarning) {
        range = pageRange;
        warning = pageWarning;
        notifyAll();
    }

    synchronized void writeIndex() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        CacheRecord.write(out, page.description());
        out.writeUTF(page.orientation().name());
        byte[] profile = page.profile().orElse(new byte[0]);
        out.writeInt(profile.length);
        out.write(profile);
        out.writeDouble(Objects.requireNonNull(range).min());
        out.writeDouble(range.max());
        out.writeInt(Objects.requireNonNull(layout).depth());
        out.writeInt(layout.planes());
        out.writeBoolean(layout.alpha());
        for (PyramidLevel level : levels) {
            level.write(out);
        }
        byte[] index = CacheRecord.seal(bytes.toByteArray());
        store.append(index);
        store.append(ByteBuffer.allocate(Integer.BYTES).putInt(index.length).array());
    }

    /** A window of the upright page. */
    Picture picture(FractionalRectangle upright, Size size) throws IOException {
        Pixels stored = sample(page.toStored(upright), page.orientation().apply(size));
        Optional<Range> known = page.rangeOf(SampleLayout.of(stored));
        return page.picture(stored, known.isPresent() ? known.get() : awaitRange(), warning());
    }

    synchronized Optional<String> warning() {
        return warning;
    }

    synchronized boolean isFinished() {
        return range != null && !closed;
    }

    @Override
    public List<LevelGrid> grids() {
        return grids;
    }

    /** @throws ClosedChannelException if the pyramid is given up first */
    @Override
    public Pixels read(int level, Region region) throws IOException {
        Pixels block = awaitRows(level, region).allocate(region.width(), region.height());
        for (PyramidLevel.Chunk chunk : levels.get(level).chunksUnder(region)) {
            ChunkPacker.unpack(store.read(chunk.address(), chunk.length()), chunk.region(), block, region);
        }
        return block;
    }

    @Override
    public void close() throws IOException {
        synchronized (this) {
            closed = true;
            notifyAll();
        }
        store.close();
    }

    private Resampler filler(int level, RowSink next) {
        LevelGrid grid = grids.get(level);
        LevelGrid source = grids.get(Math.max(0, level - 1));
        Size size = grid.size();
        FractionalRectangle window = source.locate(new FractionalRectangle(
                grid.left(), grid.top(), size.width() * grid.scaleX(), size.height() * grid.scaleY()));
        PyramidLevel target = levels.get(level);
        return new Resampler(
                window.columns(source.size(), size), window.rows(source.size(), size), target.bandHeight, band -> {
                    append(target, band);
                    next.accept(band);
                });
    }

    private void append(PyramidLevel level, Pixels band) throws IOException {
        Cancellation.check();
        for (int left = 0; left < band.width(); left += PyramidLevel.CHUNK_WIDTH) {
            byte[] chunk = ChunkPacker.pack(band, left, Math.min(PyramidLevel.CHUNK_WIDTH, band.width() - left));
            long address = store.append(chunk);
            synchronized (this) {
                level.add(address, chunk.length);
            }
        }
        synchronized (this) {
            layout = SampleLayout.of(band);
            notifyAll();
        }
    }

    private synchronized SampleLayout awaitRows(int level, Region region) throws IOException {
        while (layout == null || !levels.get(level).holds(region)) {
            awaitProgress();
        }
        return layout;
    }

    private synchronized Range awaitRange() throws IOException {
        while (range == null) {
            awaitProgress();
        }
        return range;
    }

    private void awaitProgress() throws IOException {
        if (closed) {
            throw new ClosedChannelException();
        }
        Cancellation.await(this);
    }
}
