package org.vitrine.catalog.source;

import java.io.IOException;
import java.net.URI;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.openide.util.NbBundle.Messages;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.catalog.api.Catalog;
import org.vitrine.catalog.api.TagFolders;
import org.vitrine.marks.api.TagPaths;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Listing;
import org.vitrine.source.api.Sources;
import org.vitrine.source.spi.Folder;
import org.vitrine.source.spi.SourceProvider;

/** Favourites, tags and searches as folders. Their images keep their own locations. */
@ServiceProvider(service = SourceProvider.class, position = 900)
@Messages({
    "MarksSource.name=Marks",
    "MarksSource.favourites=Favourites",
    "MarksSource.tags=Tags",
    "MarksSource.saved=Saved Searches",
    "MarksSource.everything=All Marked Images",
    "# {0} - a query",
    "MarksSource.search=Search: {0}"
})
public final class MarksSource implements SourceProvider {
    private final Supplier<Catalog> catalog;

    public MarksSource() {
        this(Catalog::getDefault);
    }

    public MarksSource(Supplier<Catalog> catalog) {
        this.catalog = catalog;
    }

    @Override
    public String displayName() {
        return Bundle.MarksSource_name();
    }

    @Override
    public Set<String> schemes() {
        return Set.of(MarksLocations.SCHEME);
    }

    @Override
    public List<Entry> places() {
        return List.of(favourites(), tags(), savedSearches());
    }

    @Override
    public Entry resolve(URI location) throws IOException {
        List<String> parts = MarksLocations.partsOf(location);
        String name = parts.size() > 1 ? parts.get(1) : "";
        return switch (parts.get(0)) {
            case MarksLocations.FAVOURITES -> favourites();
            case MarksLocations.TAGS -> name.isEmpty() ? tags() : tag(name);
            case MarksLocations.SAVED -> name.isEmpty() ? savedSearches() : savedSearch(name);
            case MarksLocations.SEARCH ->
                folder(
                        MarksLocations.of(MarksLocations.SEARCH, name),
                        name.isBlank() ? Bundle.MarksSource_everything() : Bundle.MarksSource_search(name),
                        results(name));
            default -> throw new NoSuchFileException(location.toString());
        };
    }

    private Entry favourites() {
        return folder(
                MarksLocations.of(MarksLocations.FAVOURITES), Bundle.MarksSource_favourites(), results("is:favourite"));
    }

    private Entry tags() {
        return folder(TagFolders.ROOT, Bundle.MarksSource_tags(), sink -> {
            for (String tag : TagPaths.withAncestors(catalog.get().tags())) {
                if (TagPaths.levels(tag).size() == 1) {
                    sink.accept(tag(tag));
                }
            }
        });
    }

    private Entry tag(String tag) {
        return tagFolder(tag).build();
    }

    private Entry.Builder tagFolder(String path) {
        int depth = TagPaths.levels(path).size();
        return folderBuilder(MarksLocations.of(MarksLocations.TAGS, path), TagPaths.leaf(path), sink -> {
            List<String> beneath = catalog.get().tags().stream()
                    .filter(tag -> TagPaths.isBeneath(tag, path))
                    .toList();
            for (String child : TagPaths.withAncestors(beneath)) {
                if (TagPaths.levels(child).size() == depth + 1) {
                    // A deep walk enters no link, and so does not give the child's images a second time.
                    sink.accept(tagFolder(child).link(true).build());
                }
            }
            results(TagFolders.queryFor(path)).list(sink);
        });
    }

    private Entry savedSearches() {
        return folder(MarksLocations.of(MarksLocations.SAVED), Bundle.MarksSource_saved(), sink -> {
            for (String name : catalog.get().savedSearches().keySet()) {
                sink.accept(savedSearch(name));
            }
        });
    }

    private Entry savedSearch(String name) {
        return folder(MarksLocations.of(MarksLocations.SAVED, name), name, sink -> {
            String query = catalog.get().savedSearches().get(name);
            if (query == null) {
                throw new NoSuchFileException(name);
            }
            if (query.startsWith(Catalog.LIBRARY_SEARCH)) {
                Listing.of(Sources.resolve(URI.create(query))).videos(true).stream(sink);
            } else {
                results(query).list(sink);
            }
        });
    }

    private Folder results(String query) {
        return sink -> catalog.get().search(query, Integer.MAX_VALUE, sink);
    }

    private Entry folder(URI location, String name, Folder children) {
        return folderBuilder(location, name, children).build();
    }

    private Entry.Builder folderBuilder(URI location, String name, Folder children) {
        return Entry.builder(location, name).hidden(false).folder(children).ability(new CatalogWatch(catalog));
    }
}
