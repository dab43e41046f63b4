package org.vitrine.source.folder;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.DosFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.vitrine.source.api.Entry;

/** Makes the entry for a path from one look at the disk, or two for a link. */
final class LocalEntries {
    private static final Logger LOG = Logger.getLogger(LocalEntries.class.getName());
    private static final String SPECIAL_FILE_TYPE = "inode/special";

    private LocalEntries() {}

    static Entry read(Path path) throws IOException {
        BasicFileAttributes own = Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
        BasicFileAttributes target = own.isSymbolicLink() ? follow(path).orElse(own) : own;
        URI location = FileUris.of(path, target.isDirectory());
        Entry.Builder entry = Entry.builder(location, FileUris.nameOf(path, location))
                .link(own.isSymbolicLink() || isJunction(own))
                .created(known(target.creationTime()))
                .modified(target.lastModifiedTime().toInstant())
                .accessed(known(target.lastAccessTime()));
        if (own instanceof DosFileAttributes windows && windows.isHidden() && path.getParent() != null) {
            entry.hidden(true);
        }
        if (target.isDirectory()) {
            LocalFolder folder = new LocalFolder(path);
            return entry.folder(folder).ability(folder).build();
        }
        if (target.isRegularFile()) {
            entry.size(target.size());
        } else if (target.isOther()) {
            entry.contentType(SPECIAL_FILE_TYPE);
        }
        return entry.content(new LocalFile(path)).build();
    }

    private static Optional<BasicFileAttributes> follow(Path link) {
        try {
            return Optional.of(Files.readAttributes(link, BasicFileAttributes.class));
        } catch (IOException e) {
            LOG.log(Level.FINE, "A broken link is listed, and fails when it is read", e);
            return Optional.empty();
        }
    }

    private static boolean isJunction(BasicFileAttributes attributes) {
        return attributes.isDirectory() && attributes.isOther();
    }

    /** File systems that keep no such time report the epoch. */
    private static @Nullable Instant known(FileTime time) {
        return time.toMillis() == 0 ? null : time.toInstant();
    }
}
