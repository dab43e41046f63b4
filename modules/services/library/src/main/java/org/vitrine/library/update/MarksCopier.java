package org.vitrine.library.update;

import java.io.IOException;
import java.net.URI;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.vitrine.catalog.api.Catalog;
import org.vitrine.catalog.api.LibraryRecords;
import org.vitrine.library.index.IndexFile;
import org.vitrine.library.index.PictureWriter;
import org.vitrine.marks.api.Marks;

/**
 * Keeps the index's copy of the marks in step with the catalog. It copies what this process changed, and compares
 * everything when another may have. For any thread.
 */
public final class MarksCopier {
    private static final int MOST_REMEMBERED = 50_000;

    private static final Pattern IN_TRASH =
            Pattern.compile("(?i)file:[^#]*/(Trash/files|\\.Trash(es|-\\d+)?|\\$Recycle\\.Bin)/.*");

    private final IndexFile index;
    private final Catalog catalog;
    private final Runnable onChange;
    private final Object copying = new Object();
    private @Nullable String copiedInto;

    // Guarded by this.
    private final Set<URI> changed = new HashSet<>();
    private boolean anyMayDiffer;

    public MarksCopier(IndexFile index, Catalog catalog, Runnable onChange) {
        this.index = index;
        this.catalog = catalog;
        this.onChange = onChange;
    }

    /** Blocks. */
    public void catchUp() throws IOException {
        synchronized (copying) {
            if (copiedInto == null) {
                copiedInto = "";
                catalog.addListener((Catalog.SilentListener) this::noteChange);
            }
            String name = index.name();
            Optional<Set<URI>> locations = takeChanges().filter(few -> name.equals(copiedInto));
            copiedInto = "";
            if (locations.isEmpty()) {
                copyAll();
            } else if (!locations.get().isEmpty()) {
                copy(locations.get());
            }
            copiedInto = name;
        }
    }

    private void noteChange(Map<URI, Marks> marks) {
        synchronized (this) {
            anyMayDiffer |= marks.isEmpty() || changed.size() > MOST_REMEMBERED;
            if (!anyMayDiffer) {
                changed.addAll(marks.keySet());
            }
        }
        onChange.run();
    }

    /** Empty if any may differ. */
    private synchronized Optional<Set<URI>> takeChanges() {
        Optional<Set<URI>> taken = anyMayDiffer ? Optional.empty() : Optional.of(Set.copyOf(changed));
        anyMayDiffer = false;
        changed.clear();
        return taken;
    }

    private void copy(Set<URI> locations) throws IOException {
        Set<String> unmarked = locations.stream().map(URI::toString).collect(Collectors.toCollection(HashSet::new));
        List<LibraryRecords.Marked> marked =
                outsideTheTrash(catalog.libraryRecords().markedAt(unmarked));
        marked.forEach(one -> unmarked.remove(one.image().location().toString()));
        PictureWriter.write(index, (pictures, sql) -> {
            for (LibraryRecords.Marked one : marked) {
                pictures.putMarks(one);
            }
            for (String location : unmarked) {
                pictures.clearMarksAt(location);
            }
            // Another process may have written meanwhile, so only a comparison of everything vouches for a revision.
            sql.update("DELETE FROM copied_marks");
        });
    }

    /** Marks go into the trash with their file, so that they come back with it. Meanwhile it should not be found. */
    private static List<LibraryRecords.Marked> outsideTheTrash(List<LibraryRecords.Marked> marked) {
        return marked.stream()
                .filter(one ->
                        !IN_TRASH.matcher(one.image().location().toString()).matches())
                .toList();
    }

    private void copyAll() throws IOException {
        String revision = catalog.libraryRecords().revision();
        if (index.read(sql -> sql.number("SELECT count(*) FROM copied_marks WHERE catalog_revision = ?", revision))
                > 0) {
            return;
        }
        BitSet marked = new BitSet();
        catalog.libraryRecords()
                .readMarked(page -> PictureWriter.write(index, (pictures, sql) -> {
                    for (LibraryRecords.Marked one : outsideTheTrash(page)) {
                        marked.set(pictures.putMarks(one));
                    }
                }));
        PictureWriter.write(index, (pictures, sql) -> {
            pictures.clearMarksExcept(marked);
            sql.update("DELETE FROM copied_marks");
            sql.update("INSERT INTO copied_marks VALUES (?)", revision);
        });
    }
}
