package org.vitrine.bench;

import java.awt.Robot;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs the named groups of benchmarks, or all, and prints a Markdown table. Start it with scripts/bench. */
public final class Bench {
    private Bench() {}

    interface Group {
        void run(Inputs inputs) throws Exception;
    }

    public static void main(String[] arguments) throws Exception {
        Map<String, Group> groups = new LinkedHashMap<>();
        groups.put("paging", ScreenRaces::paging);
        groups.put("runtimes", RuntimeRaces::run);
        groups.put("held", ScreenRaces::heldKey);
        groups.put("remote", ScreenRaces::remotePaging);
        groups.put("servers", ServerPagingBench::run);
        groups.put("huge", ScreenRaces::hugeImages);
        groups.put("zoom", ZoomBench::run);
        groups.put("thumbnails", ThumbnailBench::run);
        groups.put("listing", ListingBench::run);
        groups.put("scrolling", ScrollBench::run);
        groups.put("search", SearchBench::run);
        groups.put("library", LibraryBench::run);
        groups.put("indexing", ScreenRaces::pagingWhileIndexing);
        groups.put("duplicates", inputs -> DuplicatesBench.run());
        groups.put("faults", inputs -> WriteFaultBench.run());
        groups.put("memory", ScreenRaces::longPaging);
        groups.put("kills", inputs -> KillBench.run());
        groups.put("monkey", inputs -> monkey());
        groups.put("fuzz", inputs -> FuzzBench.run());
        List<String> wanted = List.of(arguments).subList(1, arguments.length);
        if (!groups.keySet().containsAll(wanted)) {
            System.err.println("The groups are " + String.join(", ", groups.keySet()) + ".");
            System.exit(2);
        }
        // Xvfb draws the pointer into the frame buffer, and it starts in the middle, where the lens looks.
        new Robot().mouseMove(300, 300);
        Table.header();
        Inputs inputs = new Inputs(Path.of(arguments[0]));
        for (String name : wanted.isEmpty() ? groups.keySet() : wanted) {
            groups.get(name).run(inputs);
        }
        System.exit(0);
    }

    /** It runs inside the app as the whole-app tests do, so Maven starts it. */
    private static void monkey() throws IOException, InterruptedException {
        System.out.print(Tools.shell("""
                mvn --batch-mode --quiet verify -Dtest=none -Dsurefire.failIfNoSpecifiedTests=false -Dit.test=MonkeyRun >&2
                cat application/target/scratch/monkey.md"""));
    }
}
