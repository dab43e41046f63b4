package org.vitrine.files;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.vitrine.files.Sandbox.SKIPPING;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.vitrine.files.api.Renaming;
import org.vitrine.files.api.Result;
import org.vitrine.files.api.Supervisor;
import org.vitrine.source.api.Sources;

/** Operates on a sandbox from a process of its own, which a test can kill. */
final class OtherProcess {
    private OtherProcess() {}

    /** The command that runs {@link #main}. */
    static List<String> command(Sandbox box, String task) {
        return List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-cp",
                System.getProperty("java.class.path"),
                OtherProcess.class.getName(),
                box.base.toString(),
                box.farBase.toString(),
                task);
    }

    static ProcessBuilder builder(Sandbox box, List<String> command) {
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().putAll(Map.of("HOME", box.base.toString(), "XDG_DATA_HOME", box.dataHome.toString()));
        return builder;
    }

    public static void main(String[] arguments) throws IOException {
        Sandbox box = new Sandbox(Path.of(arguments[0]), Path.of(arguments[1]));
        if (arguments[2].contains("://")) {
            box.files.move(box.all("large.jpg"), Sources.resolve(URI.create(arguments[2])), stallingPast(0.5));
            return;
        }
        switch (arguments[2]) {
            case "stall in move" -> box.files.move(box.all("a.jpg", "b.jpg"), box.at(box.far), stallingPast(0.5));
            case "stall in swap" ->
                box.files.rename(
                        List.of(new Renaming(box.at("a.jpg"), "b.jpg"), new Renaming(box.at("b.jpg"), "a.jpg")),
                        stallingPast(0));
            case "fill disk" -> {
                Result result = box.files.move(box.all("big.jpg", "small.jpg"), box.at(box.far), SKIPPING);
                result.failed().forEach(problem -> System.out.println(problem.message()));
                System.out.println(Sandbox.tree(box.far));
            }
            default -> {
                RandomOperations operations = new RandomOperations(box, new Random(Long.parseLong(arguments[2])));
                for (int count = 1; count < 10_000; count++) {
                    operations.next();
                    System.out.println(count);
                    if (count % 4 == 0) {
                        operations.undoAll();
                    }
                }
            }
        }
    }

    private static Supervisor stallingPast(double point) {
        return new Supervisor() {
            @Override
            public void progress(String name, double fraction) {
                if (fraction > point) {
                    System.out.println("stalled");
                    // Until the test's end of the pipe closes.
                    assertThatCode(System.in::readAllBytes).doesNotThrowAnyException();
                }
            }
        };
    }
}
