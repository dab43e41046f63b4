package org.vitrine.source.webdav;

import java.io.IOException;
import java.net.URI;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.openide.util.NbBundle.Messages;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.EntrySink;
import org.vitrine.source.api.Problem;
import org.vitrine.source.spi.SourceProvider;
import org.vitrine.web.api.WebReply;
import org.vitrine.web.api.WebResource;

/** Opens {@code dav:} locations over http, and {@code davs:} ones over https. */
@ServiceProvider(service = SourceProvider.class)
public final class WebDavSource implements SourceProvider {

    @Override
    @Messages("WebDavSource.name=WebDAV")
    public String displayName() {
        return Bundle.WebDavSource_name();
    }

    @Override
    public Set<String> schemes() {
        return Set.of("dav", "davs");
    }

    @Override
    public Entry resolve(URI location) throws IOException {
        DavPath path = DavPath.of(location);
        List<DavResource> found = new ArrayList<>();
        Multistatus.read(Multistatus.request(path.web(location.getRawPath().endsWith("/")), 0), found::add);
        if (found.isEmpty()) {
            throw new NoSuchFileException(path.name());
        }
        return entry(path, found.get(0));
    }

    private static Entry entry(DavPath path, DavResource resource) throws IOException {
        Entry.Builder entry = Entry.builder(path.location(resource.isFolder()), path.name())
                .remote(true)
                .created(resource.created().orElse(null))
                .modified(resource.modified().orElse(null));
        if (resource.isFolder()) {
            return entry.folder(sink -> list(path, sink)).build();
        }
        WebResource file = path.web(false);
        Optional<String> version = resource.version().filter(known -> resource.size() >= 0);
        return entry.size(resource.size())
                .content(version.map(known -> file.content(resource.size(), known))
                        .orElseGet(file::content))
                .build();
    }

    @Messages({
        "WebDavSource.offline=The server cannot be reached. This is the folder as it was last seen.",
        "WebDavSource.stray=the server lists something that is not in this folder"
    })
    private static void list(DavPath folder, EntrySink sink) throws IOException {
        WebReply reply = Multistatus.request(folder.web(true), 1);
        if (reply.isOffline()) {
            sink.notice(Bundle.WebDavSource_offline());
        }
        List<String> here = DavPath.namesIn(reply.address().toString());
        Multistatus.read(reply, resource -> {
            List<String> names = DavPath.namesIn(resource.href());
            // Only the last name is taken from the server, so a listing cannot lead to another host or folder.
            if (names.size() == here.size() + 1
                    && names.subList(0, here.size()).equals(here)
                    && DavPath.isName(names.get(here.size()))) {
                sink.accept(entry(folder.child(names.get(here.size())), resource));
            } else if (!names.equals(here)) {
                sink.problem(new Problem(resource.href(), Bundle.WebDavSource_stray()));
            }
        });
    }
}
