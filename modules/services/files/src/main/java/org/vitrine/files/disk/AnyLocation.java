package org.vitrine.files.disk;

import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import org.openide.util.NbBundle.Messages;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Locations;
import org.vitrine.source.api.Sources;
import org.vitrine.source.spi.RemotePath;
import org.vitrine.source.spi.SourceWriter;
import org.vitrine.storage.EqualStreams;

/** Locations on this computer and on the servers that can be written, treated alike. */
public final class AnyLocation {
    private AnyLocation() {}

    /** Whether it lies on a server that can be written. Does no I/O. */
    public static boolean isOnServer(Entry entry) {
        return Sources.writerFor(entry.location()).isPresent();
    }

    @Messages("AnyLocation.readOnly=its source is read-only")
    public static SourceWriter writerOf(URI location) throws IOException {
        return Sources.writerFor(location)
                .orElseThrow(() -> new FileSystemException(null, null, Bundle.AnyLocation_readOnly()));
    }

    public static URI childOf(URI folder, String name, boolean isFolder) throws IOException {
        return LocalPaths.isLocal(folder)
                ? LocalPaths.location(Path.of(folder).resolve(name), isFolder)
                : writerOf(folder).childOf(folder, name, isFolder);
    }

    public static URI parentOf(URI location) throws IOException {
        return Locations.parent(location)
                .orElseThrow(() -> new FileSystemException(null, null, Bundle.AnyLocation_readOnly()));
    }

    public static String nameOf(URI location) {
        return RemotePath.of(location).name();
    }

    /** What is there now, past every cache where its source can be written. */
    public static Optional<Entry> find(URI location) throws IOException {
        Optional<SourceWriter> writer = Sources.writerFor(location);
        try {
            return writer.isPresent() ? writer.get().find(location) : Optional.of(Sources.resolve(location));
        } catch (NoSuchFileException absent) {
            return Optional.empty();
        }
    }

    public static Entry require(URI location) throws IOException {
        return find(location).orElseThrow(() -> new NoSuchFileException(location.toString()));
    }

    /** True of a broken link too. */
    public static boolean exists(URI location) throws IOException {
        return LocalPaths.isLocal(location)
                ? LocalPaths.exists(Path.of(location))
                : find(location).isPresent();
    }

    /** Whether both are files with the same bytes. It reads both whole. */
    public static boolean areTwins(Entry one, Entry other) throws IOException {
        return one.hasContent()
                && other.hasContent()
                && (one.size().isEmpty() || other.size().isEmpty() || one.size().equals(other.size()))
                && EqualStreams.areEqual(one::openStream, other::openStream);
    }

    /** Changes when a file does, and stays through a rename. */
    public static String stampOf(Entry entry) {
        return entry.hasContent()
                ? entry.size().orElse(-1) + "@"
                        + entry.modified().map(Instant::getEpochSecond).orElse(0L)
                : "folder";
    }

    /** Removes an empty folder, or a file that is still as it was found. */
    public static void remove(Entry item) throws IOException {
        if (!LocalPaths.isLocal(item)) {
            writerOf(item.location()).remove(item);
        } else if (item.hasContent() && !require(item.location()).equals(item)) {
            throw changed();
        } else {
            DiskWrites.delete(LocalPaths.of(item));
        }
    }

    @Messages("AnyLocation.changed=it has changed meanwhile")
    public static FileSystemException changed() {
        return new FileSystemException(null, null, Bundle.AnyLocation_changed());
    }
}
