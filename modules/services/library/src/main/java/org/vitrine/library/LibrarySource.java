package org.vitrine.library;

import java.io.IOException;
import java.net.URI;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Set;
import org.openide.util.NbBundle.Messages;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.catalog.api.Catalog;
import org.vitrine.library.api.FoundPicture;
import org.vitrine.library.api.Library;
import org.vitrine.library.api.Matches;
import org.vitrine.library.api.QueryText;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.EntrySink;
import org.vitrine.source.spi.Folder;
import org.vitrine.source.spi.SourceProvider;

/** A search in the library as a folder, such as {@code library:/search/camera%3Acanon}. */
@ServiceProvider(service = SourceProvider.class, position = 950)
@Messages({
    "LibrarySource.name=Library",
    "# {0} - a query",
    "LibrarySource.search=Search: {0}",
    "# {0} - a count",
    "# {1} - all",
    "LibrarySource.cut=These are the newest {0} of {1} matches. The Library window shows them all."
})
public final class LibrarySource implements SourceProvider {
    static final String SCHEME = "library";

    /** A listing holds an object for each. */
    private static final int MOST_LISTED = 100_000;

    private static final int PAGE = 1000;

    @Override
    public String displayName() {
        return Bundle.LibrarySource_name();
    }

    @Override
    public Set<String> schemes() {
        return Set.of(SCHEME);
    }

    @Override
    public Entry resolve(URI location) throws IOException {
        if (!location.toString().startsWith(Catalog.LIBRARY_SEARCH)) {
            throw new NoSuchFileException(location.toString());
        }
        String query = QueryText.ofSaved(location.toString());
        return Entry.builder(
                        QueryText.locationOf(query),
                        query.isBlank() ? displayName() : Bundle.LibrarySource_search(query))
                .hidden(false)
                .folder(new Results(query))
                .build();
    }

    private record Results(String query) implements Folder {
        @Override
        public void list(EntrySink sink) throws IOException {
            Path home = Path.of(System.getProperty("user.home"));
            Matches matches = Library.getDefault().search(query, home, Matches.Ordering.NEWEST_CLOCK_FIRST);
            for (int start = 0; start < Math.min(MOST_LISTED, matches.count()); start += PAGE) {
                for (FoundPicture picture : matches.pictures(start, start + PAGE)) {
                    sink.accept(picture.entry());
                }
            }
            if (matches.count() > MOST_LISTED) {
                sink.notice(Bundle.LibrarySource_cut(MOST_LISTED, matches.count()));
            }
        }

        @Override
        public boolean isOrdered() {
            return true;
        }
    }
}
