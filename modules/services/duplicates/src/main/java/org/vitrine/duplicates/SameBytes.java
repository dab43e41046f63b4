package org.vitrine.duplicates;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.vitrine.containers.TileDescriptors;
import org.vitrine.duplicates.api.DuplicateFinder.Stage;
import org.vitrine.source.api.Entry;
import org.vitrine.storage.Cancellation;

/** Sorts images into sets of equal content. It reads only files that share a size, and whole only if they start alike. */
final class SameBytes {
    private static final int HEAD_BYTES = 64 * 1024;

    private record Digest(long length, String sha256) {}

    private final ParallelReader workers;
    private final Map<Entry, Digest> whole = new HashMap<>();

    private SameBytes(ParallelReader workers) {
        this.workers = workers;
    }

    /** Sets of one are included, and the order is kept. Empty files and those that cannot be read are left out. */
    static List<List<Entry>> sets(List<Entry> images, ParallelReader workers) throws InterruptedIOException {
        Map<Entry, Object> contents = new SameBytes(workers)
                .contents(images.stream()
                        .filter(image -> !TileDescriptors.includes(image))
                        .toList());
        images.stream().filter(TileDescriptors::includes).forEach(image -> contents.put(image, image));
        return split(images, contents);
    }

    /** For each image, a key that is equal only for equal bytes. */
    private Map<Entry, Object> contents(List<Entry> images) throws InterruptedIOException {
        readWhole(images.stream().filter(image -> image.size().isEmpty()).toList());
        Map<Entry, Object> keys = new HashMap<>();
        images.forEach(image -> image.size().ifPresent(size -> keys.put(image, size)));
        whole.forEach((image, digest) -> keys.put(image, digest.length()));
        keys.values().removeIf(Long.valueOf(0)::equals);

        // A head cannot be compared with a file that was read whole.
        List<Entry> large = shared(images, keys)
                .filter(set -> set.stream().noneMatch(whole::containsKey)
                        && set.get(0).size().orElseThrow() > HEAD_BYTES)
                .flatMap(List::stream)
                .toList();
        large.forEach(keys::remove);
        keys.putAll(workers.read(Stage.READING, large, image -> List.of(image.size(), digest(image, HEAD_BYTES))));

        List<Entry> undecided = shared(images, keys).flatMap(List::stream).toList();
        readWhole(undecided.stream().filter(image -> !whole.containsKey(image)).toList());
        undecided.forEach(keys::remove);
        undecided.stream().filter(whole::containsKey).forEach(image -> keys.put(image, whole.get(image)));
        return keys;
    }

    private void readWhole(List<Entry> images) throws InterruptedIOException {
        whole.putAll(workers.read(Stage.READING, images, image -> digest(image, Long.MAX_VALUE)));
    }

    private static Stream<List<Entry>> shared(List<Entry> images, Map<Entry, Object> keys) {
        return split(images, keys).stream().filter(set -> set.size() > 1);
    }

    private static List<List<Entry>> split(List<Entry> images, Map<Entry, Object> keys) {
        Map<Object, List<Entry>> sets = new LinkedHashMap<>();
        for (Entry image : images) {
            Object key = keys.get(image);
            if (key != null) {
                sets.computeIfAbsent(key, first -> new ArrayList<>(1)).add(image);
            }
        }
        return List.copyOf(sets.values());
    }

    private static Digest digest(Entry image, long limit) throws IOException {
        try (InputStream in = image.openStream()) {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            byte[] block = new byte[HEAD_BYTES];
            long length = 0;
            for (int count = block.length; count == block.length && length < limit; length += count) {
                Cancellation.check();
                count = in.readNBytes(block, 0, block.length);
                digest.update(block, 0, count);
            }
            return new Digest(length, HexFormat.of().formatHex(digest.digest()));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }
}
