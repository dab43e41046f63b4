package org.vitrine.source.folder;

import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Set;
import org.openide.util.NbBundle.Messages;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.source.api.Entry;
import org.vitrine.source.spi.SourceProvider;

/** Opens {@code file:} locations. */
@ServiceProvider(service = SourceProvider.class, position = 100)
public final class FolderSource implements SourceProvider {

    @Override
    @Messages("FolderSource.name=Local folders")
    public String displayName() {
        return Bundle.FolderSource_name();
    }

    @Override
    public Set<String> schemes() {
        return Set.of(FileUris.SCHEME);
    }

    @Override
    public Entry resolve(URI location) throws IOException {
        return LocalEntries.read(FileUris.pathOf(location));
    }

    @Override
    public List<Entry> places() {
        return Places.current().list();
    }
}
