package org.vitrine.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.vitrine.fuzz.Fault.Kind;
import org.vitrine.fuzz.FuzzTarget.Fixture;
import org.vitrine.fuzz.FuzzTarget.Parser;
import org.vitrine.image.api.Pixels;
import org.vitrine.image.api.Size;

/** The fuzzer finds each kind of fault in a parser that was written to have it. */
class FuzzerIT {
    private static final byte[] INTACT = "size 12 34, and then some pixels".getBytes(StandardCharsets.US_ASCII);

    @TempDir
    Path saved;

    static Stream<Arguments> faultyParsers() {
        return Stream.of(
                faulty(Kind.CRASH, (name, file) -> ByteBuffer.allocate(1).getInt()),
                faulty(Kind.CRASH, (name, file) -> {
                    throw new StackOverflowError();
                }),
                faulty(Kind.CRASH, (name, file) -> {
                    throw new IOException("the file is damaged", new ArithmeticException());
                }),
                faulty(Kind.NO_MESSAGE, (name, file) -> {
                    throw new EOFException();
                }),
                faulty(Kind.NO_MESSAGE, (name, file) -> {
                    throw new IOException(new IllegalStateException("hidden"));
                }),
                faulty(Kind.WRONG_PICTURE, (name, file) -> new CheckedRows(file, new Size(1, 1)).requireComplete()),
                faulty(
                        Kind.WRONG_PICTURE,
                        (name, file) ->
                                new CheckedRows(file, new Size(1, 1)).accept(Pixels.ofArgb(1, 2, new int[2], false))),
                faulty(Kind.HEAP, (name, file) -> file.read(ByteBuffer.allocate(20 << 20), 0)),
                faulty(Kind.HEAP, (name, file) -> file.read(ByteBuffer.allocate(Integer.MAX_VALUE), 0)),
                faulty(Kind.WORK, (name, file) -> {
                    ByteBuffer buffer = ByteBuffer.allocate(1);
                    while (true) {
                        file.read(buffer.clear(), 0);
                    }
                }),
                faulty(Kind.HANG, (name, file) -> {
                    while (!Thread.interrupted()) {
                        Thread.onSpinWait();
                    }
                }),
                faulty(Kind.HANG, (name, file) -> {
                    while (!Thread.interrupted()) {
                        LockSupport.park();
                    }
                }));
    }

    @ParameterizedTest(name = "{index} {0}")
    @MethodSource("faultyParsers")
    void aFaultIsNamedAndItsInputSaved(Kind kind, Parser onDamage) throws IOException, InterruptedException {
        Fuzzer fuzzer = kind == Kind.HANG ? new Fuzzer(7, saved, Duration.ofMillis(100)) : new Fuzzer(7, saved);
        FuzzTarget target = target(onDamage);

        List<Fuzzer.Finding> faults = fuzzer.run(target, 1).faults();

        assertThat(faults).hasSize(1);
        assertThat(faults.get(0).fault().kind()).isEqualTo(kind);
        assertThat(faults.get(0).toString()).startsWith("Toy, seed 7, case 0");
        assertThat(faults.get(0).input())
                .hasBinaryContent(fuzzer.mutant(target, 0).content());
    }

    @Test
    void aWordedRefusalIsNoFault() throws IOException, InterruptedException {
        Fuzzer.Tally tally = new Fuzzer(7, saved)
                .run(
                        target((name, file) -> {
                            throw new IOException("the file is damaged");
                        }),
                        50);

        assertThat(tally.faults()).isEmpty();
        assertThat(tally.messages()).isGreaterThan(40);
    }

    @Test
    void aFixtureThatNeverReachesItsParserFailsTheRun() {
        FuzzTarget target = new FuzzTarget(
                "Toy",
                (name, file) -> {
                    throw new IOException("not an image");
                },
                List.of(new Fixture("a.toy", INTACT)));

        assertThatIOException()
                .isThrownBy(() -> new Fuzzer(7, saved).run(target, 1))
                .withMessageContaining("a.toy");
    }

    @Test
    void theSeedAloneDecidesTheMutants() {
        assertThat(mutants(7)).isEqualTo(mutants(7)).isNotEqualTo(mutants(8));
    }

    private List<String> mutants(long seed) {
        FuzzTarget target = target((name, file) -> {});
        return IntStream.range(0, 20)
                .mapToObj(number -> Arrays.toString(
                        new Fuzzer(seed, saved).mutant(target, number).content()))
                .toList();
    }

    private static Arguments faulty(Kind kind, Parser parser) {
        return arguments(kind, parser);
    }

    private static FuzzTarget target(Parser onDamage) {
        Parser parser = (name, file) -> {
            if (!Arrays.equals(file.newStream().readAllBytes(), INTACT)) {
                onDamage.read(name, file);
            }
        };
        return new FuzzTarget("Toy", parser, List.of(new Fixture("a.toy", INTACT)));
    }
}
