package org.vitrine.source.web;

import java.io.IOException;
import java.net.URI;
import java.util.Set;
import org.openide.util.Lookup;
import org.openide.util.NbBundle.Messages;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.http.Download;
import org.vitrine.http.WebFile;
import org.vitrine.source.api.Entry;
import org.vitrine.source.spi.ContentTypeResolver;
import org.vitrine.source.spi.SourceProvider;

/** Opens web addresses as files, which other sources may then open as folders. */
@ServiceProvider(service = SourceProvider.class)
public final class WebSource implements SourceProvider {

    @Override
    @Messages("WebSource.name=Web")
    public String displayName() {
        return Bundle.WebSource_name();
    }

    @Override
    public Set<String> schemes() {
        return Set.of("http", "https");
    }

    @Override
    public Entry resolve(URI location) throws IOException {
        WebFile file = WebFile.at(location);
        Download download = file.fetch();
        Entry entry = Entry.builder(file.address(), file.name())
                .content(file)
                .ability(file)
                .remote(true)
                .size(download.size())
                .modified(download.modified().orElse(null))
                .build();
        // Neither an address nor a server's Content-Type can be trusted to say what a file is.
        byte[] header = entry.readHeader();
        return Lookup.getDefault().lookupAll(ContentTypeResolver.class).stream()
                .flatMap(resolver -> resolver.forHeader(header).stream())
                .findFirst()
                .filter(type -> !isTypedByName(entry))
                .map(type -> entry.toBuilder().contentType(type).build())
                .orElse(entry);
    }

    /** An extension tells apart formats that start alike, such as TIFF and camera raw files. */
    private static boolean isTypedByName(Entry entry) {
        return Lookup.getDefault().lookupAll(ContentTypeResolver.class).stream()
                .anyMatch(resolver -> resolver.forExtension(entry.extension()).isPresent());
    }
}
