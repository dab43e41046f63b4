package org.vitrine.library.update;

import java.io.IOException;
import java.net.URI;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.vitrine.catalog.api.Catalog;
import org.vitrine.library.index.FolderRow;
import org.vitrine.library.index.FolderTable;
import org.vitrine.library.index.PictureReading;
import org.vitrine.library.index.PictureWriter;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Locations;
import org.vitrine.source.api.Problem;
import org.vitrine.storage.Cancellation;

/**
 * Reads new and changed files in batches, and stores each batch in one transaction. A folder is stored as done only with
 * or after its last file, so a kill at any moment loses no more than a batch. For one thread.
 */
final class ReadingQueue implements AutoCloseable {
    /** @param version of a local file; else empty */
    record Item(Entry file, String version, long stamp, boolean mayHaveSidecars) {}

    private record Queued(Item item, FolderRow folder) {}

    private static final int SMALLEST_BATCH = 8;
    private static final int LARGEST_BATCH = 2048;
    private static final int SHOWN_TO_CATALOG_AT_ONCE = 256;
    private static final long BATCH_NANOS = TimeUnit.SECONDS.toNanos(1);

    private final UpdateContext context;
    private final HeaderReader reader;
    private final ExecutorService threads = Executors.newCachedThreadPool(ReadingQueue::newThread);
    private final List<Queued> queued = new ArrayList<>();
    private final List<FolderRow> finished = new ArrayList<>();
    private final Set<String> toRetry = new HashSet<>();
    private int batch = SMALLEST_BATCH;

    ReadingQueue(UpdateContext context) {
        this.context = context;
        reader = new HeaderReader(context.folder().mayDownload());
    }

    private static Thread newThread(Runnable work) {
        Thread thread = new Thread(work, "Vitrine library reader");
        thread.setDaemon(true);
        return thread;
    }

    void add(FolderRow folder, List<Item> items) throws IOException {
        for (Item item : items) {
            queued.add(new Queued(item, folder));
            if (queued.size() >= batch) {
                flush();
            }
        }
        finished.add(folder);
    }

    /** The folders with a file that could not be reached. */
    Set<String> foldersToRetry() {
        return toRetry;
    }

    void flush() throws IOException {
        if (queued.isEmpty() && finished.isEmpty()) {
            return;
        }
        long start = System.nanoTime();
        List<PictureReading> readings = readAll();
        PictureWriter.write(context.index(), (pictures, sql) -> store(readings, pictures, new FolderTable(sql)));
        for (PictureReading reading : readings) {
            if (!reading.problem().isEmpty()) {
                context.observer()
                        .problem(new Problem(Locations.display(reading.entry().location()), reading.problem()));
            }
        }
        queued.clear();
        finished.clear();
        context.changed().run();
        boolean quick = System.nanoTime() - start < BATCH_NANOS;
        batch = Math.max(SMALLEST_BATCH, Math.min(LARGEST_BATCH, quick ? 2 * batch : batch / 2));
    }

    private void store(List<PictureReading> readings, PictureWriter pictures, FolderTable folders)
            throws SQLException, IOException {
        Map<String, Long> ids = new HashMap<>();
        for (int index = 0; index < readings.size(); index++) {
            FolderRow folder = queued.get(index).folder();
            Long id = ids.get(folder.location());
            if (id == null) {
                id = folders.put(folder.withDigest(0));
                ids.put(folder.location(), id);
            }
            pictures.put(
                    readings.get(index),
                    id,
                    folder.label(),
                    queued.get(index).item().stamp());
            if (!readings.get(index).state().isFinal()) {
                toRetry.add(folder.location());
            }
        }
        for (FolderRow folder : finished) {
            folders.put(toRetry.contains(folder.location()) ? folder.withDigest(0) : folder);
        }
    }

    private List<PictureReading> readAll() throws IOException {
        int readers = context.pace()
                .readersFor(queued.stream().anyMatch(one -> one.item().file().isRemote()));
        int share = Math.max(1, (queued.size() + readers - 1) / readers);
        List<Callable<List<PictureReading>>> slices = new ArrayList<>();
        for (int start = 0; start < queued.size(); start += share) {
            List<Queued> slice = List.copyOf(queued.subList(start, Math.min(queued.size(), start + share)));
            slices.add(() -> read(slice));
        }
        List<PictureReading> readings = new ArrayList<>();
        try {
            for (Future<List<PictureReading>> slice : threads.invokeAll(slices)) {
                readings.addAll(slice.get());
            }
            return readings;
        } catch (InterruptedException e) {
            throw Cancellation.restored();
        } catch (ExecutionException e) {
            throw new IOException(e.getCause());
        }
    }

    private List<PictureReading> read(List<Queued> slice) throws IOException {
        List<PictureReading> readings = new ArrayList<>();
        List<Entry> local = new ArrayList<>();
        Set<Entry> mayBeMarked = new HashSet<>();
        for (Queued one : slice) {
            context.pace().awaitTurn();
            PictureReading reading = reader.read(one.item());
            Entry file = reading.entry();
            readings.add(reading);
            if (reading.state() == PictureReading.State.READ && !file.isRemote() && !file.isConfidential()) {
                local.add(file);
                if (one.item().mayHaveSidecars() || reading.facts().mayHoldMarks()) {
                    mayBeMarked.add(file);
                }
            }
            if (local.size() == SHOWN_TO_CATALOG_AT_ONCE) {
                showToCatalog(local, mayBeMarked);
                local.clear();
            }
            context.count(1);
        }
        showToCatalog(local, mayBeMarked);
        return readings;
    }

    /**
     * Reading marks brings in those that other programs left, and notices a stranger in a marked file's place. The other
     * files need only be looked at in case one is a marked file that has moved.
     */
    private void showToCatalog(List<Entry> files, Set<Entry> mayBeMarked) throws IOException {
        Catalog catalog = context.catalog();
        Set<URI> marked =
                catalog
                        .libraryRecords()
                        .markedAt(files.stream()
                                .map(file -> file.location().toString())
                                .toList())
                        .stream()
                        .map(one -> one.image().location())
                        .collect(Collectors.toSet());
        Map<Boolean, List<Entry>> worthReading = files.stream()
                .collect(Collectors.partitioningBy(
                        file -> mayBeMarked.contains(file) || marked.contains(file.location())));
        catalog.read(worthReading.getOrDefault(true, List.of()));
        catalog.notice(worthReading.getOrDefault(false, List.of()));
    }

    @Override
    public void close() {
        threads.shutdownNow();
    }
}
