package org.vitrine.files.ui;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.vitrine.files.api.FileAbility;
import org.vitrine.source.api.Bytes;
import org.vitrine.source.api.Entry;
import org.vitrine.storage.Directories;

/** Gives other apps a real file for any entry. Copies are read-only, since edits to them would reach no source. */
final class LocalCopies {
    private static final Duration KEPT_FOR = Duration.ofDays(1);

    private LocalCopies() {}

    static List<Path> of(List<Entry> entries) throws IOException {
        return in(Directories.current().cache().resolve("shared"), entries);
    }

    static List<Path> in(Path shelf, List<Entry> entries) throws IOException {
        List<Path> files = new ArrayList<>();
        if (!entries.stream().allMatch(FileAbility.LOCAL::isOfferedBy)) {
            removeOld(Files.createDirectories(shelf));
        }
        for (Entry entry : entries) {
            files.add(FileAbility.LOCAL.isOfferedBy(entry) ? Path.of(entry.location()) : copy(entry, shelf));
        }
        return files;
    }

    private static Path copy(Entry entry, Path shelf) throws IOException {
        String name = entry.name().replaceAll("[\\p{Cntrl}/\\\\:*?\"<>|]|^\\.|^$", "_");
        Path file = Files.createTempDirectory(shelf, null).resolve(name);
        if (entry.isConfidential()) {
            file.toFile().deleteOnExit();
        }
        try (Bytes bytes = entry.openBytes()) {
            Files.copy(bytes.newStream(), file);
        }
        file.toFile().setReadOnly();
        return file;
    }

    private static void removeOld(Path shelf) throws IOException {
        try (DirectoryStream<Path> folders = Files.newDirectoryStream(shelf)) {
            for (Path folder : folders) {
                if (Files.getLastModifiedTime(folder)
                        .toInstant()
                        .isBefore(Instant.now().minus(KEPT_FOR))) {
                    try (Stream<Path> contents = Files.walk(folder)) {
                        // One that another app still holds is left for next time.
                        contents.sorted(Comparator.reverseOrder())
                                .map(Path::toFile)
                                .forEach(File::delete);
                    }
                }
            }
        }
    }
}
