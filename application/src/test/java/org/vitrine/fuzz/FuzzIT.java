package org.vitrine.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The quick form, with one seed. {@code scripts/bench fuzz} is the long one. */
class FuzzIT {
    private static final int CASES = 1000;

    @TempDir
    static Path folder;

    @ParameterizedTest
    @EnumSource
    void aMutantGivesAPictureOrAMessage(FuzzedFormat format) throws IOException, InterruptedException {
        Fuzzer fuzzer = new Fuzzer(1, Path.of("target", "fuzz-faults"));

        Fuzzer.Tally tally = fuzzer.run(format.target(new ToolFixtures(folder)), CASES);

        assertThat(tally.faults()).isEmpty();
        assertThat(tally.pictures()).as("mutants that get past the header").isGreaterThan(CASES / 20);
        assertThat(tally.messages()).as("mutants that are refused").isGreaterThan(CASES / 20);
    }
}
