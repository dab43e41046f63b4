package org.vitrine.fuzz;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;

/**
 * A parser, and the intact files whose mutants it is given.
 *
 * @param checksumRepair mends a mutant in place, so that it gets past the parser's checks
 */
record FuzzTarget(String format, Parser parser, List<Fixture> fixtures, Consumer<byte[]> checksumRepair) {

    @SuppressWarnings("ArrayRecordComponent")
    record Fixture(String name, byte[] content) {}

    @FunctionalInterface
    interface Parser {
        /** Returns if the file gave a picture, and throws the message if it did not. */
        void read(String name, MeteredFile file) throws IOException;
    }

    FuzzTarget(String format, Parser parser, List<Fixture> fixtures) {
        this(format, parser, fixtures, mutant -> {});
    }
}
