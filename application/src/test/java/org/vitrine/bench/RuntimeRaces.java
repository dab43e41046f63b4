package org.vitrine.bench;

import java.awt.event.KeyEvent;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;

/** Pages on each Java, with and without libvips, since their JPEG decoders differ. */
final class RuntimeRaces {
    private record Run(ScreenRaces.Run paging, double jump) {}

    private RuntimeRaces() {}

    static void run(Inputs inputs) throws Exception {
        Path first = inputs.photos().resolve("photo00.jpg");
        for (String java : Stream.concat(
                        Stream.of(System.getProperty("java.home")),
                        Stream.ofNullable(System.getenv("BENCH_OTHER_JAVA")))
                .toList()) {
            Path home = Tools.scratch();
            page(first, home, Map.of("JAVA_HOME", java));
            for (String libvips : List.of("on", "off")) {
                List<Run> runs =
                        Table.repeat(() -> page(first, home, Map.of("JAVA_HOME", java, "VITRINE_NATIVE", libvips)));
                Table.note(
                        nameOf(java) + ", libvips " + libvips + ": launch; key; unfetched photo; peak memory",
                        String.join(
                                "; ",
                                Table.figure(
                                        Table.median(runs, run -> run.paging().launch()), "ms"),
                                Table.figure(
                                        Table.median(runs, run -> run.paging().key()), "ms"),
                                Table.figure(Table.median(runs, Run::jump), "ms"),
                                Table.figure(
                                        Table.median(runs, run -> run.paging().peak()), "MB")));
            }
            Tools.remove(home);
        }
    }

    private static Run page(Path first, Path home, Map<String, String> environment) throws Exception {
        Tools.remove(home.resolve("vitrine/cache/thumbnails"));
        try (Viewer.Running app = Viewer.VITRINE.start(first, home, environment)) {
            return new Run(ScreenRaces.page(app, KeyEvent.VK_PAGE_DOWN, 0), ScreenRaces.jumpToEnd());
        }
    }

    private static String nameOf(String javaHome) throws IOException {
        Properties release = new Properties();
        try (Reader reader = Files.newBufferedReader(Path.of(javaHome, "release"))) {
            release.load(reader);
        }
        return (release.getProperty("IMPLEMENTOR") + " " + release.getProperty("JAVA_VERSION")).replace("\"", "");
    }
}
