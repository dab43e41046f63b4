package org.vitrine.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;

/** The results, a row at a time. A figure that could not be measured is NaN. */
final class Table {
    static final int RUNS = Integer.getInteger("runs", 3);

    /** Vitrine's runs, and the median of a peer's. */
    record Race<T>(List<T> own, double peer) {}

    private Table() {}

    static void header() {
        System.out.println("| Work | Vitrine | Against | Ratio | Target |\n|---|---|---|---|---|");
    }

    static void compare(String work, double own, String unit, String against, double theirs, double target) {
        double ratio = own / theirs;
        row(
                work,
                figure(own, unit),
                against,
                String.format(Locale.ROOT, "%.2f", ratio),
                target + (ratio <= target ? ", met" : ", **missed**"));
    }

    static void state(String work, String result, String target, boolean met) {
        row(work, result, "", "", target + (met ? ", met" : ", **missed**"));
    }

    static void note(String work, String result) {
        row(work, result, "", "", "");
    }

    static String figure(double value, String unit) {
        return Double.isNaN(value)
                ? "none"
                : String.format(Locale.ROOT, value < 10 ? "%.1f %s" : "%,.0f %s", value, unit);
    }

    static <T> double median(List<T> runs, ToDoubleFunction<T> figure) {
        double[] sorted = runs.stream().mapToDouble(figure).sorted().toArray();
        return sorted[sorted.length / 2];
    }

    static <T> List<T> repeat(Callable<T> run) throws Exception {
        List<T> runs = new ArrayList<>();
        for (int i = 0; i < RUNS; i++) {
            runs.add(run.call());
        }
        return runs;
    }

    /** Runs the two in turn, so that a machine whose speed drifts treats them alike. */
    static <T> Race<T> alternate(Callable<T> own, Callable<Double> peer) throws Exception {
        List<Map.Entry<T, Double>> rounds = repeat(() -> Map.entry(own.call(), peer.call()));
        return new Race<>(rounds.stream().map(Map.Entry::getKey).toList(), median(rounds, Map.Entry::getValue));
    }

    static double millisSince(long nanos) {
        return (System.nanoTime() - nanos) / 1e6;
    }

    private static void row(String... cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }
}
