package org.vitrine.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Fuzzes one format. It prints the counts of pictures, messages, skipped cases and faults. */
public final class LongFuzzRun {
    private LongFuzzRun() {}

    /** @param arguments the folder for inputs that cause a fault, the seed, the count of cases and the format */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        FuzzTarget target =
                FuzzedFormat.valueOf(arguments[3]).target(new ToolFixtures(Files.createTempDirectory("fixtures")));
        Fuzzer.Tally tally = new Fuzzer(Long.parseLong(arguments[1]), Path.of(arguments[0]))
                .run(target, Integer.parseInt(arguments[2]));
        tally.faults().forEach(System.err::println);
        System.out.println(tally.pictures() + " " + tally.messages() + " " + tally.skipped() + " "
                + tally.faults().size());
    }
}
