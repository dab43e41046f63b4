package org.vitrine.catalog.store;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.openide.util.RequestProcessor;
import org.vitrine.source.api.Locations;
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

    private Optional<Boolean> ask(String key) throws IOException {
        Path disk = LocationKeys.fileOf(key)
                .filter(file -> file.getNameCount() > 0)
                .map(file -> file.subpath(0, Math.min(DISK_DEPTH, file.getNameCount())))
                .orElse(null);
        if (disk == null || silentDisks.contains(disk)) {
            return Optional.empty();
        }
        try {
            return Optional.of(
                    LOOKING.submit(() -> new FileLocator().isVacated(key)).get(PATIENCE_SECONDS, TimeUnit.SECONDS));
        } catch (TimeoutException silent) {
            silentDisks.add(disk);
            return Optional.empty();
        } catch (InterruptedException e) {
            throw Cancellation.restored();
        } catch (ExecutionException e) {
            throw new IOException(Locations.display(URI.create(key)), e.getCause());
        }
    }
}
