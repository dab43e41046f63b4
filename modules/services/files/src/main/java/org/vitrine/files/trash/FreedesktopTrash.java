package org.vitrine.files.trash;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.vitrine.files.disk.FileNameRules;
import org.vitrine.files.disk.LocalPaths;

/** The trash of the freedesktop.org specification, which Linux and BSD desktops share. */
public record FreedesktopTrash(Path dataHome, Drives drives) implements Trash {
    private static final Logger LOG = Logger.getLogger(FreedesktopTrash.class.getName());
    private static final int STICKY = 0x200;
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss", Locale.ROOT);

    @Override
    public Optional<Slot> slotFor(Path item) throws IOException {
        Path real = LocalPaths.real(item);
        Path top = drives.topOf(LocalPaths.parent(real));
        Path home = dataHome.resolve("Trash");
        if (top.equals(drives.topOf(home))) {
            return prepare(home) ? Optional.of(slot(home, item, escaped(real))) : Optional.empty();
        }
        // A path from the top stays right when the drive is mounted elsewhere.
        String relative = escaped(real).substring(escaped(top).length() + 1);
        for (Path trash : candidates(top)) {
            if (!Files.isSymbolicLink(trash) && !isAnothers(trash) && prepare(trash)) {
                return Optional.of(slot(trash, item, relative));
            }
        }
        return Optional.empty();
    }

    private List<Path> candidates(Path top) throws IOException {
        Path shared = top.resolve(".Trash");
        Path own = top.resolve(".Trash-" + drives.userId());
        boolean sticky =
                LocalPaths.isFolder(shared) && ((Integer) Files.getAttribute(shared, "unix:mode") & STICKY) != 0;
        return sticky ? List.of(shared.resolve(Integer.toString(drives.userId())), own) : List.of(own);
    }

    private boolean isAnothers(Path trash) throws IOException {
        return Files.exists(trash) && !Files.getAttribute(trash, "unix:uid").equals(drives.userId());
    }

    private static boolean prepare(Path trash) {
        try {
            for (Path part : List.of(trash.resolve("files"), trash.resolve("info"))) {
                if (!Files.isDirectory(part)) {
                    Files.createDirectories(
                            part, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
                }
            }
            return Files.isWritable(trash.resolve("files")) && Files.isWritable(trash.resolve("info"));
        } catch (IOException e) {
            LOG.log(Level.FINE, "No trash at " + trash, e);
            return false;
        }
    }

    private static Slot slot(Path trash, Path item, String origin) {
        String text = "[Trash Info]\nPath=" + origin + "\nDeletionDate="
                + TIME.format(LocalDateTime.now(ZoneId.systemDefault())) + "\n";
        for (int number = 1; ; number++) {
            String name = FileNameRules.numbered(LocalPaths.name(item), number, LocalPaths.isFolder(item));
            Path file = trash.resolve("files").resolve(name);
            Path info = trash.resolve("info").resolve(name + ".trashinfo");
            if (!LocalPaths.exists(file) && !LocalPaths.exists(info)) {
                return new Slot(file, Optional.of(new Receipt(info, StandardCharsets.UTF_8.encode(text))));
            }
        }
    }

    private static String escaped(Path path) {
        return LocalPaths.location(path).getRawPath().replaceFirst("/$", "");
    }
}
