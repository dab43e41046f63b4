package org.vitrine.catalog.db;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vitrine.sqlite.SqlConnection;
import org.vitrine.storage.AtomicFile;

/** Checked copies of the catalog: the three newest, and the last of each of the seven latest days that have one. */
final class Backups {
    private static final int NEWEST_KEPT = 3;
    private static final int DAYS_KEPT = 7;
    private static final long ALWAYS_DUE_MEGABYTES = 4;
    private static final DateTimeFormatter NAME = DateTimeFormatter.ofPattern(
                    "'catalog-'uuuuMMdd'T'HHmmss.SSS'Z.db'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);
    private static final Pattern NAMED = Pattern.compile("catalog-\\d{8}T\\d{6}\\.\\d{3}Z\\.db");

    /** A backup never changes, so its count is read once. */
    private record Counted(Path backup, long commits) {}

    private final Path folder;
    private volatile @Nullable Counted newest;
    private volatile Instant lastAttempt = Instant.EPOCH;

    Backups(Path folder) {
        this.folder = folder;
    }

    List<Path> newestFirst() throws IOException {
        return files().stream()
                .filter(file ->
                        NAMED.matcher(String.valueOf(file.getFileName())).matches())
                .sorted(Comparator.reverseOrder())
                .toList();
    }

    static Instant timeOf(Path backup) {
        return NAME.parse(String.valueOf(backup.getFileName()), Instant::from);
    }

    /** Whether a catalog with so many commits differs from its newest backup, whichever process made them. */
    boolean isOwed(long commits) throws IOException {
        List<Path> backups = newestFirst();
        if (backups.isEmpty()) {
            return commits > 0;
        }
        Counted known = newest;
        if (known == null || !known.backup().equals(backups.get(0))) {
            try {
                known = new Counted(backups.get(0), commitsIn(backups.get(0)));
            } catch (SQLException unreadable) {
                return true;
            }
            newest = known;
        }
        return known.commits() != commits;
    }

    static long commitsIn(Path backup) throws SQLException {
        try (SqlConnection sql = SqlConnection.open(backup, "mode=ro&immutable=1")) {
            return CommitCount.of(sql);
        }
    }

    /**
     * A small catalog is copied after every burst of edits. A larger one waits a minute for each megabyte, after an
     * attempt that failed too.
     */
    boolean isDue(long catalogBytes, Instant now) throws IOException {
        long megabytes = catalogBytes >> 20;
        return megabytes < ALWAYS_DUE_MEGABYTES
                || Stream.concat(
                                Stream.of(lastAttempt),
                                newestFirst().stream().limit(1).map(Backups::timeOf))
                        .allMatch(last -> Duration.between(last, now).abs().toMinutes() >= megabytes);
    }

    void take(SqlConnection catalog, Instant now) throws SQLException, IOException {
        lastAttempt = now;
        catalog.verify();
        Files.createDirectories(folder);
        removeAbandoned();
        String name = ProcessHandle.current().pid() + "-" + UUID.randomUUID() + AtomicFile.PARTIAL_SUFFIX;
        try (AtomicFile pending = new AtomicFile(folder.resolve(name))) {
            catalog.update("VACUUM INTO ?", pending.partial().toUri().toString());
            pending.sync();
            // The names give the order, also after the clock was set back.
            Instant time = newestFirst().stream()
                    .findFirst()
                    .map(last -> timeOf(last).plusMillis(1))
                    .filter(now::isBefore)
                    .orElse(now);
            pending.publishAs(folder.resolve(NAME.format(time)));
        }
        rotate();
    }

    private void rotate() throws IOException {
        Set<Instant> days = new HashSet<>();
        List<Path> backups = newestFirst();
        for (int i = 0; i < backups.size(); i++) {
            boolean lastOfItsDay = days.add(timeOf(backups.get(i)).truncatedTo(ChronoUnit.DAYS));
            if (i >= NEWEST_KEPT && !(lastOfItsDay && days.size() <= DAYS_KEPT)) {
                Files.deleteIfExists(backups.get(i));
            }
        }
    }

    private void removeAbandoned() throws IOException {
        Pattern partial = Pattern.compile("(\\d{1,18})-.*\\.part(-journal)?");
        for (Path file : files()) {
            Matcher owner = partial.matcher(String.valueOf(file.getFileName()));
            if (owner.matches()
                    && ProcessHandle.of(Long.parseLong(owner.group(1))).isEmpty()) {
                Files.deleteIfExists(file);
            }
        }
    }

    private List<Path> files() throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }
}
