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
import org.vitrine.source.spi.RemotePath;
import org.vitrine.source.spi.SourceProvider;
import org.vitrine.source.spi.SourceWriter;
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
        RemotePath path = DavAddresses.pathOf(location);
        List<DavResource> found = new ArrayList<>();
        Multistatus.read(
                Multistatus.request(DavAddresses.web(path, location.getRawPath().endsWith("/")), 0)
                        .openStream(),
                found::add);
        if (found.isEmpty()) {
            throw new NoSuchFileException(path.name());
        }
        return entry(path, found.get(0));
    }

    @Override
    public Optional<URI> parentOf(URI location) {
        return RemotePath.of(location).parent().map(parent -> parent.location(true));
    }

    @Override
    public Optional<SourceWriter> writerFor(URI location) {
        return Optional.of(new DavWriter());
    }

    static Entry entry(RemotePath path, DavResource resource) throws IOException {
        Entry.Builder entry = Entry.builder(path.location(resource.isFolder()), path.name())
                .remote(true)
                .created(resource.created().orElse(null))
                .modified(resource.modified().orElse(null));
        if (resource.isFolder()) {
            return entry.folder(sink -> list(path, sink)).build();
        }
        WebResource file = DavAddresses.web(path, false);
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
    private static void list(RemotePath folder, EntrySink sink) throws IOException {
        WebReply reply = Multistatus.request(DavAddresses.web(folder, true), 1);
        if (reply.isOffline()) {
            sink.notice(Bundle.WebDavSource_offline());
        }
        List<String> here = pathInHrefs(reply);
        Multistatus.read(reply.openStream(), resource -> {
            List<String> names = DavAddresses.namesIn(resource.href());
            // Only the last name is taken from the server, so a listing cannot lead to another host or folder.
            if (names.size() == here.size() + 1
                    && names.subList(0, here.size()).equals(here)
                    && RemotePath.isName(names.get(here.size()))) {
                sink.accept(entry(folder.child(names.get(here.size())), resource));
            } else if (!names.equals(here)) {
                sink.problem(new Problem(resource.href(), Bundle.WebDavSource_stray()));
            }
        });
    }

    /** Behind a proxy that adds or strips a prefix, the server knows the folder by another path than ours. */
    private static List<String> pathInHrefs(WebReply reply) throws IOException {
        List<String> ours = DavAddresses.namesIn(reply.address().toString());
        List<List<String>> shortest = new ArrayList<>();
        Multistatus.read(reply.openStream(), resource -> {
            List<String> names = DavAddresses.namesIn(resource.href());
            if (resource.isFolder()
                    && (shortest.isEmpty() || names.size() < shortest.get(0).size())) {
                shortest.add(0, names);
            }
        });
        return shortest.stream()
                .findFirst()
                .filter(its -> endsWith(ours, its) || (!ours.isEmpty() && endsWith(its, ours)))
                .orElse(ours);
    }

    private static boolean endsWith(List<String> path, List<String> end) {
        return path.size() >= end.size()
                && path.subList(path.size() - end.size(), path.size()).equals(end);
    }
}
