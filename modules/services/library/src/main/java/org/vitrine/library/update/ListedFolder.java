package org.vitrine.library.update;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.vitrine.companions.LiveClips;
import org.vitrine.companions.SidecarIndex;
import org.vitrine.companions.SidecarKind;
import org.vitrine.companions.SidecarName;
import org.vitrine.library.index.Digests;
import org.vitrine.library.index.FolderRow;
import org.vitrine.library.index.IndexFile;
import org.vitrine.library.index.PictureQueries;
import org.vitrine.source.api.Entry;
import org.vitrine.storage.Cancellation;

/** One folder's own files, gathered while it is listed, and how they differ from what the index has. */
final class ListedFolder {
    /** @param gone the ids of pictures that are no longer there */
    record Difference(List<ReadingQueue.Item> toRead, List<Integer> gone, int unchanged) {}

    private static final Logger LOG = Logger.getLogger(ListedFolder.class.getName());

    private final Entry folder;
    private final String words;
    private final List<Entry> media = new ArrayList<>();
    private final List<Entry> others = new ArrayList<>();
    private long sum;
    private boolean empty = true;
    private boolean failed;

    ListedFolder(Entry folder, String words) {
        this.folder = folder;
        this.words = words;
    }

    Entry folder() {
        return folder;
    }

    String words() {
        return words;
    }

    void add(Entry child, boolean shown) {
        empty = false;
        if (!child.isFolder()) {
            (shown ? media : others).add(child);
            sum += Digests.of(child);
        }
    }

    int mediaCount() {
        return media.size();
    }

    boolean isEmpty() {
        return empty;
    }

    void setFailed() {
        failed = true;
    }

    /**
     * 0 where the listing cannot vouch for its files. A folder's own time is part of it, since that gives away a program
     * that replaced a file and kept the file's time and size.
     */
    long digest(long salt) {
        return failed || folder.isRemote() || folder.isOrdered()
                ? 0
                : Digests.with(Digests.with(sum, Digests.of(folder)), salt);
    }

    Difference compare(IndexFile index, long salt) throws IOException {
        List<ReadingQueue.Item> items = items(salt);
        return index.read(sql -> {
            PictureQueries pictures = new PictureQueries(sql);
            Map<String, PictureQueries.Known> known = new HashMap<>();
            pictures.inFolder(FolderRow.keyOf(folder.location()))
                    .forEach(picture -> known.put(picture.location(), picture));
            List<ReadingQueue.Item> toRead = new ArrayList<>();
            for (ReadingQueue.Item item : items) {
                String location = item.file().location().toString();
                PictureQueries.Known own = known.remove(location);
                Optional<PictureQueries.Known> any = own != null ? Optional.of(own) : pictures.inAnyFolder(location);
                if (any.isEmpty() || any.get().stamp() != item.stamp()) {
                    toRead.add(item);
                }
            }
            List<Integer> gone = failed
                    ? List.of()
                    : known.values().stream().map(PictureQueries.Known::id).toList();
            return new Difference(toRead, gone, items.size() - toRead.size());
        });
    }

    /** By name, so that the pictures of a burst within one second get their ids in order. A Live Photo is one item. */
    private List<ReadingQueue.Item> items(long salt) throws InterruptedIOException {
        Set<Entry> clips = LiveClips.among(media).clips();
        Map<String, Long> sidecars = new HashMap<>();
        others.stream()
                .filter(file -> SidecarKind.isSidecar(file.name()))
                .forEach(file -> sidecars.put(file.name(), Digests.of(file)));
        SidecarIndex owners = new SidecarIndex(sidecars.keySet());
        Set<URI> taken = new HashSet<>();
        List<ReadingQueue.Item> items = new ArrayList<>();
        media.sort(Comparator.comparing(Entry::name));
        for (Entry file : media) {
            Cancellation.check();
            if (!clips.contains(file) && taken.add(file.location())) {
                String version = versionOf(file);
                long stamp = Digests.with(Digests.with(Digests.of(file), Digests.of(version)), salt);
                List<SidecarName> own = owners.of(file.name());
                for (SidecarName sidecar : own) {
                    stamp = Digests.with(stamp, sidecars.getOrDefault(sidecar.name(), 0L));
                }
                items.add(new ReadingQueue.Item(file, version, stamp, file.isLink() || !own.isEmpty()));
            }
        }
        return items;
    }

    /** A server would have to send the file to tell. */
    private static String versionOf(Entry file) {
        try {
            return file.isRemote() ? "" : file.version().orElse("");
        } catch (IOException e) {
            LOG.log(Level.FINE, "Reading it reports this", e);
            return "";
        }
    }
}
