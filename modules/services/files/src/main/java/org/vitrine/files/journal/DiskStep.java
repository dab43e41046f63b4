package org.vitrine.files.journal;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.vitrine.catalog.api.Catalog;
import org.vitrine.files.disk.DiskWrites;
import org.vitrine.files.disk.FileTrees;
import org.vitrine.files.disk.LocalPaths;
import org.vitrine.files.disk.Moves;
import org.vitrine.files.disk.ScratchNames;

/** One change to this computer's disks, as the journal knows it. */
sealed interface DiskStep extends JournalStep {
    /** What the step makes, moves to or removes. */
    Path path();

    @Override
    default String name() {
        return LocalPaths.name(path());
    }

    @Override
    default String stamp() throws IOException {
        return FileTrees.stamp(path());
    }

    @Override
    default boolean isReachable() {
        return Files.isDirectory(LocalPaths.parent(path()));
    }

    static DiskStep parse(List<String> words) {
        Path path = pathOf(words.get(1));
        return switch (words.get(0)) {
            case "folder" -> new NewFolder(path);
            case "copy" -> new Copy(URI.create(words.get(2)), path, new ScratchNames(words.get(3)));
            case "discard" ->
                new Discard(path, words.stream().skip(2).findFirst().map(DiskStep::pathOf));
            default ->
                new Move(
                        Route.valueOf(words.get(0).toUpperCase(Locale.ROOT)),
                        pathOf(words.get(2)),
                        path,
                        new ScratchNames(words.get(3)),
                        words.stream().skip(4).findFirst().map(DiskStep::pathOf));
        };
    }

    private static Path pathOf(String word) {
        return Path.of(URI.create(word));
    }

    private static List<Object> wordsOf(Optional<Path> last, Object... first) {
        return Stream.concat(Stream.of(first), last.map(LocalPaths::location).stream())
                .toList();
    }

    /** The names are stored. */
    enum Route {
        MOVE,
        TRASH,
        RESTORE
    }

    /** @param receipt the trash's record of the item, which must exist just as long as the item is there */
    record Move(Route route, Path from, Path path, ScratchNames scratch, Optional<Path> receipt) implements DiskStep {
        @Override
        public List<Object> words() {
            return wordsOf(
                    receipt,
                    route.name().toLowerCase(Locale.ROOT),
                    LocalPaths.location(path),
                    LocalPaths.location(from),
                    scratch.token());
        }

        @Override
        public boolean settle() throws IOException {
            boolean moved = Moves.settle(from, path, scratch);
            dropUnusedReceipt();
            return moved;
        }

        @Override
        public void finish(Catalog catalog) throws IOException {
            boolean folder = Files.isDirectory(path);
            catalog.moved(LocalPaths.location(from, folder), LocalPaths.location(path, folder));
            dropUnusedReceipt();
            FileTrees.delete(scratch.spent(from));
        }

        @Override
        public boolean isReachable() {
            return DiskStep.super.isReachable() && Files.isDirectory(LocalPaths.parent(from));
        }

        void dropUnusedReceipt() throws IOException {
            if (receipt.isPresent() && !LocalPaths.exists(route == Route.TRASH ? path : from)) {
                DiskWrites.deleteIfExists(receipt.get());
            }
        }
    }

    /** A copy or a hard link of one file. */
    record Copy(URI origin, Path path, ScratchNames scratch) implements DiskStep {
        @Override
        public List<Object> words() {
            return List.of("copy", LocalPaths.location(path), origin.toASCIIString(), scratch.token());
        }

        @Override
        public boolean settle() throws IOException {
            FileTrees.delete(scratch.partial(path));
            return LocalPaths.exists(path);
        }

        @Override
        public void finish(Catalog catalog) throws IOException {
            if (!Files.isDirectory(path)) {
                catalog.copied(origin, LocalPaths.location(path));
            }
        }
    }

    record NewFolder(Path path) implements DiskStep {
        @Override
        public List<Object> words() {
            return List.of("folder", LocalPaths.location(path));
        }

        @Override
        public boolean settle() {
            return LocalPaths.isFolder(path);
        }

        @Override
        public void finish(Catalog catalog) {}
    }

    /** The removal of an empty folder, or of a file whose twin holds the same bytes. */
    record Discard(Path path, Optional<Path> twin) implements DiskStep {
        @Override
        public List<Object> words() {
            return wordsOf(twin, "discard", LocalPaths.location(path));
        }

        @Override
        public boolean settle() {
            return !LocalPaths.exists(path);
        }

        @Override
        public void finish(Catalog catalog) throws IOException {
            if (twin.isPresent()) {
                catalog.forget(LocalPaths.location(path));
            }
        }
    }
}
