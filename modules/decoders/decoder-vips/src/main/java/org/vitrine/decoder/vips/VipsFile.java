package org.vitrine.decoder.vips;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.openide.util.NbBundle.Messages;
import org.vitrine.containers.jpeg.BlockMeans;
import org.vitrine.containers.jpeg.JpegSegments;
import org.vitrine.image.api.ImageInfo;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Region;
import org.vitrine.image.api.Size;
import org.vitrine.image.spi.TiledImage;

/** An open file. It holds native resources only during a read, and between the reads of a tiled page. */
final class VipsFile implements TiledImage {
    /** Few enough to stay in the processor's cache on their way to the sink. */
    private static final int PIXELS_PER_BLOCK = 64 * 1024;

    private static final int MAX_GLIMPSE_PIXELS = 512 * 512;

    private final FileStructure contents;
    private final Map<Integer, ImageInfo> infos = new ConcurrentHashMap<>();
    private final TileReader tiles = new TileReader(this::noteDamage);
    private volatile boolean damaged;
    private volatile boolean closed;

    VipsFile(FileStructure contents) throws IOException {
        this.contents = contents;
        infos.put(0, contents.pages().get(0).describe(contents.format()));
    }

    @Override
    public int pages() {
        return contents.pages().size();
    }

    @Override
    public ImageInfo info(int page) throws IOException {
        ImageInfo info = infos.get(page);
        if (info == null) {
            info = page(page).describe(contents.format());
            infos.put(page, info);
        }
        return info;
    }

    @Override
    public Pixels read(int page, int level, Region region) throws IOException {
        StoredPicture plane = page(page).level(level);
        if (page(page).tiled()) {
            return tiles.read(plane, region);
        }
        try (RowReader reader = new RowReader(plane, this::noteDamage)) {
            return reader.read(region);
        }
    }

    @Override
    public void scan(int page, RowSink sink) throws IOException {
        try (RowReader reader = new RowReader(page(page).full(), this::noteDamage)) {
            stream(reader, sink);
        }
    }

    private void stream(RowReader reader, RowSink sink) throws IOException {
        Size size = reader.size();
        int rows = Math.max(1, PIXELS_PER_BLOCK / size.width() / RowReader.STRIP_ROWS) * RowReader.STRIP_ROWS;
        for (int top = 0; top < size.height(); top += rows) {
            requireOpen();
            sink.accept(reader.read(new Region(0, top, size.width(), Math.min(rows, size.height() - top))));
        }
    }

    @Override
    public boolean scanReduced(int page, Size atLeast, Function<Size, RowSink> sinks) throws IOException {
        Size full = info(page).levels().get(0);
        for (StoredPicture plane : contents.shortcut().candidates(page(page).full(), full, atLeast)) {
            boolean embedded = !plane.bytes().equals(page(page).full().bytes());
            if (plane.loader() == VipsLoader.JPEG
                    && !embedded
                    && BlockMeans.scan(JpegSegments.header(plane.bytes()), atLeast, sinks)) {
                return true;
            }
            AtomicBoolean flawed = new AtomicBoolean();
            try (RowReader reader = new RowReader(plane, () -> flawed.set(true))) {
                Size size = reader.size();
                if (size.width() >= atLeast.width()
                        && size.height() >= atLeast.height()
                        && FileStructure.isReduction(size, full)) {
                    stream(reader, sinks.apply(size));
                    if (!flawed.get()) {
                        return true;
                    }
                    // A flawed preview says nothing about the page, and the next candidate is tried.
                    if (!embedded) {
                        noteDamage();
                        return true;
                    }
                }
            } catch (VipsException unreadable) {
                // If the page itself is at fault, scanning it says so.
            }
        }
        return false;
    }

    @Override
    public Optional<Pixels> glimpse() throws IOException {
        StoredPicture file = page(0).full();
        Optional<StoredPicture> thumbnail =
                file.loader() == VipsLoader.JPEG ? JpegPreviews.exifThumbnail(file) : Optional.empty();
        if (thumbnail.isEmpty()) {
            return Optional.empty();
        }
        try (RowReader reader = new RowReader(thumbnail.get(), () -> {})) {
            boolean small = reader.size().area() <= MAX_GLIMPSE_PIXELS;
            return small ? Optional.of(reader.read(Region.of(reader.size()))) : Optional.empty();
        } catch (VipsException unreadable) {
            return Optional.empty();
        }
    }

    private VipsPage page(int index) throws IOException {
        requireOpen();
        return contents.pages().get(index);
    }

    @Messages("VipsFile.closed=the image was closed")
    private void requireOpen() throws IOException {
        if (closed) {
            throw new IOException(Bundle.VipsFile_closed());
        }
    }

    void noteDamage() {
        damaged = true;
    }

    @Override
    @Messages("VipsFile.damaged=the file is cut off or damaged, so part of the picture is missing")
    public Optional<String> warning() {
        return damaged ? Optional.of(Bundle.VipsFile_damaged()) : Optional.empty();
    }

    @Override
    public boolean isConcurrent() {
        return true;
    }

    @Override
    public void close() {
        closed = true;
        tiles.close();
    }
}
