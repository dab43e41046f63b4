package org.vitrine.files.trash;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;

/** A system's trash. */
@FunctionalInterface
public interface Trash {
    /**
     * A free place in the trash.
     *
     * @param receipt tells the system where the item came from; written first, and only if it does not exist
     */
    record Slot(Path file, Optional<Receipt> receipt) {}

    record Receipt(Path file, ByteBuffer content) {}

    /** Empty if the item's drive has no trash, and none can be made. */
    Optional<Slot> slotFor(Path item) throws IOException;

    /**
     * For a system that chooses the place itself: moves the item to the trash, and says where it is.
     *
     * @return empty, having done nothing, if there is no such call or no trash
     */
    default Optional<Path> putBySystem(Path item) throws IOException {
        return Optional.empty();
    }

    static Trash ofSystem() {
        String system = System.getProperty("os.name");
        if (system.startsWith("Windows")) {
            return new RecycleBin(item -> Objects.requireNonNull(item.getRoot()), RecycleBin::currentUser);
        } else if (system.startsWith("Mac")) {
            return new MacTrash();
        }
        Path home = variable("HOME").orElseGet(() -> Path.of(System.getProperty("user.home")));
        return new FreedesktopTrash(
                variable("XDG_DATA_HOME").orElse(home.resolve(".local/share")), new Drives.Mounted(home));
    }

    private static Optional<Path> variable(String name) {
        return Optional.ofNullable(System.getenv(name)).map(Path::of).filter(Path::isAbsolute);
    }
}
