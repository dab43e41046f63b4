package org.vitrine.catalog.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.openide.util.RequestProcessor;
import org.vitrine.source.api.Entry;
import org.vitrine.storage.Cancellation;

/** Looks whether local files are there, and gives up on a disk that does not answer. For one call. */
final class AbsenceProbe {
    private static final RequestProcessor LOOKING = new RequestProcessor("Vitrine missing files", 32);
    private static final int PATIENCE_SECONDS = 5;
    /** How many folders of a path are taken to name its disk, as in /mnt/nas. */
    private static final int DISK_DEPTH = 2;

    private final Set<Path> silentDisks = ConcurrentHashMap.newKeySet();

    /** Whether there is certainly no file at a key. */
    boolean isAbsent(String key) throws IOException {
        return ask(key).orElse(false);
    }

    /** Whether a row's file is absent, or another picture is in its place. */
    boolean isMissing(ImageRow row) throws IOException {
        Optional<Boolean> absent = ask(row.location());
        return absent.isPresent() && (absent.get() || MoveDetector.holdsStranger(row));
    }

    Set<Entry> absentAmong(List<Entry> images) throws IOException {
        Map<Path, Map<Entry, Path>> byDisk = new HashMap<>();
        for (Entry image : images) {
            LocationKeys.fileOf(image.location().toString())
                    .ifPresent(file -> byDisk.computeIfAbsent(diskOf(file), disk -> new HashMap<>())
                            .put(image, file));
        }
        Set<Entry> absent = new HashSet<>();
        for (Map.Entry<Path, Map<Entry, Path>> disk : byDisk.entrySet()) {
            Map<Entry, Path> files = disk.getValue();
            ask(
                            disk.getKey(),
                            () -> files.keySet().stream()
                                    .filter(image -> Files.notExists(files.get(image)))
                                    .toList())
                    .ifPresent(absent::addAll);
        }
        return absent;
    }

    private Optional<Boolean> ask(String key) throws IOException {
        Optional<Path> file = LocationKeys.fileOf(key);
        return file.isEmpty() ? Optional.empty() : ask(diskOf(file.get()), () -> new FileLocator().isVacated(key));
    }

    private <T> Optional<T> ask(Path disk, Callable<T> question) throws IOException {
        if (silentDisks.contains(disk)) {
            return Optional.empty();
        }
        try {
            return Optional.of(LOOKING.submit(question).get(PATIENCE_SECONDS, TimeUnit.SECONDS));
        } catch (TimeoutException silent) {
            silentDisks.add(disk);
            return Optional.empty();
        } catch (InterruptedException e) {
            throw Cancellation.restored();
        } catch (ExecutionException e) {
            throw new IOException(disk.toString(), e.getCause());
        }
    }

    private static Path diskOf(Path file) {
        return file.getNameCount() == 0 ? file : file.subpath(0, Math.min(DISK_DEPTH, file.getNameCount()));
    }
}
