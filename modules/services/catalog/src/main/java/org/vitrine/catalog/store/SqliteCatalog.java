package org.vitrine.catalog.store;

import java.io.Closeable;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.catalog.api.Catalog;
import org.vitrine.catalog.api.Change;
import org.vitrine.catalog.api.LibraryRecords;
import org.vitrine.catalog.api.MissingImages;
import org.vitrine.catalog.api.SearchWords;
import org.vitrine.catalog.api.SidecarNaming;
import org.vitrine.catalog.source.MarksLocations;
import org.vitrine.marks.api.Marks;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.EntrySink;
import org.vitrine.storage.Cancellation;
import org.vitrine.storage.Directories;

/** The catalog in the user's data folder. Making one does no I/O. */
@ServiceProvider(service = Catalog.class)
public final class SqliteCatalog implements Catalog, Closeable {
    private static final int SEARCH_PAGE = 256;

    private final CatalogStore store;
    private final Fingerprinter fingerprinter;
    private final MarksAccess marking;
    private final Path folder;

    public SqliteCatalog() {
        this(
                Directories.current().data().resolve("catalog"),
                Directories.current().cache());
        Runtime.getRuntime().addShutdownHook(new Thread(store::prepareForExit, "Catalog exit"));
    }

    SqliteCatalog(Path folder, Path cache) {
        store = new CatalogStore(folder, cache);
        this.folder = folder;
        fingerprinter = new Fingerprinter(store);
        marking = new MarksAccess(store, fingerprinter);
    }

    @Override
    public void addListener(Listener listener) {
        store.listeners().add(listener);
    }

    @Override
    public void removeListener(Listener listener) {
        store.listeners().remove(listener);
    }

    @Override
    public Map<URI, Marks> read(Collection<Entry> images) throws IOException {
        return marking.read(images);
    }

    @Override
    public List<Change> edit(Collection<Entry> images, UnaryOperator<Marks> edit) throws IOException {
        return marking.edit(images, (image, marks) -> edit.apply(marks));
    }

    @Override
    public void apply(List<Change> changes) throws IOException {
        Map<URI, List<Change>> byImage = changes.stream()
                .collect(Collectors.groupingBy(change -> change.image().location()));
        marking.edit(changes.stream().map(Change::image).toList(), (image, marks) -> {
            Marks result = marks;
            for (Change change : byImage.getOrDefault(image.location(), List.of())) {
                result = new MarksDifference(change.before(), change.after()).applyTo(result);
            }
            return result;
        });
    }

    @Override
    public List<String> tags() throws IOException {
        return store.read(ImageTable::tags).stream()
                .map(tag -> Map.entry(SearchWords.fold(tag), tag))
                .sorted(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue)
                .toList();
    }

    @Override
    public void search(String query, int limit, EntrySink sink) throws IOException {
        SearchQuery parsed = SearchQuery.parse(query, () -> store.read(ImageTable::tags));
        long lastId = Long.MAX_VALUE;
        // No transaction is open while the sink runs. Pages grow, since each one starts the query anew.
        for (int found = 0; found < limit; ) {
            Cancellation.check();
            long before = lastId;
            int count = Math.min(limit - found, Math.min(SEARCH_PAGE + found, SEARCH_PAGE * 32));
            List<ImageRow> page = store.read(rows -> rows.matching(parsed, before, count));
            for (ImageRow row : page) {
                sink.accept(row.entry());
                lastId = row.id();
            }
            if (page.size() < count) {
                return;
            }
            found += count;
        }
    }

    @Override
    public URI locationOfSearch(String query) {
        return MarksLocations.of(MarksLocations.SEARCH, query);
    }

    @Override
    public Map<String, String> savedSearches() throws IOException {
        return store.database().read(sql -> new SettingsTable(sql).savedSearches());
    }

    @Override
    public void saveSearch(String name, String query) throws IOException {
        store.update(rows -> rows.settings().saveSearch(name, query));
        store.listeners().changed(Map.of());
    }

    @Override
    public void exportTo(Path file) throws IOException {
        store.database().read(sql -> {
            CatalogExportFile.write(sql, file);
            return file;
        });
    }

    @Override
    public int importFrom(Path file) throws IOException {
        int images = store.database().write(sql -> CatalogExportFile.read(sql, file));
        store.listeners().changed(Map.of());
        return images;
    }

    @Override
    public void moved(URI from, URI to) throws IOException {
        transfer(from, to, RowTransfers::move);
    }

    @Override
    public void copied(URI from, URI to) throws IOException {
        transfer(from, to, RowTransfers::copy);
    }

    private interface Transfer {
        void run(RowTransfers rows, String from, String to) throws SQLException;
    }

    private void transfer(URI from, URI to, Transfer transfer) throws IOException {
        LocationKeys keys = new LocationKeys();
        String source = keys.of(from);
        String target = keys.of(to);
        Map<String, String> fingerprints = store.read(rows -> RowTransfers.placesToCheck(rows, source, target)).stream()
                .collect(Collectors.toMap(key -> key, Fingerprints::at));
        store.update(rows -> transfer.run(new RowTransfers(rows, fingerprints), source, target));
    }

    @Override
    public void forget(URI location) throws IOException {
        String key = new LocationKeys().of(location);
        store.update(rows -> new RowTransfers(rows, Map.of()).forget(key));
    }

    @Override
    public void notice(List<Entry> images) throws IOException {
        if (Files.exists(folder)) {
            new MoveFollower(store).notice(images);
        }
    }

    @Override
    public void takeOwedFingerprints() throws IOException {
        if (Files.exists(folder)) {
            fingerprinter.takeOwed();
        }
    }

    @Override
    public void fingerprintInBackground() {
        fingerprinter.decodeInBackground();
    }

    @Override
    public MissingImages missingImages() {
        return new MissingRows(store);
    }

    @Override
    public LibraryRecords libraryRecords() {
        return new LibraryRows(store);
    }

    @Override
    public List<URI> favouritesWithin(URI location) throws IOException {
        String key = new LocationKeys().of(location);
        String asked = LocationKeys.withoutClosingSlash(location.toString());
        return store.read(rows -> rows.within(key)).stream()
                .filter(row -> row.marks().favourite())
                .map(row -> URI.create(asked + row.location().substring(key.length())))
                .toList();
    }

    @Override
    public boolean writesSidecars() throws IOException {
        return store.read(rows -> rows.settings().writesSidecars());
    }

    @Override
    public void setWritesSidecars(boolean write) throws IOException {
        store.update(rows -> rows.settings().setWritesSidecars(write));
    }

    @Override
    public SidecarNaming sidecarNaming() throws IOException {
        return store.read(rows -> rows.settings().sidecarNaming());
    }

    @Override
    public void setSidecarNaming(SidecarNaming naming) throws IOException {
        store.update(rows -> rows.settings().setSidecarNaming(naming));
    }

    @Override
    public void awaitSidecars() throws IOException {
        marking.sidecars().await();
    }

    @Override
    public List<URI> imagesLackingSidecars() throws IOException {
        return new SidecarBacklog(store, marking).find();
    }

    @Override
    public void writeSidecars(List<URI> images, IntConsumer progress) throws IOException {
        new SidecarBacklog(store, marking).write(images, progress);
    }

    void backUp() {
        marking.sidecars().awaitBriefly();
        store.backUp();
    }

    @Override
    public void close() throws IOException {
        marking.sidecars().close();
        store.close();
    }
}
