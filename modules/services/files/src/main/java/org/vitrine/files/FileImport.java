package org.vitrine.files;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.vitrine.catalog.api.Catalog;
import org.vitrine.files.api.Result;
import org.vitrine.files.disk.DiskAction;
import org.vitrine.files.spi.FileAction;
import org.vitrine.marks.api.Marks;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Problem;
import org.vitrine.source.api.Sources;

/** One import: copies into folders that are made as needed, and then tags. */
record FileImport(OperationContext session) {
    void run(Entry destination, Map<Entry, String> folders, List<String> tags) throws IOException {
        Path root = OperableEntries.receiving(destination);
        Map<String, List<Entry>> byFolder = new LinkedHashMap<>();
        folders.forEach((item, folder) ->
                byFolder.computeIfAbsent(folder, first -> new ArrayList<>()).add(item));
        FileTransfer transfer = new FileTransfer(session, FileAction.Kind.COPY);
        try {
            session.run()
                    .each(
                            List.copyOf(byFolder.entrySet()),
                            group -> reach(root, group.getKey())
                                    .ifPresent(folder -> transfer.into(folder, group.getValue())));
        } finally {
            // What arrived before a cancel would not count as new next time, so it gets its tags now.
            DiskAction.uninterruptibly(() -> tagCopies(tags));
        }
    }

    private Optional<Path> reach(Path root, String path) {
        List<Path> made = new ArrayList<>();
        try {
            return Optional.of(path.isEmpty() ? root : NewFolders.reach(session, root, path, made));
        } catch (IOException | InvalidPathException e) {
            if (Thread.currentThread().isInterrupted()) {
                throw new OperationRun.Cancelled();
            }
            session.run().addFailure(Problem.of(path, e));
            return Optional.empty();
        } finally {
            NewFolders.announce(session, made);
        }
    }

    /** The sidecars that tagging writes join the operation, or they would keep Undo from removing their folder. */
    private void tagCopies(List<String> tags) throws IOException {
        if (tags.isEmpty()) {
            return;
        }
        List<Entry> copies = new ArrayList<>();
        for (Result.Done done : session.run().doneSoFar()) {
            copies.add(Sources.resolve(done.to().orElseThrow()));
        }
        Set<Path> before = sidecarsOf(copies);
        Catalog catalog = session.log().catalog();
        catalog.edit(copies, marks -> tags.stream().reduce(marks, Marks::withTag, (first, last) -> last));
        catalog.awaitSidecars();
        for (Path sidecar : sidecarsOf(copies)) {
            if (!before.contains(sidecar)) {
                session.changes().adopt(sidecar);
            }
        }
    }

    private static Set<Path> sidecarsOf(List<Entry> copies) throws IOException {
        SidecarFinder afresh = new SidecarFinder();
        Set<Path> found = new LinkedHashSet<>();
        for (Entry copy : copies) {
            for (Sidecar sidecar : afresh.of(copy)) {
                found.add(sidecar.path());
            }
        }
        return found;
    }
}
