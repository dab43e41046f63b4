package org.vitrine.bench;

import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.vitrine.library.api.FolderState;
import org.vitrine.library.api.Library;
import org.vitrine.library.api.LibraryFolder;
import org.vitrine.library.api.Matches;
import org.vitrine.source.api.Listing;
import org.vitrine.source.api.Sources;

/** Times indexing through the command, and updates and searches inside one JVM, as the window runs them. */
public final class LibraryBench {
    private static final int PAGE = 200;
    private static final int RUNS = 7;
    private static final Path HERE = Path.of("").toAbsolutePath();

    private static final List<String> QUERIES = List.of(
            "",
            "canon",
            "i",
            "img",
            "4",
            "0042",
            "holiday",
            "nowhere",
            "taken:2010..2019-03",
            "camera:nikon lens:50mm iso:>=1600",
            "place:italy",
            "near:48.2,16.4,300km",
            "rating:>=3",
            "-tag:tag00001",
            "holiday canon taken:2015 type:jpeg");

    private LibraryBench() {}

    static void run(Inputs inputs) throws Exception {
        Path some = inputs.cameraRoll(20_000);
        Table.Race<Double> first = Table.alternate(
                () -> index(some, inputs), () -> Tools.millis("exiftool -q -fast2 -r -json \"$1\" >/dev/null", some));
        Table.compare(
                "First index of 20,000 photos",
                Table.median(first.own(), Double::doubleValue),
                "ms",
                "`exiftool -fast2 -r -json` " + Table.figure(first.peer(), "ms"),
                first.peer(),
                0.15);

        Path many = inputs.cameraRoll(100_000);
        double manyMillis = index(many, inputs);
        Table.Race<double[]> update = Table.alternate(
                () -> Tools.measure(LibraryBench.class, List.of(), homeOf(many, inputs), "update"),
                () -> Tools.millis("find \"$1\" -printf '%s %T@ %p\\n' >/dev/null", many));
        String find = "`find -printf` " + Table.figure(update.peer(), "ms");
        Table.compare(
                "Update of 100,000 unchanged: a process's first",
                Table.median(update.own(), run -> run[0]),
                "ms",
                find,
                update.peer(),
                3);
        Table.compare(
                "Update of 100,000 unchanged: its later ones",
                Table.median(update.own(), run -> run[1]),
                "ms",
                find,
                update.peer(),
                3);

        Path million = inputs.cameraRoll(1_000_000);
        Table.compare(
                "First index of 1,000,000: time",
                index(million, inputs),
                "ms",
                "of 100,000, " + Table.figure(manyMillis, "ms"),
                manyMillis,
                12);
        double disk = megabytesOf(many, inputs);
        Table.compare(
                "First index of 1,000,000: disk",
                megabytesOf(million, inputs),
                "MB",
                "of 100,000, " + Table.figure(disk, "MB"),
                disk,
                12);
        searchAmongAMillion(homeOf(million, inputs));
    }

    private static void searchAmongAMillion(Map<String, String> home) throws Exception {
        double[] millis = Tools.measure(LibraryBench.class, List.of("-Xmx256m"), home, "search");
        List<String> steps =
                List.of("a search's first page", "facet counts", "a timeline's days and a jump", "a map view");
        for (int step = 0; step < steps.size(); step++) {
            Table.state(
                    "Among 1,000,000 in a 256 MB heap: " + steps.get(step) + ", slowest of " + QUERIES.size()
                            + " queries",
                    Table.figure(millis[step], "ms"),
                    "100 ms",
                    millis[step] <= 100);
        }
        Table.note(
                "Among 1,000,000: the first search, which copies 50,000 marks",
                Table.figure(millis[steps.size()], "ms"));
        double loading = Tools.measure(LibraryBench.class, List.of("-Xmx256m"), home, "search")[steps.size()];
        Table.note("Among 1,000,000: a later process's first search", Table.figure(loading, "ms"));
    }

    private static Map<String, String> homeOf(Path roll, Inputs inputs) {
        return Map.of(
                "VITRINE_HOME",
                inputs.folder()
                        .resolve("home-of-" + roll.getFileName())
                        .toAbsolutePath()
                        .toString());
    }

    private static double index(Path roll, Inputs inputs) throws Exception {
        String home = homeOf(roll, inputs).get("VITRINE_HOME");
        Tools.remove(Path.of(home));
        return Tools.millis(
                "VITRINE_HOME=$1 \"$2\" library add \"$3\"", home, System.getProperty("vitrine.launcher"), roll);
    }

    private static double megabytesOf(Path roll, Inputs inputs) throws Exception {
        return Double.parseDouble(Tools.shell(
                                "du -sk \"$1/cache/library\" | cut -f1",
                                homeOf(roll, inputs).get("VITRINE_HOME"))
                        .strip())
                / 1024;
    }

    public static void main(String[] arguments) throws Exception {
        Library library = Library.getDefault();
        LibraryFolder folder =
                library.foldersThatAre(FolderState.Status.COMPLETE).get(0);
        List<Double> figures = arguments[0].equals("update") ? timeUpdates(library, folder) : timeSearches(library);
        System.out.println(figures.stream().map(Object::toString).collect(Collectors.joining(" ")));
        System.exit(0);
    }

    private static List<Double> timeUpdates(Library library, LibraryFolder folder) throws Exception {
        // Finding the sources and the decoders is part of starting up.
        Listing.of(Sources.resolve(folder.location())).toList();
        Callable<Object> update = () -> {
            library.update(folder, problem -> System.err.println(problem.message()));
            return folder;
        };
        return List.of(millisOf(update), medianOf(update));
    }

    private static List<Double> timeSearches(Library library) throws Exception {
        double loading = millisOf(() -> library.search("", HERE, Matches.Ordering.NEWEST_CLOCK_FIRST));
        double[] slowest = new double[4];
        for (String query : QUERIES) {
            Matches matches = library.search(query, HERE, Matches.Ordering.NEWEST_CLOCK_FIRST);
            List<Callable<Object>> steps = List.of(
                    () -> library.search(query, HERE, Matches.Ordering.NEWEST_CLOCK_FIRST)
                            .pictures(0, PAGE),
                    matches::facets,
                    () -> List.of(matches.days(), matches.pictures(matches.count() / 2, matches.count() / 2 + PAGE)),
                    () -> matches.pictures(matches.clusters(new Rectangle2D.Double(0.48, 0.28, 0.15, 0.12), 7).stream()
                            .mapToInt(cluster -> matches.idAt(cluster.cover()))
                            .toArray()));
            for (int step = 0; step < steps.size(); step++) {
                slowest[step] = Math.max(slowest[step], medianOf(steps.get(step)));
            }
        }
        return List.of(slowest[0], slowest[1], slowest[2], slowest[3], loading);
    }

    private static double medianOf(Callable<Object> work) throws Exception {
        List<Double> runs = new ArrayList<>();
        while (runs.size() < RUNS) {
            runs.add(millisOf(work));
        }
        return Table.median(runs, Double::doubleValue);
    }

    private static double millisOf(Callable<Object> work) throws Exception {
        long start = System.nanoTime();
        work.call();
        return Table.millisSince(start);
    }
}
