package org.vitrine.http;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vitrine.source.api.Entry;
import org.vitrine.source.spi.OfflineCopy;
import org.vitrine.storage.AtomicFile;
import org.vitrine.storage.Cancellation;
import org.vitrine.storage.DiskCache;
import org.vitrine.storage.OfflineStore;

/**
 * What was made available offline. Each copy has a record of lines: its location, its title, and then the addresses that
 * were kept for it. Two copies may share files, and one that was kept without a record is only borrowed. Every method blocks.
 */
public final class OfflineCopies {
    private static final ThreadLocal<Recording> RECORDING = new ThreadLocal<>();
    private static final String SUFFIX = ".copy";
    private static final String BORROWED = "~";
    private static final int HEAD_LINES = 2;

    /** @param location empty for all the files that were kept without a record */
    public record Copy(Optional<URI> location, String title, long bytes) {}

    private record CopyRecord(Path file, URI location, String title, List<String> lines, Set<Path> kept) {
        Stream<String> ownAddresses() {
            return lines.stream().filter(line -> !line.startsWith(BORROWED));
        }
    }

    private record Recording(Writer lines, Set<String> owned) {}

    private final Path folder;
    private final DownloadStore store;

    OfflineCopies(Path folder) {
        this.folder = folder;
        store = new DownloadStore(new DiskCache(folder, Long.MAX_VALUE));
    }

    public static OfflineCopies ofUser() {
        return new OfflineCopies(OfflineStore.userFolder());
    }

    /** Whether {@link #keep} does anything for an entry. Does no I/O. */
    public static boolean canKeep(Entry entry) {
        return entry.isRemote() || entry.abilities().lookup(OfflineCopy.class) != null;
    }

    /**
     * Keeps an entry without its children, in its source's own way if it has one.
     *
     * @param children of a folder, as they were listed
     */
    public void keep(Entry entry, List<URI> children) throws IOException {
        for (OfflineCopy own : entry.abilities().lookupAll(OfflineCopy.class)) {
            own.keep();
        }
        if (entry.isRemote()
                && !WebFile.isWeb(entry.location())
                && entry.location().getRawFragment() == null) {
            keepAnySource(entry, children);
        }
    }

    private void keepAnySource(Entry entry, List<URI> children) throws IOException {
        OfflineStore copies = new OfflineStore(folder);
        OfflineStore.Receipt receipt = new OfflineStore.Receipt(
                entry.location(),
                entry.name(),
                !entry.hasContent(),
                entry.size().orElse(-1),
                entry.modified(),
                entry.hasContent() ? entry.version().orElse("") : "");
        Optional<OfflineStore.Receipt> earlier = copies.find(entry.location()).map(OfflineStore.Kept::receipt);
        noteKept(URI.create(OfflineStore.keyOf(entry.location())), earlier.isPresent());
        if (!entry.hasContent()) {
            copies.put(
                    receipt,
                    file -> Files.write(
                            file, children.stream().map(URI::toString).toList()));
        } else if (!earlier.equals(Optional.of(receipt))) {
            copies.put(receipt, file -> {
                try (InputStream in = entry.openStream()) {
                    Files.copy(in, file, StandardCopyOption.REPLACE_EXISTING);
                }
            });
        }
    }

    /** Until the result is closed, whatever this thread keeps belongs to this copy. */
    public Closeable record(URI location, String title) throws IOException {
        Path file = Files.createDirectories(folder)
                .resolve(UUID.nameUUIDFromBytes(location.toString().getBytes(StandardCharsets.UTF_8)) + SUFFIX);
        Set<String> owned =
                records().stream().flatMap(CopyRecord::ownAddresses).collect(Collectors.toCollection(HashSet::new));
        boolean isNew = recordIn(file).isEmpty();
        Writer lines = Files.newBufferedWriter(
                file,
                StandardOpenOption.CREATE,
                isNew ? StandardOpenOption.TRUNCATE_EXISTING : StandardOpenOption.APPEND);
        lines.write(isNew ? location + "\n" + title.replaceAll("\\R", " ") + "\n" : "\n");
        RECORDING.set(new Recording(lines, owned));
        return () -> {
            RECORDING.remove();
            lines.close();
        };
    }

    /** Before the file itself, so that no other copy's removal takes it. */
    static void noteKept(URI address, boolean wasKept) throws IOException {
        Recording recording = RECORDING.get();
        if (recording != null) {
            if (!wasKept) {
                recording.owned().add(address.toString());
            }
            recording.lines().write((recording.owned().contains(address.toString()) ? "" : BORROWED) + address + "\n");
            recording.lines().flush();
        }
    }

    public List<Copy> list() throws IOException {
        List<CopyRecord> records = records();
        List<Copy> copies = new ArrayList<>();
        records.forEach(one -> copies.add(new Copy(Optional.of(one.location()), one.title(), sizeOf(one.kept()))));
        copies.sort(Comparator.comparing(Copy::title));
        Set<Path> others = filesOutside(records);
        if (!others.isEmpty()) {
            copies.add(new Copy(Optional.empty(), "", sizeOf(others)));
        }
        return copies;
    }

    /** Leaves the files that another copy has too. */
    public void remove(Copy copy) throws IOException {
        List<CopyRecord> records = records();
        Optional<CopyRecord> own = records.stream()
                .filter(one -> copy.location().equals(Optional.of(one.location())))
                .findFirst();
        Set<Path> files = copy.location().isEmpty()
                ? filesOutside(records)
                : own.stream()
                        .flatMap(CopyRecord::ownAddresses)
                        .flatMap(store::filesOf)
                        .collect(Collectors.toCollection(HashSet::new));
        records.stream()
                .filter(other -> !own.equals(Optional.of(other)))
                .forEach(other -> files.removeAll(other.kept()));
        for (Path file : files) {
            Cancellation.check();
            Files.deleteIfExists(file);
        }
        if (own.isPresent()) {
            Files.delete(own.get().file());
        }
    }

    private List<CopyRecord> records() throws IOException {
        List<CopyRecord> records = new ArrayList<>();
        for (Path file : filesWhere(1, name -> name.endsWith(SUFFIX))) {
            recordIn(file).ifPresent(records::add);
        }
        return records;
    }

    /** Empty if it is absent or damaged. Its files then count as kept without a record. */
    private Optional<CopyRecord> recordIn(Path file) throws IOException {
        List<String> lines = Files.exists(file)
                ? new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
                        .lines()
                        .toList()
                : List.of();
        try {
            return lines.size() < HEAD_LINES
                    ? Optional.empty()
                    : Optional.of(new CopyRecord(
                            file,
                            new URI(lines.get(0)),
                            lines.get(1),
                            lines.subList(HEAD_LINES, lines.size()),
                            lines.stream()
                                    .skip(HEAD_LINES)
                                    .map(line -> line.replaceFirst("^" + BORROWED, ""))
                                    .distinct()
                                    .flatMap(store::filesOf)
                                    .collect(Collectors.toSet())));
        } catch (URISyntaxException damaged) {
            return Optional.empty();
        }
    }

    private Set<Path> filesOutside(List<CopyRecord> records) throws IOException {
        Set<Path> files = filesWhere(2, name -> !name.endsWith(SUFFIX) && !name.endsWith(AtomicFile.PARTIAL_SUFFIX));
        records.forEach(one -> files.removeAll(one.kept()));
        return files;
    }

    private Set<Path> filesWhere(int depth, Predicate<String> name) throws IOException {
        if (!Files.isDirectory(folder)) {
            return new HashSet<>();
        }
        try (Stream<Path> files = Files.find(
                folder, depth, (file, attributes) -> attributes.isRegularFile() && name.test(file.toString()))) {
            return files.collect(Collectors.toCollection(HashSet::new));
        }
    }

    private static long sizeOf(Set<Path> files) {
        return files.stream().mapToLong(file -> file.toFile().length()).sum();
    }
}
