package org.example.source.tar;

import static org.apache.commons.compress.archivers.tar.TarConstants.DEFAULT_BLKSIZE;
import static org.apache.commons.compress.archivers.tar.TarConstants.DEFAULT_RCDSIZE;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarFile;
import org.apache.commons.io.input.BoundedInputStream;
import org.vitrine.source.api.Bytes;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.EntrySink;

/** The folders and files in one archive. Nothing is read until a folder is listed, and nothing stays open. */
final class TarArchive {
    private final Entry file;
    private NavigableMap<String, TarArchiveEntry> members;

    TarArchive(Entry file) {
        this.file = file;
    }

    /** @param prefix the folder's path in the archive, empty or ending in a slash */
    void list(Entry folder, String prefix, EntrySink sink) throws IOException {
        Set<String> listed = new HashSet<>();
        for (Map.Entry<String, TarArchiveEntry> member :
                members().subMap(prefix, prefix + Character.MAX_VALUE).entrySet()) {
            String[] names = member.getKey().substring(prefix.length()).split("/", 2);
            if (listed.add(names[0])) {
                Entry.Builder child = Entry.builder(folder.childLocation(names[0]), names[0]);
                sink.accept(names.length == 1 ? file(child, member.getValue()) : folder(child, prefix + names[0]));
            }
        }
    }

    private Entry folder(Entry.Builder folder, String path) {
        return folder.folder(sink -> list(folder.build(), path + "/", sink)).build();
    }

    private Entry file(Entry.Builder entry, TarArchiveEntry member) {
        return entry.size(member.getSize())
                .modified(member.getLastModifiedTime().toInstant())
                .content(() -> open(member))
                .build();
    }

    private InputStream open(TarArchiveEntry member) throws IOException {
        if (member.isSparse() || member.isLink() || member.isSymbolicLink()) {
            throw new IOException("links and sparse files in a tar archive are not read");
        }
        Bytes bytes = file.openBytes();
        InputStream fromOffset = Channels.newInputStream(bytes.newChannel().position(member.getDataOffset()));
        InputStream bounded = BoundedInputStream.builder()
                .setInputStream(fromOffset)
                .setMaxCount(member.getSize())
                .get();
        return new BufferedInputStream(bounded) {
            @Override
            public void close() throws IOException {
                bytes.close();
            }
        };
    }

    private synchronized NavigableMap<String, TarArchiveEntry> members() throws IOException {
        if (members == null) {
            try (Bytes bytes = file.openBytes();
                    TarFile tar = new TarFile(bytes.newChannel(), DEFAULT_BLKSIZE, DEFAULT_RCDSIZE, "UTF-8", false)) {
                members = tar.getEntries().stream()
                        .filter(member -> !member.isDirectory() && !pathOf(member).isEmpty())
                        .collect(Collectors.toMap(
                                TarArchive::pathOf, member -> member, (old, appended) -> appended, TreeMap::new));
            }
        }
        return members;
    }

    private static String pathOf(TarArchiveEntry member) {
        return Stream.of(member.getName().split("/"))
                .filter(name -> !name.matches("\\.{0,2}"))
                .collect(Collectors.joining("/"));
    }
}
