package org.vitrine.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Fails each write of a move in turn. The cases are those of a module's test, so Maven runs them, and fails on a loss. */
final class WriteFaultBench {
    private WriteFaultBench() {}

    static void run() throws IOException, InterruptedException {
        Path report = Tools.scratch().resolve("faults.tsv");
        Tools.shell("""
                mvn --batch-mode --quiet package --projects :files --also-make -Dtest=WriteFaultTest \
                -Dsurefire.failIfNoSpecifiedTests=false -Dfaults.report="$1" >&2""", report);
        int total = 0;
        for (String line : Files.readAllLines(report)) {
            String[] cells = line.split("\t", -1);
            Table.note("Faults: " + cells[0].toLowerCase(Locale.ROOT).replace('_', ' '), cells[1] + " failed writes");
            total += Integer.parseInt(cells[1]);
        }
        Table.state("Faults in all", total + " failed writes", "nothing lost or parted", total > 0);
    }
}
