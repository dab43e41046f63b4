package org.vitrine.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vitrine.files.Sandbox.answering;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.vitrine.catalog.api.Catalog;
import org.vitrine.files.api.Result;
import org.vitrine.files.api.Supervisor.OnConflict;
import org.vitrine.files.disk.DiskWrites;
import org.vitrine.files.disk.LocalPaths;

/** Fails each write of an operation in turn. The benchmarks run every case, with -Dfaults.report=FILE. */
class WriteFaultTest {
    private static final String REPORT = System.getProperty("faults.report", "");
    private static final List<String> ROWS = new ArrayList<>();

    enum Work {
        MOVE,
        REPLACING_MOVE,
        UNDO_OF_MOVE
    }

    /** @param lasting whether all later writes fail too, until the next start */
    record Case(Work work, boolean acrossDisks, boolean lasting, List<String> companions) {}

    static Stream<Case> cases() {
        if (REPORT.isEmpty()) {
            List<String> clip = List.of("a.MOV");
            return Stream.of(
                    new Case(Work.MOVE, false, true, clip),
                    new Case(Work.MOVE, true, false, clip),
                    new Case(Work.UNDO_OF_MOVE, false, false, clip));
        }
        List<String> all = List.of("a.jpg.xmp", "a.AAE", "a.MOV", "a.jpg.supplemental-metadata.json");
        return Stream.of(Work.values())
                .flatMap(work -> Stream.of(false, true)
                        .flatMap(
                                across -> Stream.of(false, true).map(lasting -> new Case(work, across, lasting, all))));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void nothingIsLostOrPartedAndMarksStayOnTheirPicture(Case tried) throws IOException {
        int failures = 0;
        while (survives(tried, new FailingWrite(failures + 1, tried.lasting()))) {
            failures++;
        }
        assertThat(failures).isGreaterThan(10);
        ROWS.add("%s, %s, %s\t%d"
                .formatted(
                        tried.work(),
                        tried.acrossDisks() ? "across disks" : "one disk",
                        tried.lasting() ? "all writes from then on fail" : "one write fails",
                        failures));
    }

    @AfterAll
    static void report() throws IOException {
        if (!REPORT.isEmpty()) {
            Files.write(Path.of(REPORT), ROWS);
        }
    }

    /** @return false if the operation ended before the write that was to fail */
    private static boolean survives(Case tried, FailingWrite fault) throws IOException {
        try (Sandbox box = new Sandbox(fault::failingCatalog)) {
            Path from = box.near.resolve("from");
            Path to = Files.createDirectories((tried.acrossDisks() ? box.far : box.near).resolve("to"));
            Sandbox.write(from.resolve("a.jpg"), "ours");
            box.mark("from/a.jpg", marks -> marks.withNote("ours"));
            for (String name : tried.companions()) {
                Sandbox.write(from.resolve(name), name);
            }
            if (tried.work() == Work.REPLACING_MOVE) {
                Sandbox.write(to.resolve("a.AAE"), "their edits");
                Catalog.getDefault()
                        .edit(
                                List.of(box.at(Sandbox.write(to.resolve("a.jpg"), "another's"))),
                                marks -> marks.withNote("theirs"));
            }
            List<String> ours = Sandbox.tree(from);
            List<String> theirs = Sandbox.tree(to);
            if (tried.work() == Work.UNDO_OF_MOVE) {
                Sandbox.assertComplete(move(box, to));
            }

            List<Result> results = new ArrayList<>();
            DiskWrites.intercepting(
                    fault,
                    () -> results.add(
                            tried.work() == Work.UNDO_OF_MOVE ? box.files.undo(Sandbox.SKIPPING) : move(box, to)));

            String when = tried + " at " + fault;
            List<String> there = new ArrayList<>(Sandbox.tree(from));
            there.addAll(Sandbox.tree(to));
            assertThat(there).as(when).containsAll(ours);
            if (!tried.lasting()) {
                assertThat(List.of(visible(from), visible(to)))
                        .as(when)
                        .isIn(List.of(ours, theirs), List.of(List.of(), ours));
            }
            assertThat(box.files.recover()).as(when).allMatch(sentence -> sentence.contains("has been tidied up"));
            boolean moved = Files.notExists(from.resolve("a.jpg"));
            assertThat(Sandbox.tree(from)).as(when).isEqualTo(moved ? List.of() : ours);
            assertThat(Sandbox.tree(to)).as(when).isEqualTo(moved ? ours : theirs);
            assertThat(box.marks((moved ? to : from).resolve("a.jpg")).note())
                    .as(when)
                    .isEqualTo("ours");
            if (moved == (tried.work() == Work.UNDO_OF_MOVE)) {
                assertThat(results.get(0).failed()).as(when).isNotEmpty();
            }

            if (moved) {
                box.undo();
            }
            assertThat(List.of(Sandbox.tree(from), Sandbox.tree(to))).as(when).containsExactly(ours, theirs);
            assertThat(box.marks(from.resolve("a.jpg")).note()).as(when).isEqualTo("ours");
            if (!theirs.isEmpty()) {
                assertThat(box.marks(to.resolve("a.jpg")).note()).as(when).isEqualTo("theirs");
            }
            assertThat(box.files.lastOperation()).as(when).isEmpty();
            return fault.hasStruck();
        }
    }

    private static Result move(Sandbox box, Path to) throws IOException {
        return box.files.move(box.all("from/a.jpg"), box.at(to), answering(OnConflict.REPLACE));
    }

    private static List<String> visible(Path folder) throws IOException {
        return Sandbox.tree(folder).stream()
                .filter(line -> !line.startsWith("."))
                .toList();
    }

    private static final class FailingWrite implements DiskWrites.Interceptor {
        private static final Set<String> CATALOG_WRITES = Set.of("moved", "copied", "forget");

        private final int failing;
        private final boolean lasting;
        private int writes;
        private String struck = "";

        FailingWrite(int failing, boolean lasting) {
            this.failing = failing;
            this.lasting = lasting;
        }

        @Override
        public void before(DiskWrites.Kind kind, Path path) throws IOException {
            if (++writes == failing) {
                struck = kind + " " + LocalPaths.name(path);
            }
            if (writes == failing || (lasting && writes > failing)) {
                throw new FileSystemException(path.toString(), null, "Input/output error");
            }
        }

        boolean hasStruck() {
            return !struck.isEmpty();
        }

        /** The real catalog, each of whose transactions counts as one write. */
        Catalog failingCatalog() {
            return (Catalog) Proxy.newProxyInstance(
                    Catalog.class.getClassLoader(), new Class<?>[] {Catalog.class}, (proxy, method, arguments) -> {
                        if (CATALOG_WRITES.contains(method.getName())) {
                            DiskWrites.before(DiskWrites.Kind.WRITE, Path.of("catalog.db"));
                        }
                        try {
                            return method.invoke(Catalog.getDefault(), arguments);
                        } catch (InvocationTargetException e) {
                            throw e.getCause();
                        }
                    });
        }

        @Override
        public String toString() {
            return "write " + failing + ", " + struck;
        }
    }
}
