package org.vitrine.files;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openide.util.NbBundle.Messages;
import org.vitrine.companions.BaseName;
import org.vitrine.files.api.FileAbility;
import org.vitrine.files.disk.AnyLocation;
import org.vitrine.files.disk.FileNameRules;
import org.vitrine.files.disk.LocalPaths;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.EntrySink;
import org.vitrine.source.api.Listing;
import org.vitrine.source.api.Locations;
import org.vitrine.source.api.Problem;
import org.vitrine.source.api.Sources;
import org.vitrine.source.spi.OfflineCopy;

/** Entries as file operations see them. */
final class OperableEntries {
    private OperableEntries() {}

    /** A file that cannot be read can still be moved and removed. */
    static Entry resolve(URI location) throws IOException {
        try {
            return Sources.resolve(location);
        } catch (IOException e) {
            if (LocalPaths.isLocal(location)
                    && location.getRawAuthority() == null
                    && location.getRawQuery() == null
                    && LocalPaths.exists(Path.of(location))) {
                return unread(Path.of(location));
            }
            throw e;
        }
    }

    /** Never fails: what is missing fails when it is used. */
    static Entry at(Path path) {
        try {
            return Sources.resolve(LocalPaths.location(path));
        } catch (IOException e) {
            return unread(path);
        }
    }

    /** Likewise. */
    static Entry at(URI location) {
        try {
            return LocalPaths.isLocal(location) ? at(Path.of(location)) : AnyLocation.require(location);
        } catch (IOException e) {
            return Entry.builder(location, AnyLocation.nameOf(location))
                    .remote(true)
                    .content(() -> AnyLocation.require(location).openStream())
                    .build();
        }
    }

    /** The name of the file on disk, which a gallery or a search may show under another. */
    static String name(Entry entry) {
        return LocalPaths.isLocal(entry) ? LocalPaths.name(LocalPaths.of(entry)) : entry.name();
    }

    /** Where the item would lie in a folder, whatever its source calls it. */
    static Path placeIn(Path folder, Entry item) {
        Path name = LocalPaths.isLocal(item) ? LocalPaths.of(item).getFileName() : null;
        if (name != null) {
            return folder.resolve(name);
        }
        boolean gallery = item.isRemote() && item.isFolder() && item.extension().equals("json");
        return folder.resolve(FileNameRules.safe(gallery ? BaseName.of(item.name()) : item.name()));
    }

    /**
     * Whether a copy is made child by child. An archive is copied as the file that it is, but a gallery's document is
     * of no use away from its server.
     */
    static boolean isCopiedAsFolder(Entry entry) throws IOException {
        if (LocalPaths.isLocal(entry)) {
            return LocalPaths.isFolder(LocalPaths.of(entry));
        }
        return entry.isFolder()
                && (!entry.hasContent() || (entry.isRemote() && !AnyLocation.isOnServer(entry) && !isArchive(entry)));
    }

    /** All children, hidden ones too. */
    static List<Entry> children(Entry folder, Consumer<Problem> problems) throws IOException {
        List<Entry> children = new ArrayList<>();
        Listing.of(folder).hidden(true).otherFiles(true).stream(new EntrySink() {
            @Override
            public void accept(Entry child) {
                children.add(child);
            }

            @Override
            public void problem(Problem problem) {
                problems.accept(problem);
            }
        });
        if (!folder.isOrdered()) {
            children.sort(Comparator.comparing(Entry::name));
        }
        return children;
    }

    /** The children to copy. A gallery that merely lies in a server's folder is a file: nobody opened what it names. */
    static List<Entry> childrenToCopy(Entry folder, Consumer<Problem> problems) throws IOException {
        boolean inGallery = folder.isListOfAddresses() || folder.abilities().lookup(OfflineCopy.class) != null;
        return children(folder, problems).stream()
                // A manifest's ranges repeat its pages.
                .filter(child -> !(inGallery && child.isLink() && child.isFolder()))
                .map(child -> !inGallery && child.isRemote() && child.isFolder() && child.hasContent()
                        ? asFile(child)
                        : child)
                .toList();
    }

    /** The items without repeats, and without those that go along with a folder among them. */
    static List<Entry> outermost(List<Entry> items) {
        Set<URI> folders = items.stream()
                .filter(item ->
                        LocalPaths.isLocal(item) ? LocalPaths.isFolder(LocalPaths.of(item)) : !item.hasContent())
                .map(Entry::location)
                .collect(Collectors.toSet());
        Set<URI> seen = new HashSet<>();
        return items.stream()
                .filter(item -> seen.add(item.location()))
                .filter(item -> Stream.iterate(
                                Locations.parent(item.location()),
                                Optional::isPresent,
                                parent -> parent.flatMap(Locations::parent))
                        .flatMap(Optional::stream)
                        .noneMatch(folders::contains))
                .toList();
    }

    @Messages("OperableEntries.readOnly=its source is read-only")
    static Path modifiable(Entry item) throws IOException {
        if (!FileAbility.LOCAL.isOfferedBy(item)) {
            throw new IOException(Bundle.OperableEntries_readOnly());
        }
        Path path = LocalPaths.of(item);
        // Fails with the cause if it has gone since it was listed.
        LocalPaths.attributes(path);
        return path;
    }

    static Path receiving(Entry folder) throws IOException {
        if (!FileAbility.RECEIVE.isOfferedBy(folder) || !LocalPaths.isLocal(folder)) {
            throw folder.isFolder()
                    ? new IOException(Bundle.OperableEntries_readOnly())
                    : new NotDirectoryException(folder.name());
        }
        return LocalPaths.of(folder);
    }

    private static Entry asFile(Entry mounted) {
        return Entry.builder(mounted.location(), mounted.name())
                .remote(mounted.isRemote())
                .size(mounted.size().orElse(-1))
                .modified(mounted.modified().orElse(null))
                .content(mounted::openStream)
                .build();
    }

    private static boolean isArchive(Entry entry) throws IOException {
        return Stream.of("PK", "7z", "Rar!")
                .anyMatch(new String(entry.readHeader(), StandardCharsets.ISO_8859_1)::startsWith);
    }

    private static Entry unread(Path path) {
        return Entry.builder(LocalPaths.location(path), LocalPaths.name(path))
                .link(Files.isSymbolicLink(path))
                .content(() -> Files.newInputStream(path))
                .build();
    }
}
