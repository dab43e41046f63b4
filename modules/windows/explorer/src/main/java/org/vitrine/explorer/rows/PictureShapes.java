package org.vitrine.explorer.rows;

import java.io.IOException;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.openide.util.RequestProcessor;
import org.vitrine.image.api.Size;
import org.vitrine.image.provider.api.Description;
import org.vitrine.image.provider.api.ImageProvider;
import org.vitrine.image.provider.api.Picture;
import org.vitrine.image.provider.api.Rotation;
import org.vitrine.metadata.api.MetadataReader;
import org.vitrine.source.api.Entry;
import org.vitrine.storage.LruMap;
import org.vitrine.widgets.ImageRotations;

/**
 * The shapes of pictures, read from their headers ahead of their thumbnails. A shape that was given out stays, right or
 * not, for as long as its folder shows. For the event thread.
 */
final class PictureShapes {
    private static final int READERS = 3;
    private static final RequestProcessor READING = new RequestProcessor("Vitrine shapes", READERS);
    private static final int MOST_REMEMBERED = 20_000;

    /** It loses least of a wide and of a tall picture. */
    private static final float UNKNOWN = 1;

    private static final float NO_PICTURE = 1.2f;
    private static final float NARROWEST = 0.5f;
    private static final float WIDEST = 2.8f;

    private final ImageRotations rotations = ImageRotations.getDefault();
    private final Map<Entry, Float> known = Collections.synchronizedMap(new LruMap<>(MOST_REMEMBERED));
    private final Deque<Entry> wanted = new ConcurrentLinkedDeque<>();
    private final AtomicInteger readers = new AtomicInteger();
    private final Runnable onArrival;

    /** @param onArrival runs on any thread */
    PictureShapes(Runnable onArrival) {
        this.onArrival = onArrival;
    }

    void forget() {
        wanted.clear();
        known.clear();
    }

    /** Replaces what is to be read, the most urgent first. */
    void want(List<Entry> entries) {
        wanted.clear();
        entries.stream().filter(entry -> unturned(entry).isEmpty()).forEach(wanted::add);
        startReaders();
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
        return entries.stream()
                .map(entry -> {
                    float shape = unturned(entry).orElseGet(() -> known.computeIfAbsent(entry, same -> UNKNOWN));
                    boolean sideways = entry.isMedia()
                            && rotations.peek(entry).orElse(Rotation.NONE).quarters() % 2 == 1;
                    return Math.max(NARROWEST, Math.min(WIDEST, sideways ? 1 / shape : shape));
                })
                .toList();
    }

    /** A server's headers would take as long as its thumbnails, and a locked file's would ask for a password. */
    private Optional<Float> unturned(Entry entry) {
        if (!entry.isMedia()) {
            return Optional.of(NO_PICTURE);
        } else if (entry.isRemote()) {
            return Optional.of(
                    known.computeIfAbsent(entry, same -> inMemory(entry).orElse(UNKNOWN)));
        }
        return Optional.ofNullable(known.get(entry));
    }

    private void startReaders() {
        while (!wanted.isEmpty() && readers.getAndUpdate(count -> Math.min(READERS, count + 1)) < READERS) {
            READING.execute(this::readWanted);
        }
    }

    private void readWanted() {
        try {
            for (Entry next = wanted.poll(); next != null; next = wanted.poll()) {
                Entry entry = next;
                if (!known.containsKey(entry)) {
                    known.putIfAbsent(entry, inMemory(entry).orElseGet(() -> read(entry)));
                }
                onArrival.run();
            }
        } finally {
            readers.decrementAndGet();
        }
        startReaders();
    }

    private static Optional<Float> inMemory(Entry picture) {
        return ImageProvider.getDefault()
                .peekWhole(picture, 0)
                .map(Picture::description)
                .map(PictureShapes::shapeOf);
    }

    private static float read(Entry picture) {
        try {
            if (picture.isLocked()) {
                return UNKNOWN;
            }
            Optional<Size> stated =
                    MetadataReader.getDefault().facts(picture, false).size();
            return stated.isPresent()
                    ? shapeOf(stated.get())
                    : shapeOf(ImageProvider.getDefault().describe(picture, 0));
        } catch (IOException e) {
            Logger.getLogger(PictureShapes.class.getName()).log(Level.FINE, "Its tile reports this", e);
            return NO_PICTURE;
        }
    }

    private static float shapeOf(Description description) {
        return shapeOf(description.pixelShape().apply(description.size()));
    }

    private static float shapeOf(Size size) {
        return (float) size.width() / size.height();
    }
}
