package org.vitrine.explorer.rows;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.openide.util.NbBundle.Messages;
import org.vitrine.explorer.model.GalleryTitles;
import org.vitrine.http.HostFence;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Listing;
import org.vitrine.source.api.Order;
import org.vitrine.source.spi.OwnThumbnail;
import org.vitrine.storage.Cancellation;
import org.vitrine.widgets.FolderPreviews;
import org.vitrine.widgets.Icons;

/** One short look into a folder, which asks no server but those that the user has opened. It blocks. */
@Messages({
    "# {0} - a count",
    "# {1} - a plus sign if there are more",
    "FolderGlance.pictures={0}{1} {0,choice,1#picture|1<pictures}",
    "# {0} - a count",
    "# {1} - a plus sign if there are more",
    "FolderGlance.folders={0}{1} {0,choice,1#folder|1<folders}",
    "FolderGlance.empty=No pictures"
})
final class FolderGlance {
    private static final int COVERS = 4;
    private static final int MOST_COUNTED = 10_000;
    private static final int MOST_COUNTED_ON_A_SERVER = 500;
    private static final int MOST_TRIED = 12;
    private static final int DEEPEST = 2;

    /** Any archive but a zip has to be unpacked to be listed. */
    private static final long LARGEST_UNPACKED = 32L << 20;

    /** These files may name tiles on any server. */
    private static final Set<String> DESCRIPTORS = Set.of("json", "dzi", "xml");

    private record Contents(List<Entry> entries, boolean whole) {}

    private final HostFence fence;

    private FolderGlance(HostFence fence) {
        this.fence = fence;
    }

    /** Empty for a folder that may not or cannot be looked into. */
    static Optional<FolderPreviews.Preview> at(Entry folder, List<URI> opened) throws InterruptedIOException {
        try (HostFence fence = HostFence.around(opened)) {
            FolderGlance glance = new FolderGlance(fence);
            Contents contents = glance.list(folder);
            return contents.entries().isEmpty() && !contents.whole()
                    ? Optional.empty()
                    : Optional.of(new FolderPreviews.Preview(
                            GalleryTitles.titled(folder).displayName(),
                            inWords(contents),
                            glance.covers(contents, DEEPEST)));
        }
    }

    private static String inWords(Contents contents) {
        long pictures = contents.entries().stream().filter(Entry::isMedia).count();
        String more = contents.whole() ? "" : "+";
        return pictures > 0
                ? Bundle.FolderGlance_pictures(pictures, more)
                : contents.entries().isEmpty()
                        ? Bundle.FolderGlance_empty()
                        : Bundle.FolderGlance_folders(contents.entries().size(), more);
    }

    /** A folder of folders, such as a year's, shows a picture from each of its first ones. */
    private List<Entry> covers(Contents contents, int depth) throws InterruptedIOException {
        List<Entry> covers = contents.entries().stream()
                .filter(entry -> entry.isMedia() && !entry.isLocked() && !(entry.isVideo() && entry.isRemote()))
                .limit(MOST_TRIED)
                .filter(this::staysWithinTheFence)
                .limit(COVERS)
                .collect(Collectors.toCollection(ArrayList::new));
        Cancellation.check();
        List<Entry> subfolders = contents.entries().stream()
                .filter(entry ->
                        covers.isEmpty() && depth > 0 && entry.isFolder() && !entry.isRemote() && !entry.isLink())
                .limit(COVERS)
                .toList();
        for (Entry subfolder : subfolders) {
            covers(list(subfolder), depth - 1).stream()
                    .limit(COVERS / subfolders.size())
                    .forEach(covers::add);
        }
        return List.copyOf(covers);
    }

    /** What lies on a server is fetched here, where a redirect cannot lead elsewhere. The provider then finds it stored. */
    private boolean staysWithinTheFence(Entry picture) {
        OwnThumbnail own = picture.abilities().lookup(OwnThumbnail.class);
        try {
            Entry shown = own == null ? picture : own.thumbnail();
            if (!fence.encloses(picture.location())
                    || !fence.encloses(shown.location())
                    || DESCRIPTORS.contains(shown.extension())) {
                return false;
            }
            return !shown.isRemote() || shown.readHeader().length > 0;
        } catch (IOException refused) {
            return false;
        }
    }

    private Contents list(Entry folder) throws InterruptedIOException {
        if (!fence.encloses(folder.location())
                || folder.isLocked()
                || folder.isListOfAddresses()
                || isCostlyArchive(folder)) {
            return new Contents(List.of(), false);
        }
        int most = folder.isRemote() ? MOST_COUNTED_ON_A_SERVER : MOST_COUNTED;
        List<Entry> entries = new ArrayList<>();
        boolean whole = true;
        try {
            Listing.of(folder).videos(true).stream(entry -> {
                if (entries.size() == most) {
                    throw new IOException("Counted enough");
                }
                entries.add(entry);
            });
        } catch (IOException cutShort) {
            Cancellation.check();
            whole = false;
        }
        return new Contents(Order.defaultFor(folder).sort(entries), whole);
    }

    private static boolean isCostlyArchive(Entry folder) {
        boolean onTheDisk = !folder.isRemote() && folder.location().getRawFragment() == null;
        return Icons.nameFor(folder).equals("archive")
                && !folder.extension().equals("json")
                && !(onTheDisk && Set.of("zip", "cbz").contains(folder.extension()))
                && (folder.isRemote() || folder.size().orElse(0) > LARGEST_UNPACKED);
    }
}
