package org.vitrine.library.update;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.openide.util.NbBundle.Messages;
import org.vitrine.library.api.FolderState;
import org.vitrine.library.index.Digests;
import org.vitrine.library.index.FolderRow;
import org.vitrine.library.index.FolderTable;
import org.vitrine.library.index.Label;
import org.vitrine.library.index.PictureWriter;
import org.vitrine.places.MapData;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.EntrySink;
import org.vitrine.source.api.Listing;
import org.vitrine.source.api.Locations;
import org.vitrine.source.api.Problem;
import org.vitrine.source.api.Sources;
import org.vitrine.storage.Cancellation;

/**
 * One walk through one of the library's folders, or a part of it. It goes by {@link Listing}, which hands over all of a
 * folder's children before it asks to enter the first of them.
 */
public final class FolderUpdate {
    private final UpdateContext context;
    private final String root;
    private final Set<String> otherRoots;
    private final Map<String, FolderRow> known;
    private final long salt = MapData.isPresent() ? 1 : 0;
    private final Set<String> visited = new HashSet<>();
    private final Map<URI, String> wordsAboveSubfolders = new HashMap<>();

    /** Folders that keep all that is within them, since they are unchanged or out of reach. */
    private final Set<String> kept = new HashSet<>();

    private final Map<String, Long> archivesRead = new HashMap<>();
    private boolean partOnly;
    private boolean anyFailed;
    private int unopened;

    /** @param otherRoots the library's other folders, which have updates of their own */
    public FolderUpdate(UpdateContext context, Set<String> otherRoots) throws IOException {
        this.context = context;
        this.otherRoots = otherRoots;
        root = context.root();
        known = context.index().read(sql -> new FolderTable(sql).beneath(root));
    }

    @Messages({
        "# {0} - a location",
        "# {1} - the cause",
        "FolderUpdate.offline={0} is out of reach, and stays in the library as it was: {1}",
        "FolderUpdate.unplugged=its drive is not mounted"
    })
    public void runWhole() throws IOException {
        FolderState.Status before = context.index().read(sql -> new FolderTable(sql).statusOf(root));
        if (before == FolderState.Status.LOST) {
            context.index().update(sql -> new FolderTable(sql).setStatus(root, FolderState.Status.UNFINISHED));
        }
        Optional<String> failure = run(context.folder().location(), Optional.empty())
                .or(() -> kept.contains(root) ? Optional.of(Bundle.FolderUpdate_unplugged()) : Optional.empty());
        context.index().update(sql -> {
            FolderTable folders = new FolderTable(sql);
            folders.setStatus(root, failure.isEmpty() ? FolderState.Status.COMPLETE : FolderState.Status.OFFLINE);
            folders.setUnopened(root, unopened);
        });
        context.changed().run();
        String name = Locations.display(context.folder().location());
        if (failure.isPresent() && before == FolderState.Status.UNFINISHED && known.isEmpty()) {
            context.observer().problem(new Problem(name, failure.get()));
        } else {
            failure.ifPresent(cause -> context.observer().notice(Bundle.FolderUpdate_offline(name, cause)));
        }
    }

    /** A part that has gone is dropped by the update of the folder around it. */
    public void runPart(URI part) throws IOException {
        FolderRow row = known.get(FolderRow.keyOf(part));
        if (row != null) {
            partOnly = true;
            run(part, Optional.of(row.words()));
        }
    }

    /** Returns why the folder itself could not be listed. */
    private Optional<String> run(URI start, Optional<String> words) throws IOException {
        try (ReadingQueue queue = new ReadingQueue(context)) {
            Optional<String> failure = Optional.empty();
            try {
                Entry folder = Sources.resolve(start);
                new Walker(queue, folder, words.orElseGet(() -> namesOf(folder))).walk();
            } catch (UncheckedIOException own) {
                throw Objects.requireNonNull(own.getCause());
            } catch (IOException e) {
                Cancellation.check();
                failure = Optional.of(Problem.of("", e).cause());
            }
            queue.flush();
            if (failure.isEmpty()) {
                finish(FolderRow.keyOf(start), queue.foldersToRetry());
            }
            return failure;
        }
    }

    private static String namesOf(Entry folder) {
        return Label.wordsOf(folder.name() + " " + folder.displayName());
    }

    private void finish(String start, Set<String> toRetry) throws IOException {
        known.values().stream()
                .filter(folder -> folder.mount() && !visited.contains(folder.location()))
                .forEach(unplugged -> kept.add(unplugged.location()));
        // What lay beneath a part of a gallery cannot be told by its address.
        boolean sure = !anyFailed || context.folder().isLocal();
        List<FolderRow> gone = known.values().stream()
                .filter(folder -> sure && (!partOnly || FolderRow.isWithin(folder.location(), start)))
                .filter(folder -> !visited.contains(folder.location()) && !isKept(folder.location()))
                .toList();
        archivesRead
                .keySet()
                .removeIf(archive -> toRetry.stream().anyMatch(inner -> FolderRow.isWithin(inner, archive)));
        if (gone.isEmpty() && archivesRead.isEmpty()) {
            return;
        }
        PictureWriter.write(context.index(), (pictures, sql) -> {
            for (FolderRow folder : gone) {
                pictures.dropFolder(folder.id());
            }
            for (Map.Entry<String, Long> archive : archivesRead.entrySet()) {
                new FolderTable(sql).setStamp(archive.getKey(), archive.getValue());
            }
        });
        context.changed().run();
    }

    private boolean isKept(String location) {
        for (int end = location.length(); end > 0; end--) {
            if ((end == location.length() || "/#".indexOf(location.charAt(end)) >= 0)
                    && kept.contains(location.substring(0, end))) {
                return true;
            }
        }
        return false;
    }

    /** Its own failures are unchecked on their way through the listing, to tell them from the source's. */
    private final class Walker implements EntrySink {
        private final ReadingQueue queue;
        private ListedFolder current;
        private boolean open = true;

        Walker(ReadingQueue queue, Entry start, String words) {
            this.queue = queue;
            current = new ListedFolder(start, words);
            visited.add(FolderRow.keyOf(start.location()));
        }

        void walk() throws IOException {
            Listing.of(current.folder()).videos(true).entering(this::enter).stream(this);
            closeCurrent();
        }

        @Override
        public void accept(Entry entry) {
            current.add(entry, true);
            if (entry.isFolder()) {
                wordsAboveSubfolders.put(entry.location(), current.words());
            }
        }

        @Override
        public void leftOut(Entry entry) {
            current.add(entry, false);
        }

        @Override
        public void problem(Problem problem) {
            if (problem.input().equals(Locations.display(current.folder().location()))) {
                String key = FolderRow.keyOf(current.folder().location());
                current.setFailed();
                anyFailed = true;
                kept.add(key);
                archivesRead.keySet().removeIf(archive -> FolderRow.isWithin(key, archive));
            }
            context.observer().problem(problem);
        }

        @Override
        public void notice(String text) {
            context.observer().notice(text);
        }

        private boolean enter(Entry folder) {
            closeCurrent();
            String key = FolderRow.keyOf(folder.location());
            String wordsAbove = Objects.requireNonNullElse(wordsAboveSubfolders.remove(folder.location()), "");
            FolderRow row = known.get(key);
            boolean localArchive = folder.hasContent() && !folder.isRemote() && !folder.isOrdered();
            long stamp = Digests.with(Digests.of(folder), salt);
            if (visited.contains(key) || folder.isLocked()) {
                return false;
            } else if (otherRoots.contains(key) || (row != null && (localArchive ? row.stamp() == stamp : partOnly))) {
                kept.add(key);
                return false;
            } else if (isWebArchive(folder) && !context.folder().mayDownload()) {
                unopened++;
                return false;
            } else if (localArchive) {
                archivesRead.put(key, stamp);
            }
            visited.add(key);
            current = new ListedFolder(folder, wordsAbove + namesOf(folder));
            open = true;
            return true;
        }

        /** Listing it would download it whole. The parts of a gallery are ordered, or have no such name. */
        private boolean isWebArchive(Entry folder) {
            return folder.location().getScheme().startsWith("http")
                    && folder.location().getRawFragment() == null
                    && !folder.isOrdered()
                    && !List.of("", "json").contains(folder.extension())
                    && !folder.location().toString().endsWith("/");
        }

        private void closeCurrent() {
            try {
                if (open) {
                    open = false;
                    context.pace().awaitTurn();
                    store(current);
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        private void store(ListedFolder listed) throws IOException {
            String key = FolderRow.keyOf(listed.folder().location());
            FolderRow row = known.get(key);
            long digest = listed.digest(salt);
            if (row != null && digest != 0 && digest == row.digest() && !partOnly) {
                context.count(listed.mediaCount());
                return;
            }
            DiskPlace place = DiskPlace.of(listed.folder());
            if (row != null
                    && listed.isEmpty()
                    && (row.mount() || key.equals(root))
                    && !place.identity().equals(row.identity())) {
                kept.add(key);
                return;
            }
            ListedFolder.Difference difference = listed.compare(context.index(), salt);
            context.count(difference.unchanged());
            if (!difference.gone().isEmpty()) {
                PictureWriter.write(context.index(), (pictures, sql) -> {
                    for (int id : difference.gone()) {
                        pictures.drop(id);
                    }
                    if (listed.folder().isOrdered() && context.folder().isLocal()) {
                        new FolderTable(sql).distrustDigests();
                    }
                });
            }
            long modified =
                    listed.folder().modified().map(Instant::getEpochSecond).orElse(0L);
            queue.add(
                    new FolderRow(0, key, root, listed.words(), digest, 0, place.identity(), place.mount(), modified),
                    difference.toRead());
        }
    }
}
