package org.vitrine.explorer.rows;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.openide.util.RequestProcessor;
import org.vitrine.containers.chunks.StatedSize;
import org.vitrine.image.api.Size;
import org.vitrine.image.provider.api.Description;
import org.vitrine.image.provider.api.ImageProvider;
import org.vitrine.image.provider.api.Picture;
import org.vitrine.image.provider.api.Rotation;
import org.vitrine.metadata.api.HeaderContent;
import org.vitrine.metadata.api.MetadataReader;
import org.vitrine.source.api.Bytes;
import org.vitrine.source.api.Entry;
import org.vitrine.source.spi.OwnThumbnail;
import org.vitrine.storage.LruMap;
import org.vitrine.widgets.ImageRotations;
import org.vitrine.widgets.TileRow;

/**
 * The shapes of pictures, read from their headers ahead of their thumbnails. A shape that was given out stays, right or
 * not, for as long as its folder shows. For the event thread.
 */
final class PictureShapes {
    private static final int READERS = 3;
    private static final RequestProcessor READING = new RequestProcessor("Vitrine shapes", 100, true, false);
    private static final int MOST_REMEMBERED = 20_000;

    private static final float NO_PICTURE = 1.2f;
    /** A smaller file on a server is fetched whole, which its thumbnail needs anyway. */
    private static final int SMALLEST_READ_IN_PARTS = 256 << 10;

    private final ImageRotations rotations = ImageRotations.getDefault();
    private final Map<Entry, Float> known = Collections.synchronizedMap(new LruMap<>(MOST_REMEMBERED));
    private final List<RequestProcessor.Task> readers = new ArrayList<>();
    private final Runnable onArrival;
    private Deque<Entry> wanted = new ConcurrentLinkedDeque<>();
    private boolean serverIsSlow;

    /** @param onArrival runs on any thread */
    PictureShapes(Runnable onArrival) {
        this.onArrival = onArrival;
    }

    /** Readers that a silent disk holds are left behind. */
    void forget() {
        wanted.clear();
        wanted = new ConcurrentLinkedDeque<>();
        readers.forEach(RequestProcessor.Task::cancel);
        readers.clear();
        known.clear();
        serverIsSlow = false;
    }

    /** Replaces what is to be read, the most urgent first. */
    void want(List<Entry> entries) {
        wanted.clear();
        entries.stream().filter(entry -> unturned(entry).isEmpty()).forEach(wanted::add);
        Deque<Entry> queue = wanted;
        while (readers.size() < READERS) {
            readers.add(READING.create(() -> readAll(queue), true));
        }
        readers.forEach(reader -> reader.schedule(0));
    }

    /** Empty until all are known, and how the user has rotated them. */
    Optional<List<Float>> of(List<Entry> entries) {
        // Each is asked, since asking for a rotation is what has it read.
        long lacking = entries.stream()
                .filter(entry -> entry.isMedia()
                        && (rotations.peek(entry).isEmpty() || unturned(entry).isEmpty()))
                .count();
        return lacking == 0 ? Optional.of(guessing(entries)) : Optional.empty();
    }

    /** For when they have been waited for long enough. */
    List<Float> guessing(List<Entry> entries) {
        if (entries.stream()
                .anyMatch(entry -> entry.isRemote() && unturned(entry).isEmpty())) {
            serverIsSlow = true;
            wanted.removeIf(Entry::isRemote);
        }
        return entries.stream()
                .map(entry -> {
                    float shape = unturned(entry).orElseGet(() -> known.computeIfAbsent(entry, same -> TileRow.SQUARE));
                    boolean sideways = entry.isMedia()
                            && rotations.peek(entry).orElse(Rotation.NONE).quarters() % 2 == 1;
                    return TileRow.shapeFor(sideways ? 1 / shape : shape);
                })
                .toList();
    }

    /** A slow server is not asked for more headers, which would only hold up its thumbnails. */
    private Optional<Float> unturned(Entry entry) {
        if (!entry.isMedia()) {
            return Optional.of(NO_PICTURE);
        } else if (entry.isRemote() && serverIsSlow) {
            return Optional.of(
                    known.computeIfAbsent(entry, same -> inMemory(entry).orElse(TileRow.SQUARE)));
        }
        return Optional.ofNullable(known.get(entry));
    }

    private void readAll(Deque<Entry> queue) {
        for (Entry entry = queue.poll(); entry != null; entry = queue.poll()) {
            Optional<Float> seen = Optional.ofNullable(known.get(entry));
            float shape = seen.isPresent() ? seen.get() : read(entry);
            if (!Thread.currentThread().isInterrupted()) {
                known.putIfAbsent(entry, shape);
                onArrival.run();
            }
        }
    }

    private static Optional<Float> inMemory(Entry picture) {
        return ImageProvider.getDefault()
                .peekWhole(picture, 0)
                .map(Picture::description)
                .map(PictureShapes::shapeOf);
    }

    private static float read(Entry picture) {
        try {
            Optional<Float> seen = inMemory(picture);
            boolean packedVideo = picture.isVideo() && picture.location().getRawFragment() != null;
            if (seen.isPresent() || picture.isLocked() || packedVideo) {
                return seen.orElse(TileRow.SQUARE);
            }
            return picture.isRemote() ? fromServer(picture) : fromFile(picture);
        } catch (IOException e) {
            Logger.getLogger(PictureShapes.class.getName()).log(Level.FINE, "Its tile reports this", e);
            return picture.isRemote() ? TileRow.SQUARE : NO_PICTURE;
        }
    }

    private static float fromFile(Entry picture) throws IOException {
        Optional<Size> stated = statedSize(picture);
        return stated.isPresent()
                ? shapeOf(stated.get())
                : shapeOf(ImageProvider.getDefault().describe(picture, 0));
    }

    private static float fromServer(Entry picture) throws IOException {
        OwnThumbnail own = picture.abilities().lookup(OwnThumbnail.class);
        if (own != null) {
            return fromFile(own.thumbnail());
        } else if (picture.size().orElse(Long.MAX_VALUE) < SMALLEST_READ_IN_PARTS) {
            return fromFile(picture);
        }
        HeaderContent headers = new HeaderContent(picture);
        try {
            return statedSize(headers.entry()).map(PictureShapes::shapeOf).orElse(TileRow.SQUARE);
        } finally {
            headers.release();
        }
    }

    /** For the formats of cameras and phones, whose decoders take 5 to 200 ms to say the same. */
    private static Optional<Size> statedSize(Entry picture) throws IOException {
        if (picture.contentType()
                .filter(List.of("image/jpeg", "image/png")::contains)
                .isPresent()) {
            return MetadataReader.getDefault().facts(picture, false).size();
        }
        try (Bytes bytes = picture.openBytes()) {
            return picture.isVideo() ? StatedSize.ofMovie(bytes) : StatedSize.ofPicture(bytes);
        }
    }

    private static float shapeOf(Description description) {
        return shapeOf(description.pixelShape().apply(description.size()));
    }

    private static float shapeOf(Size size) {
        return (float) size.width() / size.height();
    }
}
