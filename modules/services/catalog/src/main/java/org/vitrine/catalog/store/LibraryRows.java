package org.vitrine.catalog.store;

import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.vitrine.catalog.api.LibraryRecords;
import org.vitrine.catalog.db.CommitCount;
import org.vitrine.storage.Cancellation;

record LibraryRows(CatalogStore store) implements LibraryRecords {
    private static final int PAGE = 2000;

    @Override
    public Map<URI, String> folders() throws IOException {
        return store.read(rows -> rows.settings().libraryFolders());
    }

    @Override
    public void putFolder(URI location, String options) throws IOException {
        store.update(rows -> rows.settings().putLibraryFolder(location, options));
    }

    @Override
    public void removeFolder(URI location) throws IOException {
        store.update(rows -> rows.settings().removeLibraryFolder(location));
    }

    @Override
    public String keyOf(URI location) {
        return LocationKeys.throughAllLinks(location);
    }

    /** The last row is named too, since a catalog that was restored or replaced may come to the same count. */
    @Override
    public String revision() throws IOException {
        return store.database()
                .read(sql -> CommitCount.of(sql) + " "
                        + sql.list(
                                "SELECT id || location FROM image ORDER BY id DESC LIMIT 1", row -> row.getString(1)));
    }

    @Override
    public void readMarked(MarkedSink sink) throws IOException {
        for (List<ImageRow> page = after(0);
                !page.isEmpty();
                page = after(page.get(page.size() - 1).id())) {
            Cancellation.check();
            sink.accept(markedAmong(page));
        }
    }

    @Override
    public List<Marked> markedAt(Collection<String> keys) throws IOException {
        return markedAmong(store.read(rows -> {
            List<ImageRow> found = new ArrayList<>();
            for (String key : keys) {
                rows.at(key).ifPresent(found::add);
            }
            return found;
        }));
    }

    private List<ImageRow> after(long id) throws IOException {
        return store.read(rows -> rows.after(id, PAGE));
    }

    private static List<Marked> markedAmong(List<ImageRow> rows) {
        return rows.stream()
                .filter(ImageRow::isListed)
                .map(row -> new Marked(row.entry(), row.marks()))
                .toList();
    }
}
