package org.vitrine.export;

import java.io.IOException;
import java.net.URI;
import java.net.URLConnection;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.vitrine.export.api.ExportOptions;
import org.vitrine.export.api.Exporter;
import org.vitrine.files.api.EntryUpload;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Listing;
import org.vitrine.source.api.Locations;
import org.vitrine.source.spi.RemotePath;
import org.vitrine.source.spi.SourceWriter;
import org.vitrine.storage.Cancellation;

/** Takes an export that was written on this computer to a server. A gallery's own file goes last, and so names nothing that is missing. */
record ServerExport(SourceWriter writer, Exporter.Progress progress) {
    private static final Map<String, String> TYPES =
            Map.of("json", "application/json", "html", "text/html; charset=utf-8", "dzi", "application/xml");

    /** Refuses before any image is written. */
    void checkFree(URI out, ExportOptions.Form form) throws IOException {
        Optional<Entry> there = writer.find(out);
        if (there.isPresent() && form == ExportOptions.Form.ZIP) {
            throw new FileAlreadyExistsException(null, null, Bundle.ZipOutput_taken());
        } else if (there.isPresent() && !there.get().isFolder()) {
            throw new NotDirectoryException(there.get().name());
        } else if (there.isPresent()
                && form == ExportOptions.Form.GALLERY
                && !Listing.of(there.get())
                        .hidden(true)
                        .otherFiles(true)
                        .toList()
                        .isEmpty()) {
            throw new FileAlreadyExistsException(null, null, Bundle.GalleryOutput_taken());
        }
    }

    void upload(Path written, URI out) throws IOException {
        URI parent = reach(Locations.parent(out).orElse(out));
        if (Files.isRegularFile(written)) {
            uploadFile(written, writer.childOf(parent, RemotePath.of(out).name(), false), 0, 1);
            return;
        }
        List<Path> files;
        try (Stream<Path> all = Files.walk(written)) {
            files = all.skip(1)
                    .sorted(Comparator.comparing((Path file) -> file.endsWith(GalleryOutput.DOCUMENT))
                            .thenComparing(file -> file))
                    .toList();
        }
        Map<Path, URI> folders = new HashMap<>(Map.of(written, reach(out)));
        Map<String, String> renamed = new HashMap<>();
        for (int done = 0; done < files.size(); done++) {
            Path file = files.get(done);
            URI folder = Objects.requireNonNull(folders.get(file.getParent()));
            String name = file.getFileName().toString();
            if (Files.isDirectory(file)) {
                folders.put(file, reach(writer.childOf(folder, name, true)));
            } else {
                uploadFile(
                        file,
                        writer.childOf(
                                folder,
                                written.equals(file.getParent()) ? freeName(file, folder, renamed) : name,
                                false),
                        done,
                        files.size());
            }
        }
    }

    /** A sidecar follows its image in the order of names, and takes its new name. */
    private String freeName(Path file, URI folder, Map<String, String> renamed) throws IOException {
        String name = file.getFileName().toString();
        String owners = renamed.get(name.replaceFirst(Pattern.quote(Rendition.SIDECAR_SUFFIX) + "$", ""));
        if (owners != null) {
            return owners + Rendition.SIDECAR_SUFFIX;
        }
        boolean hasSidecar = Files.exists(file.resolveSibling(name + Rendition.SIDECAR_SUFFIX));
        FileNames candidates = new FileNames();
        String free = candidates.next(name);
        while (isTaken(folder, free) || (hasSidecar && isTaken(folder, free + Rendition.SIDECAR_SUFFIX))) {
            free = candidates.next(name);
        }
        renamed.put(name, free);
        return free;
    }

    private boolean isTaken(URI folder, String name) throws IOException {
        return writer.find(writer.childOf(folder, name, false)).isPresent();
    }

    /** Makes a folder with its missing parents, and gives its location as the source spells it. */
    private URI reach(URI folder) throws IOException {
        Optional<Entry> there = writer.find(folder);
        if (there.isPresent()) {
            return there.get().location();
        }
        URI parent = Locations.parent(folder).orElseThrow(() -> new NoSuchFileException(folder.toString()));
        URI made = writer.childOf(reach(parent), RemotePath.of(folder).name(), true);
        writer.createFolder(made);
        return made;
    }

    private void uploadFile(Path file, URI target, int done, int total) throws IOException {
        String name = file.getFileName().toString();
        Entry entry = Entry.builder(file.toUri(), name)
                .size(Files.size(file))
                .modified(Files.getLastModifiedTime(file).toInstant())
                .contentType(TYPES.getOrDefault(
                        name.substring(name.lastIndexOf('.') + 1), URLConnection.guessContentTypeFromName(name)))
                .content(() -> Files.newInputStream(file))
                .build();
        progress.writing(entry, done, total);
        String id = UUID.randomUUID().toString();
        try {
            writer.upload(EntryUpload.of(entry, target, id, count -> {}));
        } catch (IOException e) {
            boolean cancelled = Thread.interrupted();
            try {
                writer.discardUnfinished(target, id);
            } catch (IOException alsoAway) {
                e.addSuppressed(alsoAway);
            }
            if (cancelled) {
                throw Cancellation.restored();
            }
            throw e;
        }
    }
}
