package org.vitrine.bench;

import java.awt.EventQueue;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.ToDoubleFunction;
import org.openide.util.NbPreferences;
import org.vitrine.explorer.model.BrowserModel;
import org.vitrine.explorer.model.FolderTrail;
import org.vitrine.explorer.model.ShownEntries;
import org.vitrine.explorer.model.StoredFolder;

/** Times the browser's own model from entering a folder until it has rows, in a JVM that has listed a small one. */
public final class ListingBench {
    private static final int SCREENFUL = 60;

    private ListingBench() {}

    static void run(Inputs inputs) throws Exception {
        Path many = inputs.manyFiles();
        Table.Race<double[]> race = Table.alternate(
                () -> measure(many, inputs),
                () -> Tools.millis("find \"$1\" -printf '%s %T@ %p\\n' | sort -V >/dev/null", many));
        List<double[]> runs = race.own();
        double find = race.peer();
        String against = "`find`, `sort -V` " + Table.figure(find, "ms");
        Table.compare("Folder of 100,000: first screen", Table.median(runs, run -> run[0]), "ms", against, find, 0.5);
        Table.compare("Folder of 100,000: fully sorted", Table.median(runs, run -> run[1]), "ms", against, find, 2);
        growth("Zip", inputs.zipOf(10_000), inputs.zipOf(100_000), inputs);
        growth("Gallery", inputs.galleryOf(10_000), inputs.galleryOf(100_000), inputs);
    }

    public static void main(String[] locations) throws Exception {
        BrowserModel browsing = CompletableFuture.supplyAsync(
                        () -> BrowserModel.create(NbPreferences.root()), EventQueue::invokeLater)
                .get();
        enter(browsing, locations[1]);
        double before = liveHeap();
        double[] millis = enter(browsing, locations[0]);
        System.out.println(millis[0] + " " + millis[1] + " " + (liveHeap() - before));
        System.exit(0);
    }

    private static void growth(String kind, Path fewer, Path more, Inputs inputs) throws Exception {
        List<double[]> small = Table.repeat(() -> measure(fewer, inputs));
        List<double[]> large = Table.repeat(() -> measure(more, inputs));
        for (String unit : List.of("ms", "MB")) {
            ToDoubleFunction<double[]> figure = run -> run[unit.equals("ms") ? 1 : 2];
            double base = Table.median(small, figure);
            Table.compare(
                    kind + " of 100,000: " + (unit.equals("ms") ? "time" : "heap"),
                    Table.median(large, figure),
                    unit,
                    "of 10,000, " + Table.figure(base, unit),
                    base,
                    12);
        }
    }

    private static double[] measure(Path location, Inputs inputs) throws Exception {
        return Tools.measure(
                ListingBench.class,
                List.of("-Djava.util.logging.config.file=/dev/null", "-Djava.util.prefs.userRoot=" + Tools.scratch()),
                Map.of(),
                location,
                inputs.photos());
    }

    private static double[] enter(BrowserModel browsing, String path) throws Exception {
        CompletableFuture<Double> firstScreen = new CompletableFuture<>();
        CompletableFuture<Double> whole = new CompletableFuture<>();
        long start = System.nanoTime();
        EventQueue.invokeLater(() -> {
            browsing.navigation()
                    .go(FolderTrail.of(StoredFolder.at(Path.of(path).toUri())));
            browsing.folder().onChange(() -> {
                ShownEntries rows = browsing.folder().rows();
                if (rows.entries().size() >= SCREENFUL || !rows.contents().loading()) {
                    firstScreen.complete(Table.millisSince(start));
                }
                if (!rows.contents().loading()) {
                    rows.contents()
                            .failure()
                            .ifPresentOrElse(
                                    problem -> whole.completeExceptionally(new IOException(problem.message())),
                                    () -> whole.complete(Table.millisSince(start)));
                }
            });
        });
        return new double[] {firstScreen.get(), whole.get()};
    }

    private static double liveHeap() {
        System.gc();
        return (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) / 1048576.0;
    }
}
