package org.vitrine.files;

import java.io.IOException;
import java.net.URI;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openide.util.Lookup;
import org.openide.util.NbBundle.Messages;
import org.openide.util.lookup.ServiceProvider;
import org.vitrine.catalog.api.Catalog;
import org.vitrine.files.api.FileOperations;
import org.vitrine.files.api.KeepBothNumbering;
import org.vitrine.files.api.Protection;
import org.vitrine.files.api.RecordedOperation;
import org.vitrine.files.api.Renaming;
import org.vitrine.files.api.Result;
import org.vitrine.files.api.Supervisor;
import org.vitrine.files.disk.AnyLocation;
import org.vitrine.files.disk.FileNameRules;
import org.vitrine.files.disk.LocalPaths;
import org.vitrine.files.guards.ProtectionFile;
import org.vitrine.files.journal.Journal;
import org.vitrine.files.journal.OperationLog;
import org.vitrine.files.spi.FileAction;
import org.vitrine.files.spi.FileGuard;
import org.vitrine.files.trash.Trash;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Problem;
import org.vitrine.storage.Directories;

/** Gives each operation its guards and its log, and turns the way it ends into a result. */
@ServiceProvider(service = FileOperations.class)
@Messages({
    "# {0} - a count",
    "# {1} - the first name",
    "Operations.items={0,choice,0#nothing|1#\"'{1}'\"|1<{0} items}",
    "# {0} - items",
    "Operations.newFolder=New Folder {0}",
    "# {0} - items",
    "Operations.rename=Rename {0}",
    "# {0} - items",
    "Operations.copy=Copy {0}",
    "# {0} - items",
    "Operations.import=Import {0}",
    "# {0} - items",
    "Operations.move=Move {0}",
    "# {0} - items",
    "Operations.link=Link {0}",
    "# {0} - items",
    "Operations.trash=Trash {0}",
    "# {0} - items",
    "Operations.delete=Delete {0}",
    "Operations.undo=Undo"
})
public final class JournalledOperations implements FileOperations {
    @FunctionalInterface
    private interface Body<T> {
        void run(T context) throws IOException;
    }

    private final Journal journal;
    private final Trash trash;
    private final ProtectionFile protection;
    private final Supplier<Collection<? extends FileGuard>> guards;

    public JournalledOperations() {
        this(
                new Journal(Directories.current().data().resolve("journal"), Catalog::getDefault),
                Trash.ofSystem(),
                ProtectionFile.ofUser(),
                () -> Lookup.getDefault().lookupAll(FileGuard.class));
    }

    JournalledOperations(
            Journal journal, Trash trash, ProtectionFile protection, Supplier<Collection<? extends FileGuard>> guards) {
        this.journal = journal;
        this.trash = trash;
        this.protection = protection;
        this.guards = guards;
    }

    @Override
    public Entry resolve(URI location) throws IOException {
        return OperableEntries.resolve(location);
    }

    @Override
    public Result newFolder(Entry parent, String path, Supervisor supervisor) {
        String title = Bundle.Operations_newFolder(Bundle.Operations_items(1, path));
        return journalled(title, supervisor, session -> NewFolders.make(session, parent, path));
    }

    @Override
    public Result rename(Entry item, String name, Supervisor supervisor) {
        if (FileNameRules.folded(name).equals(FileNameRules.folded(OperableEntries.name(item)))) {
            return rename(List.of(new Renaming(item, name)), supervisor);
        }
        return journalled(Bundle.Operations_rename(named(List.of(item))), supervisor, session -> {
            Path place;
            try {
                FileNameRules.check(name);
                if (AnyLocation.isOnServer(item)) {
                    new ServerTransfer(session, FileAction.Kind.MOVE)
                            .place(item, AnyLocation.parentOf(item.location()), name);
                    return;
                }
                place = OperableEntries.modifiable(item).resolveSibling(name);
            } catch (IOException | InvalidPathException e) {
                session.run().addFailure(Problem.of(item, e));
                return;
            }
            new FileTransfer(session, FileAction.Kind.MOVE).place(List.of(item), renamed -> place);
        });
    }

    @Override
    public List<Renaming> preview(List<Entry> items, String pattern, int firstNumber) throws IOException {
        return BatchRename.preview(items, pattern, firstNumber);
    }

    @Override
    public Result rename(List<Renaming> rows, Supervisor supervisor) {
        String title =
                Bundle.Operations_rename(named(rows.stream().map(Renaming::item).toList()));
        return journalled(title, supervisor, session -> {
            if (rows.stream().map(Renaming::item).anyMatch(AnyLocation::isOnServer)) {
                new ServerRename(session).rename(rows);
            } else {
                new BatchRename(session).rename(rows);
            }
        });
    }

    @Override
    public Result copy(List<Entry> items, Entry folder, Supervisor supervisor) {
        return transfer(Bundle.Operations_copy(named(items)), FileAction.Kind.COPY, items, folder, supervisor);
    }

    @Override
    public Result importInto(Entry folder, Map<Entry, String> folders, List<String> tags, Supervisor supervisor) {
        return journalled(
                Bundle.Operations_import(named(List.copyOf(folders.keySet()))),
                supervisor,
                session -> new FileImport(session.verifyingCopies()).run(folder, folders, tags));
    }

    @Override
    public Result move(List<Entry> items, Entry folder, Supervisor supervisor) {
        return transfer(Bundle.Operations_move(named(items)), FileAction.Kind.MOVE, items, folder, supervisor);
    }

    @Override
    public Result link(List<Entry> items, Entry folder, Supervisor supervisor) {
        return transfer(Bundle.Operations_link(named(items)), FileAction.Kind.LINK, items, folder, supervisor);
    }

    @Override
    public KeepBothNumbering newNumbering() {
        SidecarFinder sidecars = new SidecarFinder();
        return (folder, item) -> LocalPaths.isLocal(folder)
                ? ConflictResolver.keepBothNumber(
                        item, sidecars.of(item), OperableEntries.placeIn(Path.of(folder), item))
                : ServerNames.freeNumber(item, sidecars.of(item), folder, item.name(), 1);
    }

    @Override
    public Result trash(List<Entry> items, Supervisor supervisor) {
        return journalled(
                Bundle.Operations_trash(named(items)),
                supervisor,
                session -> Removal.toTrash(session).remove(items));
    }

    @Override
    public Result delete(List<Entry> items, Supervisor supervisor) {
        return supervised(
                Bundle.Operations_delete(named(items)),
                supervisor,
                run -> Removal.forGood(run, Catalog.getDefault()).remove(items));
    }

    @Override
    public Optional<RecordedOperation> lastOperation() throws IOException {
        return journal.last();
    }

    @Override
    public boolean isInHistory(RecordedOperation operation) throws IOException {
        return journal.holds(operation);
    }

    @Override
    public Result undo(RecordedOperation operation, Supervisor supervisor) {
        return supervised(Bundle.Operations_undo(), supervisor, run -> {
            try (OperationLog log = journal.reopen(operation)) {
                new OperationUndo(new OperationContext(run, log, trash)).run();
            }
        });
    }

    @Override
    public void forget(RecordedOperation operation) throws IOException {
        journal.forget(operation);
    }

    @Override
    public Result undo(Supervisor supervisor) {
        return supervised(Bundle.Operations_undo(), supervisor, run -> {
            try (OperationLog log = journal.reopenLast()) {
                new OperationUndo(new OperationContext(run, log, trash)).run();
            }
        });
    }

    @Override
    public void forgetLastOperation() throws IOException {
        journal.forgetLast();
    }

    @Override
    public List<String> recover() throws IOException {
        return journal.recover(trash);
    }

    @Override
    public Protection protection() throws IOException {
        return protection.read();
    }

    @Override
    public void setProtection(Protection newProtection) throws IOException {
        protection.write(newProtection);
    }

    private Result transfer(
            String title, FileAction.Kind kind, List<Entry> items, Entry folder, Supervisor supervisor) {
        return journalled(title, supervisor, session -> {
            try {
                boolean toServer =
                        kind != FileAction.Kind.LINK && !folder.hasContent() && AnyLocation.isOnServer(folder);
                Map<Boolean, List<Entry>> byWay = OperableEntries.outermost(items).stream()
                        .collect(Collectors.partitioningBy(
                                item -> toServer || (kind == FileAction.Kind.MOVE && AnyLocation.isOnServer(item))));
                if (!toServer) {
                    new FileTransfer(session, kind)
                            .into(OperableEntries.receiving(folder), byWay.getOrDefault(false, List.of()));
                }
                new ServerTransfer(session, kind).into(folder.location(), byWay.getOrDefault(true, List.of()));
            } catch (IOException e) {
                session.run().addFailure(Problem.of(folder, e));
            }
        });
    }

    private Result journalled(String title, Supervisor supervisor, Body<OperationContext> body) {
        return supervised(title, supervisor, run -> {
            try (OperationLog log = journal.begin(title)) {
                try {
                    body.run(new OperationContext(run, log, trash));
                } finally {
                    if (log.depth() > 0) {
                        run.setOperation(log.operation());
                    }
                }
            }
        });
    }

    private Result supervised(String title, Supervisor supervisor, Body<OperationRun> body) {
        OperationRun run = new OperationRun(supervisor, guards.get());
        try {
            body.run(run);
        } catch (OperationRun.Cancelled e) {
            run.setCancelled();
            Stream.of(e.getSuppressed()).forEach(failure -> run.addFailure(Problem.of(title, failure)));
        } catch (IOException e) {
            if (Thread.currentThread().isInterrupted()) {
                run.setCancelled();
            } else {
                run.addFailure(Problem.of(title, e));
            }
        }
        return run.result();
    }

    private static String named(List<Entry> items) {
        return Bundle.Operations_items(items.size(), items.isEmpty() ? "" : OperableEntries.name(items.get(0)));
    }
}
