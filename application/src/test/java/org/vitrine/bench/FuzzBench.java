package org.vitrine.bench;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.vitrine.fuzz.FuzzedFormat;
import org.vitrine.fuzz.LongFuzzRun;

/** Fuzzes each parser at length, in a JVM of its own with the app's heap. */
final class FuzzBench {
    private FuzzBench() {}

    static void run() throws IOException, InterruptedException {
        String seed = System.getenv().getOrDefault("BENCH_FUZZ_SEED", "2");
        String cases = System.getenv().getOrDefault("BENCH_FUZZ_CASES", "20000");
        List<String> options = List.of("-Djava.io.tmpdir=" + System.getProperty("java.io.tmpdir"));
        for (FuzzedFormat format : FuzzedFormat.values()) {
            double[] counts = Tools.measure(
                    LongFuzzRun.class, options, Map.of(), "application/target/fuzz-faults", seed, cases, format);
            Table.state(
                    "Fuzzing " + format + ", seed " + seed,
                    String.format(
                            Locale.ROOT,
                            "%,d cases: %,.0f pictures, %,.0f messages, %,.0f skipped, %,.0f faults",
                            Integer.valueOf(cases),
                            counts[0],
                            counts[1],
                            counts[2],
                            counts[3]),
                    "no fault",
                    counts[3] == 0);
        }
    }
}
