package org.vitrine.library.update;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.vitrine.catalog.api.Catalog;
import org.vitrine.companions.LiveClips;
import org.vitrine.library.api.FolderPattern;
import org.vitrine.library.api.FolderState;
import org.vitrine.library.api.FoundPicture;
import org.vitrine.library.api.ImportPlan;
import org.vitrine.library.api.Library;
import org.vitrine.library.api.PictureClock;
import org.vitrine.library.api.UpdateObserver;
import org.vitrine.library.index.FolderRow;
import org.vitrine.metadata.api.MetadataReader;
import org.vitrine.source.api.Attributes;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.EntrySink;
import org.vitrine.source.api.Listing;
import org.vitrine.source.api.Order;
import org.vitrine.source.api.Problem;
import org.vitrine.source.api.Sources;
import org.vitrine.storage.Cancellation;
import org.vitrine.storage.EqualStreams;

/** Finds which files of a card are new, and the dated folder of each. For one call. */
public final class ImportPlanner {
    private static final Logger LOG = Logger.getLogger(ImportPlanner.class.getName());

    private final Library library;
    private final Path destination;
    private final FolderPattern pattern;
    private final UpdateObserver observer;
    private final Map<String, Map<Long, List<Entry>>> destinationsBySize = new HashMap<>();

    public ImportPlanner(Library library, Path destination, FolderPattern pattern, UpdateObserver observer) {
        this.library = library;
        this.destination = destination;
        this.pattern = pattern;
        this.observer = observer;
    }

    public ImportPlan plan(Entry card) throws IOException {
        List<Entry> files = mediaOn(card);
        String cardKey = Catalog.getDefault().libraryRecords().keyOf(card.location());
        Map<Entry, String> folders = new LinkedHashMap<>();
        for (int index = 0; index < files.size(); index++) {
            Cancellation.check();
            observer.progress(index, files.size());
            Entry file = files.get(index);
            Optional<LocalDateTime> clock = PictureClock.of(file, factsOf(file));
            String folder = pattern.folderFor(clock.orElseGet(() -> LocalDateTime.now(ZoneId.systemDefault())));
            List<Entry> neighbours = withSizeIn(folder, file.size().orElse(-1));
            if (!hasTwinAmong(neighbours, file) && !isInLibrary(file, clock, cardKey)) {
                folders.put(file, folder);
                neighbours.add(file);
            }
        }
        return new ImportPlan(Collections.unmodifiableMap(folders), files.size() - folders.size());
    }

    /** A Live Photo's clip is left out, since a copy of its photo takes it along. */
    private List<Entry> mediaOn(Entry card) throws IOException {
        List<Entry> files = new ArrayList<>();
        Listing.of(card).videos(true).entering(folder -> !folder.hasContent()).sorted(Order.by(Attributes.NAME)).stream(
                new EntrySink() {
                    @Override
                    public void accept(Entry entry) {
                        if (entry.isMedia()) {
                            files.add(entry);
                        }
                    }

                    @Override
                    public void problem(Problem problem) {
                        observer.problem(problem);
                    }
                });
        files.removeAll(LiveClips.among(files).clips());
        return files;
    }

    private static MetadataReader.Facts factsOf(Entry file) {
        try {
            return MetadataReader.getDefault().facts(file, true);
        } catch (IOException e) {
            LOG.log(Level.FINE, "A damaged file is imported all the same", e);
            return MetadataReader.Facts.NONE;
        }
    }

    /** Those that are in a folder of the destination, or are planned for it. */
    private List<Entry> withSizeIn(String folder, long size) throws IOException {
        Map<Long, List<Entry>> bySize = destinationsBySize.get(folder);
        if (bySize == null) {
            bySize = new HashMap<>();
            Path path = destination.resolve(folder);
            for (Entry file : Files.isDirectory(path)
                    ? Listing.of(Sources.resolve(path.toUri())).videos(true).toList()
                    : List.<Entry>of()) {
                bySize.computeIfAbsent(file.size().orElse(-1), first -> new ArrayList<>())
                        .add(file);
            }
            destinationsBySize.put(folder, bySize);
        }
        return bySize.computeIfAbsent(size, first -> new ArrayList<>());
    }

    /**
     * The card may be wiped next, so only equal bytes count. A copy that cannot be compared, as on an unplugged drive,
     * counts if it has the same name and was taken in the same second.
     */
    private boolean isInLibrary(Entry file, Optional<LocalDateTime> clock, String cardKey) throws IOException {
        List<FoundPicture> candidates =
                file.size().isEmpty() ? List.of() : library.withSize(file.size().getAsLong());
        for (FoundPicture candidate : candidates) {
            Entry copy = candidate.entry();
            boolean sameMoment = candidate.clock().equals(clock.map(time -> time.truncatedTo(ChronoUnit.SECONDS)));
            // Uncompressed RAW files all have one size, and their times tell them apart without reading them.
            if (FolderRow.isWithin(copy.location().toString(), cardKey)
                    || (candidate.taken().isPresent()
                            && !sameMoment
                            && !copy.name().equals(file.name()))) {
                continue;
            }
            boolean comparable = !copy.isRemote() && !isOnUnpluggedDrive(copy);
            boolean seemsSame =
                    candidate.taken().isPresent() && sameMoment && copy.name().equals(file.name());
            if (comparable ? hasTwinAmong(List.of(copy), file) : seemsSame) {
                return true;
            }
        }
        return false;
    }

    /** A file that is absent from a folder which is there has been deleted. */
    private boolean isOnUnpluggedDrive(Entry copy) throws IOException {
        if (Catalog.getDefault().missingImages().absentAmong(List.of(copy)).isEmpty()) {
            return false;
        }
        return library.foldersThatAre(FolderState.Status.OFFLINE).stream()
                .anyMatch(folder -> FolderRow.isWithin(copy.location().toString(), FolderRow.keyOf(folder.location())));
    }

    private static boolean hasTwinAmong(List<Entry> others, Entry file) throws InterruptedIOException {
        for (Entry other : others) {
            try {
                if (other.isMedia() && EqualStreams.areEqual(other::openStream, file::openStream)) {
                    return true;
                }
            } catch (IOException e) {
                Cancellation.check();
                LOG.log(Level.FINE, "What cannot be read is no safe copy", e);
            }
        }
        return false;
    }
}
