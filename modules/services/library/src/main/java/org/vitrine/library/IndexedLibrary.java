package org.vitrine.library;

import java.io.Closeable;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import org.openide.util.NbBundle.Messages;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.catalog.api.Catalog;
import org.vitrine.catalog.api.LibraryRecords;
import org.vitrine.library.api.FolderState;
import org.vitrine.library.api.FoundPicture;
import org.vitrine.library.api.Library;
import org.vitrine.library.api.LibraryFolder;
import org.vitrine.library.api.Matches;
import org.vitrine.library.api.UpdateObserver;
import org.vitrine.library.index.FolderRow;
import org.vitrine.library.index.FolderTable;
import org.vitrine.library.index.IndexFile;
import org.vitrine.library.index.PictureQueries;
import org.vitrine.library.index.PictureReading;
import org.vitrine.library.index.PictureWriter;
import org.vitrine.library.index.Snapshot;
import org.vitrine.library.search.Search;
import org.vitrine.library.update.FolderUpdate;
import org.vitrine.library.update.MarksCopier;
import org.vitrine.library.update.PixelUpdate;
import org.vitrine.library.update.UpdateContext;
import org.vitrine.processes.InstalledPrograms;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Problem;
import org.vitrine.sqlite.ProcessLock;
import org.vitrine.storage.Directories;

/** The library of this user. Making one does no I/O. */
@ServiceProvider(service = Library.class)
public final class IndexedLibrary implements Library, Closeable {
    @FunctionalInterface
    private interface Call<T> {
        T run() throws IOException;
    }

    @FunctionalInterface
    private interface Job {
        void run(UpdateContext context) throws IOException;
    }

    private static final String READS_WORDS = "words";
    private static final String MAY_DOWNLOAD = "download";
    private static final Duration BEFORE_SAYING_SO = Duration.ofSeconds(2);

    private final Catalog catalog;
    private final LibraryRecords records;
    private final IndexFile index;
    private final MarksCopier marks;
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private Snapshot snapshot = new Snapshot("");

    public IndexedLibrary() {
        this(Catalog.getDefault(), Directories.current().cache());
    }

    IndexedLibrary(Catalog catalog, Path cache) {
        this.catalog = catalog;
        records = catalog.libraryRecords();
        index = new IndexFile(cache);
        marks = new MarksCopier(index, catalog, this::changed);
    }

    @Override
    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    @Override
    public List<FolderState> folders() throws IOException {
        List<LibraryFolder> folders = chosenFolders();
        return folders.isEmpty()
                ? List.of()
                : afreshIfReplaced(() -> index.read(sql -> {
                    List<FolderState> states = new ArrayList<>();
                    for (LibraryFolder folder : folders) {
                        states.add(stateOf(folder, new FolderTable(sql), new PictureQueries(sql)));
                    }
                    return states;
                }));
    }

    @Override
    public List<LibraryFolder> foldersThatAre(FolderState.Status... statuses) throws IOException {
        List<LibraryFolder> found = new ArrayList<>();
        for (LibraryFolder folder : chosenFolders()) {
            String root = FolderRow.keyOf(folder.location());
            if (List.of(statuses)
                    .contains(afreshIfReplaced(() -> index.read(sql -> new FolderTable(sql).statusOf(root))))) {
                found.add(folder);
            }
        }
        return found;
    }

    private static FolderState stateOf(LibraryFolder folder, FolderTable folders, PictureQueries pictures)
            throws SQLException {
        String root = FolderRow.keyOf(folder.location());
        int waiting = pictures.count(root, PictureReading.State.AWAITING_DOWNLOAD);
        return new FolderState(
                folder,
                folders.statusOf(root),
                pictures.count(root, PictureReading.State.READ)
                        + pictures.count(root, PictureReading.State.UNREACHED)
                        + waiting,
                pictures.count(root, PictureReading.State.UNREADABLE),
                waiting + folders.unopened(root));
    }

    @Override
    @Messages({
        "IndexedLibrary.noFolder=not a folder, an archive or a gallery",
        "IndexedLibrary.isSearch=it shows pictures that lie elsewhere, and that the library finds already"
    })
    public LibraryFolder add(Entry folder) throws IOException {
        if (!folder.isFolder()) {
            throw new IOException(Bundle.IndexedLibrary_noFolder());
        } else if (List.of("marks", LibrarySource.SCHEME)
                .contains(folder.location().getScheme())) {
            throw new IOException(Bundle.IndexedLibrary_isSearch());
        }
        String key = records.keyOf(folder.location());
        Optional<LibraryFolder> known = chosenAt(key);
        if (known.isPresent()) {
            return known.get();
        }
        LibraryFolder added = new LibraryFolder(
                URI.create(folder.location().toString().endsWith("/") ? key + "/" : key), false, false);
        records.putFolder(added.location(), "");
        afreshIfReplaced(() -> {
            index.update(sql -> new FolderTable(sql).setStatus(key, FolderState.Status.UNFINISHED));
            return added;
        });
        changed();
        return added;
    }

    @Override
    public void setOptions(LibraryFolder folder) throws IOException {
        records.putFolder(
                folder.location(),
                (folder.readsWords() ? READS_WORDS + " " : "") + (folder.mayDownload() ? MAY_DOWNLOAD : ""));
        if (!folder.readsWords()) {
            PictureWriter.write(index, (pictures, sql) -> {
                for (int id : new PictureQueries(sql).withSeenWords(FolderRow.keyOf(folder.location()))) {
                    pictures.setSeenWords(id, null);
                }
            });
        }
        changed();
    }

    @Override
    public boolean remove(URI location) throws IOException {
        Optional<LibraryFolder> folder = chosenAt(FolderRow.keyOf(location));
        folder = folder.isPresent() ? folder : chosenAt(records.keyOf(location));
        if (folder.isPresent()) {
            records.removeFolder(folder.get().location());
            afreshIfReplaced(this::dropRemovedFolders);
            changed();
        }
        return folder.isPresent();
    }

    /** Also those whose removal was cut short, or was overtaken by an update in another process. */
    private Set<String> dropRemovedFolders() throws IOException {
        List<String> stored = index.read(sql -> new FolderTable(sql).roots());
        Set<String> chosen = chosenFolders().stream()
                .map(folder -> FolderRow.keyOf(folder.location()))
                .collect(Collectors.toSet());
        for (String root :
                stored.stream().filter(root -> !chosen.contains(root)).toList()) {
            Optional<String> around = chosen.stream()
                    .filter(other -> other.startsWith("file:") && FolderRow.isWithin(root, other))
                    .max(Comparator.comparingInt(String::length));
            PictureWriter.write(index, (pictures, sql) -> {
                FolderTable folders = new FolderTable(sql);
                for (FolderRow folder : around.isPresent()
                        ? List.<FolderRow>of()
                        : folders.beneath(root).values()) {
                    pictures.dropFolder(folder.id());
                }
                folders.removeRoot(root, around.orElse(""));
            });
        }
        return chosen;
    }

    @Override
    public void update(LibraryFolder folder, UpdateObserver observer) throws IOException {
        inTurn(folder, observer, context -> new FolderUpdate(context, dropRemovedFolders()).runWhole());
    }

    @Override
    public void updatePart(LibraryFolder folder, URI part, UpdateObserver observer) throws IOException {
        inTurn(folder, observer, context -> new FolderUpdate(context, dropRemovedFolders()).runPart(part));
    }

    @Override
    public void readWords(LibraryFolder folder, UpdateObserver observer) throws IOException {
        run(folder, observer, context -> new PixelUpdate(context).readWords(InstalledPrograms.onPath()));
    }

    @Override
    public void hashPictures(LibraryFolder folder, UpdateObserver observer) throws IOException {
        run(folder, observer, context -> new PixelUpdate(context).hashPictures());
    }

    /** Two walks at once would each drop what the other has just brought in. */
    @Messages("IndexedLibrary.waiting=Waiting for another Vitrine to finish its update of the library.")
    private void inTurn(LibraryFolder folder, UpdateObserver observer, Job job) throws IOException {
        try (ProcessLock turn = new ProcessLock(index.folder().resolve("update.lock"))) {
            if (turn.acquireWithin(BEFORE_SAYING_SO) == null) {
                observer.notice(Bundle.IndexedLibrary_waiting());
                turn.acquireWithin(Duration.ofDays(365));
            }
            run(folder, observer, context -> {
                job.run(context);
                dropRemovedFolders();
            });
        }
    }

    private void run(LibraryFolder folder, UpdateObserver observer, Job job) throws IOException {
        afreshIfReplaced(() -> {
            job.run(new UpdateContext(index, catalog, folder, observer, this::changed));
            return folder;
        });
    }

    @Override
    public List<URI> recentlyChanged(LibraryFolder folder, int count) throws IOException {
        return afreshIfReplaced(() ->
                index.read(sql -> new FolderTable(sql).recentlyChanged(FolderRow.keyOf(folder.location()), count)));
    }

    @Override
    public List<Problem> unreadable(int limit) throws IOException {
        return afreshIfReplaced(() -> index.read(sql -> new PictureQueries(sql).unreadable(limit)));
    }

    @Override
    public Matches search(String query, Path directory, Matches.Ordering ordering) throws IOException {
        return afreshIfReplaced(() -> {
            marks.catchUp();
            return new Search(index, snapshot(), records, directory).run(query, ordering);
        });
    }

    @Override
    public List<FoundPicture> withSize(long bytes) throws IOException {
        return afreshIfReplaced(() -> {
            Snapshot now = snapshot();
            return index.read(sql -> {
                PictureQueries pictures = new PictureQueries(sql);
                return pictures.found(
                        Arrays.stream(pictures.withSize(bytes))
                                .filter(now::isFindable)
                                .toArray(),
                        now);
            });
        });
    }

    private synchronized Snapshot snapshot() throws IOException {
        String name = index.name();
        snapshot = index.read((name.equals(snapshot.indexName()) ? snapshot : new Snapshot(name))::refreshedFrom);
        return snapshot;
    }

    private List<LibraryFolder> chosenFolders() throws IOException {
        return records.folders().entrySet().stream()
                .map(folder -> new LibraryFolder(
                        folder.getKey(),
                        folder.getValue().contains(READS_WORDS),
                        folder.getValue().contains(MAY_DOWNLOAD)))
                .toList();
    }

    private Optional<LibraryFolder> chosenAt(String key) throws IOException {
        return chosenFolders().stream()
                .filter(folder -> FolderRow.keyOf(folder.location()).equals(key))
                .findFirst();
    }

    private <T> T afreshIfReplaced(Call<T> call) throws IOException {
        try {
            return call.run();
        } catch (IndexFile.Replaced e) {
            changed();
            return call.run();
        }
    }

    private void changed() {
        listeners.forEach(Runnable::run);
    }

    @Override
    public void close() {
        index.close();
    }
}
