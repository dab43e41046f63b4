package org.vitrine.files.trash;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vitrine.files.disk.FileNameRules;
import org.vitrine.files.disk.LocalPaths;

/** The folders that the Finder shows as the Trash. Its Put Back does not know of these items, but undo does. */
record MacTrash(Path home, Drives drives) implements Trash {
    @Override
    public Optional<Slot> slotFor(Path item) throws IOException {
        Path top = drives.topOf(LocalPaths.parent(item));
        Path trash = top.equals(drives.topOf(home))
                ? home.resolve(".Trash")
                : top.resolve(".Trashes").resolve(Integer.toString(drives.userId()));
        // The system makes .Trashes on the volumes that have a trash, and each user a folder in it.
        if (!LocalPaths.isFolder(trash) && !trash.toFile().mkdir()) {
            return Optional.empty();
        }
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number ->
                        trash.resolve(FileNameRules.numbered(LocalPaths.name(item), number, LocalPaths.isFolder(item))))
                .filter(file -> !LocalPaths.exists(file))
                .findFirst()
                .map(file -> new Slot(file, Optional.empty()));
    }
}
