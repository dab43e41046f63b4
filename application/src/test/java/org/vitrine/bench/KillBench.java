package org.vitrine.bench;

import static org.vitrine.bench.MarkingVictim.ACKNOWLEDGED;
import static org.vitrine.bench.MarkingVictim.COMMITTED;
import static org.vitrine.bench.MarkingVictim.EDITED;
import static org.vitrine.bench.MarkingVictim.LOG_BYTES;

import java.io.File;
import java.io.IOException;
import java.lang.invoke.VarHandle;
import java.net.URI;
import java.nio.MappedByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.vitrine.catalog.api.Catalog;
import org.vitrine.catalog.store.SqliteCatalog;
import org.vitrine.marks.api.Marks;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Problem;
import org.vitrine.storage.Directories;

/** Kills a {@link MarkingVictim} again and again, always on the same catalog, and checks that after each kill. */
public final class KillBench {
    private static final int KILLS = Integer.getInteger("kills", 1000);
    private static final int KILLED_BY_SIGNAL_9 = 137;
    private static final long LONGEST_AIM_NANOS = 1_000_000_000;

    /** Where a kill landed, by what the victim had noted and by what it left in the log. */
    private enum Landing {
        BEFORE_THE_COMMIT("inside the transaction, with nothing written"),
        DURING_THE_COMMIT("during the commit: the log was being written or synced"),
        JUST_AFTER_THE_COMMIT("just after the commit, before the edit returned"),
        BETWEEN_EDITS("after the edit returned, before the next was ready to commit");

        private final String meaning;

        Landing(String meaning) {
            this.meaning = meaning;
        }
    }

    private final Path scratch = Files.createDirectories(Directories.current().cache());
    private final MappedByteBuffer progress = MarkingVictim.map(scratch.resolve("progress"));
    private final Random random = new Random(9);
    private final List<Landing> landings = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();
    private long stored;

    private KillBench() throws IOException {}

    static void run() throws IOException, InterruptedException {
        double[] counts =
                Tools.measure(KillBench.class, List.of("-Dkills=" + KILLS, "-XX:TieredStopAtLevel=1"), Map.of());
        double faulty = counts[Landing.values().length];
        Table.state(
                String.format(Locale.ROOT, "%,d kills of a process that is marking", KILLS),
                String.format(Locale.ROOT, "%.0f with a fault, in %,.0f edits", faulty, counts[counts.length - 1]),
                "no fault",
                faulty == 0);
        int column = 0;
        for (Landing landing : Landing.values()) {
            Table.note("Kills " + landing.meaning, String.format(Locale.ROOT, "%.0f", counts[column++]));
        }
    }

    /** Prints the count of each landing, of the kills with a fault, and of the edits that were stored. */
    public static void main(String[] arguments) throws IOException, InterruptedException, SQLException {
        KillBench bench = new KillBench();
        bench.prepare();
        int faulty = 0;
        for (int kill = 1; kill <= KILLS; kill++) {
            bench.killOnce();
            if (!bench.faults.isEmpty()) {
                faulty++;
                System.err.println("Kill " + kill + ": " + bench.faults);
                bench.faults.clear();
            }
            if (kill % 50 == 0) {
                System.err.println(kill + " kills, " + faulty + " with a fault: " + bench.counts());
            }
        }
        bench.counts().forEach(System.out::println);
        System.out.println(faulty + " " + bench.stored);
        System.exit(0);
    }

    private List<Integer> counts() {
        return Stream.of(Landing.values())
                .map(landing -> Collections.frequency(landings, landing))
                .toList();
    }

    /** Most of a victim's life is Java's start, which an archive of its classes shortens. That takes jars only. */
    private void prepare() throws IOException, InterruptedException {
        Tools.shell(
                "\"$1/bin/jar\" cf \"$2\" -C \"$3\" org/vitrine/bench",
                System.getProperty("java.home"),
                scratch.resolve("victim.jar"),
                System.getProperty("java.class.path").split(File.pathSeparator, -1)[0]);
        if (start("-XX:ArchiveClassesAtExit=", 3).waitFor() != 0) {
            throw new IOException("The victim fails by itself");
        }
        stored = 3;
    }

    private Process start(String archiveOption, int edits) throws IOException {
        for (int place : List.of(EDITED, COMMITTED, ACKNOWLEDGED)) {
            progress.putLong(place, stored);
        }
        List<String> jars = Stream.concat(
                        Stream.of(scratch.resolve("victim.jar").toString()),
                        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                                .filter(
                                        jar -> jar.matches(
                                                ".*(catalog|storage|source-api|companions|containers|openide-util|jackson|sqlite|xmp)[^/]*\\.jar")))
                .toList();
        return new ProcessBuilder(
                        System.getProperty("java.home") + "/bin/java",
                        archiveOption + scratch.resolve("victim.jsa"),
                        "-Xlog:disable",
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-XX:-UsePerfData",
                        "--enable-native-access=ALL-UNNAMED",
                        "-cp",
                        String.join(File.pathSeparator, jars),
                        MarkingVictim.class.getName(),
                        scratch.resolve("progress").toString(),
                        Long.toString(stored + 1),
                        Integer.toString(edits))
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
    }

    private void killOnce() throws IOException, InterruptedException, SQLException {
        Process victim = start("-XX:SharedArchiveFile=", Integer.MAX_VALUE);
        try {
            aim(victim);
        } finally {
            victim.destroyForcibly();
        }
        if (victim.waitFor() != KILLED_BY_SIGNAL_9) {
            throw new IOException("The victim ended by itself");
        }
        boolean logWasWritten = MarkingVictim.logBytes() > noted(LOG_BYTES);
        check();
        landings.add(landing(logWasWritten || stored == noted(EDITED)));
    }

    /** Waits for one of the first three commits, and then for the log to grow, for the commit to end, or blindly. */
    private void aim(Process victim) throws IOException {
        int edits = 1 + random.nextInt(3);
        long target = stored + edits;
        int sight = random.nextInt(5);
        long delay = random.nextInt(sight == 0 ? 5_000_000 : 50_000);
        victim.getInputStream().readNBytes(edits);
        if (sight == 1 || sight == 2) {
            pollUntil(() -> MarkingVictim.logBytes() > noted(LOG_BYTES) || noted(COMMITTED) >= target);
        } else if (sight > 2) {
            pollUntil(() -> noted(COMMITTED) >= target);
        }
        long start = System.nanoTime();
        pollUntil(() -> System.nanoTime() - start >= delay);
    }

    private Landing landing(boolean written) {
        if (noted(ACKNOWLEDGED) == noted(EDITED)) {
            return Landing.BETWEEN_EDITS;
        }
        if (noted(COMMITTED) == noted(EDITED)) {
            return Landing.JUST_AFTER_THE_COMMIT;
        }
        return written ? Landing.DURING_THE_COMMIT : Landing.BEFORE_THE_COMMIT;
    }

    /** The catalog is the first to open what the kill left. */
    private void check() throws IOException, SQLException {
        try (SqliteCatalog catalog = new SqliteCatalog()) {
            catalog.addListener(new Catalog.Listener() {
                @Override
                public void changed(Map<URI, Marks> marks) {}

                @Override
                public void warn(Problem problem) {
                    faults.add(problem.message());
                }
            });
            long last = Long.parseLong(
                    catalog.read(MarkingVictim.image("shared", 0)).tags().get(0).substring("edit".length()));
            expect(last >= noted(COMMITTED), "a committed edit is lost");
            expect(last <= noted(EDITED), "an unfinished edit is there");
            expect(
                    Set.copyOf(catalog.read(MarkingVictim.imagesOf(last)).values())
                            .equals(Set.of(MarkingVictim.marksOf(last))),
                    "an edit is half made");
            for (long edit : LongStream.rangeClosed(stored, last).toArray()) {
                expect(
                        catalog.read(MarkingVictim.image("own", edit)).equals(MarkingVictim.marksOf(edit)),
                        "an acknowledged edit is lost");
            }
            List<Entry> found = new ArrayList<>();
            catalog.search("tag:edit" + last, Integer.MAX_VALUE, found::add);
            expect(found.size() == MarkingVictim.SHARED_IMAGES + 1, "the search index is out of step");
            stored = last;
        }
        try (Connection sql = DriverManager.getConnection("jdbc:sqlite:" + MarkingVictim.catalogFile())) {
            expect(ask(sql, "PRAGMA integrity_check").equals("ok"), "SQLite finds damage");
            expect(
                    ask(sql, "SELECT count(*) FROM image WHERE instr(marks, 'heron')")
                            .equals(Long.toString(stored + MarkingVictim.SHARED_IMAGES)),
                    "there are too few marked images, or too many");
        }
    }

    private void expect(boolean met, String fault) {
        if (!met) {
            faults.add(fault);
        }
    }

    private long noted(int place) {
        VarHandle.acquireFence();
        return progress.getLong(place);
    }

    private static String ask(Connection sql, String query) throws SQLException {
        try (Statement statement = sql.createStatement();
                ResultSet rows = statement.executeQuery(query)) {
            return rows.next() ? rows.getString(1) : "";
        }
    }

    private static void pollUntil(BooleanSupplier condition) {
        long start = System.nanoTime();
        while (!condition.getAsBoolean() && System.nanoTime() - start < LONGEST_AIM_NANOS) {
            LockSupport.parkNanos(1);
        }
    }
}
