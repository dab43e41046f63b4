package org.vitrine.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.vitrine.catalog.api.Catalog;
import org.vitrine.files.api.FileOperations;
import org.vitrine.files.api.Result;
import org.vitrine.files.api.Supervisor;
import org.vitrine.files.api.Supervisor.OnConflict;
import org.vitrine.files.disk.FileTrees;
import org.vitrine.files.guards.AuditGuard;
import org.vitrine.files.guards.ProtectionFile;
import org.vitrine.files.guards.ProtectionGuard;
import org.vitrine.files.journal.Journal;
import org.vitrine.files.spi.FileGuard;
import org.vitrine.files.trash.Drives;
import org.vitrine.files.trash.FreedesktopTrash;
import org.vitrine.files.trash.Trash;
import org.vitrine.marks.api.Marks;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Problem;

/** Two folders on two file systems, with a journal and trashes that lie inside the test's own folders. */
final class Sandbox implements AutoCloseable {
    /** Skips what fails, and so never waits for an answer. */
    static final Supervisor SKIPPING = answering(OnConflict.FAIL);

    final Path base;
    final Path farBase;
    /** Where the test's files are. */
    final Path near;
    /** Likewise, on another file system. */
    final Path far;

    final Path dataHome;
    final Journal journal;
    final FileOperations files;

    Sandbox() throws IOException {
        this(Catalog::getDefault);
    }

    /** @param catalog the one that the journal writes to */
    Sandbox(Supplier<Catalog> catalog) throws IOException {
        this(
                Files.createTempDirectory("files").toRealPath(),
                Files.createTempDirectory(Path.of("/dev/shm"), "files"),
                catalog);
    }

    /** Takes up the same folders again, as a new process does. */
    Sandbox(Path base, Path farBase) throws IOException {
        this(base, farBase, Catalog::getDefault);
    }

    private Sandbox(Path base, Path farBase, Supplier<Catalog> catalog) throws IOException {
        this.base = base;
        this.farBase = farBase;
        near = Files.createDirectories(base.resolve("near"));
        far = Files.createDirectories(farBase.resolve("far"));
        dataHome = base.resolve("share");
        journal = new Journal(base.resolve("journal"), catalog);
        ProtectionFile protection = new ProtectionFile(base.resolve("protection.conf"));
        List<FileGuard> guards = List.of(new ProtectionGuard(protection), new AuditGuard(base.resolve("audit.log")));
        files = new JournalledOperations(journal, trash(), protection, () -> guards);
    }

    Trash trash() {
        return new FreedesktopTrash(dataHome, new Drives() {
            @Override
            public Path topOf(Path folder) {
                return folder.startsWith(farBase) ? farBase : base;
            }

            @Override
            public int userId() throws IOException {
                return (Integer) Files.getAttribute(base, "unix:uid");
            }
        });
    }

    Path farTrash() throws IOException {
        return farBase.resolve(".Trash-" + Files.getAttribute(base, "unix:uid"));
    }

    static Supervisor answering(OnConflict answer, FileGuard... guards) {
        return new Supervisor() {
            @Override
            public OnConflict conflict(Entry incoming, Entry existing) {
                return answer;
            }

            @Override
            public OnError error(Problem problem) {
                return OnError.SKIP;
            }

            @Override
            public List<FileGuard> guards() {
                return List.of(guards);
            }
        };
    }

    /** Makes files that hold their own relative names. */
    void create(String... names) throws IOException {
        for (String name : names) {
            write(near.resolve(name), name);
        }
    }

    static Path write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    Entry at(String name) throws IOException {
        return at(near.resolve(name));
    }

    Entry at(Path path) throws IOException {
        return files.resolve(path.toUri());
    }

    List<Entry> all(String... names) throws IOException {
        List<Entry> entries = new ArrayList<>();
        for (String name : names) {
            entries.add(at(name));
        }
        return entries;
    }

    Entry folder(String name) throws IOException {
        return at(Files.createDirectories(near.resolve(name)));
    }

    void mark(String name, UnaryOperator<Marks> edit) throws IOException {
        Catalog.getDefault().edit(all(name), edit);
    }

    Marks marks(Path file) throws IOException {
        return Catalog.getDefault().read(at(file));
    }

    void undo() {
        assertComplete(files.undo(SKIPPING));
    }

    static void assertComplete(Result result) {
        assertThat(result).matches(Result::isComplete, "complete");
    }

    List<String> tree() throws IOException {
        return tree(near);
    }

    /** Each file as "name=text", each link as "name->target", and each empty folder as "name/". */
    static List<String> tree(Path root) throws IOException {
        List<String> lines = new ArrayList<>();
        for (Path path : beneath(root)) {
            String name = root.relativize(path).toString();
            if (Files.isSymbolicLink(path)) {
                lines.add(name + "->" + Files.readSymbolicLink(path));
            } else if (Files.isRegularFile(path)) {
                String text = Files.readString(path, StandardCharsets.ISO_8859_1);
                lines.add(name + "=" + (text.length() < 100 ? text : text.length() + "#" + text.hashCode()));
            } else if (beneath(path).isEmpty()) {
                lines.add(name + "/");
            }
        }
        return lines;
    }

    static List<Path> beneath(Path root) throws IOException {
        try (Stream<Path> paths = Files.walk(root)) {
            return paths.skip(1).sorted().toList();
        }
    }

    @Override
    public void close() throws IOException {
        for (Path root : List.of(base, farBase)) {
            Catalog.getDefault().forget(root.toUri());
            FileTrees.delete(root);
        }
    }
}
